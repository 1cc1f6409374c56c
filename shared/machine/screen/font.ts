import sheet from "../../../assets/fonts/screen.txt?raw";
import { FIRST_BLOCK } from "./cell.js";
import { DOTS_DOWN_CELL, DOTS_PER_PIXEL, pixelBit } from "./geometry.js";
import { parseGlyphSheet } from "./glyph-sheet.js";

/** Laid out as the machine's character ROM: 16 bytes for each of 256 codes, bit 7 the leftmost dot. */
export type Font = Uint8Array;
export const FONT_BYTES = 256 * DOTS_DOWN_CELL;

function buildFont(): Font {
  const font = new Uint8Array(FONT_BYTES);
  for (const [code, rows] of parseGlyphSheet(sheet)) {
    const bytes = rows.map((row) => parseInt(row.replaceAll("#", "1").replaceAll(".", "0"), 2));
    font.set(bytes, code * DOTS_DOWN_CELL);
  }
  for (let pattern = 0; pattern < FIRST_BLOCK; pattern++) {
    for (let line = 0; line < DOTS_DOWN_CELL; line++) {
      const y = Math.floor(line / DOTS_PER_PIXEL);
      font[(FIRST_BLOCK | pattern) * DOTS_DOWN_CELL + line] =
        (pattern & pixelBit(0, y) ? 0xf0 : 0) | (pattern & pixelBit(1, y) ? 0x0f : 0);
    }
  }
  return font;
}

export const BUILT_IN_FONT: Font = buildFont();
