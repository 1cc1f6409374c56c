import { foldToAscii } from "../../base/fold-to-ascii.js";
import type { Plot, Size } from "../../machine/screen/geometry.js";
import type { LetterFont } from "../../model/document/recipe.js";
import { INK, type LetterShape } from "./fonts.js";

function linesOf(text: string): string[] {
  return text.split(/\r\n?|\n/).map((line) => foldToAscii(line.replaceAll("\t", " ")).text);
}

function shapeOf(character: string, { shapes }: LetterFont): LetterShape | undefined {
  return shapes.get(character) ?? shapes.get(character.toUpperCase()) ?? shapes.get(character.toLowerCase());
}

/** A character that the font lacks leaves a space. */
function shapesOf(line: string, font: LetterFont): LetterShape[] {
  return Array.from(line, (character) => shapeOf(character, font) ?? shapeOf(" ", font) ?? [""]);
}

/** The characters of `text` that the font cannot draw, even in the other case or without an accent: each once. */
export function missingLetters(text: string, font: LetterFont): string[] {
  const canDraw = (character: string): boolean => {
    const folded = linesOf(character).join("");
    const hasNoAsciiForm = folded === "?" && character !== "?";
    return !hasNoAsciiForm && Array.from(folded).every((part) => shapeOf(part, font));
  };
  return [...new Set(text)].filter((character) => !canDraw(character));
}

function widthOf(line: string, font: LetterFont): number {
  return shapesOf(line, font).reduce((width, [row]) => width + row.length + font.gap, -font.gap);
}

export type Alignment = "left" | "centre" | "right";

/** How far along a width the point lies at which things are lined up. */
export function alignmentPoint(width: number, alignment: Alignment): number {
  return { left: 0, centre: Math.floor(width / 2), right: width }[alignment];
}

export function measureLetters(text: string, font: LetterFont): Size {
  const widths = linesOf(text).map((line) => widthOf(line, font));
  return {
    width: widths.reduce((widest, width) => Math.max(widest, width), 0),
    height: widths.length * (font.height + font.gap) - font.gap,
  };
}

/** Plots the ink of `text`, from 0, 0 at its top left. */
export function letter(text: string, font: LetterFont, alignment: Alignment, plot: Plot): void {
  const { width } = measureLetters(text, font);
  linesOf(text).forEach((line, index) => {
    const top = index * (font.height + font.gap);
    let left = alignmentPoint(width, alignment) - alignmentPoint(widthOf(line, font), alignment);
    for (const shape of shapesOf(line, font)) {
      shape.forEach((row, y) => {
        for (let x = 0; x < row.length; x++) if (row[x] === INK) plot(left + x, top + y);
      });
      left += shape[0].length + font.gap;
    }
  });
}
