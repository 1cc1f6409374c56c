// From a table to labels and series.
import { InputError } from "../../base/errors.js";
import { upTo } from "../../base/numbers.js";
import { counted, someOf } from "../../base/wording.js";
import { type Body, findBody, isYear } from "./body.js";
import { isMissing, isNumber } from "./numbers.js";
import type { ChartValues } from "./options.js";
import { type Cell, cellName, parseTable, quoted } from "./table.js";
import { valueReader } from "./values.js";

export interface Datum {
  /** Nothing where the cell has none. */
  readonly value: number | undefined;
  readonly cell: Cell;
}

export interface Series {
  readonly name: string;
  /** One for each label. */
  readonly data: readonly Datum[];
}

export interface ChartData {
  readonly labels: readonly string[];
  readonly series: readonly Series[];
}

interface Column {
  readonly name: string;
  readonly cells: readonly Cell[];
  /** Whether it is mostly numbers. */
  readonly numeric: boolean;
}

function columnsOfBody({ header, rows }: Body): Column[] {
  const width = Math.max(header?.length ?? 0, ...rows.map((row) => row.length));
  return upTo(width).flatMap((column) => {
    const cells = rows.map((row) => row.at(column) ?? { text: "", row: row[0].row, column });
    const name = header?.at(column)?.text ?? "";
    const filled = cells.filter(({ text }) => !isMissing(text));
    const numbers = filled.filter(({ text }) => isNumber(text)).length;
    // A stray word among values must be reported, and a stray number among labels is a label.
    const numeric = column === 0 ? numbers === filled.length : numbers > 0 || filled.length === 0;
    return filled.length === 0 && name === "" ? [] : [{ name, cells, numeric }];
  });
}

/** The row numbers that data tools write under an empty heading. */
function isIndex({ name, cells }: Column): boolean {
  return name === "" && [0, 1].some((first) => cells.every(({ text }, index) => text === String(first + index)));
}

/** The first column of words, or else the first of several; none in a lone column or a lone row of numbers. */
function labelColumnOf(columns: readonly Column[]): Column | undefined {
  const [first] = columns;
  const textual = columns.find(({ numeric }) => !numeric);
  const dated = columns.find(
    ({ name, cells }, index) => (index === 0 || /^years?$/i.test(name)) && cells.every(({ text }) => isYear(text)),
  );
  if (dated && columns.filter(({ numeric }) => numeric).length > 1) return dated;
  return textual ?? (columns.length > 1 && first.cells.length > 1 ? first : undefined);
}

function swapped({ labels, series }: ChartData): ChartData {
  return {
    labels: series.map(({ name }, index) => name || String(index + 1)),
    series: labels.map((name, index) => ({ name, data: series.map(({ data }) => data[index]) })),
  };
}

function gapNotices(series: readonly Series[]): string[] {
  const gaps = series.flatMap(({ data }) => data.filter(({ value }) => value === undefined));
  const names = someOf(gaps.map(({ cell }) => cellName(cell)));
  return gaps.length > 0 ? [`There is no value in ${counted(gaps.length, "cell")}: ${names}.`] : [];
}

/** Without a header, "1,5" may as well be one number. */
function splitNumberNotices({ header, rows }: Body, delimiter: string): string[] {
  const bare = rows.every((row) => row.length <= 2 && row.every(({ text }) => /^-?[\d.]+$/.test(text)));
  const pair = rows.find((row) => row.length === 2);
  if (header || delimiter !== "," || !bare || !pair || rows.every(([{ text }]) => isYear(text))) return [];
  const line = quoted(pair.map(({ text }) => text).join(","));
  return [`Line ${pair[0].row + 1}, ${line}, was read as two cells. If it is one number, put quotes round it.`];
}

/** Throws an InputError, which names the cell where there is one to blame. */
export function readChartData(text: string, values: ChartValues): ChartData & { notices: string[] } {
  const { rows, delimiter } = parseTable(text);
  const body = findBody(rows, values.header);
  const all = columnsOfBody(body);
  const columns = body.header && all.length > 2 && isIndex(all[0]) ? all.slice(1) : all;
  const labelColumn = columns.some(({ numeric }) => numeric) ? labelColumnOf(columns) : undefined;
  const others = columns.filter((column) => column !== labelColumn);
  const charted = others.filter(({ numeric }) => numeric || !labelColumn);
  const textual = others.filter((column) => !charted.includes(column));

  const reader = valueReader(
    charted.flatMap(({ cells }) => cells),
    delimiter,
    values.decimal,
  );
  const series = charted.map(({ name, cells }) => ({
    name,
    data: cells.map((cell) => ({ cell, value: reader.valueOf(cell) })),
  }));
  if (series.every(({ data }) => data.every(({ value }) => value === undefined)))
    throw new InputError("there are labels, but no numbers to chart");
  const loneRow = body.rows.length === 1 && series.length > 1 && !labelColumn;
  const labels = body.rows.map(
    (_, index) => labelColumn?.cells[index].text.replace(/^(\d{4})\.0$/, "$1") ?? (loneRow ? "" : String(index + 1)),
  );
  const textualNames = someOf(textual.map(({ name, cells }) => (name ? quoted(name) : `from ${cellName(cells[0])}`)));
  return {
    ...(values.swap === loneRow ? { labels, series } : swapped({ labels, series })),
    notices: [
      ...body.notices,
      ...(textual.length > 0
        ? [`Left out ${counted(textual.length, "column")} without numbers: ${textualNames}.`]
        : []),
      ...splitNumberNotices(body, delimiter),
      ...reader.notices,
      ...gapNotices(series),
    ],
  };
}
