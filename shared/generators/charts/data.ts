// From a table to labels and series.
import { InputError } from "../../base/errors.js";
import { counted, someOf } from "../../base/wording.js";
import { type Body, findBody } from "./body.js";
import { chooseColumns } from "./columns.js";
import { isYear } from "./numbers.js";
import type { ChartValues } from "./options.js";
import { type Cell, cellName, parseTable, quoted } from "./table.js";
import { unitNotices } from "./units.js";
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

/** Where only their marks tell labels apart, as with the grades A* and A, the marks stay. */
function withTellingMarks(labels: readonly Cell[]): readonly Cell[] {
  const [bare, marked] = [new Set(labels.map(({ text }) => text)), new Set(labels.map(({ written }) => written))];
  return bare.size < marked.size ? labels.map((cell) => ({ ...cell, text: cell.written })) : labels;
}

function markNotices(cells: readonly Cell[]): string[] {
  const marked = cells.filter(({ text, written }) => text !== written);
  const names = someOf(marked.map((cell) => `${cellName(cell)} (${quoted(cell.written)})`));
  return marked.length > 0 ? [`Left out the footnote marks in ${counted(marked.length, "cell")}: ${names}.`] : [];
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
  const { rows, delimiter, notices: tableNotices } = parseTable(text);
  const body = findBody(rows, values.header);
  const { labels: labelColumn, charted, notices: columnNotices } = chooseColumns(body);
  const labelCells = labelColumn && withTellingMarks(labelColumn.cells);
  const valueCells = charted.flatMap(({ cells }) => cells);

  const reader = valueReader(valueCells, delimiter, values.decimal);
  const series = charted.map(({ name, cells }) => ({
    name,
    data: cells.map((cell) => ({ cell, value: reader.valueOf(cell) })),
  }));
  if (series.every(({ data }) => data.every(({ value }) => value === undefined)))
    throw new InputError("there are labels, but no numbers to chart");
  const loneRow = body.rows.length === 1 && series.length > 1 && !labelColumn;
  const labels = body.rows.map(
    (_, index) => labelCells?.[index].text.replace(/^(\d{4})\.0$/, "$1") ?? (loneRow ? "" : String(index + 1)),
  );
  return {
    ...(values.swap === loneRow ? { labels, series } : swapped({ labels, series })),
    notices: [
      ...tableNotices,
      ...body.notices,
      ...columnNotices,
      ...markNotices([...(body.header ?? []), ...(labelCells ?? []), ...valueCells]),
      ...unitNotices(valueCells),
      ...splitNumberNotices(body, delimiter),
      ...reader.notices,
      ...gapNotices(series),
    ],
  };
}
