// What bar and line charts share: the two axes, the grid and the legend.
import { InputError } from "../../base/errors.js";
import { upTo } from "../../base/numbers.js";
import { PIXELS_ACROSS_CELL, PIXELS_DOWN_CELL, type Rectangle, toCells } from "../../machine/screen/geometry.js";
import { line } from "../../model/drawing/shapes.js";
import type { ChartData } from "./data.js";
import { scaleFor } from "./scale.js";
import type { Sheet } from "./sheet.js";

export interface Axes {
  /** The first pixel right of the value axis, which begins a cell, and the pixels from there to the right margin. */
  readonly left: number;
  readonly width: number;
  yOf(value: number): number;
  /** Writes the labels, the first centred at pixel `first` and the rest `pitch` apart. */
  label(first: number, pitch: number): void;
  /** Dots the cells that are still empty, so it comes last. */
  grid(): void;
}

export interface AxesRequest {
  readonly top: number;
  readonly fromZero: boolean;
  /** Draws a sample of a series in the legend. */
  swatch(series: number, area: Rectangle): void;
}

const SWATCH_COLUMNS = 4;
const LEGEND_GAP = 3;
const MAX_IN_LEGEND_ROW = 3;
const MIN_NAME_LENGTH = 8;
/** The least room between the axes. */
const [MIN_PLOT_ROWS, MIN_PLOT_WIDTH] = [4, 24];
const RIGHT_MARGIN = 2;
const GRID_PITCH = 4;
/** The pixel of a row that is level with the middle of its text. */
const MIDDLE = 2;
/** Values that differ by a smaller share than this count as the same. */
const MIN_RELATIVE_RANGE = 1e-8;
/** Labels are truncated below this length only if they stay distinct. */
const MIN_LABEL_LENGTH = 10;

/** Draws the legend at the foot of the chart, and returns the last row left above it. */
function drawLegend(sheet: Sheet, { series }: ChartData, request: AxesRequest): number {
  if (series.length === 1 && series[0].name === "") return sheet.lastRow;
  const names = series.map(({ name }, index) => sheet.ascii(name || `Series ${index + 1}`));
  const around = SWATCH_COLUMNS + 1 + LEGEND_GAP;
  const widthOf = (texts: string[]): number => texts.reduce((sum, text) => sum + text.length + around, -LEGEND_GAP);
  const oneRow = widthOf(names) <= sheet.columns;
  const fitting = Math.floor((sheet.columns + LEGEND_GAP) / (around + MIN_NAME_LENGTH));
  const perRow = oneRow ? names.length : Math.min(names.length, MAX_IN_LEGEND_ROW, fitting);
  const rows = Math.ceil(names.length / perRow);
  for (const row of upTo(rows)) {
    const room = oneRow ? sheet.columns : Math.floor((sheet.columns + LEGEND_GAP) / perRow) - around;
    const texts = names.slice(row * perRow, (row + 1) * perRow).map((name) => sheet.truncate(name, room));
    const at = sheet.lastRow - rows + 1 + row;
    let column = Math.floor((sheet.columns - widthOf(texts)) / 2);
    texts.forEach((text, index) => {
      const [x, width] = [column * PIXELS_ACROSS_CELL, SWATCH_COLUMNS * PIXELS_ACROSS_CELL];
      request.swatch(row * perRow + index, { x, y: at * PIXELS_DOWN_CELL + 1, width, height: PIXELS_DOWN_CELL - 1 });
      sheet.write(at, column + SWATCH_COLUMNS + 1, text);
      column += text.length + around;
    });
  }
  return sheet.lastRow - rows;
}

/**
 * Labels go on one row if they fit, else alternate between two. If need be they are truncated, and then some are
 * skipped.
 */
