// What a photo needs to read well in so few pixels: the whole range of tones, and crisp edges.
import { clamp } from "../../../base/numbers.js";
import { type Histogram, histogramOf, percentile, WHITE } from "../histogram.js";
import type { ToneMap } from "../reduce.js";

/** This share of the picture becomes black, and as much white. */
const CLIPPED_SHARE = 0.005;
/** A picture with hardly any range, such as fog, is not stretched further than this. */
const MAX_STRETCH = 4;
/** Dim cells give the finest tones, and they end at 0.5. */
const IDEAL_MIDDLE = 0.42;
/** The middle tone moves this share of the way there, so that night stays night and snow stays snow. */
const MIDDLE_PULL = 0.5;
const MAX_GAMMA = 1.5;
/** Tones this near black or white are ground, and have no say in where the middle is. */
const GROUND = 0.04;

/** Unsharp masks, with their radius in pixels: a wide one lifts a face from its ground, and a narrow one its features. */
const MASKS = [
  { radius: 10, amount: 0.3 },
  { radius: 1.5, amount: 0.9 },
];

/** Art with no more tones than this has flat areas, which sharpening would put halos on. */
const FEW_TONES = 16;

/** The tone that `share` of those from `min` to `max` lie below. */
function toneAt(histogram: Histogram, share: number, min = 0, max = 1): number {
  const [first, last] = [min, max].map((tone) => Math.round(clamp(tone, 0, 1) * WHITE));
  return (first + percentile(histogram.subarray(first, last + 1), share)) / WHITE;
}

function withLevelsSet(map: ToneMap, movesMiddle: boolean): ToneMap {
  const histogram = histogramOf(new Uint8Array(map.tones.length).map((_, at) => Math.round(map.tones[at] * WHITE)));
  const [darkest, lightest] = [toneAt(histogram, CLIPPED_SHARE), toneAt(histogram, 1 - CLIPPED_SHARE)];
  if (lightest - darkest < GROUND) return map;
  const range = Math.max(lightest - darkest, 1 / MAX_STRETCH);
  // What the stretch cannot take is left at both ends, in the shares that they had.
  const black = range === lightest - darkest ? darkest : (darkest * (1 - range)) / (1 - (lightest - darkest));
  const middle = toneAt(histogram, 0.5, darkest + GROUND * range, lightest - GROUND * range);
  const toIdeal = Math.log(IDEAL_MIDDLE) / Math.log(clamp((middle - black) / range, GROUND, 1 - GROUND));
  const gamma = movesMiddle ? clamp(toIdeal ** MIDDLE_PULL, 1 / MAX_GAMMA, MAX_GAMMA) : 1;
  return { ...map, tones: map.tones.map((tone) => clamp((tone - black) / range, 0, 1) ** gamma) };
}

/** The mean of each tone and those within `reach` of it in its row. The rows become the result's columns. */
function blurRows({ width, height, tones }: ToneMap, reach: number): ToneMap {
  const blurred = new Float32Array(tones.length);
  const sums = new Float64Array(width + 1);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) sums[x + 1] = sums[x] + tones[y * width + x];
    for (let x = 0; x < width; x++) {
      const from = Math.max(0, x - reach);
      const to = Math.min(width, x + reach + 1);
      blurred[x * height + y] = (sums[to] - sums[from]) / (to - from);
    }
  }
  return { width: height, height: width, tones: blurred };
}

function sharpened(map: ToneMap, samples: number): ToneMap {
  const tones = map.tones.slice();
  for (const { radius, amount } of MASKS) {
    // Twice each way rounds the box's corners.
    let blurred = map;
    for (let pass = 0; pass < 4; pass++) blurred = blurRows(blurred, Math.floor(radius * samples));
    for (let at = 0; at < tones.length; at++) tones[at] += amount * (map.tones[at] - blurred.tones[at]);
  }
  return { ...map, tones: tones.map((tone) => clamp(tone, 0, 1)) };
}

export function hasFewTones({ tones }: ToneMap): boolean {
  const seen = new Set<number>();
  return tones.every((tone, at) => tone === tones[at - 1] || seen.add(tone).size <= FEW_TONES);
}

export interface Changes {
  /** How many of the map's tones lie along a pixel's side. */
  readonly samples: number;
  readonly levels: boolean;
  readonly isFlatArt: boolean;
}

export function enhanced(map: ToneMap, { samples, levels, isFlatArt }: Changes): ToneMap {
  const levelled = levels ? withLevelsSet(map, !isFlatArt) : map;
  return isFlatArt ? levelled : sharpened(levelled, samples);
}
