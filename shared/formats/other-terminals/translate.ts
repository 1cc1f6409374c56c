// A Kaypro screen as the nearest that another terminal can show.
import { upTo } from "../../base/numbers.js";
import { fitToTarget } from "../../compiler/targets.js";
import {
  ATTRIBUTE_BITS,
  ATTRIBUTE_NAMES,
  blockCode,
  INVERSE,
  isGlyph,
  lookOf,
  patternOf,
  SOLID,
  SPACE,
} from "../../machine/screen/cell.js";
import { CELLS, columnOf, describeCells, rowOf, ROWS } from "../../machine/screen/geometry.js";
import { lookAt, type Screen } from "../../machine/screen/screen.js";
import { DEL } from "../../machine/terminal/codes.js";
import { blankForeignScreen, type ForeignScreen } from "./display.js";
import { type Character, charactersForPatterns } from "./matching.js";
import type { OtherTerminal } from "./terminal.js";

export interface Translated {
  readonly screen: ForeignScreen;
  readonly notices: readonly string[];
}

/** The pixels nearest to the Kaypro's glyph 7Fh, a triangle filled at the upper right. */
const TRIANGLE = 0x5f;

const matches = new Map<OtherTerminal, Character[]>();

function matchesFor(terminal: OtherTerminal): Character[] {
  const characters = matches.get(terminal) ?? charactersForPatterns(terminal);
  matches.set(terminal, characters);
  return characters;
}

/** The screen with only blocks and the terminal's own ASCII. */
function withSubstitutes(original: Screen, { substitutes }: OtherTerminal): Screen {
  const { screen } = fitToTarget(original, "stock");
  const codes = screen.codes.map((code) =>
    code === DEL ? blockCode(TRIANGLE) : (substitutes[String.fromCharCode(code)]?.charCodeAt(0) ?? code),
  );
  return { ...screen, codes };
}

/** The upper (0) or lower (1) two rows of a pattern, stretched to fill a cell. */
function halfOf(pattern: number, half: number): number {
  const [upper, lower] = [(pattern >> (4 * half)) & 3, (pattern >> (4 * half + 2)) & 3];
  return upper | (upper << 2) | (lower << 4) | (lower << 6);
}

/** Whether this space separates the words of inverse text, which must stay apart where inverse is lost. */
function separatesInverseWords({ codes, attributes }: Screen, cell: number): boolean {
  const isInverseText = (beside: number): boolean =>
    rowOf(beside) === rowOf(cell) && isGlyph(codes[beside]) && (attributes[beside] & INVERSE) !== 0;
  return codes[cell] === SPACE && (isInverseText(cell - 1) || isInverseText(cell + 1));
}

function isText(screen: Screen, cell: number): boolean {
  return isGlyph(screen.codes[cell]) || separatesInverseWords(screen, cell);
}

export function translate(original: Screen, terminal: OtherTerminal, twoLines: boolean): Translated {
  const source = withSubstitutes(original, terminal);
  const kept = terminal.switches.reduce((bits, { bit }) => bits | bit, 0);
  const lines = twoLines && terminal.rows > 2 * ROWS && !original.codes.some(isGlyph) ? 2 : 1;
  const characters = matchesFor(terminal);
  const screen = blankForeignScreen(terminal.columns, terminal.rows);
  const characterAt = (cell: number, line: number): Character => {
    const [code, attributes] = [source.codes[cell], source.attributes[cell]];
    if (isText(source, cell)) return { code, attributes: attributes & kept };
    const pattern = patternOf(code, attributes);
    const match = characters[lines === 1 ? pattern : halfOf(pattern, line)];
    return { code: match.code, attributes: match.attributes | (attributes & kept & ~INVERSE) };
  };
  for (let cell = 0; cell < CELLS; cell++) {
    for (let line = 0; line < lines; line++) {
      const at = (rowOf(cell) * lines + line) * terminal.columns + columnOf(cell);
      ({ code: screen.codes[at], attributes: screen.attributes[at] } = characterAt(cell, line));
    }
  }
  return { screen, notices: lossesOf(original, source, terminal, kept, lines) };
}

function lossesOf(original: Screen, source: Screen, { name }: OtherTerminal, kept: number, lines: number): string[] {
  const notices: string[] = [];
  const report = (isLost: (cell: number) => boolean, sentence: (where: string) => string): void => {
    const cells = upTo(CELLS).filter(isLost);
    if (cells.length > 0) notices.push(sentence(describeCells(cells)));
  };
  const { codes, attributes } = original;
  const exact = kept & INVERSE ? [0, SOLID] : [0];
  report(
    (cell) =>
      !isGlyph(codes[cell]) && !isText(source, cell) && !exact.includes(patternOf(codes[cell], attributes[cell])),
    (where) =>
      `There are no pixels on ${name}, so characters stand in for ${where}${lines > 1 ? ", with two lines for each row" : ""}.`,
  );
  report(
    (cell) => source.codes[cell] !== codes[cell],
    (where) => `Glyphs that ${name} lacks are replaced by look-alikes in ${where}.`,
  );
  for (const attribute of ATTRIBUTE_NAMES) {
    const bit = ATTRIBUTE_BITS[attribute];
    const shows = (cell: number): boolean => lookAt(original, cell) !== lookOf(codes[cell], attributes[cell] & ~bit);
    // Away from text, inverse only says which pixels are lit.
    if (!(kept & bit))
      report(
        (cell) => shows(cell) && (bit !== INVERSE || isText(source, cell)),
        (where) => `There is no ${attribute} on ${name}; it is lost in ${where}.`,
      );
  }
  return notices;
}
