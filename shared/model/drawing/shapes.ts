// Shapes only name their pixels. What happens to a pixel is the ink's business.
import { firmwareLine } from "../../machine/screen/firmware-line.js";
import type { Plot, Point, Rectangle } from "../../machine/screen/geometry.js";
import type { LineCommand } from "../../machine/terminal/parser.js";

export const line = firmwareLine;

export function polyline(points: readonly Point[], plot: Plot): void {
  points.forEach((point, index) => line(points[Math.max(0, index - 1)], point, plot));
}

/** The closed outline through `points`, with all that it winds around. */
export function polygon(points: readonly Point[], plot: Plot): void {
  const crossings = new Map<number, { x: number; turn: number }[]>();
  points.forEach((from, index) => {
    const to = points[(index + 1) % points.length];
    line(from, to, plot);
    for (let y = Math.min(from.y, to.y); y < Math.max(from.y, to.y); y++) {
      const row = crossings.get(y) ?? [];
      row.push({ x: from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y), turn: Math.sign(to.y - from.y) });
      crossings.set(y, row);
    }
  });
  for (const [y, row] of crossings) {
    row.sort((a, b) => a.x - b.x);
    for (let at = 0, winding = 0; at < row.length - 1; at++) {
      winding += row[at].turn;
      for (let x = Math.ceil(row[at].x); winding !== 0 && x <= row[at + 1].x; x++) plot(x, y);
    }
  }
}

export function rectangle({ x, y, width, height }: Rectangle, filled: boolean, plot: Plot): void {
  for (let down = 0; down < height; down++) {
    const wholeRow = filled || down === 0 || down === height - 1;
    for (let across = 0; across < width; across += wholeRow ? 1 : Math.max(1, width - 1)) plot(x + across, y + down);
  }
}

/** The four lines of a rectangle's outline. */
export function rectangleEdges({ x, y, width, height }: Rectangle): LineCommand[] {
  const [right, bottom] = [x + width - 1, y + height - 1];
  const corners = [
    { x, y },
    { x: right, y },
    { x: right, y: bottom },
    { x, y: bottom },
  ];
  return corners.map((from, index) => ({ from, to: corners[(index + 1) % corners.length], lit: true }));
}

/** The ellipse that touches all four sides of a rectangle. Its outline is the edge of the filled shape. */
export function ellipse({ x, y, width, height }: Rectangle, filled: boolean, plot: Plot): void {
  // Doubled offsets from the centre keep even sizes whole; the radius is shaved so that small circles are not square.
  const [spanX, spanY] = [width - 0.3, height - 0.3];
  const inside = (across: number, down: number): boolean => {
    if (across < 0 || down < 0 || across >= width || down >= height) return false;
    const [dx, dy] = [Math.abs(2 * across + 1 - width), Math.abs(2 * down + 1 - height)];
    return dx <= 1 || dy <= 1 || (dx / spanX) ** 2 + (dy / spanY) ** 2 <= 1;
  };
  for (let down = 0; down < height; down++) {
    for (let across = 0; across < width; across++) {
      if (!inside(across, down)) continue;
      const interior =
        inside(across - 1, down) && inside(across + 1, down) && inside(across, down - 1) && inside(across, down + 1);
      if (filled || !interior) plot(x + across, y + down);
    }
  }
}

export function circleBounds(centre: Point, radius: number): Rectangle {
  return { x: centre.x - radius, y: centre.y - radius, width: 2 * radius + 1, height: 2 * radius + 1 };
}
