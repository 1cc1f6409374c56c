import type { Plot, Point } from "./geometry.js";

export const DIAGONAL_SLOPE = 0x10000;

/** How far the short axis moves for each step along the long one, in 65536ths. */
export function lineSlope(long: number, short: number): number {
  if (short === 0) return 0;
  return short === long ? DIAGONAL_SLOPE : Math.floor((DIAGONAL_SLOPE * (short + 1)) / (long + 1));
}

/** How many pixels a line has. */
export function lineLength(from: Point, to: Point): number {
  return Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) + 1;
}

/** The line that `ESC L` draws. It is not Bresenham's, and differs with its direction. */
export function firmwareLine(from: Point, to: Point, plot: Plot): void {
  const [across, down] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  const [stepX, stepY] = [Math.sign(to.x - from.x), Math.sign(to.y - from.y)];
  const long = Math.max(across, down);
  const slope = lineSlope(long, Math.min(across, down));
  for (let step = 0; step <= long; step++) {
    const offset = (step * slope) >> 16;
    if (across >= down) plot(from.x + step * stepX, from.y + offset * stepY);
    else plot(from.x + offset * stepX, from.y + step * stepY);
  }
}
