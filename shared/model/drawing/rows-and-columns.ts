import { HEIGHT, PIXELS_ACROSS_CELL, PIXELS_DOWN_CELL, type Rectangle, WIDTH } from "../../machine/screen/geometry.js";
import { isEmptyCell, type Planes } from "../document/planes.js";
import { clearArea, cutOut, place } from "./pieces.js";

export type Strip = "row" | "column";

/** Rows or columns `first` to `first + count - 1`, across the whole screen. */
function strips(strip: Strip, first: number, count: number): Rectangle {
  return strip === "row"
    ? { x: 0, y: first * PIXELS_DOWN_CELL, width: WIDTH, height: count * PIXELS_DOWN_CELL }
    : { x: first * PIXELS_ACROSS_CELL, y: 0, width: count * PIXELS_ACROSS_CELL, height: HEIGHT };
}

function countOf(strip: Strip): number {
  return strip === "row" ? HEIGHT / PIXELS_DOWN_CELL : WIDTH / PIXELS_ACROSS_CELL;
}

/** Opens a blank row or column, in place. Returns whether something was pushed off the screen. */
export function insertStrip(planes: Planes, strip: Strip, index: number): boolean {
  const last = cutOut(planes, strips(strip, countOf(strip) - 1, 1));
  place(planes, cutOut(planes, strips(strip, index, countOf(strip) - index)), strips(strip, index + 1, 1));
  clearArea(planes, strips(strip, index, 1));
  return last.glyphs.some((_, cell) => !isEmptyCell(last, cell));
}

export function deleteStrip(planes: Planes, strip: Strip, index: number): void {
  // The piece reaches one strip past the screen, which brings in the blank one.
  place(planes, cutOut(planes, strips(strip, index + 1, countOf(strip) - index)), strips(strip, index, 1));
}
