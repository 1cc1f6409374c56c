import { foldToAscii } from "../../base/fold-to-ascii.js";
import type { Plot, Point, Size } from "../../machine/screen/geometry.js";
import type { LetterFont } from "../../model/document/recipe.js";
import { rectangle } from "../../model/drawing/shapes.js";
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

export function measureLetters(text: string, font: LetterFont, scale: number): Size {
  const widths = linesOf(text).map((line) =>
    shapesOf(line, font).reduce((width, [row]) => width + row.length + font.gap, -font.gap),
  );
  return {
    width: scale * widths.reduce((widest, width) => Math.max(widest, width), 0),
    height: scale * (widths.length * (font.height + font.gap) - font.gap),
  };
}

/** Plots the ink of `text`, enlarged a whole number of times, with its top left corner at `origin`. */
export function letter(text: string, font: LetterFont, scale: number, origin: Point, plot: Plot): void {
  const plotEnlarged: Plot = (x, y) =>
    rectangle({ x: origin.x + x * scale, y: origin.y + y * scale, width: scale, height: scale }, true, plot);
  linesOf(text).forEach((line, index) => {
    const top = index * (font.height + font.gap);
    let left = 0;
    for (const shape of shapesOf(line, font)) {
      shape.forEach((row, y) => {
        for (let x = 0; x < row.length; x++) if (row[x] === INK) plotEnlarged(left + x, top + y);
      });
      left += shape[0].length + font.gap;
    }
  });
}
