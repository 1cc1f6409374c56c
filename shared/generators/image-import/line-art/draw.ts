// Makes line art smaller. Averaging would fade its lines away, so they are traced and drawn again a pixel wide.
import type { Size } from "../../../machine/screen/geometry.js";
import type { GreyPicture } from "../../../model/document/recipe.js";
import type { ToneMap } from "../reduce.js";
import { FULL } from "./morphology.js";
import { partsOf } from "./parts.js";
import { type LineArt, lineArtOf } from "./recognise.js";
import { EMPTY, FILL, STROKE, thinByWeight } from "./thinning.js";

/** In the screen's pixels. Anything wider is a fill. */
const MAX_LINE_WIDTH = 1.5;
/** No line covers so much of two pixels side by side, but the strokes of letters do where they meet. */
const MIN_KEPT_COVER = 0.8;

/** For each pixel of `size`, the mean of the map's pixels that fall in it. */
function meansIn(size: Size, { width, height, greys }: GreyPicture): Float32Array {
  const [totals, counts] = [0, 1].map(() => new Float32Array(size.width * size.height));
  const columns = new Uint32Array(width).map((_, x) => ((x + 0.5) * size.width) / width);
  for (let y = 0; y < height; y++) {
    const start = Math.floor(((y + 0.5) * size.height) / height) * size.width;
    for (let x = 0; x < width; x++) {
      totals[start + columns[x]] += greys[y * width + x];
      counts[start + columns[x]]++;
    }
  }
  return totals.map((total, at) => total / counts[at]);
}

function linesIn(size: Size, middles: GreyPicture, isFill: (at: number) => boolean): Uint8Array {
  const weights = meansIn(size, middles);
  const marks = new Uint8Array(weights.length).map((_, at) => (isFill(at) ? FILL : weights[at] > 0 ? STROKE : EMPTY));
  thinByWeight({ width: size.width, height: size.height, marks }, weights);
  return marks;
}

/** The pixels that touch one at its sides, or at its corners too. */
function neighboursOf(at: number, { width, height }: Size, withCorners: boolean): number[] {
  const inRow = [at, ...(at % width > 0 ? [at - 1] : []), ...((at + 1) % width > 0 ? [at + 1] : [])];
  const aboveAndBelow = (withCorners ? inRow : [at]).flatMap((middle) => [middle - width, middle + width]);
  return [...inRow.slice(1), ...aboveAndBelow].filter((other) => other >= 0 && other < width * height);
}

/** How much ink each pixel of `size` has, from 0 to 1. */
function redraw(art: LineArt, size: Size): Float32Array {
  const scale = Math.max(art.ink.width / size.width, art.ink.height / size.height);
  const parts = partsOf(art, Math.max(1, Math.round((MAX_LINE_WIDTH * scale - 1) / 2)));
  const [solid, filled, paper, shades, cover] = [parts.solid, parts.filled, parts.paper, parts.shades, art.ink].map(
    (part) => meansIn(size, part),
  );
  const isSolid = (at: number): boolean =>
    solid[at] >= 1 / 2 || (filled[at] < 1 / 2 && cover[at] >= MIN_KEPT_COVER * art.contrast);
  const lines = linesIn(size, parts.lines, isSolid);
  const gaps = linesIn(size, parts.gaps, (at) => !isSolid(at));
  const isAmidLines = (at: number): boolean => neighboursOf(at, size, true).every((other) => lines[other] === STROKE);
  return shades.map((shade, at) => {
    // Hatching that is too close to draw line by line keeps its tone.
    if (lines[at] === STROKE) return neighboursOf(at, size, true).every(isAmidLines) ? cover[at] / FULL : 1;
    if (isSolid(at)) return gaps[at] === STROKE && solid[at] >= 1 / 2 ? 0 : 1;
    if (filled[at] < 1 / 2) return 0;
    // A pale fill gets an outline, and its shading keeps clear of lines and letters.
    if (neighboursOf(at, size, false).some((side) => paper[side] >= 1 / 2 && lines[side] === EMPTY)) return 1;
    return neighboursOf(at, size, true).some((other) => lines[other] !== EMPTY) ? 0 : shade / FULL;
  });
}

/** The map at a smaller `size`, with only its pale fills between lit and dark. Undefined unless it is line art. */
export function smallerLineArt(map: ToneMap, size: Size): ToneMap | undefined {
  const { width, height } = size;
  const isSmaller = width <= map.width && height <= map.height && width * height < map.tones.length;
  const art = isSmaller ? lineArtOf(map) : undefined;
  return art && { width, height, tones: redraw(art, size).map((ink) => (art.groundIsLit ? 1 - ink : ink)) };
}
