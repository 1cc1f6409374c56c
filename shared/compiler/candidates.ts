import { CELLS } from "../machine/screen/geometry.js";
import type { Chance } from "./chance.js";
import { type Line, type Stroke, strokeOf } from "./strokes.js";

/** The strokes that a search may choose from, the most promising first. */
export class Candidates {
  readonly all: readonly Stroke[];
  readonly #crossing: Stroke[][] = Array.from({ length: CELLS }, () => []);

  constructor(lines: readonly Line[]) {
    this.all = lines.map(strokeOf);
    for (const stroke of this.all) for (const cell of stroke.cells) this.#crossing[cell].push(stroke);
  }

  /** A candidate that shares a cell with the stroke; failing that, the stroke itself. */
  rivalOf(stroke: Stroke, chance: Chance): Stroke {
    const rivals = stroke.cells.length > 0 ? this.#crossing[chance.oneOf(stroke.cells)] : [];
    return rivals.length > 0 ? chance.earlyOneOf(rivals) : stroke;
  }
}
