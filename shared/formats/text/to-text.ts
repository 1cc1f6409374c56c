// Cells as Unicode text.
import { upTo } from "../../base/numbers.js";
import { choiceOption } from "../../base/options.js";
import { columnsOf, NO_GLYPH, type Planes, rowsOf, seenPattern } from "../../model/document/planes.js";
import { brailleOf, octantOf } from "./blocks.js";
import { characterOfGlyph } from "./lines.js";

export const blocksOption = choiceOption({
  label: "Pixels as",
  help: "The characters used for pixels: octants are solid blocks but need a Unicode 16 font, and braille dots show nearly anywhere",
  choices: { octants: "Solid blocks (octants)", braille: "Braille dots" },
  initial: "octants",
});
export type Blocks = typeof blocksOption.initial;

/**
 * A character for each cell and a line for each row, without blanks at the end of either. Only inverse on pixels shows.
 */
export function textOfPlanes(planes: Planes, blocks: Blocks = blocksOption.initial): string {
  const columns = columnsOf(planes);
  const characterAt = (cell: number): string => {
    if (planes.glyphs[cell] !== NO_GLYPH) return characterOfGlyph(planes.glyphs[cell]);
    const pattern = seenPattern(planes, cell);
    return blocks === "braille" && pattern !== 0 ? brailleOf(pattern) : octantOf(pattern);
  };
  const lineOf = (row: number): string =>
    upTo(columns)
      .map((column) => characterAt(row * columns + column))
      .join("")
      .trimEnd();
  return upTo(rowsOf(planes)).map(lineOf).join("\n").trimEnd();
}
