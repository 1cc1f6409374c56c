import type { Plot, Point } from "../../machine/screen/geometry.js";
import { line, rectangle } from "../../model/drawing/shapes.js";
import { drawAxes } from "./axes.js";
import type { ChartData } from "./data.js";
import type { ChartValues } from "./options.js";
import type { Sheet } from "./sheet.js";

/** A pen lights a pixel for each "#" of its dashes, over and over. */
const PENS = ["#", "###..", "#."].flatMap((dashes) => [false, true].map((dim) => ({ dashes, dim })));
/** Points nearer together than this get no markers. */
const MARKER_PITCH = 8;
/** Room at each end for half a label. */
const MIN_MARGIN = 4;

function penFor(sheet: Sheet, series: number): Plot {
  const { dashes, dim } = PENS[series];
  const ink = sheet.ink(dim);
  let [steps, last] = [0, ""];
  return (x, y) => {
    // One stretch starts on the pixel where another ends.
    if (last === `${x},${y}`) return;
    last = `${x},${y}`;
    if (dashes[steps++ % dashes.length] === "#") ink(x, y);
  };
}

export function drawLines(sheet: Sheet, data: ChartData, values: ChartValues, top: number): void {
  const axes = drawAxes(sheet, data, {
    top,
    fromZero: false,
    swatch: (series, { x, y, width }) => line({ x, y: y + 1 }, { x: x + width - 1, y: y + 1 }, penFor(sheet, series)),
  });
  const count = data.labels.length;
  // An even pitch puts every label squarely under its point.
  const evenPitch = 2 * Math.floor(axes.width / count / 2);
  const pitch = evenPitch >= MARKER_PITCH ? evenPitch : (axes.width - 2 * MIN_MARGIN) / (count - 1);
  const first = axes.left + (axes.width - pitch * (count - 1)) / 2;
  // The first series is drawn last, so that it stays bright where a dim one crosses it.
  for (const [index, series] of [...data.series.entries()].reverse()) {
    const [pen, ink] = [penFor(sheet, index), sheet.ink(PENS[index].dim)];
    const points = series.data.map(({ value }, place): Point | undefined =>
      value === undefined ? undefined : { x: Math.floor(first + place * pitch), y: axes.yOf(value) },
    );
    points.forEach((point, place) => {
      if (!point) return;
      const before = points[place - 1];
      if (before) line(before, point, pen);
      else ink(point.x, point.y);
      if (pitch >= MARKER_PITCH) rectangle({ x: point.x - 1, y: point.y - 1, width: 3, height: 3 }, true, ink);
    });
  }
  axes.label(first, pitch);
  if (values.grid) axes.grid();
}
