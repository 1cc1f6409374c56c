import { InputError } from "../../base/errors.js";
import { type GivenValues, resolveOptions } from "../../base/options.js";
import { INVERSE } from "../../machine/screen/cell.js";
import { BOTTOM_ROW, PIXELS_ACROSS_CELL, PIXELS_DOWN_CELL, type Size, WIDTH } from "../../machine/screen/geometry.js";
import { type Planes, toScreenSize } from "../../model/document/planes.js";
import { drawBars } from "./bars.js";
import { readChartData } from "./data.js";
import { drawLines } from "./lines.js";
import { chartOptions } from "./options.js";
import { drawPie } from "./pie.js";
import { Sheet } from "./sheet.js";

export { chartOptions };

const DRAWERS = { bar: drawBars, bar3d: drawBars, line: drawLines, pie: drawPie };
/** As many as there are fills for bars, and pens for lines. */
const MAX_SERIES = 6;
const TITLE_ROWS = 2;

/** A screen but for its last two rows, which leaves room for CP/M's prompt. */
export const FULL_CHART_SIZE: Size = { width: WIDTH, height: BOTTOM_ROW * PIXELS_DOWN_CELL };
export const MIN_CHART_SIZE: Size = { width: 32 * PIXELS_ACROSS_CELL, height: 12 * PIXELS_DOWN_CELL };

/**
 * Charts CSV, TSV or typed text, as `chartOptions` ask, in whole cells from `MIN_CHART_SIZE` up. Bad data, or too
 * little room for it, gives an InputError.
 */
export function drawChartOfSize(text: string, given: GivenValues, size: Size): { planes: Planes; notices: string[] } {
  const values = resolveOptions(chartOptions, given);
  const data = readChartData(text, values);
  if (values.type !== "pie" && data.series.length > MAX_SERIES) {
    throw new InputError(
      `there are ${data.series.length} series, and a chart has at most ${MAX_SERIES}; leave some out, or swap rows and columns (--swap)`,
    );
  }
  const sheet = new Sheet(size);
  const title = sheet.truncate(sheet.ascii(values.title).trim(), sheet.columns);
  if (title) sheet.centre(0, size.width / 2, title.length + 4 <= sheet.columns ? `  ${title}  ` : title, INVERSE);
  DRAWERS[values.type](sheet, data, values, title ? TITLE_ROWS : 0);
  return { planes: sheet.planes, notices: [...data.notices, ...sheet.notices] };
}

/** A whole screen with a chart on it. */
export function drawChart(text: string, given: GivenValues = {}): { planes: Planes; notices: string[] } {
  const { planes, notices } = drawChartOfSize(text, given, FULL_CHART_SIZE);
  return { planes: toScreenSize(planes), notices };
}
