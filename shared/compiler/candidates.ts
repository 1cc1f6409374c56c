import { CELLS } from "../machine/screen/geometry.js";
import type { Rng } from "./rng.js";
import { type Line, type Stroke, strokeOf } from "./strokes.js";

/** The strokes that a search may choose from, the most promising first. */
export class Candidates {
  readonly all: readonly Stroke[];
  readonly #crossing: Stroke[][] = Array.from({ length: CELLS }, () => []);

  constructor(lines: readonly Line[]) {
    this.all = lines.map(strokeOf);
    for (const stroke of this.all) for (const cell of stroke.cells) this.#crossing[cell].push(stroke);
  }

  /** A random candidate that shares a cell with the stroke, or the stroke itself if there is none. */
  pickOverlapping(stroke: Stroke, rng: Rng): Stroke {
    const overlapping = stroke.cells.length > 0 ? this.#crossing[rng.pick(stroke.cells)] : [];
    return overlapping.length > 0 ? rng.pickNearFront(overlapping) : stroke;
  }
}
