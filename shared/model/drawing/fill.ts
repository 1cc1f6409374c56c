import { ATTRIBUTE_BITS } from "../../machine/screen/cell.js";
import { cellAt, cellOfPixel, type Plot, type Point, type Size } from "../../machine/screen/geometry.js";
import { lookAt } from "../../machine/screen/screen.js";
import { flatten, looksLit, NO_GLYPH, type Planes } from "../document/planes.js";
import type { Layer } from "./ink.js";
import { CELL_GRID, PIXEL_GRID } from "./paint-mask.js";

const WALL = -1;

/** Plots the area around `start`, which is a pixel on the pixel layer and a cell on the others. */
export function fill(planes: Planes, layer: Layer, start: Point, plot: Plot): void {
  flood(layer === "pixels" ? PIXEL_GRID : CELL_GRID, start, kindsOn(planes, layer), plot);
}

/** Neighbours of the same kind belong to one area. */
function kindsOn(planes: Planes, layer: Layer): (x: number, y: number) => number {
  if (layer === "pixels")
    return (x, y) => (planes.glyphs[cellOfPixel(x, y)] === NO_GLYPH ? Number(looksLit(planes, x, y)) : WALL);
  if (layer === "glyphs") {
    const screen = flatten(planes);
    return (x, y) => lookAt(screen, cellAt(y, x));
  }
  // An attribute's patch is one area whatever it holds; elsewhere, what is drawn fences in the empty cells.
  const [EMPTY, DRAWN, PAINTED] = [0, 1, 2];
  return (x, y) => {
    const cell = cellAt(y, x);
    if (planes.attributes[cell] & ATTRIBUTE_BITS[layer]) return PAINTED;
    return planes.patterns[cell] === 0 && planes.glyphs[cell] === NO_GLYPH ? EMPTY : DRAWN;
  };
}

/** Spreads to the four sides only, so that a diagonal line holds it. */
function flood({ width, height }: Size, start: Point, kindAt: (x: number, y: number) => number, plot: Plot): void {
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
  }
}
