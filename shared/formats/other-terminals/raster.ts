import { DOTS_ACROSS, DOTS_ACROSS_CELL, DOTS_DOWN_CELL, type Size } from "../../machine/screen/geometry.js";
import { DOT_SHADES, rasterCell } from "../../machine/screen/raster.js";
import type { ForeignScreen } from "./display.js";

/** Another terminal's whole screen, in dots as `raster` gives them. Our font stands in for the terminal's own. */
export function rasterForeign({ columns, rows, codes, attributes }: ForeignScreen): Size & { dots: Uint8Array } {
  const [width, height] = [columns * DOTS_ACROSS_CELL, rows * DOTS_DOWN_CELL];
  const dots = new Uint8Array(width * height);
  // rasterCell knows only a Kaypro's width, so each cell is drawn at a Kaypro's top left and copied from there.
  const topRow = new Uint8Array(DOTS_ACROSS * DOTS_DOWN_CELL);
  for (let cell = 0; cell < codes.length; cell++) {
    rasterCell({ codes: codes.subarray(cell), attributes: attributes.subarray(cell) }, 0, topRow, DOT_SHADES, {});
    const corner = Math.floor(cell / columns) * DOTS_DOWN_CELL * width + (cell % columns) * DOTS_ACROSS_CELL;
    for (let line = 0; line < DOTS_DOWN_CELL; line++)
      dots.set(topRow.subarray(line * DOTS_ACROSS, line * DOTS_ACROSS + DOTS_ACROSS_CELL), corner + line * width);
  }
  return { width, height, dots };
}
