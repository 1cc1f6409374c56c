import { InputError } from "../../base/errors.js";
import { clamp } from "../../base/numbers.js";
import { counted } from "../../base/wording.js";
import { PIXELS_ACROSS_CELL, type Rectangle, toCells } from "../../machine/screen/geometry.js";
import { FILL_PATTERNS, type FillPattern, patternHas } from "../../model/drawing/patterns.js";
import { rectangle } from "../../model/drawing/shapes.js";
import { drawAxes } from "./axes.js";
import type { ChartData } from "./data.js";
import { numberText } from "./numbers.js";
import type { ChartValues } from "./options.js";
import type { Sheet } from "./sheet.js";

interface Fill {
  readonly pattern: FillPattern;
  readonly dim: boolean;
}

const { solid, shade50, level, checks, shade75, shade25 } = FILL_PATTERNS;
/** These stay distinct in a bar that is one cell wide. */
const FLAT_FILLS: readonly Fill[] = [solid, shade50, level].flatMap(({ rows }) =>
  [false, true].map((dim) => ({ pattern: rows, dim })),
);
/** None is dim, because dim would look like a bar's side. */
const FILLS_3D: readonly Fill[] = [solid, shade50, level, checks, shade75, shade25].map(({ rows }) => ({
  pattern: rows,
  dim: false,
}));
const MAX_BAR_COLUMNS = 9;
const MIN_OUTLINED_WIDTH = 6;

/** In columns: a bar fills whole cells, since a cell is dim as a whole. */
interface Spacing {
  readonly group: number;
  readonly bar: number;
  readonly depth: number;
  /** From one bar of a group to the next. */
  readonly pitch: number;
}

function spacingFor(columns: number, { labels, series }: ChartData, is3d: boolean): Spacing {
  const minGroupColumns = series.length * (is3d ? 2 : 1) + (series.length > 1 ? 1 : 0);
  const group = Math.floor(columns / labels.length);
  if (group < minGroupColumns) {
    const capacity = counted(Math.floor(columns / minGroupColumns), series.length > 1 ? "group" : "bar");
    throw new InputError(`there is room for ${capacity}, not ${labels.length}; use fewer rows or a line chart`);
  }
  const gap = Math.min(group - series.length * (is3d ? 2 : 1), Math.max(1, Math.round(group / (is3d ? 6 : 4))));
  const pitch = Math.min(MAX_BAR_COLUMNS, Math.floor((group - gap) / series.length));
  const depth = is3d ? clamp(Math.floor(pitch / 3), 1, 2) : 0;
  return { group, pitch, depth, bar: pitch - depth };
}

function fillArea(sheet: Sheet, area: Rectangle, { pattern, dim }: Fill): void {
  const ink = sheet.ink(dim);
  // Moved by a pixel, so that the legend's low swatch shows two of the level lines.
  rectangle(area, true, (x, y) => (patternHas(pattern, x, y + 1) ? ink : sheet.erase)(x, y));
}

function drawFace(sheet: Sheet, area: Rectangle, fill: Fill): void {
  const ink = sheet.ink(fill.dim);
  fillArea(sheet, area, fill);
  if (area.width >= MIN_OUTLINED_WIDTH) rectangle(area, false, ink);
  // The ends show the value, so they are solid whatever the pattern.
  for (const y of [area.y, area.y + area.height - 1]) rectangle({ ...area, y, height: 1 }, true, ink);
}

/** A hollow top and a dim side, receding up and to the right. */
function drawDepth(sheet: Sheet, { x, y, width, height }: Rectangle, depth: number): void {
  const [bright, dim] = [sheet.ink(), sheet.ink(true)];
  for (let step = 1; step <= depth; step++) {
    rectangle({ x: x + step, y: y - step, width, height: 1 }, true, step === depth ? bright : sheet.erase);
    bright(x + step, y - step);
  }
  for (let step = 1; step <= depth; step++)
    rectangle({ x: x + width - 1 + step, y: y - step, width: 1, height }, true, dim);
}

export function drawBars(sheet: Sheet, data: ChartData, values: ChartValues, top: number): void {
  const is3d = values.type === "bar3d";
  const fills = is3d ? FILLS_3D : FLAT_FILLS;
  const axes = drawAxes(sheet, data, {
    top: top + (is3d ? 2 : 1),
    fromZero: true,
    swatch: (series, area) => fillArea(sheet, area, fills[series]),
  });
  const columns = axes.width / PIXELS_ACROSS_CELL;
  const spacing = spacingFor(columns, data, is3d);
  const [group, pitch, width, depth] = [spacing.group, spacing.pitch, spacing.bar, spacing.depth].map(
    (cells) => cells * PIXELS_ACROSS_CELL,
  );
  const used = (data.labels.length - 1) * spacing.group + data.series.length * spacing.pitch;
  const left = axes.left + Math.ceil((columns - used) / 2) * PIXELS_ACROSS_CELL;
  const zero = axes.yOf(0);
  const bars = data.series.flatMap((series, index) =>
    series.data.flatMap(({ value }, place) => {
      if (value === undefined) return [];
      // A value too small for a pixel still shows that it is not zero.
      const end = axes.yOf(value) === zero ? zero - Math.sign(value) : axes.yOf(value);
      const x = left + place * group + index * pitch;
      const face = { x, y: Math.min(zero, end), width, height: Math.abs(zero - end) + 1 };
      return [{ face, fill: fills[index], text: numberText(value) }];
    }),
  );
  for (const { face, fill } of bars) {
    drawDepth(sheet, face, depth);
    drawFace(sheet, face, fill);
  }
  const room = data.series.length > 1 ? spacing.pitch : spacing.group;
  if (values.values && bars.every(({ text }) => text.length < room)) {
    for (const { face, text } of bars)
      sheet.centre(toCells({ x: 0, y: face.y - depth }).y - 1, face.x + pitch / 2, text);
  }
  axes.label(left + (data.series.length * pitch - depth) / 2, group);
  if (values.grid) axes.grid();
}
