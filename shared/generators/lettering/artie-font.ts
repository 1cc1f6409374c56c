// An ARTIE font is an ordinary screen, with a letter in each box of a grid.
import { InputError } from "../../base/errors.js";
import { upTo } from "../../base/numbers.js";
import { cellOfPixel, PIXELS_ACROSS_CELL, PIXELS_DOWN_CELL } from "../../machine/screen/geometry.js";
import { looksLit, NO_GLYPH, type Planes } from "../../model/document/planes.js";
import type { LetterFont } from "../../model/document/recipe.js";
import { INK, type LetterShape } from "./fonts.js";

const GRID = ["-./0123456789", "()*,$?@ABCDEF", "GHIJKLMNOPQRS", "TUVWXYZ'\\%!\"#", "abcdefghijklm", "nopqrstuvwxyz"];
const BOX_WIDTH = 6 * PIXELS_ACROSS_CELL;
const BOX_HEIGHT = 4 * PIXELS_DOWN_CELL;
const GAP = 2;

/** The letter in a box, no wider than its ink; nothing when the box is empty. */
function shapeInBox(planes: Planes, left: number, top: number): LetterShape | undefined {
  const isInk = (x: number, y: number): boolean =>
    planes.glyphs[cellOfPixel(x, y)] === NO_GLYPH && looksLit(planes, x, y);
  const rows = upTo(BOX_HEIGHT).map((y) =>
    upTo(BOX_WIDTH)
      .map((x) => (isInk(left + x, top + y) ? INK : "."))
      .join(""),
  );
  const inked = upTo(BOX_WIDTH).filter((x) => rows.some((row) => row[x] === INK));
  return inked.length > 0 ? rows.map((row) => row.slice(inked[0], Math.max(...inked) + 1)) : undefined;
}

/** The font drawn on a whole screen. Throws an InputError when it has no letter at all. */
export function letterFontOfScreen(planes: Planes, name: string): LetterFont {
  const found = GRID.flatMap((characters, row) =>
    Array.from(characters).flatMap((character, column) => {
      const shape = shapeInBox(planes, column * BOX_WIDTH, row * BOX_HEIGHT);
      return shape ? [[character, shape] as const] : [];
    }),
  );
  if (found.length === 0) throw new InputError("this is not an ARTIE font, which is a screen of 13 x 6 pixel letters");

  const usedRows = upTo(BOX_HEIGHT).filter((y) => found.some(([, shape]) => shape[y].includes(INK)));
  const [top, height] = [usedRows[0], Math.max(...usedRows) - usedRows[0] + 1];
  const shapes = new Map<string, LetterShape>(found.map(([key, shape]) => [key, shape.slice(top, top + height)]));
  const meanWidth = found.reduce((total, [, shape]) => total + shape[0].length, 0) / found.length;
  shapes.set(" ", Array<string>(height).fill(".".repeat(Math.ceil(meanWidth / 2))));
  return { name, height, gap: GAP, shapes };
}
