// Finding the character that looks most like a cell's 2 x 4 pixels.
import { minBy, upTo } from "../../base/numbers.js";
import { INVERSE, SOLID, SPACE } from "../../machine/screen/cell.js";
import { BUILT_IN_FONT } from "../../machine/screen/font.js";
import { DOTS_ACROSS_CELL, DOTS_DOWN_CELL, DOTS_PER_PIXEL, pixelBit } from "../../machine/screen/geometry.js";
import type { OtherTerminal } from "./terminal.js";

export interface Character {
  readonly code: number;
  readonly attributes: number;
}

/** Shapes that are much the same in any font, since ours stands in for the terminal's. */
const SHAPES = ".,'`\"^-_=:!|/\\()[]<>+*oLJTF7PYbd#";
/** Level lines, by pattern. Type has no stroke as thick, so matching by area would make them rows of letters. */
const LINES: Readonly<Partial<Record<number, string>>> = {
  0x03: '"',
  0x0f: '"',
  0x0c: "-",
  0x30: "-",
  0x3c: "=",
  0xf0: "m",
  0xc0: "_",
};
/** What fills a cell best on a terminal without inverse. */
const DENSEST = "#";
/** Type is thin: this many of a pixel's 16 dots are enough for it to look lit. */
const MIN_DOTS_TO_LOOK_LIT = 5;
const PIXELS = upTo(8);

/** How lit each pixel looks, from 0 to 1, in the order of a pattern's bits. */
function coverageOf(code: number): number[] {
  const dots = PIXELS.map(() => 0);
  for (let y = 0; y < DOTS_DOWN_CELL; y++) {
    for (let x = 0; x < DOTS_ACROSS_CELL; x++) {
      const pixel = Math.log2(pixelBit(Math.floor(x / DOTS_PER_PIXEL), Math.floor(y / DOTS_PER_PIXEL)));
      if (BUILT_IN_FONT[code * DOTS_DOWN_CELL + y] & (0x80 >> x)) dots[pixel]++;
    }
  }
  return dots.map((count) => Math.min(1, count / MIN_DOTS_TO_LOOK_LIT));
}

function litCount(pattern: number): number {
  return PIXELS.filter((pixel) => (pattern >> pixel) & 1).length;
}

/** The best character for each of the 256 patterns. Only the empty one becomes a plain space. */
export function charactersForPatterns({ substitutes, switches }: OtherTerminal): Character[] {
  const shapes = Array.from(SHAPES)
    .filter((shape) => !(shape in substitutes))
    .map((shape) => ({ code: shape.charCodeAt(0), coverage: coverageOf(shape.charCodeAt(0)) }));
  const nearest = (pattern: number): number => {
    if (pattern === 0) return SPACE;
    if (pattern === SOLID) return DENSEST.charCodeAt(0);
    const line = LINES[pattern];
    if (line && !(line in substitutes)) return line.charCodeAt(0);
    const error = (coverage: number[]): number =>
      coverage.reduce((sum, lit, pixel) => sum + (lit - ((pattern >> pixel) & 1)) ** 2, 0);
    return minBy(shapes, ({ coverage }) => error(coverage)).code;
  };
  const hasInverse = switches.some(({ bit }) => bit === INVERSE);
  // A character leaves most of its cell dark, so a mostly lit cell is matched by its dark pixels, in inverse.
  return upTo(SOLID + 1).map((pattern) =>
    hasInverse && litCount(pattern) > PIXELS.length / 2
      ? { code: nearest(pattern ^ SOLID), attributes: INVERSE }
      : { code: nearest(pattern), attributes: 0 },
  );
}
