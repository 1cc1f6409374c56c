import { InputError } from "../../base/errors.js";
import { type GivenValues, resolveOptions } from "../../base/options.js";
import { INVERSE } from "../../machine/screen/cell.js";
import { COLUMNS, WIDTH } from "../../machine/screen/geometry.js";
import type { Planes } from "../../model/document/planes.js";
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

/** A whole screen that charts CSV, TSV or typed text, as `chartOptions` ask. Bad data gives an InputError. */
export function drawChart(text: string, given: GivenValues = {}): { planes: Planes; notices: string[] } {
  const values = resolveOptions(chartOptions, given);
  const data = readChartData(text, values);
  if (values.type !== "pie" && data.series.length > MAX_SERIES) {
    throw new InputError(
      `there are ${data.series.length} series, and a chart has at most ${MAX_SERIES}; leave some out, or swap rows and columns (--swap)`,
    );
  }
  const sheet = new Sheet();
  const title = sheet.truncate(sheet.ascii(values.title).trim(), COLUMNS);
  if (title) sheet.centre(0, WIDTH / 2, title.length + 4 <= COLUMNS ? `  ${title}  ` : title, INVERSE);
  DRAWERS[values.type](sheet, data, values, title ? TITLE_ROWS : 0);
  return { planes: sheet.planes, notices: [...data.notices, ...sheet.notices] };
}
