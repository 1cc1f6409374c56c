// A selection of any shape.
import { sameBytes } from "../../base/bytes.js";
import { INVERSE, SOLID } from "../../machine/screen/cell.js";
import {
  cellOfPixel,
  contains,
  type Plot,
  type Point,
  type Rectangle,
  type Size,
  wholeCells,
} from "../../machine/screen/geometry.js";
import { boundsOf, intersection, movedBy, relativeTo, union } from "../../machine/screen/rectangles.js";
import { blankPlanes, columnsOf, copyPlanes, coverOf, NO_GLYPH, type Planes, rowsOf } from "../document/planes.js";
import { contentBounds } from "../document/regions.js";
import { allBits, bitsIn, hasBit, noBits, setBit } from "./bit-planes.js";

/** The rectangle is its bounds. */
export interface Selection extends Rectangle {
  /** The selected pixels, as a bit plane that starts at the rectangle's top left. Without it, all are. */
  readonly mask?: Uint8Array | undefined;
}

export function isSelected(selection: Selection, point: Point): boolean {
  const { x, y, mask } = selection;
  return contains(selection, point) && (!mask || hasBit(mask, selection, point.x - x, point.y - y));
}

/** The selected pixels of `area`, as a bit plane. */
export function maskIn(selection: Selection, area: Rectangle): Uint8Array {
  return bitsIn(selection.mask ?? allBits(selection), selection, relativeTo(area, selection));
}

/** With the tightest bounds, and with no mask if it is a rectangle. Null if nothing is selected. */
export function selectionOfMask(area: Rectangle, bits: Uint8Array): Selection | null {
  const bounds = contentBounds({ ...blankPlanes(area), patterns: bits });
  if (!bounds) return null;
  const mask = bitsIn(bits, area, bounds);
  return { ...movedBy(bounds, area), ...(!sameBytes(mask, allBits(bounds)) && { mask }) };
}

/** The pixels of `area` that `draw` plots. */
export function plottedSelection(area: Rectangle, draw: (plot: Plot) => void): Selection | null {
  const bits = noBits(area);
  draw((x, y) => setBit(bits, area, x - area.x, y - area.y));
  return selectionOfMask(area, bits);
}

/** The part that lies in a work area of `size`. */
export function clippedSelection(selection: Selection, size: Size): Selection | null {
  const part = intersection(selection, boundsOf(size));
  return part && selection.mask ? selectionOfMask(part, maskIn(selection, part)) : part;
}

function combined(a: Selection, b: Selection, combine: (inA: number, inB: number) => number): Selection | null {
  const area = union(a, b);
  const [bits, other] = [maskIn(a, area), maskIn(b, area)];
  for (let cell = 0; cell < bits.length; cell++) bits[cell] = combine(bits[cell], other[cell]);
  return selectionOfMask(area, bits);
}

export function added(a: Selection | null, b: Selection | null): Selection | null {
  return a && b ? combined(a, b, (inA, inB) => inA | inB) : (a ?? b);
}

export function subtracted(a: Selection | null, b: Selection | null): Selection | null {
  return a && b ? combined(a, b, (inA, inB) => inA & ~inB) : a;
}

/** Grown to the edges of the cells that it touches. */
export function inWholeCells(selection: Selection): Selection | null {
  const area = wholeCells(selection);
  if (!selection.mask) return area;
  return selectionOfMask(
    area,
    maskIn(selection, area).map((selected) => selected && SOLID),
  );
}

/** Visits the cells that a selection touches, with the pixels that it has of each. */
export function forEachSelectedCell(
  planes: Size,
  selection: Selection,
  visit: (cell: number, selected: number) => void,
): void {
  const area = intersection(wholeCells(selection), boundsOf(planes));
  if (!area) return;
  const [mask, columns, rows] = [maskIn(selection, area), columnsOf(area), rowsOf(area)];
  for (let row = 0, at = 0; row < rows; row++) {
    const start = cellOfPixel(area.x, area.y, columnsOf(planes)) + row * columnsOf(planes);
    for (let column = 0; column < columns; column++, at++) if (mask[at]) visit(start + column, mask[at]);
  }
}

/** Whether a cell shows its pixels as their negative. */
export function isNegated({ glyphs, attributes }: Planes, cell: number): boolean {
  return glyphs[cell] === NO_GLYPH && (attributes[cell] & INVERSE) !== 0;
}

/** `before`, with what `after` has in the selection: its pixels exactly, and its text and effects in each cell touched. */
export function maskedPlanes(before: Planes, after: Planes, selection: Selection): Planes {
  const result = copyPlanes(before);
  forEachSelectedCell(before, selection, (cell, selected) => {
    // A tool that repaints a cell's pixels may also change its inverse, which must not show in those left out.
    const repainted = after.patterns[cell] !== before.patterns[cell];
    const turned = repainted && isNegated(before, cell) !== isNegated(after, cell);
    const kept = turned
      ? ~before.patterns[cell] & (before.dark ? coverOf(before, cell) : SOLID)
      : before.patterns[cell];
    result.patterns[cell] = (after.patterns[cell] & selected) | (kept & ~selected);
    result.glyphs[cell] = after.glyphs[cell];
    result.attributes[cell] = after.attributes[cell];
    if (result.dark)
      result.dark[cell] =
        ((coverOf(after, cell) & selected) | (coverOf(before, cell) & ~selected)) & ~result.patterns[cell];
  });
  return result;
}

/** The straight runs of the outline of what is selected in `area`. Each has no width, or no height. */
export function edgesOf(selection: Selection, area: Rectangle): Rectangle[] {
  const grid = { ...area, width: area.width + 1, height: area.height + 1 };
  const [bits, edges] = [maskIn(selection, area), [] as Rectangle[]];
  const shifted = (x: number, y: number): Uint8Array => bitsIn(bits, area, { ...grid, x, y });
  const here = shifted(0, 0);
  // An edge lies above, or to the left of, each pixel that differs from its neighbour on that side.
  const [tops, lefts] = [shifted(0, -1), shifted(-1, 0)].map((other) => other.map((them, cell) => them ^ here[cell]));
  for (let y = 0; y < grid.height; y++)
    forEachRun(
      grid.width,
      (x) => hasBit(tops, grid, x, y),
      (x, width) => edges.push({ x: area.x + x, y: area.y + y, width, height: 0 }),
    );
  for (let x = 0; x < grid.width; x++)
    forEachRun(
      grid.height,
      (y) => hasBit(lefts, grid, x, y),
      (y, height) => edges.push({ x: area.x + x, y: area.y + y, width: 0, height }),
    );
  return edges;
}

function forEachRun(count: number, has: (at: number) => boolean, visit: (start: number, length: number) => void): void {
  for (let at = 0, start = 0; at <= count; at++) {
    if (at < count && has(at)) continue;
    if (at > start) visit(start, at - start);
    start = at + 1;
  }
}
