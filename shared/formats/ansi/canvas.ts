// The rows that ANSI art is drawn on. They go on downwards, so nothing scrolls away.
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { grouped } from "../../base/wording.js";
import { COLUMNS, ROWS } from "../../machine/screen/geometry.js";
import { tooManyScreens } from "../text/rows.js";
import type { StandIn } from "../text/stand-ins.js";
import type { Pen } from "./pen.js";

export interface Mark {
  readonly standIn: StandIn;
  readonly pen: Pen;
}

/** It may have holes, and may stop short of the edge. */
export type CanvasRow = (Mark | undefined)[];

export class Canvas {
  readonly width: number;
  readonly rows: (CanvasRow | undefined)[] = [];
  readonly #maxRows: number;
  #cellsChanged = 0;

  constructor(width: number) {
    if (width > LIMITS.ansiColumns)
      throw new InputError(
        `the art is ${grouped(width)} columns wide, over the limit of ${grouped(LIMITS.ansiColumns)} columns`,
      );
    this.width = width;
    this.#maxRows = Math.floor(LIMITS.screens / Math.ceil(width / COLUMNS)) * ROWS;
  }

  /** Puts the mark, or nothing, in a row's columns from `start` up to `end`. */
  fill(y: number, start: number, end: number, mark: Mark | undefined): void {
    if (!mark && !this.rows[y]) return this.#spend(1);
    const row = this.#row(y);
    const stop = Math.min(end, mark ? this.width : row.length);
    this.#spend(Math.max(1, stop - Math.min(start, row.length)));
    while (row.length < stop) row.push(undefined);
    row.fill(mark, start, stop);
  }

  /** Moves the rest of a row to the right, or with a negative count to the left. */
  shiftColumns(y: number, x: number, count: number): void {
    const row = this.rows[y];
    if (!row) return;
    this.#spend(this.width);
    this.rows[y] = shifted(row, x, count, this.width).slice(0, this.width);
  }

  /** Moves the rows from `y` on down, or with a negative count up. */
  shiftRows(y: number, count: number): void {
    const moved = this.rows.splice(y);
    this.#spend(moved.length + ROWS);
    for (const row of moved.length > 0 ? shifted(moved, 0, count, ROWS - 1) : []) this.rows.push(row);
    if (this.rows.length > this.#maxRows) throw tooManyScreens();
  }

  /** Takes away the rows from `y` on, and gives them. */
  cutRows(y: number): (CanvasRow | undefined)[] {
    return this.rows.splice(y);
  }

  #row(y: number): CanvasRow {
    if (y >= this.#maxRows) throw tooManyScreens();
    this.#spend(Math.max(0, y - this.rows.length));
    while (this.rows.length <= y) this.rows.push(undefined);
    return (this.rows[y] ??= []);
  }

  /** A few bytes can change a whole screen, so the file's size does not bound the work. */
  #spend(cells: number): void {
    this.#cellsChanged += cells;
    if (this.#cellsChanged > LIMITS.ansiChanges)
      throw new InputError(`the art is over the limit of ${grouped(LIMITS.ansiChanges)} cells drawn or erased`);
  }
}

function shifted<Item>(items: (Item | undefined)[], at: number, count: number, maxGap: number): (Item | undefined)[] {
  const gap = Array.from<undefined>({ length: Math.min(Math.max(0, count), maxGap) });
  return items.slice(0, at).concat(gap, items.slice(at + Math.max(0, -count)));
}
