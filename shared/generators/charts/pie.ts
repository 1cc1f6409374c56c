import { InputError } from "../../base/errors.js";
import { modulo } from "../../base/numbers.js";
import { DIM } from "../../machine/screen/cell.js";
import { PIXELS_ACROSS_CELL, PIXELS_DOWN_CELL, type Plot, type Point } from "../../machine/screen/geometry.js";
import { FILL_PATTERNS, patternHas, type PatternName } from "../../model/drawing/patterns.js";
import { circleBounds, ellipse, line, rectangle } from "../../model/drawing/shapes.js";
import type { ChartData } from "./data.js";
import { numberText } from "./numbers.js";
import type { ChartValues } from "./options.js";
import type { Sheet } from "./sheet.js";
import { cellError, quoted } from "./table.js";

interface Slice {
  readonly label: string;
  readonly value: number;
}

/** Light and dark by turns, so that neighbours differ. */
const PATTERNS: readonly PatternName[] = [
  "solid",
  "shade12",
  "shade50",
  "level",
  "checks",
  "rising",
  "shade75",
  "upright",
];
const SWATCH = { width: 10, height: 7 };
const SWATCH_COLUMNS = 7;
/** The disc and the gap beside it take at most this share of the width. */
const PIE_SHARE = 43 / 80;
const GAP_COLUMNS = 5;
/** The values are left out before a label is cut shorter than this. */
const MIN_LABEL_LENGTH = 8;
const PERCENT_COLUMNS = 5;
const MAX_VALUE_LENGTH = 9;
const TURN = 2 * Math.PI;

function slicesOf(sheet: Sheet, { labels, series }: ChartData, maxSlices: number): Slice[] {
  const [{ name, data }] = series;
  if (series.length > 1)
    sheet.addNotice(`A pie shows one series, so this is only the first${name && `, ${quoted(name)}`}.`);
  const negative = data.find(({ value = 0 }) => value < 0);
  if (negative) throw cellError(negative.cell, "but a pie cannot show a negative value; use a bar chart");
  const slices = data.flatMap(({ value }, index) => (value === undefined ? [] : { label: labels[index], value }));
  if (!slices.some(({ value }) => value > 0)) throw new InputError("a pie needs a value above zero");
  if (slices.length <= maxSlices) return slices;
  const small = new Set(slices.toSorted((a, b) => b.value - a.value).slice(maxSlices - 1));
  const pie = maxSlices < PATTERNS.length ? "A pie of this height" : "A pie";
  sheet.addNotice(`${pie} has at most ${maxSlices} slices, so the ${small.size} smallest are shown as "Other".`);
  return [...slices.filter((slice) => !small.has(slice)), { label: "Other", value: totalOf([...small]) }];
}

function totalOf(slices: readonly Slice[]): number {
  return slices.reduce((sum, { value }) => sum + value, 0);
}

function filling(sheet: Sheet, slice: number): Plot {
  const ink = sheet.ink();
  return (x, y) => {
    if (patternHas(FILL_PATTERNS[PATTERNS[slice]].rows, x, y)) ink(x, y);
  };
}

/** Clockwise from the top. */
function drawDisc(sheet: Sheet, slices: readonly Slice[], centre: Point, radius: number): void {
  const ends = slices.map((_, index) => (TURN * totalOf(slices.slice(0, index + 1))) / totalOf(slices));
  const bounds = circleBounds(centre, radius);
  ellipse(bounds, true, (x, y) => {
    const angle = modulo(Math.atan2(x - centre.x, centre.y - y), TURN);
    filling(
      sheet,
      ends.findIndex((end) => angle < end),
    )(x, y);
  });
  ellipse(bounds, false, sheet.ink());
  if (slices.filter(({ value }) => value > 0).length === 1) return;
  for (const end of ends) {
    const [x, y] = [centre.x + radius * Math.sin(end), centre.y - radius * Math.cos(end)].map(Math.round);
    line(centre, { x, y }, sheet.ink());
  }
}

function percentOf(share: number): string {
  return share > 0 && share < 0.005 ? "<1%" : `${Math.round(100 * share)}%`;
}

function longest(texts: readonly string[]): number {
  return Math.max(...texts.map(({ length }) => length));
}

export function drawPie(sheet: Sheet, data: ChartData, values: ChartValues, top: number): void {
  const middleRow = Math.floor((top + sheet.lastRow) / 2);
  // A line of the legend takes at least two rows.
  const slices = slicesOf(sheet, data, Math.min(PATTERNS.length, middleRow - top));
  const radius = Math.min(
    Math.round(sheet.columns * PIE_SHARE) - GAP_COLUMNS,
    (middleRow - top) * PIXELS_DOWN_CELL + 1,
  );
  const pieColumns = radius + GAP_COLUMNS;
  const room = sheet.columns - pieColumns - SWATCH_COLUMNS - PERCENT_COLUMNS;
  const names = slices.map(({ label }) => sheet.ascii(label));
  const amounts = slices.map(({ value }) => numberText(value));
  const longestAmount = longest(amounts);
  const amountsFit =
    longestAmount <= MAX_VALUE_LENGTH && room - longestAmount - 2 >= Math.min(longest(names), MIN_LABEL_LENGTH);
  const amountColumns = values.values && amountsFit ? longestAmount + 2 : 0;
  const labels = names.map((name) => sheet.truncate(name, room - amountColumns));
  const labelColumns = longest(labels);
  const margin = Math.floor((room - amountColumns - labelColumns) / 2);
  const centre = { x: margin * PIXELS_ACROSS_CELL + radius + 1, y: middleRow * PIXELS_DOWN_CELL + 2 };
  drawDisc(sheet, slices, centre, radius);

  const pitch = slices.length > 6 || 3 * (slices.length - 1) > 2 * (middleRow - top - 1) ? 2 : 3;
  slices.forEach(({ value }, index) => {
    const row = middleRow - Math.floor(((slices.length - 1) * pitch) / 2) + index * pitch;
    const swatch = { ...SWATCH, x: (margin + pieColumns) * PIXELS_ACROSS_CELL, y: row * PIXELS_DOWN_CELL - 1 };
    rectangle(swatch, true, filling(sheet, index));
    rectangle(swatch, false, sheet.ink());
    const column = margin + pieColumns + SWATCH_COLUMNS;
    const percent = percentOf(value / totalOf(slices)).padStart(PERCENT_COLUMNS);
    sheet.write(row, column, labels[index].padEnd(labelColumns) + percent);
    if (amountColumns > 0)
      sheet.write(row, column + labelColumns + PERCENT_COLUMNS, amounts[index].padStart(amountColumns), DIM);
  });
}
