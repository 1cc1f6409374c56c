// Box drawing and the other marks that the Kaypro has among its low glyphs.
import { DEL } from "../../machine/terminal/codes.js";

/** The character most like each code below 20h. */
const LOW_GLYPHS = "│┼┼┐┘└┌±→█÷↓▗▖▘▝▀┃◤┬┤┴├╳╱╲▔▁▏▕¶◥";
const DEL_GLYPH = "◥";

/** The character for a glyph: any code below 80h. */
export function characterOfGlyph(code: number): string {
  return code === DEL ? DEL_GLYPH : (LOW_GLYPHS[code] ?? String.fromCharCode(code));
}

/** The code of the glyph past plain ASCII that shows a character, if there is one. */
export function glyphOfCharacter(character: string): number | undefined {
  if (character === DEL_GLYPH) return DEL;
  return LOW_GLYPHS.includes(character) ? LOW_GLYPHS.indexOf(character) : undefined;
}

/** Lines meet at the right pixel of a cell's second row. */
const [CENTRE, UP, DOWN, LEFT] = [0x04, 0x05, 0x54, 0x0c];
const RIGHT = CENTRE;

interface BoxPart {
  readonly pattern: number;
  /** The same part in thin glyphs. The Kaypro has no horizontal line but the hyphen. */
  readonly thin: string;
}

/** Every weight and style of each part. */
const BOX_PARTS: readonly (readonly [string, number, string])[] = [
  ["─━┄┅┈┉╌╍═╼╾╴╸", LEFT | RIGHT, "-"],
  ["│┃┆┇┊┋╎╏║╽╿", UP | DOWN, "│"],
  ["┌┍┎┏╒╓╔╭", DOWN | RIGHT, "┌"],
  ["┐┑┒┓╕╖╗╮", DOWN | LEFT, "┐"],
  ["└┕┖┗╘╙╚╰", UP | RIGHT, "└"],
  ["┘┙┚┛╛╜╝╯", UP | LEFT, "┘"],
  ["├┝┞┟┠┡┢┣╞╟╠", UP | DOWN | RIGHT, "├"],
  ["┤┥┦┧┨┩┪┫╡╢╣", UP | DOWN | LEFT, "┤"],
  ["┬┭┮┯┰┱┲┳╤╥╦", DOWN | LEFT | RIGHT, "┬"],
  ["┴┵┶┷┸┹┺┻╧╨╩", UP | LEFT | RIGHT, "┴"],
  ["┼┽┾┿╀╁╂╃╄╅╆╇╈╉╊╋╪╫╬", UP | DOWN | LEFT | RIGHT, "┼"],
  ["╶╺", RIGHT, "-"],
  ["╵╹", UP, "│"],
  ["╷╻", DOWN, "│"],
];

export function boxPart(character: string): BoxPart | undefined {
  const found = BOX_PARTS.find(([characters]) => characters.includes(character));
  return found && { pattern: found[1], thin: found[2] };
}
