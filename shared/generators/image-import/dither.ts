import { DIM } from "../../machine/screen/cell.js";
import { cellOfPixel, pixelBit } from "../../machine/screen/geometry.js";
import { blankPlanes, columnsOf, type LayerPlanes, rowsOf, withDark } from "../../model/document/planes.js";
import type { PictureValues } from "./options.js";
import type { ToneMap } from "./reduce.js";

/** Where things lie on the scale from 0 to 1 that is being dithered. */
export interface Scale {
  readonly dim: number;
  /** A cell is dim unless a pixel in it is above this, and so clearly lighter than dim can show. */
  readonly maxInDimCell: number;
  /** Values this near black or white take no error, so that plain backgrounds stay free of stray pixels. */
  readonly margin: number;
}

const TONE_SCALE: Scale = { dim: 0.5, maxInDimCell: 0.62, margin: 0.03 };

// prettier-ignore
const BAYER = [[0, 8, 2, 10], [12, 4, 14, 6], [3, 11, 1, 9], [15, 7, 13, 5]];
const BAYER_LEVELS = 16;

/** Floyd and Steinberg's shares of a pixel's error, for the pixels some steps ahead and down. */
const NEIGHBOURS = [
  { steps: 1, down: 0, share: 7 / 16 },
  { steps: -1, down: 1, share: 3 / 16 },
  { steps: 0, down: 1, share: 5 / 16 },
  { steps: 1, down: 1, share: 1 / 16 },
];

/** For each cell, the tone of its lit pixels. */
function litTones({ width, height, tones }: ToneMap, dimTone: boolean, scale: Scale): Float32Array {
  const columns = columnsOf({ width, height });
  const lit = new Float32Array(columns * rowsOf({ width, height })).fill(dimTone ? scale.dim : 1);
  for (let y = 0; dimTone && y < height; y++)
    for (let x = 0; x < width; x++) if (tones[y * width + x] > scale.maxInDimCell) lit[cellOfPixel(x, y, columns)] = 1;
  return lit;
}

/** Turns tones into lit and dark pixels. NaN stays clear. */
export function ditherTones(
  map: ToneMap,
  { dither, dimTone }: Pick<PictureValues, "dither" | "dimTone">,
  scale: Scale = TONE_SCALE,
): LayerPlanes {
  const { width, height, tones } = map;
  const planes = withDark(blankPlanes(map));
  const columns = columnsOf(map);
  const litToneOf = litTones(map, dimTone, scale);
  const errors = new Float32Array(width * (height + 1));
  for (let y = 0; y < height; y++) {
    // Going back and forth keeps the errors from drifting into diagonal streaks.
    const ahead = y % 2 === 0 ? 1 : -1;
    for (let x = ahead > 0 ? 0 : width - 1; x >= 0 && x < width; x += ahead) {
      const tone = tones[y * width + x];
      if (Number.isNaN(tone)) continue;
      const cell = cellOfPixel(x, y, columns);
      const takesError = dither === "diffusion" && tone > scale.margin && tone < 1 - scale.margin;
      const wanted = takesError ? tone + errors[y * width + x] : tone;
      const threshold = dither === "ordered" ? (BAYER[y % 4][x % 4] + 0.5) / BAYER_LEVELS : 0.5;
      const lit = wanted >= threshold * litToneOf[cell];
      (lit ? planes.patterns : planes.dark)[cell] |= pixelBit(x, y);
      if (lit && litToneOf[cell] < 1) planes.attributes[cell] = DIM;
      if (!takesError) continue;
      const error = lit ? wanted - litToneOf[cell] : wanted;
      for (const { steps, down, share } of NEIGHBOURS) {
        const to = x + steps * ahead;
        if (to >= 0 && to < width) errors[(y + down) * width + to] += error * share;
      }
    }
  }
  return planes;
}
