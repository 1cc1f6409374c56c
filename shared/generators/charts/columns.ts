// Which of a table's columns gives the labels, which are series, and which are left out.
import { upTo } from "../../base/numbers.js";
import { counted, someOf } from "../../base/wording.js";
import { isCurrencyCode } from "./amounts.js";
import type { Body } from "./body.js";
import { isMissing, isNumber, isYear } from "./numbers.js";
import { isRankColumn } from "./ranks.js";
import { type Cell, cellError, cellName, quoted } from "./table.js";
import { unitFault } from "./units.js";

export interface Column {
  readonly name: string;
  readonly cells: readonly Cell[];
  /** "numbers" may have a stray word. "counts" have some word after each number, which may or may not be a unit. */
  readonly holds: "numbers" | "counts" | "words";
}

const YEAR_NAME = /^years?$/i;

function contentOf(cells: readonly Cell[], isFirst: boolean): Column["holds"] {
  const filled = cells.filter(({ text }) => !isMissing(text));
  const numbers = filled.filter(({ text, amount }) => amount && isNumber(text)).length;
  // A stray word among values must be reported, and a stray number among labels is a label.
  if (isFirst ? numbers === filled.length : numbers > 0 || filled.length === 0) return "numbers";
  const kinds = filled.flatMap(({ amount }) => amount?.kind ?? []);
  if (kinds.length * 2 < filled.length || (isFirst && kinds.length < filled.length) || unitFault(cells)) return "words";
  return isFirst || kinds.includes("word") ? "counts" : "numbers";
}

function columnsOfBody({ header, rows }: Body): Column[] {
  const width = Math.max(header?.length ?? 0, ...rows.map((row) => row.length));
  return upTo(width).flatMap((column) => {
    const cells = rows.map((row) => row.at(column) ?? { text: "", written: "", row: row[0].row, column });
    const name = header?.at(column)?.text ?? "";
    const isEmpty = name === "" && cells.every(({ text }) => isMissing(text));
    return isEmpty ? [] : [{ name, cells, holds: contentOf(cells, column === 0) }];
  });
}

function isYears({ cells }: Column): boolean {
  return cells.every(({ text }) => isYear(text));
}

/** A rank is left out only where other columns give both labels and values. */
function startsWithRank([first, ...rest]: readonly Column[], hasHeader: boolean): boolean {
  if (rest.length < 2 || isYears(first)) return false;
  // Data tools write row numbers under an empty heading.
  const countsFrom = (start: number): boolean => first.cells.every(({ text }, index) => text === String(start + index));
  if (hasHeader && first.name === "" && (countsFrom(0) || countsFrom(1))) return true;
  const hasLabels = rest.some(({ holds }) => holds === "words") || isYears(rest[0]);
  const hasValues = rest.some(({ cells }) => cells.some(({ amount }) => amount));
  return (
    hasLabels &&
    hasValues &&
    isRankColumn(
      hasHeader ? first.name : undefined,
      first.cells.map(({ text }) => text),
    )
  );
}

/** "5 kg" and "12 apples" stay labels or notes in a table that has other values. */
function withCountsSettled(columns: readonly Column[]): Column[] {
  // A lone row of amounts has no label.
  const isLoneRow = columns.every(({ cells }) => cells.length === 1 && cells[0].amount?.unit);
  const hasWords = columns.some(({ holds }) => holds === "words");
  const hasValues = columns.some(({ holds }, index) => holds === "numbers" && (index > 0 || hasWords));
  const hasLaterCounts = columns.slice(1).some(({ holds }) => holds === "counts");
  const isPrices = ({ cells }: Column): boolean =>
    cells.some(({ amount }) => amount?.kind === "money" && !isCurrencyCode(amount.unit));
  return columns.map((column, index) => {
    if (column.holds !== "counts") return column;
    const isValues = isLoneRow || (hasWords && isPrices(column)) || (!hasValues && (index > 0 || !hasLaterCounts));
    return { ...column, holds: isValues ? "numbers" : "words" };
  });
}

/** The first column of words, or else the first of several; none in a lone column or a lone row of numbers. */
function labelColumnOf(columns: readonly Column[]): Column | undefined {
  const [first] = columns;
  const textual = columns.find(({ holds }) => holds === "words");
  const dated = columns.find((column, index) => (index === 0 || YEAR_NAME.test(column.name)) && isYears(column));
  if (dated && columns.filter(({ holds }) => holds === "numbers").length > 1) return dated;
  return textual ?? (columns.length > 1 && first.cells.length > 1 ? first : undefined);
}

function leftOutNotices(columns: readonly Column[], what: string): string[] {
  const names = someOf(columns.map(({ name, cells }) => (name ? quoted(name) : `from ${cellName(cells[0])}`)));
  return columns.length > 0 ? [`Left out ${counted(columns.length, "column")} ${what}: ${names}.`] : [];
}

function isAmounts({ cells }: Column): boolean {
  return cells.every(({ text, amount }) => amount || isMissing(text));
}

function checkUnits(columns: readonly Column[]): void {
  const fault = columns.map(({ cells }) => unitFault(cells)).find(Boolean);
  if (fault) throw fault;
}

/** Values that cannot be read must not pass for the labels of the years or weeks before them. */
function checkNoValuesAreLost([first, ...rest]: readonly Column[]): void {
  checkUnits(rest.filter(isAmounts));
  const nearlyNumbers = rest.find(({ cells }) => cells.every(({ text }) => /^\P{L}*\d/u.test(text)));
  if (nearlyNumbers && YEAR_NAME.test(first.name)) throw cellError(nearlyNumbers.cells[0], "which is not a number");
}

export function chooseColumns(body: Body): { labels: Column | undefined; charted: Column[]; notices: string[] } {
  const all = columnsOfBody(body);
  let ranks = 0;
  while (startsWithRank(all.slice(ranks), body.header !== undefined)) ranks++;
  const columns = withCountsSettled(all.slice(ranks));
  const numeric = columns.filter(({ holds }) => holds === "numbers");
  const labels = numeric.length > 0 ? labelColumnOf(columns) : undefined;
  const charted = numeric.length > 0 ? numeric.filter((column) => column !== labels) : columns;
  const textual = columns.filter((column) => column !== labels && !charted.includes(column));

  const unreadable = textual.filter((column) => isAmounts(column) && unitFault(column.cells));
  if (numeric.every((column) => column === columns[0])) checkNoValuesAreLost(columns);
  checkUnits(charted);
  const wordy = textual.filter((column) => !unreadable.includes(column));
  const notices = [
    ...leftOutNotices(all.slice(0, ranks), "of ranks or row numbers"),
    ...leftOutNotices(wordy, "without numbers"),
    ...leftOutNotices(unreadable, "with multipliers or mixed units"),
  ];
  return { labels, charted, notices };
}
