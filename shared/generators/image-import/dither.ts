import { DIM } from "../../machine/screen/cell.js";
import { CELLS, cellOfPixel, HEIGHT, WIDTH } from "../../machine/screen/geometry.js";
import { blankPlanes, type Planes, setPixel } from "../../model/document/planes.js";
import type { PictureValues } from "./options.js";

const DIM_TONE = 0.5;
/** A cell is dim unless a pixel in it is clearly lighter than dim can show. */
const MAX_DIM_CELL_TONE = 0.62;

// prettier-ignore
const BAYER = [[0, 8, 2, 10], [12, 4, 14, 6], [3, 11, 1, 9], [15, 7, 13, 5]];
const BAYER_LEVELS = 16;

/** Floyd and Steinberg's shares of a pixel's error: steps ahead, steps down, share. */
// prettier-ignore
const NEIGHBOURS = [[1, 0, 7 / 16], [-1, 1, 3 / 16], [0, 1, 5 / 16], [1, 1, 1 / 16]];
/** Tones this near black or white take no error, so that plain backgrounds stay free of stray pixels. */
const NO_DIFFUSION_MARGIN = 0.03;

/** For each cell, the tone of its lit pixels. */
function litTones(tones: Float32Array, dimTone: boolean): Float32Array {
  const lit = new Float32Array(CELLS).fill(dimTone ? DIM_TONE : 1);
  tones.forEach((tone, at) => {
    if (tone > MAX_DIM_CELL_TONE) lit[cellOfPixel(at % WIDTH, Math.floor(at / WIDTH))] = 1;
  });
  return lit;
}

/** Turns 160 x 100 tones into pixels. NaN stays dark. */
export function ditherTones(tones: Float32Array, { dither, dimTone }: PictureValues): Planes {
  const planes = blankPlanes();
  const litToneOf = litTones(tones, dimTone);
  const errors = new Float32Array(WIDTH * (HEIGHT + 1));
  for (let y = 0; y < HEIGHT; y++) {
    // Going back and forth keeps the errors from drifting into diagonal streaks.
    const ahead = y % 2 === 0 ? 1 : -1;
    for (let x = ahead > 0 ? 0 : WIDTH - 1; x >= 0 && x < WIDTH; x += ahead) {
      const [tone, cell] = [tones[y * WIDTH + x], cellOfPixel(x, y)];
      const takesError = dither === "diffusion" && tone > NO_DIFFUSION_MARGIN && tone < 1 - NO_DIFFUSION_MARGIN;
      const wanted = takesError ? tone + errors[y * WIDTH + x] : tone;
      const threshold = dither === "ordered" ? (BAYER[y % 4][x % 4] + 0.5) / BAYER_LEVELS : 0.5;
      const lit = wanted >= threshold * litToneOf[cell];
      setPixel(planes, x, y, lit);
      if (lit && litToneOf[cell] === DIM_TONE) planes.attributes[cell] = DIM;
      if (!takesError) continue;
      const error = lit ? wanted - litToneOf[cell] : wanted;
      for (const [steps, down, share] of NEIGHBOURS) {
        const to = x + steps * ahead;
        if (to >= 0 && to < WIDTH) errors[(y + down) * WIDTH + to] += error * share;
      }
    }
  }
  return planes;
}
