// Shows a Kaypro pixel's 4 x 4 dots on another number of device pixels. Each takes the mean of the dots that it covers,
// so pixels keep their sharp edges and glyphs keep all their strokes.
import { upTo } from "../../shared/base/numbers.js";
import {
  DOTS_ACROSS_CELL,
  DOTS_PER_PIXEL,
  PIXELS_ACROSS_CELL,
  PIXELS_DOWN_CELL,
} from "../../shared/machine/screen/geometry.js";

const CHANNELS = 4;

/** For each device pixel along a side of so many Kaypro pixels, the dots that it covers and each one's share. */
function coverage(pixels: number, zoom: number): { dot: number; share: number }[][] {
  const size = DOTS_PER_PIXEL / zoom;
  return upTo(pixels * zoom).map((index) =>
    upTo(pixels * DOTS_PER_PIXEL)
      .map((dot) => ({ dot, share: (Math.min(dot + 1, (index + 1) * size) - Math.max(dot, index * size)) / size }))
      .filter(({ share }) => share > 0),
  );
}

/** Returns a function that takes a cell's 8 x 16 dots, as RGBA, and gives the cell at `zoom`. */
export function cellResampler(zoom: number): (dots: Uint32Array) => Uint32Array {
  if (zoom === DOTS_PER_PIXEL) return (dots) => dots;
  const [columns, rows] = [coverage(PIXELS_ACROSS_CELL, zoom), coverage(PIXELS_DOWN_CELL, zoom)];
  return (dots) => {
    const [from, to] = [new Uint8Array(dots.buffer), new Uint8ClampedArray(columns.length * rows.length * CHANNELS)];
    let at = 0;
    for (const row of rows) {
      for (const column of columns) {
        for (let channel = 0; channel < CHANNELS; channel++) {
          let sum = 0;
          for (const down of row)
            for (const across of column)
              sum += from[(down.dot * DOTS_ACROSS_CELL + across.dot) * CHANNELS + channel] * down.share * across.share;
          to[at++] = sum;
        }
      }
    }
    return new Uint32Array(to.buffer);
  };
}
