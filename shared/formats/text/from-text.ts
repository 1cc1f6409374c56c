// Unicode text as cells.
import { InputError } from "../../base/errors.js";
import { asciiLike } from "../../base/fold-to-ascii.js";
import { LIMITS } from "../../base/limits.js";
import { choiceOption } from "../../base/options.js";
import { counted, grouped, megabytes, someOf } from "../../base/wording.js";
import { SPACE } from "../../machine/screen/cell.js";
import { COLUMNS, ROWS } from "../../machine/screen/geometry.js";
import { DEL } from "../../machine/terminal/codes.js";
import { TAB_WIDTH } from "../../machine/terminal/cpm.js";
import { blankCells, columnsOf, type Planes } from "../../model/document/planes.js";
import { patternOfCharacter } from "./blocks.js";
import { boxPart, glyphOfCharacter } from "./lines.js";

export const boxesOption = choiceOption({
  label: "Box drawing",
  help: "How to draw box-drawing characters: pixels work on every Kaypro, and thin glyphs need a 1984 ROM or a .COM program",
  choices: { pixels: "In pixels", glyphs: "In thin glyphs" },
  initial: "pixels",
});
export type Boxes = typeof boxesOption.initial;

/** A cell is a glyph's code, or this plus a pattern. */
const PIXELS = 0x100;
type Row = number[];

const PAGE_BREAK = "\f";
/** A line and its end. CR CR LF is what a text-mode transfer makes of CR LF. */
const LINE = /([^\n\r\f\x85\u2028\u2029]*)(\r{0,2}\n|[\r\f\x85\u2028\u2029]|$)/g;
// eslint-disable-next-line no-control-regex
export const ANSI_SEQUENCE = /\x1b\[[0-9;?=]{0,40}[A-Za-z]/g;

/** Finds the cells for each character, and keeps track of those that had to change. */
class CharacterMapper {
  readonly #boxes: Boxes;
  readonly #cache = new Map<string, readonly number[]>();
  readonly #folded: string[] = [];
  readonly #missing: string[] = [];
  #hasControls = false;

  constructor(boxes: Boxes) {
    this.#boxes = boxes;
  }

  cellsOf(character: string): readonly number[] {
    let cells = this.#cache.get(character);
    if (!cells) this.#cache.set(character, (cells = this.#map(character)));
    return cells;
  }

  get notices(): string[] {
    const notices: string[] = [];
    if (this.#folded.length > 0) notices.push(`The Kaypro has only ASCII, so ${someOf(this.#folded, 5)}.`);
    if (this.#missing.length > 0)
      notices.push(`The Kaypro has nothing like ${someOf(this.#missing, 5)}; "?" stands in.`);
    if (this.#hasControls) notices.push("Control characters in the text are left out.");
    return notices;
  }

  #map(character: string): readonly number[] {
    const code = character.charCodeAt(0);
    if (code >= SPACE && code < DEL) return [code];
    if (/\p{Cc}/u.test(character)) {
      this.#hasControls = true;
      return [];
    }
    const box = boxPart(character);
    if (box && this.#boxes === "glyphs") return [glyphOfCharacter(box.thin) ?? box.thin.charCodeAt(0)];
    const pattern = box?.pattern ?? patternOfCharacter(character);
    if (pattern !== undefined) return [pattern === 0 ? SPACE : PIXELS + pattern];
    const glyph = glyphOfCharacter(character);
    if (glyph !== undefined) return [glyph];

    const ascii = asciiLike(character);
    if (ascii === undefined) this.#missing.push(character);
    else if (ascii.trim() !== "") this.#folded.push(`${character} became ${ascii}`);
    else if (/\p{Diacritic}/u.test(character)) this.#folded.push(`the accent ${character} was dropped`);
    return Array.from(ascii ?? "?", (letter) => letter.charCodeAt(0));
  }
}

/** A line's rows: it wraps at the screen's edge as on the terminal, but not for the sake of trailing spaces. */
function* rowsOfLine(line: string, mapper: CharacterMapper): Generator<Row> {
  let row: Row = [];
  let spaces = 0;
  for (const character of line) {
    if (character === "\t") spaces += TAB_WIDTH - ((row.length + spaces) % TAB_WIDTH);
    for (const cell of character === "\t" ? [] : mapper.cellsOf(character)) {
      if (cell === SPACE) {
        spaces++;
        continue;
      }
      for (; spaces >= 0; spaces--) {
        if (row.length === COLUMNS) {
          yield row;
          row = [];
        }
        row.push(spaces > 0 ? SPACE : cell);
      }
      spaces = 0;
    }
  }
  yield row;
}

interface Layout {
  /** At least one, each of at most 25 rows. */
  readonly pages: readonly Row[][];
  readonly notices: string[];
}

function layOut(text: string, boxes: Boxes): Layout {
  if (text.length > LIMITS.textBytes)
    throw new InputError(`the text is over the limit of ${megabytes(LIMITS.textBytes)}`);
  const plain = text.replace(ANSI_SEQUENCE, "");
  const mapper = new CharacterMapper(boxes);
  const pages: Row[][] = [[]];
  // Blank rows take room only once something follows them.
  let nextRow = 0;
  let wrapped = 0;
  for (const [, line, end] of plain.trimEnd().normalize("NFC").matchAll(LINE)) {
    const firstRow = nextRow;
    for (const row of rowsOfLine(line, mapper)) {
      const page = Math.floor(nextRow / ROWS);
      if (page >= LIMITS.screens)
        throw new InputError(`the text is over the limit of ${grouped(LIMITS.screens)} screens`);
      if (row.length > 0) {
        while (pages.length <= page) pages.push([]);
        pages[page][nextRow % ROWS] = row;
      }
      nextRow++;
    }
    if (nextRow > firstRow + 1) wrapped++;
    if (end === "") break;
    if (end === PAGE_BREAK) nextRow = Math.ceil((line === "" ? firstRow : nextRow) / ROWS) * ROWS;
  }
  const { notices } = mapper;
  if (plain.length < text.length) notices.push("ANSI colours and cursor moves in the text are left out.");
  if (wrapped > 0) notices.push(`${counted(wrapped, "line")} longer than ${COLUMNS} columns had to wrap.`);
  return { pages, notices };
}

/** The smallest planes that hold the rows, some of which may be missing. */
function planesOfRows(rows: readonly Row[]): Planes {
  const planes = blankCells(
    rows.reduce((widest, row) => Math.max(widest, row.length), 1),
    Math.max(1, rows.length),
  );
  rows.forEach((row, y) =>
    row.forEach((cell, x) => {
      if (cell >= PIXELS) planes.patterns[y * columnsOf(planes) + x] = cell - PIXELS;
      else planes.glyphs[y * columnsOf(planes) + x] = cell;
    }),
  );
  return planes;
}

/** Text to paste: planes just large enough for it, up to a screenful. */
export function planesOfText(text: string, boxes: Boxes = boxesOption.initial): { planes: Planes; notices: string[] } {
  const { pages, notices } = layOut(text, boxes);
  if (pages.length > 1)
    notices.push(`Only the first of the text's ${grouped(pages.length)} screens fits; open it as a file to have all.`);
  return { planes: planesOfRows(pages[0]), notices };
}

/** Text as the screenfuls that it runs on to. A form feed starts a new one. */
export function screenfulsOfText(text: string, boxes: Boxes): { screenfuls: Planes[]; notices: string[] } {
  const { pages, notices } = layOut(text, boxes);
  if (pages.length > 1) notices.push(`The text runs on to ${grouped(pages.length)} screens.`);
  return { screenfuls: pages.map(planesOfRows), notices };
}
