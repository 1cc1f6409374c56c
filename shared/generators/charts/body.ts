// Finds the header and the rows of data among a sheet's titles, notes and totals.
import { InputError } from "../../base/errors.js";
import { counted, someOf } from "../../base/wording.js";
import { amountOf } from "./amounts.js";
import { lastRowNotices, withoutNotes, withoutTotals } from "./notes.js";
import { isMissing, isNumber, isYear } from "./numbers.js";
import type { ChartValues } from "./options.js";
import { isRank } from "./ranks.js";
import { cellError, cellName, filledCells, quoted, type Row } from "./table.js";

export interface Body {
  readonly header: Row | undefined;
  readonly rows: readonly Row[];
  readonly notices: readonly string[];
}

const COMMENT = /^(?:#|\/\/)(?: |$)/;
const UNIT = /^(?:[[(].*[\])]|\p{Sc}|%)$/u;
const MAX_YEAR_STEP = 10;

function hasNumber(row: Row): boolean {
  return row.some(({ amount }) => amount);
}

/** "#" also heads a column of ranks. */
function isComment(row: Row, below: Row | undefined): boolean {
  const headsRanks = row[0].text === "#" && row.length > 1 && below?.length === row.length && isRank(below[0].text);
  return COMMENT.test(row[0].text) && !hasNumber(row.slice(1)) && !headsRanks;
}

function sameRow(a: Row, b: Row): boolean {
  return a.length === b.length && a.every(({ text }, column) => text === b[column].text);
}

/** Numbers that name columns: under an empty corner, or years at even steps. */
function isNumberedHeader([corner, ...rest]: Row, below: Row | undefined): boolean {
  if (!below || rest.length === 0) return false;
  if (corner.text === "" && below[0].text !== "") return true;
  const steps = rest.slice(1).map(({ text }, index) => Number(text) - Number(rest[index].text));
  const even = steps.length > 0 && steps.every((step) => step === steps[0] && Math.abs(step) <= MAX_YEAR_STEP);
  return (
    even &&
    steps[0] !== 0 &&
    rest.every(({ text }) => isYear(text)) &&
    !below.slice(1).every(({ text }) => isYear(text))
  );
}

/**
 * The row above the data with the most filled cells. The first wins a tie, unless a blank line comes before the later
 * one.
 */
function headerAmong(above: readonly Row[], minCells: number): Row | undefined {
  let header: Row | undefined;
  for (const [index, row] of above.entries()) {
    if (row.length < minCells) continue;
    const extraCells = filledCells(row).length - (header ? filledCells(header).length : 0);
    if (extraCells > 0 || (extraCells === 0 && row[0].row > above[index - 1][0].row + 1)) header = row;
  }
  return header;
}

/** The index of the first widest row if it is a header, or -1. Rows above it are titles, even if they have numbers. */
function widestHeaderIndex(rows: readonly Row[]): number {
  const width = Math.max(...rows.map(({ length }) => length));
  const index = rows.findIndex(({ length }) => length === width);
  return index >= 0 && !hasNumber(rows[index]) && rows[index + 1]?.length === width && hasNumber(rows[index + 1])
    ? index
    : -1;
}

function leftOutNotices(rows: readonly Row[]): string[] {
  const named = rows.map((row) => `line ${row[0].row + 1} (${quoted(filledCells(row)[0].written)})`);
  return rows.length > 0
    ? [`Left out ${counted(rows.length, "line")} of titles, notes or totals: ${someOf(named)}.`]
    : [];
}

/** "Month,1984" may be a header or a month's sales. */
function yearNotices([first, ...rest]: readonly Row[]): string[] {
  const isYears = (row: Row): boolean => row.length > 1 && row.slice(1).every(({ text }) => isYear(text));
  if (!isYears(first) || rest.every(isYears)) return [];
  return [
    `Cell ${cellName(first[1])}, ${quoted(first[1].text)}, was read as a value. If its row names the columns, choose a header row (--header yes).`,
  ];
}

/** "RAM,64K" may be a header too, or the first of the values. */
function amountHeaderNotices([, ...names]: Row): string[] {
  const isAmounts =
    names.length > 0 && names.every(({ text }) => (amountOf(text)?.kind ?? "word") !== "word" && !isNumber(text));
  return isAmounts
    ? [`Cell ${cellName(names[0])}, ${quoted(names[0].text)}, was read as its column's name, and not as a value.`]
    : [];
}

export function findBody(all: readonly Row[], wanted: ChartValues["header"]): Body {
  const uncommented = all.filter((row, index) => !isComment(row, all.at(index + 1)));
  const minCells = uncommented.some((row) => hasNumber(row) && filledCells(row).length > 1) ? 2 : 1;
  const isData = (row: Row): boolean => hasNumber(row) && filledCells(row).length >= minCells;
  const fullHeader = widestHeaderIndex(uncommented);
  const first = uncommented.findIndex((row, index) => index > fullHeader && isData(row));
  if (first < 0) throw new InputError("there are no numbers to chart; give a label and a number on each line");
  const rows = [...uncommented.slice(0, first), ...withoutNotes(uncommented.slice(first))];

  const named = wanted === "no" ? undefined : headerAmong(rows.slice(0, first), minCells);
  const numbered = wanted === "yes" || (wanted === "auto" && isNumberedHeader(rows[first], rows[first + 1]));
  const header = named ?? (numbered ? rows[first] : undefined);
  // After the last number, a row still belongs to the table if it follows on and only lacks its values.
  let end = rows.findLastIndex(isData) + 1;
  const followsOn = (row: Row): boolean => row[0].row === rows[end - 1][0].row + 1;
  while (end < rows.length && followsOn(rows[end]) && rows[end].length > 1) end++;

  const isNote = (row: Row): boolean =>
    (header !== undefined && sameRow(row, header)) ||
    (!hasNumber(row) &&
      (row[0].text === "" ||
        row.every(({ text }) => isMissing(text)) ||
        row.slice(1).some(({ text }) => UNIT.test(text))) &&
      rows.indexOf(row) < first);
  const candidates = rows.slice(header ? rows.indexOf(header) + 1 : first, end);
  const kept = withoutTotals(candidates.filter((row) => !isNote(row)));
  const body = kept.some(hasNumber) ? kept : candidates;
  if (!body.some(hasNumber)) throw new InputError("there are no numbers under the header");

  const stray = header && body.flatMap((row) => row.slice(header.length)).find(({ text }) => isNumber(text));
  if (stray)
    throw cellError(stray, "past the header's last column; name the column, or put quotes round a number with a comma");
  const used = new Set([header, ...body]);
  const leftOut = all.filter((row) => !used.has(row) && !row.every(({ text }) => isMissing(text)));
  return {
    header,
    rows: body,
    notices: [
      ...leftOutNotices(leftOut),
      ...lastRowNotices(body),
      ...(header && wanted === "auto" ? amountHeaderNotices(header) : []),
      ...(header || wanted === "no" ? [] : yearNotices(body)),
    ],
  };
}
