// From text to rows of cells, whatever the delimiter.
import Papa from "papaparse/papaparse.min.js";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { grouped, printable } from "../../base/wording.js";
import { isNumber } from "./numbers.js";

export interface Cell {
  readonly text: string;
  /** Both from 0. */
  readonly row: number;
  readonly column: number;
}

/** A row that is not blank, up to its last filled cell. */
export type Row = readonly Cell[];

export interface Table {
  readonly rows: readonly Row[];
  readonly delimiter: string;
}

/** A comma comes last, since it is also found inside numbers. */
const DELIMITERS = ["\t", ";", "|", ","];
const SPACES = " ";
/** Excel's way to name the delimiter. */
const DELIMITER_HINT = /^"?sep=([\t;|,])"?[\t;|, ]*(?=\n)/i;
/** How an .xlsx or .ods workbook begins. */
const ZIP_SIGNATURE = "PK\x03\x04";
const SAMPLE_ROWS = 50;
const SAMPLE_CHARACTERS = 20_000;
const MAX_COLUMNS = 200;
const MAX_CELLS = 200_000;
const MAX_CHARACTERS = 2_000_000;
const MAX_QUOTE_LENGTH = 30;
const LETTERS = 26;

function columnName(column: number): string {
  const last = String.fromCharCode("A".charCodeAt(0) + (column % LETTERS));
  return column < LETTERS ? last : columnName(Math.floor(column / LETTERS) - 1) + last;
}

export function quoted(text: string): string {
  return `"${printable(text.length > MAX_QUOTE_LENGTH ? `${text.slice(0, MAX_QUOTE_LENGTH)}...` : text)}"`;
}

/** As a spreadsheet names it: B3. */
export function cellName({ row, column }: Cell): string {
  return `${columnName(column)}${row + 1}`;
}

export function cellError(cell: Cell, problem: string): InputError {
  return new InputError(`cell ${cellName(cell)} (line ${cell.row + 1}) is ${quoted(cell.text)}, ${problem}`);
}

export function filledCells(row: Row): Cell[] {
  return row.filter(({ text }) => text !== "");
}

/** "New York: 12 14" is a label and two numbers. Wider gaps, where a line has them, separate its cells instead. */
function splitTyped(line: string): string[] {
  const spaced = line.trim().split(/\s{2,}/);
  if (spaced.length > 1) return spaced.with(0, spaced[0].replace(/:$/, ""));
  const words = line.trim().split(" ");
  if (words.length > MAX_COLUMNS || !words.some(isNumber)) return words;
  const labelWords = Math.max(1, words.findLastIndex((word) => !isNumber(word)) + 1);
  return [
    words
      .slice(0, labelWords)
      .join(" ")
      .replace(/ ?[:=]$/, ""),
    ...words.slice(labelWords),
  ];
}

function split(text: string, delimiter: string, rows: number): { lines: string[][]; badQuoteRow?: number | undefined } {
  if (delimiter === SPACES) return { lines: text.split("\n", rows).map(splitTyped) };
  // A quote counts only at the very start of a cell, and people type a space after a comma.
  const tight = text.replace(new RegExp(`(?<=^|[${delimiter}]) +(?=")`, "gm"), "");
  const { data, errors } = Papa.parse(tight, { delimiter, newline: "\n", preview: rows });
  return { lines: data, badQuoteRow: errors[0]?.row };
}

function tidy(text: string): string {
  return text
    .replace(/\p{Cf}/gu, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .replace(/^="(.*)"$/, "$1");
}

/** Tells "Week 1,5", which is two cells, from "Jan 1,5": there is a header, or every line after the titles splits. */
function isTabular(sample: readonly string[][]): boolean {
  const lines = sample.filter((cells) => cells.join("").trim() !== "");
  const table = lines.slice(lines.findIndex((cells) => cells.length > 1));
  const allSplit = table.every((cells) => cells.length > 1) && table.length >= Math.min(2, lines.length);
  return allSplit || !table[0].map(tidy).some(isNumber);
}

/** The delimiter that leaves a number beside something else in the most rows. */
function delimiterOf(text: string): string {
  const sample = text.trimStart().slice(0, SAMPLE_CHARACTERS).split("\n", SAMPLE_ROWS).join("\n");
  const samples = DELIMITERS.map((delimiter) => split(sample, delimiter, SAMPLE_ROWS).lines);
  const score = (lines: string[][]): number =>
    lines.filter((cells) => cells.length > 1 && cells.slice(0, MAX_COLUMNS).map(tidy).some(isNumber)).length;
  const scores = samples.map(score);
  const best = Math.max(...scores);
  const typed = score(split(sample, SPACES, SAMPLE_ROWS).lines) > best;
  if (best > 0 && (!typed || isTabular(samples[scores.indexOf(best)]))) return DELIMITERS[scores.indexOf(best)];
  return typed ? SPACES : (DELIMITERS.find((delimiter) => sample.includes(delimiter)) ?? ",");
}

/** Where only some commas have a space after them, the odd ones out belong to a title or to a number. */
function withTypedCommasQuoted(text: string): string {
  const [first, ...rest] = text
    .trimStart()
    .split("\n", SAMPLE_ROWS)
    .filter((line) => /[^\s,]/.test(line));
  const isTitle = rest.length > 1 && /^[^",]+(?:, [^",]+)+$/.test(first) && !rest.some((line) => line.includes(", "));
  const titled = isTitle && !rest[0].split(",").some(isNumber) ? text.replace(first, () => `"${first}"`) : text;
  return titled.replace(/(?<=, )-?\d{1,3}(?:,\d{3}){1,5}(?:\.\d+)?(?=, |$)/gm, '"$&"');
}

function rowOfLine(line: readonly string[], row: number): Row {
  const texts = line.slice(0, line.findLastIndex((text) => tidy(text) !== "") + 1);
  if (texts.length > MAX_COLUMNS) throw new InputError(`line ${row + 1} is over the limit of ${MAX_COLUMNS} columns`);
  return texts.map((text, column) => ({ text: tidy(text), row, column }));
}

export function parseTable(source: string): Table {
  if (source.length > MAX_CHARACTERS)
    throw new InputError(`the data is over the limit of ${grouped(MAX_CHARACTERS)} characters`);
  if (source.startsWith(ZIP_SIGNATURE) || source.includes("\0"))
    throw new InputError("this is not text; save the sheet as CSV");
  const plain = source.replace(/^\ufeff+/, "").replace(/\r\r\n|\r\n?|[\x85\u2028]/g, "\n");
  const text = plain.replace(DELIMITER_HINT, "").trimEnd();
  const delimiter = DELIMITER_HINT.exec(plain)?.[1] ?? delimiterOf(text);
  const { lines, badQuoteRow } = split(
    delimiter === "," ? withTypedCommasQuoted(text) : text,
    delimiter,
    LIMITS.csvRows + 1,
  );
  if (lines.length > LIMITS.csvRows)
    throw new InputError(`the data is over the limit of ${grouped(LIMITS.csvRows)} rows`);
  if (lines.reduce((cells, line) => cells + line.length, 0) > MAX_CELLS)
    throw new InputError(`the data is over the limit of ${grouped(MAX_CELLS)} cells`);
  if (badQuoteRow !== undefined) throw new InputError(`line ${badQuoteRow + 1} has a quotation mark out of place`);
  return { rows: lines.map(rowOfLine).filter((row) => row.length > 0), delimiter };
}
