import banner from "../../../assets/fonts/banner.txt?raw";
import medium from "../../../assets/fonts/medium.txt?raw";
import small from "../../../assets/fonts/small.txt?raw";
import { parseGlyphSheet } from "../../machine/screen/glyph-sheet.js";
import type { LetterFont } from "../../model/document/recipe.js";

/** Rows of "#" (ink) and ".", all as long as the letter is wide. */
export type LetterShape = readonly string[];
export const INK = "#";

function fontOfSheet(name: string, sheet: string, gap: number): LetterFont {
  const shapes = [...parseGlyphSheet(sheet)].map(([code, rows]) => [String.fromCharCode(code), rows] as const);
  return { name, height: shapes[0][1].length, gap, shapes: new Map(shapes) };
}

let builtIn: LetterFont[] | undefined;

/** Smallest first. */
export function builtInLetterFonts(): LetterFont[] {
  builtIn ??= [fontOfSheet("Small", small, 1), fontOfSheet("Medium", medium, 1), fontOfSheet("Banner", banner, 2)];
  return builtIn;
}
