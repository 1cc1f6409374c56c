import { DIAGONAL_SLOPE, firmwareLine, lineLength, lineSlope } from "../../machine/screen/firmware-line.js";
import { onScreen, type Point } from "../../machine/screen/geometry.js";
import { minus } from "../../machine/screen/rectangles.js";
import type { LineCommand } from "../../machine/terminal/parser.js";
import { MAX_COORDINATE } from "../strokes.js";

/** No line that a layer remembers is longer. */
const MAX_LENGTH = 4096;

function canBeSent({ x, y }: Point): boolean {
  return Math.min(x, y) >= 0 && Math.max(x, y) <= MAX_COORDINATE;
}

/** How many of the points, from the first, one command can draw. A shorter line has another slope, so it may be few. */
function lengthOfFirstLine(points: readonly Point[]): number {
  let [length, minSlope, maxSlope] = [1, 0, DIAGONAL_SLOPE];
  for (let step = 1; step < points.length && minSlope <= maxSlope; step++) {
    const { x, y } = minus(points[step], points[0]);
    const offset = Math.min(Math.abs(x), Math.abs(y));
    minSlope = Math.max(minSlope, Math.ceil((offset * DIAGONAL_SLOPE) / step));
    maxSlope = Math.min(maxSlope, Math.ceil(((offset + 1) * DIAGONAL_SLOPE) / step) - 1);
    const slope = lineSlope(step, offset);
    if (slope >= minSlope && slope <= maxSlope) length = step + 1;
  }
  return length;
}

function piecesOf(points: readonly Point[], lit: boolean): LineCommand[] {
  if (!points.some(({ x, y }) => onScreen(x, y))) return [];
  const length = lengthOfFirstLine(points);
  return [{ from: points[0], to: points[length - 1], lit }, ...piecesOf(points.slice(length), lit)];
}

/** Commands that draw on the screen what a hint does, even if its ends lie where no command can name them. */
export function sendableLines({ from, to, lit }: LineCommand): LineCommand[] {
  if (![from.x, from.y, to.x, to.y].every(Number.isInteger) || lineLength(from, to) > MAX_LENGTH) return [];
  if (canBeSent(from) && canBeSent(to)) return [{ from, to, lit }];
  const points: Point[] = [];
  firmwareLine(from, to, (x, y) => canBeSent({ x, y }) && points.push({ x, y }));
  const [forwards, backwards] = [piecesOf(points, lit), piecesOf(points.toReversed(), lit)];
  return forwards.length <= backwards.length ? forwards : backwards;
}
