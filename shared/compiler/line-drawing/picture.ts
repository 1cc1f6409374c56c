import { INVERSE, isGlyph, patternOf, SOLID } from "../../machine/screen/cell.js";
import { CELLS, COLUMNS } from "../../machine/screen/geometry.js";
import type { Screen } from "../../machine/screen/screen.js";

/** A screen as lines see it. */
export interface Picture {
  readonly patterns: Uint8Array;
  /** 1 for each cell that is printed whatever lines do. */
  readonly printed: Uint8Array;
}

/** Text, a space between two words, and pixels that are dim, blinking or underlined. */
function isPrintedAnyway({ codes, attributes }: Screen, cell: number): boolean {
  if (isGlyph(codes[cell])) return true;
  if (patternOf(codes[cell], attributes[cell]) !== 0) return (attributes[cell] & ~INVERSE) !== 0;
  return cell > 0 && cell < CELLS - 1 && isGlyph(codes[cell - 1]) && isGlyph(codes[cell + 1]);
}

export function pictureOf(screen: Screen): Picture {
  return {
    patterns: screen.codes.map((code, cell) => patternOf(code, screen.attributes[cell])),
    printed: screen.codes.map((_, cell) => Number(isPrintedAnyway(screen, cell))),
  };
}

/** No line of a filled shape can go while the others stay, so its cells must be given up all at once. */
export function withFilledShapesPrinted({ patterns, printed }: Picture): Picture {
  const isFilled = (cell: number): boolean =>
    [cell - 1, cell, cell + 1].every((at) => patterns[at] === SOLID) &&
    (patterns[cell - COLUMNS] === SOLID || patterns[cell + COLUMNS] === SOLID);
  return {
    patterns,
    printed: printed.map((anyway, cell) => anyway || Number(patterns[cell] === SOLID && isFilled(cell))),
  };
}
