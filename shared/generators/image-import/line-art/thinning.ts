// Wears strokes down to lines one pixel wide, without ever breaking one.
import type { Size } from "../../../machine/screen/geometry.js";

export const [EMPTY, STROKE, FILL] = [0, 1, 2];

/** Each pixel is EMPTY, a STROKE to be thinned, or a FILL that strokes may join and that stays as it is. */
export interface Sketch extends Size {
  readonly marks: Uint8Array;
}

/** Clockwise from above, so that the sides are at the even places. */
// prettier-ignore
const AROUND = [[0, -1], [1, -1], [1, 0], [1, 1], [0, 1], [-1, 1], [-1, 0], [-1, -1]];
const SIDES = [0, 4, 2, 6];

function isMarked({ width, height, marks }: Sketch, at: number, direction: number, distance = 1): boolean {
  const step = AROUND[direction % AROUND.length];
  const x = (at % width) + step[0] * distance;
  const y = Math.floor(at / width) + step[1] * distance;
  return x >= 0 && x < width && y >= 0 && y < height && marks[y * width + x] !== EMPTY;
}

/** Whether a pixel joins nothing, and is neither a square corner nor the end of a line. */
function isSpare(sketch: Sketch, at: number, keepsBluntEnds: boolean): boolean {
  let [around, neighbours, branches] = [0, 0, 0];
  for (let direction = 0; direction < AROUND.length; direction++) {
    if (!isMarked(sketch, at, direction)) continue;
    around |= 0x101 << direction;
    neighbours++;
  }
  if (neighbours < 2 || (keepsBluntEnds && neighbours === 2 && around & (around >> 1))) return false;
  const runsOn = (side: number): boolean => isMarked(sketch, at, side) && isMarked(sketch, at, side, 2);
  for (const side of SIDES) {
    // From the lowest bit: this side, the corner after it, and the next side.
    const quarter = (around >> side) & 0b111;
    if (quarter === 0b101 && runsOn(side) && runsOn(side + 2)) return false;
    // A straight line is not dented where another meets it.
    if (neighbours <= 4 && runsOn(side) && isMarked(sketch, at, side + 4)) return false;
    if (quarter !== 0 && quarter % 2 === 0) branches++;
  }
  return branches === 1;
}

function strokesOf({ marks }: Sketch): number[] {
  const strokes: number[] = [];
  for (let at = 0; at < marks.length; at++) if (marks[at] === STROKE) strokes.push(at);
  return strokes;
}

/** Peels each side in turn, so that the middle of a stroke is what stays. */
export function thinEvenly(sketch: Sketch, maxLayers = Infinity): void {
  let [strokes, before] = [strokesOf(sketch), Infinity];
  for (let layer = 0; layer < maxLayers && strokes.length < before; layer++) {
    before = strokes.length;
    for (const side of SIDES) {
      for (const at of strokes.filter((stroke) => !isMarked(sketch, stroke, side)))
        if (isSpare(sketch, at, false)) sketch.marks[at] = EMPTY;
      strokes = strokes.filter((at) => sketch.marks[at] === STROKE);
    }
  }
}

/** Drops the lightest pixels first, so that those which a line only grazes go. */
export function thinByWeight(sketch: Sketch, weights: Float32Array): void {
  // Lines too close to tell apart would be worn away altogether, so where they crowd they stay.
  const crowded = strokesOf(sketch).filter((at) => AROUND.every((_, direction) => isMarked(sketch, at, direction)));
  for (const at of crowded) sketch.marks[at] = FILL;
  // A stair would be eaten from its end, were that not kept.
  for (const at of strokesOf(sketch).sort((a, b) => weights[a] - weights[b]))
    if (isSpare(sketch, at, true)) sketch.marks[at] = EMPTY;
  thinEvenly(sketch);
  for (const at of crowded) sketch.marks[at] = STROKE;
}
