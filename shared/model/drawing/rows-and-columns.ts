// Inserting and deleting the rows and columns of a box, in place. Rectangles are in columns and rows.
import { ALL_ATTRIBUTES, SOLID } from "../../machine/screen/cell.js";
import type { Rectangle } from "../../machine/screen/geometry.js";
import { columnsOf, coverOf, NO_GLYPH, type Planes } from "../document/planes.js";
import { forEachCell } from "./pieces.js";
import type { TextBox } from "./text-row.js";

export type Strip = "row" | "column";

/** What all the cells of a closed box have. It is the box's background, and stays. */
interface Background {
  readonly pixels: boolean;
  readonly covers: boolean;
  readonly attributes: number;
}

function backgroundOf(planes: Planes, box: TextBox): Background {
  const shared = { pixels: box.closed, covers: box.closed, attributes: box.closed ? ALL_ATTRIBUTES : 0 };
  forEachCell(planes, box, (cell) => {
    shared.pixels &&= planes.patterns[cell] !== 0;
    shared.covers &&= coverOf(planes, cell) === SOLID;
    shared.attributes &= planes.attributes[cell];
  });
  return shared;
}

/** The part of a box from a row or column on. */
function restOf(box: Rectangle, strip: Strip, first: number): Rectangle {
  return strip === "row"
    ? { ...box, y: first, height: box.y + box.height - first }
    : { ...box, x: first, width: box.x + box.width - first };
}

function lastOf({ x, y, width, height }: Rectangle, strip: Strip): number {
  return strip === "row" ? y + height - 1 : x + width - 1;
}

/** Whether inserting would push something out of the box. */
export function isFull(planes: Planes, box: TextBox, strip: Strip): boolean {
  const { pixels, attributes } = backgroundOf(planes, box);
  let full = false;
  forEachCell(planes, restOf(box, strip, lastOf(box, strip)), (cell) => {
    full ||= planes.glyphs[cell] !== NO_GLYPH || planes.attributes[cell] !== attributes;
    full ||= !pixels && planes.patterns[cell] !== 0;
  });
  return full;
}

/** Moves all from `index` on by one, forwards (1) or back (-1). */
function shiftStrips(planes: Planes, box: TextBox, strip: Strip, index: number, step: number): void {
  const background = backgroundOf(planes, box);
  const distance = strip === "row" ? step * columnsOf(planes) : step;
  const vacated = step > 0 ? index : lastOf(box, strip);
  const shift = (plane: Uint8Array, blank: number): void => {
    const before = plane.slice();
    forEachCell(planes, restOf(box, strip, index), (cell, column, row) => {
      plane[cell] = (strip === "row" ? row : column) === vacated ? blank : before[cell - distance];
    });
  };
  shift(planes.glyphs, NO_GLYPH);
  shift(planes.attributes, background.attributes);
  if (background.pixels) return;
  shift(planes.patterns, 0);
  if (planes.dark) shift(planes.dark, background.covers ? SOLID : 0);
}

/** Opens a blank row or column. The last one drops out of the box. */
export function insertStrip(planes: Planes, box: TextBox, strip: Strip, index: number): void {
  shiftStrips(planes, box, strip, index, 1);
}

export function deleteStrip(planes: Planes, box: TextBox, strip: Strip, index: number): void {
  shiftStrips(planes, box, strip, index, -1);
}
