// A screen's ink as rectangles, for output that stays sharp at any zoom.
import type { CellPicture } from "../../machine/screen/cell-picture.js";
import type { Size } from "../../machine/screen/geometry.js";
import { type DotMap, FULL_INK, HALF_INK, inkOf, TONE } from "./ink.js";
import type { Layout } from "./layout.js";

type Box = [x: number, y: number, width: number, height: number];

/** Its size and its boxes are in the screen's dots. */
export interface Outlines extends Size {
  /** Each is to be filled as one path, so that no seams show between its boxes. */
  readonly fills: readonly { readonly darkness: number; readonly boxes: readonly Box[] }[];
}

/** Each row's runs, joined to the same runs in the row above. */
function boxesOf({ width, height, dots }: DotMap, tone: number): Box[] {
  const boxes: Box[] = [];
  const startingAt = new Array<Box | undefined>(width);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const from = x;
      while (x < width && (dots[y * width + x] & TONE) === tone) x++;
      if (x === from) continue;
      const above = startingAt[from];
      if (above && above[2] === x - from && above[1] + above[3] === y) above[3]++;
      else boxes.push((startingAt[from] = [from, y, x - from, 1]));
    }
  }
  return boxes;
}

export function outlinesOf(screen: CellPicture, layout: Layout): Outlines {
  const ink = inkOf(screen, layout);
  const fills = [HALF_INK, FULL_INK].map((tone) => ({ darkness: tone / FULL_INK, boxes: boxesOf(ink, tone) }));
  return { width: ink.width, height: ink.height, fills: fills.filter(({ boxes }) => boxes.length > 0) };
}

/** Short, and never in the exponent form that PDF lacks. */
export function decimal(value: number): number {
  return Number(value.toFixed(5));
}
