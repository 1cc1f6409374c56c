import { firmwareLine } from "../machine/screen/firmware-line.js";
import { cellOfPixel, onScreen, pixelBit, type Point } from "../machine/screen/geometry.js";
import { COORDINATE_BIAS } from "../machine/terminal/codes.js";
import { lineSequence } from "../machine/terminal/sequences.js";

// Lines are drawn in four layers, in this order.
/** Cleared first, to take lines off a screen that is already showing. */
export const WIPE = 3;
/** Lit before the printing, which wipes out whatever such a line gets wrong in the cells it prints. */
export const UNDER = 0;
/** Lit after the printing, which need not care about these pixels. */
export const OVER = 1;
/** Cleared last: dark lines on solid ground, and gaps cut in lit lines. */
export const ERASE = 2;
export type Layer = typeof WIPE | typeof UNDER | typeof OVER | typeof ERASE;

export function isLit(layer: Layer): boolean {
  return layer === UNDER || layer === OVER;
}

/** The largest coordinate that fits in a byte. A line may end there, far off the screen. */
export const MAX_COORDINATE = 0xff - COORDINATE_BIAS;

export interface Line {
  readonly from: Point;
  readonly to: Point;
  readonly layer: Layer;
}

/** A line with the cells that it crosses, and its pixels in each. */
export interface Stroke extends Line {
  readonly cells: readonly number[];
  readonly masks: readonly number[];
}

export function strokeOf({ from, to, layer }: Line): Stroke {
  const cells: number[] = [];
  const masks: number[] = [];
  firmwareLine(from, to, (x, y) => {
    if (!onScreen(x, y)) return;
    const cell = cellOfPixel(x, y);
    if (cells.length > 0 && cells[cells.length - 1] === cell) {
      masks[masks.length - 1] |= pixelBit(x, y);
    } else {
      cells.push(cell);
      masks.push(pixelBit(x, y));
    }
  });
  return { from, to, layer, cells, masks };
}

export function lineBytes({ from, to, layer }: Line): number[] {
  return lineSequence(from, to, isLit(layer));
}
