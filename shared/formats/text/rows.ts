import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { grouped } from "../../base/wording.js";
import { blankCells, columnsOf, type Planes } from "../../model/document/planes.js";
import { PIXELS } from "./stand-ins.js";

/** Cells, each of which may have attributes times ATTRIBUTES added to it. */
export type Row = number[];
export const ATTRIBUTES = 0x200;

export interface Screenfuls {
  /** At least one. Each is just large enough for what is on it. */
  readonly screenfuls: Planes[];
  readonly notices: string[];
}

export function tooManyScreens(): InputError {
  return new InputError(`the text is over the limit of ${grouped(LIMITS.screens)} screens`);
}

export function runsOnNotice(screens: number): string {
  return `The text runs on to ${grouped(screens)} screens.`;
}

/** The smallest planes that hold the rows, some of which may be missing. */
export function planesOfRows(rows: readonly Row[]): Planes {
  const planes = blankCells(
    rows.reduce((widest, row) => Math.max(widest, row.length), 1),
    Math.max(1, rows.length),
  );
  rows.forEach((row, y) =>
    row.forEach((value, x) => {
      const [at, cell] = [y * columnsOf(planes) + x, value % ATTRIBUTES];
      if (cell >= PIXELS) planes.patterns[at] = cell - PIXELS;
      else planes.glyphs[at] = cell;
      planes.attributes[at] = Math.floor(value / ATTRIBUTES);
    }),
  );
  return planes;
}
