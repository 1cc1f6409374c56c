import { CELLS, CORNER } from "../machine/screen/geometry.js";
import { BY_SKIPPING, type Goal } from "./goal.js";
import { type Stroke, UNDER, WIPE } from "./strokes.js";

export interface Rules {
  /** Keep to what all firmware agrees on: no lines, pixel commands or tabs, and no moves over the screen's edges. */
  readonly portable: boolean;
  /** Where the cursor must end, with the attributes off. Without it, more follows, and both may end as they like. */
  readonly parkingRow?: number;
}

/** What is left to print once the strokes are chosen. */
export class Job {
  readonly goal: Goal;
  readonly strokes: readonly Stroke[];
  readonly rules: Rules;
  readonly ways: Uint8Array;
  /** The cells that cannot be left alone, from the top; never the corner. */
  readonly cells: number[] = [];

  constructor(goal: Goal, strokes: readonly Stroke[], rules: Rules) {
    this.goal = goal;
    this.strokes = strokes;
    this.rules = rules;
    const [wiped, under, free] = [new Uint8Array(CELLS), new Uint8Array(CELLS), new Uint8Array(CELLS)];
    for (const { cells, masks, layer } of strokes) {
      const pixels = layer === WIPE ? wiped : layer === UNDER ? under : free;
      cells.forEach((cell, at) => (pixels[cell] |= masks[at]));
    }
    this.ways = goal.startPatterns.map((lit, cell) => goal.ways(cell, (lit & ~wiped[cell]) | under[cell], free[cell]));
    this.ways.forEach((ways, cell) => {
      if (!(ways & BY_SKIPPING) && cell !== CORNER) this.cells.push(cell);
    });
  }

  /** Whether a space in this pen leaves the cell right. */
  allowsSpace(cell: number, pen: number): boolean {
    return this.goal.allowsSpace(cell, this.ways[cell], pen);
  }
}
