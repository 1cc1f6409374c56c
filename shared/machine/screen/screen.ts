import { BLANK_LOOK, lookOf, SPACE } from "./cell.js";
import { CELLS } from "./geometry.js";

/** What video RAM holds: 2,000 cells, row by row. Everything shown, printed or exported goes through one. */
export interface Screen {
  readonly codes: Uint8Array;
  readonly attributes: Uint8Array;
}

export function blankScreen(): Screen {
  return { codes: new Uint8Array(CELLS).fill(SPACE), attributes: new Uint8Array(CELLS) };
}

export function copyScreen({ codes, attributes }: Screen): Screen {
  return { codes: codes.slice(), attributes: attributes.slice() };
}

export function lookAt(screen: Screen, cell: number): number {
  return lookOf(screen.codes[cell], screen.attributes[cell]);
}

export function isBlankAt(screen: Screen, cell: number): boolean {
  return lookAt(screen, cell) === BLANK_LOOK;
}

/** Blank, and without even the attributes that do not show on a blank cell. */
export function isEmptyAt(screen: Screen, cell: number): boolean {
  return screen.attributes[cell] === 0 && isBlankAt(screen, cell);
}

/** The cells that do not look the same on both screens. */
export function differingCells(a: Screen, b: Screen): number[] {
  const cells: number[] = [];
  for (let cell = 0; cell < CELLS; cell++) if (lookAt(a, cell) !== lookAt(b, cell)) cells.push(cell);
  return cells;
}
