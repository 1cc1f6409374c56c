// Makes line art smaller. Averaging would fade its lines away, so they are traced and drawn again a pixel wide.
import type { Size } from "../../../machine/screen/geometry.js";
import type { GreyPicture } from "../../../model/document/recipe.js";
import type { ToneMap } from "../reduce.js";
import { histogramOf, percentile } from "./ground.js";
import { FULL, grown, inverted, mapGreys, thickParts } from "./morphology.js";
import { type LineArt, lineArtOf } from "./recognise.js";
import { EMPTY, FILL, STROKE, thinByWeight, thinEvenly } from "./thinning.js";

/** In the screen's pixels. Anything wider is a fill. */
const MAX_LINE_WIDTH = 1.5;
/** Of the strongest ink beside it. Less is the soft edge of that ink. */
const MIN_STROKE_SHARE = 0.25;
/** Shares of the darkest fill: less than the first is paper, and more than the second is solid. */
const [FAINTEST_FILL, SOLID_FILL] = [0.05, 0.65];
/** Where there are fills of many tones, they must be told apart. */
const SOLID_AMONG_MANY = 0.9;

/** For each pixel of `size`, the total of the map's pixels that fall in it. */
function totalsIn(size: Size, { width, height, greys }: GreyPicture): Uint32Array {
  const totals = new Uint32Array(size.width * size.height);
  const columns = new Uint32Array(width).map((_, x) => ((x + 0.5) * size.width) / width);
  for (let y = 0; y < height; y++) {
    const start = Math.floor(((y + 0.5) * size.height) / height) * size.width;
    for (let x = 0; x < width; x++) totals[start + columns[x]] += greys[y * width + x];
  }
  return totals;
}

/** The thin parts of `ink`, as 1s. */
function strokesIn(ink: GreyPicture, thick: GreyPicture, noise: number): GreyPicture {
  const thin = mapGreys(ink, (grey, at) => grey - thick.greys[at]);
  const beside = grown(thin, 1).greys;
  return mapGreys(thin, (grey, at) => Number(grey > noise && grey >= MIN_STROKE_SHARE * beside[at]));
}

/** How much of the strokes' middle lines falls in each pixel of `size`. */
function trace(size: Size, strokes: GreyPicture, isFill: (at: number) => boolean): Uint32Array {
  const marks = mapGreys(strokes, (stroke, at) => (stroke ? STROKE : isFill(at) ? FILL : EMPTY)).greys;
  thinEvenly({ ...strokes, marks });
  return totalsIn(
    size,
    mapGreys(strokes, (_, at) => Number(marks[at] === STROKE)),
  );
}

function linesOf({ width, height }: Size, traced: Uint32Array, isFill: (at: number) => boolean): Uint8Array {
  const marks = Uint8Array.from(traced, (weight, at) => (isFill(at) ? FILL : weight > 0 ? STROKE : EMPTY));
  thinByWeight({ width, height, marks }, traced);
  return marks;
}

/** The ink of the fills, with hard edges. A square does not reach into their tips and curves, so those are given back. */
function fillsOf(ink: GreyPicture, thick: GreyPicture, radius: number): GreyPicture {
  const reach = grown(thick, radius).greys;
  const whole = mapGreys(ink, (grey, at) => Math.min(grey, reach[at]));
  const beside = grown(whole, 1).greys;
  return mapGreys(whole, (grey, at) => (2 * grey >= beside[at] ? beside[at] : 0));
}

/** The pixels that touch one at its sides, or at its corners too. */
function neighboursOf(at: number, { width, height }: Size, withCorners: boolean): number[] {
  const inRow = [at, ...(at % width > 0 ? [at - 1] : []), ...((at + 1) % width > 0 ? [at + 1] : [])];
  const aboveAndBelow = (withCorners ? inRow : [at]).flatMap((middle) => [middle - width, middle + width]);
  return [...inRow.slice(1), ...aboveAndBelow].filter((other) => other >= 0 && other < width * height);
}

/** How much ink each pixel of `size` has, from 0 to 1. */
function redraw({ ink, contrast, noise, fillTones }: LineArt, size: Size): Float32Array {
  const scale = Math.max(ink.width / size.width, ink.height / size.height);
  const radius = Math.max(1, Math.round((MAX_LINE_WIDTH * scale - 1) / 2));
  const thick = thickParts(ink, radius);
  const darkestFill = percentile(histogramOf(thick.greys).fill(0, 0, noise + 1), 0.9);
  const darkest = darkestFill >= contrast / 2 ? darkestFill : contrast;
  const strokes = strokesIn(ink, thick, noise);
  const fills = fillsOf(ink, thick, radius).greys;
  const total = (valueAt: (at: number) => number | boolean): Uint32Array =>
    totalsIn(
      size,
      mapGreys(ink, (_, at) => Number(valueAt(at))),
    );
  const areas = total(() => 1);
  const mostly = (holds: (at: number) => boolean): ((at: number) => boolean) => {
    const counts = total(holds);
    return (at) => 2 * counts[at] >= areas[at];
  };
  const faintest = Math.max(noise, FAINTEST_FILL * darkest);
  const solid = darkest * (fillTones > 2 ? SOLID_AMONG_MANY : SOLID_FILL);
  const isSolid = mostly((at) => fills[at] >= solid);
  const isFilled = mostly((at) => fills[at] >= solid || (fills[at] > faintest && !strokes.greys[at]));
  const isPaper = mostly((at) => ink.greys[at] <= faintest);
  const shades = total((at) => thick.greys[at]);
  const lines = linesOf(
    size,
    trace(size, strokes, (at) => thick.greys[at] >= darkest / 2),
    isSolid,
  );

  // Thin lines of paper through a solid fill are kept in the same way.
  const paper = inverted(ink);
  const thickPaper = thickParts(paper, radius);
  const gaps = strokesIn(paper, thickPaper, noise + faintest);
  const tracedGaps = trace(size, gaps, (at) => FULL - thickPaper.greys[at] < darkest / 2);
  const cuts = linesOf(size, tracedGaps, (at) => !isSolid(at));

  return Float32Array.from(lines, (line, at) => {
    if (line === STROKE) return 1;
    if (isSolid(at)) return cuts[at] === STROKE ? 0 : 1;
    if (!isFilled(at)) return 0;
    // A pale fill gets an outline, and its shading keeps clear of lines and letters.
    if (neighboursOf(at, size, false).some((side) => isPaper(side) && lines[side] === EMPTY)) return 1;
    const isBesideInk = neighboursOf(at, size, true).some((other) => lines[other] !== EMPTY);
    return isBesideInk ? 0 : shades[at] / areas[at] / darkest;
  });
}

/** The map at a smaller `size`, with only its pale fills between lit and dark. Undefined unless it is line art. */
export function smallerLineArt(map: ToneMap, size: Size): ToneMap | undefined {
  const { width, height } = size;
  const isSmaller = width <= map.width && height <= map.height && width * height < map.tones.length;
  const art = isSmaller ? lineArtOf(map) : undefined;
  return art && { width, height, tones: redraw(art, size).map((ink) => (art.groundIsLit ? 1 - ink : ink)) };
}
