// From text to rows of cells, whatever the delimiter.
import Papa from "papaparse/papaparse.min.js";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { grouped, printable } from "../../base/wording.js";
import { type Amount, amountOf, isCurrencyCode, isMoney, unitKey } from "./amounts.js";
import { NOTE } from "./keywords.js";
import { withoutEscapes, withoutMarks } from "./marks.js";
import { isNumber } from "./numbers.js";
import { isRank, isRankName } from "./ranks.js";

export interface Cell {
  /** Without its footnote marks. */
  readonly text: string;
  readonly written: string;
  /** Where it may be a value. */
  readonly amount?: Amount | undefined;
  /** Both from 0. */
  readonly row: number;
  readonly column: number;
}

/** A row that is not blank, up to its last filled cell. */
export type Row = readonly Cell[];

export interface Table {
  readonly rows: readonly Row[];
  readonly delimiter: string;
  readonly notices: readonly string[];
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
  return new InputError(`cell ${cellName(cell)} (line ${cell.row + 1}) is ${quoted(cell.written)}, ${problem}`);
}

export function filledCells(row: Row): Cell[] {
  return row.filter(({ text }) => text !== "");
}

function isAmount(text: string): boolean {
  return amountOf(withoutMarks(text)) !== undefined;
}

/** A line's words, with "R$ 12" or "12 kr" as one. In "Bag 5 kg 12" the unit is part of the label. */
function wordsOf(line: string): string[] {
  const words = line.split(" ");
  if (words.length > MAX_COLUMNS) return words;
  const last = amountOf(withoutMarks(words.slice(-2).join(" ")));
  const unitAfter = last && last.kind !== "word" && !/\d/.test(words[words.length - 1]) ? last : undefined;
  const joined: string[] = [];
  for (const word of words) {
    const before = joined.at(-1) ?? "";
    const isPair = unitAfter
      ? amountOf(withoutMarks(`${before} ${word}`))?.kind === unitAfter.kind && !/\d/.test(word)
      : joined.length > 1 && isMoney(before) && !isCurrencyCode(before) && isAmount(word);
    joined.push(isPair ? `${joined.pop()} ${word}` : word);
  }
  return joined;
}

/** "New York: 12 14" is a label and two numbers. Wider gaps, where a line has them, separate its cells instead. */
function splitTyped(line: string): string[] {
  const spaced = line.trim().split(/\s{2,}/);
  if (spaced.length > 1) return spaced.with(0, spaced[0].replace(/:$/, ""));
  const words = wordsOf(line.trim());
  // "64K" in "RAM 64K 12" is part of the label.
  const isValue = (word: string): boolean =>
    isNumber(withoutMarks(word)) ||
    (isAmount(word) && !isNumber(words[words.length - 1])) ||
    amountOf(word)?.kind === "money";
  if (words.length > MAX_COLUMNS || !words.some(isValue)) return words;
  const labelWords = Math.max(1, words.findLastIndex((word) => !isValue(word)) + 1);
  return [
    words
      .slice(0, labelWords)
      .join(" ")
      .replace(/ ?[:=]$/, ""),
    ...words.slice(labelWords),
  ];
}

/** Under "Rank City People", "1 Alton 900" is three cells. */
function withRanksApart(lines: string[][]): string[][] {
  const header = lines.find((cells) => cells.length > 2 && isRankName(cells[0]));
  return lines.map((cells) => {
    const [rank, ...label] = cells[0].split(" ");
    const hasRank = cells.length + 1 === header?.length && label.length > 0 && isRank(rank);
    return hasRank ? [rank, label.join(" "), ...cells.slice(1)] : cells;
  });
}

function split(text: string, delimiter: string, rows: number): { lines: string[][]; badQuoteRow?: number | undefined } {
  if (delimiter === SPACES) return { lines: withRanksApart(text.split("\n", rows).map(splitTyped)) };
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
  const start = text.trimStart().slice(0, SAMPLE_CHARACTERS).split("\n", SAMPLE_ROWS);
  const sample = (start.every((line) => NOTE.test(line)) ? start : start.filter((line) => !NOTE.test(line))).join("\n");
  const samples = DELIMITERS.map((delimiter) => split(sample, delimiter, SAMPLE_ROWS).lines);
  const score = (lines: string[][]): number =>
    lines.filter((cells) => cells.length > 1 && cells.slice(0, MAX_COLUMNS).map(tidy).some(isAmount)).length;
  const scores = samples.map(score);
  const best = Math.max(...scores);
  const typed = score(split(sample, SPACES, SAMPLE_ROWS).lines) > best;
  // Decimal commas score as well as the true delimiter does, and the commas of a note would tip the balance.
  const chosen = scores.findIndex((count) => count === best || (count > 1 && count * 2 >= best));
  if (best > 0 && (!typed || isTabular(samples[chosen]))) return DELIMITERS[chosen];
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
  return texts.map(tidy).map((written, column) => {
    const text = withoutMarks(written);
    return { text, written, amount: amountOf(text), row, column };
  });
}

/** Labels such as "3*", "4*" and "5*" are a hotel's stars, and not footnotes. */
function withStarsKept(rows: readonly Row[]): readonly Row[] {
  const labels = rows.slice(1).flatMap((row) => row.slice(0, 1));
  if (labels.length < 2 || !labels.every(({ written }) => /^\d ?\*$/.test(written))) return rows;
  return rows.map((row) =>
    row.map((cell) => (cell.column === 0 ? { ...cell, text: cell.written, amount: undefined } : cell)),
  );
}

/** "64 KB" at the top of a column, or "1984 sales" anywhere, is a value only if other cells have its unit. */
function withLoneUnitsAsWords(rows: readonly Row[]): Row[] {
  const keyOf = ({ column, amount }: Cell): string => `${column} ${unitKey(amount?.unit ?? "")}`;
  const counts = new Map<string, number>();
  const topCells = new Map<number, Cell>();
  for (const cell of rows.flatMap(filledCells)) {
    if (cell.amount?.unit) counts.set(keyOf(cell), (counts.get(keyOf(cell)) ?? 0) + 1);
    if (!topCells.has(cell.column)) topCells.set(cell.column, cell);
  }
  const isWords = (cell: Cell): boolean => {
    const { amount, text, column } = cell;
    if (!amount?.unit || isNumber(text) || counts.get(keyOf(cell)) !== 1) return false;
    const isPrice = amount.kind === "money" && !isCurrencyCode(amount.unit);
    return amount.kind === "word" || (topCells.get(column) === cell && !isPrice);
  };
  return rows.map((row) => row.map((cell) => (isWords(cell) ? { ...cell, amount: undefined } : cell)));
}

export function parseTable(source: string): Table {
  if (source.length > MAX_CHARACTERS)
    throw new InputError(`the data is over the limit of ${grouped(MAX_CHARACTERS)} characters`);
  if (source.startsWith(ZIP_SIGNATURE) || source.includes("\0"))
    throw new InputError("this is not text; save the sheet as CSV");
  const uncoloured = withoutEscapes(source);
  const plain = uncoloured.replace(/^\ufeff+/, "").replace(/\r\r\n|\r\n?|[\x85\u2028]/g, "\n");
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
  const rows = withLoneUnitsAsWords(withStarsKept(lines.map(rowOfLine).filter((row) => row.length > 0)));
  return { rows, delimiter, notices: uncoloured === source ? [] : ["Left out the colour escapes in the data."] };
}