function drawLabels(sheet: Sheet, labels: readonly string[], row: number, first: number, pitch: number): void {
  const roomIn = (pitches: number): number => Math.floor((pitches * pitch) / PIXELS_ACROSS_CELL) - 1;
  const longest = Math.max(...labels.map(({ length }) => length));
  const staysDistinct = (room: number): boolean =>
    room >= MIN_LABEL_LENGTH / 2 &&
    new Set(labels.map((label) => label.slice(0, room - 1))).size === new Set(labels).size;
  const rows =
    longest > roomIn(1) && (roomIn(2) >= Math.min(longest, MIN_LABEL_LENGTH) || staysDistinct(roomIn(2))) ? 2 : 1;
  let every = 1;
  while (roomIn(rows * every) < Math.min(longest, rows === 2 ? roomIn(2) : MIN_LABEL_LENGTH)) every++;
  if (every > 1) sheet.addNotice(`There is room for only one label in ${every}.`);
  for (let index = 0; index < labels.length; index += every) {
    const x = first + index * pitch;
    // A label that the chart's edge pushed inwards would run into its neighbour.
    const toEdge = Math.floor(Math.min(x, sheet.planes.width - x));
    if (every > 1 && index > 0 && toEdge < Math.min(labels[index].length, roomIn(every))) continue;
    sheet.centre(row + (index % rows), x, sheet.truncate(labels[index], Math.min(roomIn(rows * every), toEdge)));
  }
}

function rangeOf(values: readonly number[], fromZero: boolean): [min: number, max: number] {
  const min = values.reduce((a, b) => Math.min(a, b));
  const max = values.reduce((a, b) => Math.max(a, b));
  // A line that stays far from zero would be flat on an axis that starts there.
  const apart = max - min > Math.abs(max) * MIN_RELATIVE_RANGE && (min > max / 2 || max < min / 2);
  if (!fromZero && apart) return [min, max];
  return min === 0 && max === 0 ? [0, 1] : [Math.min(0, min), Math.max(0, max)];
}

export function drawAxes(sheet: Sheet, data: ChartData, request: AxesRequest): Axes {
  const labels = data.labels.map((label) => sheet.ascii(label));
  const foot = drawLegend(sheet, data, request) - 2;
  if (foot - request.top < MIN_PLOT_ROWS)
    throw new InputError("the title and the legend leave too little room; make the chart taller");
  const values = data.series.flatMap((series) => series.data.flatMap(({ value }) => value ?? []));
  const scale = scaleFor(...rangeOf(values, request.fromZero), foot - request.top, values.every(Number.isInteger));
  const columns = Math.max(...scale.ticks.map(({ text }) => text.length)) + 1;
  const left = (columns + 1) * PIXELS_ACROSS_CELL;
  const right = sheet.planes.width - RIGHT_MARGIN;
  if (right - left < MIN_PLOT_WIDTH)
    throw new InputError("the numbers on the axis leave too little room; make the chart wider");
  const [topY, footY] = [request.top, foot].map((row) => row * PIXELS_DOWN_CELL + MIDDLE);
  const yOf = (value: number): number => Math.round(footY - scale.heightOf(value) * PIXELS_DOWN_CELL);

  const dim = sheet.ink(true);
  line({ x: left - 1, y: topY }, { x: left - 1, y: footY }, dim);
  const base = scale.ticks.some(({ value }) => value === 0) ? yOf(0) : footY;
  line({ x: left, y: base }, { x: right - 1, y: base }, dim);
  for (const { value, text } of scale.ticks) {
    sheet.write(toCells({ x: 0, y: yOf(value) }).y, columns - text.length - 1, text);
    dim(left - 2, yOf(value));
  }
  return {
    left,
    width: right - left,
    yOf,
    label: (first, pitch): void => drawLabels(sheet, labels, foot + 1, first, pitch),
    grid(): void {
      for (const y of scale.ticks.map(({ value }) => yOf(value)))
        for (let x = left + GRID_PITCH - 1; x < right; x += GRID_PITCH) if (sheet.isClearAt(x, y)) dim(x, y);
    },
  };
}
