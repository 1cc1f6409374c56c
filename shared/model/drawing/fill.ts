import { ATTRIBUTE_BITS } from "../../machine/screen/cell.js";
import { cellOfPixel, pixelBit, type Plot, type Point, type Size } from "../../machine/screen/geometry.js";
import { lookAt } from "../../machine/screen/screen.js";
import {
  columnsOf,
  coverOf,
  flattenCells,
  looksLit,
  NO_GLYPH,
  type Planes,
  rowsOf,
  seenPattern,
} from "../document/planes.js";
import type { PaintOn } from "./ink.js";

const WALL = -1;

/** Plots the area around `start`, which is a pixel when pixels are painted on, and otherwise a cell. */
export function fill(planes: Planes, paintOn: PaintOn, start: Point, plot: Plot): void {
  const grid = paintOn === "pixels" ? planes : { width: columnsOf(planes), height: rowsOf(planes) };
  flood(grid, start, kindsOn(planes, paintOn), plot);
}

/** Plots the pixels that are joined to `start` and like it. Lit ones also join at their corners, as a thin line's do. */
export function connectedPixels(planes: Planes, start: Point, plot: Plot): void {
  flood(planes, start, kindsOn(planes, "pixels"), plot, looksLit(planes, start.x, start.y));
}

/** Neighbours of the same kind belong to one area. */
function kindsOn(planes: Planes, paintOn: PaintOn): (x: number, y: number) => number {
  const columns = columnsOf(planes);
  if (paintOn === "pixels") {
    const [CLEAR, DARK, LIT] = [0, 1, 2];
    return (x, y) => {
      const [cell, bit] = [cellOfPixel(x, y, columns), pixelBit(x, y)];
      if (planes.glyphs[cell] !== NO_GLYPH) return WALL;
      if (seenPattern(planes, cell) & bit) return LIT;
      return planes.dark && coverOf(planes, cell) & bit ? DARK : CLEAR;
    };
  }
  if (paintOn === "glyphs") {
    const screen = flattenCells(planes);
    return (x, y) => lookAt(screen, y * columns + x);
  }
  // An attribute's patch is one area whatever it holds; elsewhere, what is drawn fences in the empty cells.
  const [EMPTY, DRAWN, PAINTED] = [0, 1, 2];
  return (x, y) => {
    const cell = y * columns + x;
    if (planes.attributes[cell] & ATTRIBUTE_BITS[paintOn]) return PAINTED;
    return planes.patterns[cell] === 0 && planes.glyphs[cell] === NO_GLYPH ? EMPTY : DRAWN;
  };
}

/** Unless `diagonals` is set it spreads to the four sides only, so that a diagonal line holds it. */
function flood(
  { width, height }: Size,
  start: Point,
  kindAt: (x: number, y: number) => number,
  plot: Plot,
  diagonals = false,
): void {
  const inside = (x: number, y: number): boolean => x >= 0 && y >= 0 && x < width && y < height;
  const kind = inside(start.x, start.y) ? kindAt(start.x, start.y) : WALL;
  if (kind === WALL) return;
  const seen = new Uint8Array(width * height);
  const waiting: number[] = [];
  const visit = (x: number, y: number): void => {
    if (!inside(x, y) || seen[y * width + x]) return;
    seen[y * width + x] = 1;
    if (kindAt(x, y) === kind) waiting.push(y * width + x);
  };
  visit(start.x, start.y);
  for (let at = waiting.pop(); at !== undefined; at = waiting.pop()) {
    const x = at % width;
    const y = (at - x) / width;
    plot(x, y);
    visit(x - 1, y);
    visit(x + 1, y);
    visit(x, y - 1);
    visit(x, y + 1);
    if (diagonals) for (const across of [x - 1, x + 1]) for (const down of [y - 1, y + 1]) visit(across, down);
  }
}
