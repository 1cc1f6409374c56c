// Line art is lines and flat shapes on a plain ground. A photo has shading, and a dithered one has specks.
import { HEIGHT, WIDTH } from "../../../machine/screen/geometry.js";
import type { GreyPicture } from "../../../model/document/recipe.js";
import type { ToneMap } from "../reduce.js";
import { commonest, countBetween, histogramOf, percentile } from "../histogram.js";
import { findGround } from "./ground.js";
import { FULL, inverted, shrunk, thickParts } from "./morphology.js";

export interface LineArt {
  readonly groundIsLit: boolean;
  /** How far each pixel stands out from the ground. */
  readonly ink: GreyPicture;
  /** That of the strongest ink. */
  readonly contrast: number;
  /** What stands out no further than this is grain, or JPEG's ripples. */
  readonly noise: number;
  /** How many different tones its filled areas have. */
  readonly fillTones: number;
}

const MIN_CONTRAST_TO_NOISE = 2.5;
const NOISE_STEP = 1.4;
const MAX_FAINT_SPECKS = 2;
const FILL_RADIUS = 2;
/** Of the contrast, from one pixel to the next. */
const MAX_STEP_IN_FILL = 1 / 14;
const MAX_FILL_TONES = 8;
/** A flat fill has this many times the pixels of the greys next to it. */
const MIN_PEAK = 3;
const MAX_SHADED = { ofInk: 0.15, ofPicture: 0.02 };
/** Of the picture. Fills of several tones are better drawn as a photo is, unless there are lines to keep. */
const MIN_LINES_AMONG_FILLS = 0.002;
const SPECK_PIXELS = 6;
const MAX_SPECKS_PER_PIXEL = 0.001;
const MAX_SPECKS_PER_LINE_PIXEL = 0.05;
/** In screens. Stipple that is shrunk no more than this survives tracing. */
const MAX_STIPPLED_SIZE = 1.3;
/** Of the picture. A dithered photo leaves less. */
const MIN_BARE_PAPER = 0.3;

/** The strongest ink of each tiny island that stands out further than `level`. */
function specksAbove({ width, greys }: GreyPicture, level: number, joinsAtCorners = true): number[] {
  const steps = [-1, 1, -width, width, ...(joinsAtCorners ? [-width - 1, -width + 1, width - 1, width + 1] : [])];
  const [seen, island] = [new Uint8Array(greys.length), new Uint32Array(greys.length)];
  const specks: number[] = [];
  for (let start = 0; start < greys.length; start++) {
    if (seen[start] || greys[start] <= level) continue;
    let [size, strongest] = [1, 0];
    [island[0], seen[start]] = [start, 1];
    for (let next = 0; next < size; next++) {
      strongest = Math.max(strongest, greys[island[next]]);
      for (const step of steps) {
        const at = island[next] + step;
        if (at < 0 || at >= greys.length || seen[at] || greys[at] <= level) continue;
        seen[at] = 1;
        island[size++] = at;
      }
    }
    if (size <= SPECK_PIXELS) specks.push(strongest);
  }
  return specks;
}

/** Grain and ripples make faint specks, where a faint line is long. So noise ends where such specks do. */
function noiseOf(ink: GreyPicture, grain: number, contrast: number): number | undefined {
  for (let level = grain; level * MIN_CONTRAST_TO_NOISE <= contrast; level = Math.ceil(level * NOISE_STEP)) {
    const faint = specksAbove(ink, level).filter((strongest) => strongest <= 2 * level);
    if (faint.length <= MAX_FAINT_SPECKS) return level === grain ? level : Math.ceil(level * Math.sqrt(NOISE_STEP));
  }
  return undefined;
}

/** How many flat tones the thick parts have, and how many of their pixels have none of those. */
function fillsOf(ink: GreyPicture, grain: number, contrast: number): { tones: number; shaded: number } {
  const cores = shrunk(ink, FILL_RADIUS).greys;
  const { greys, width } = ink;
  const maxStep = Math.max(grain, contrast * MAX_STEP_IN_FILL);
  const isSmooth = (at: number): boolean =>
    !(Math.abs(greys[at] - greys[at + 1]) > maxStep || Math.abs(greys[at] - greys[at + width]) > maxStep);
  const rough = countBetween(histogramOf(greys, (at) => cores[at] > grain && !isSmooth(at)));
  const histogram = histogramOf(greys, (at) => cores[at] > grain && isSmooth(at));
  // Two fills may be close in tone, and are then told apart only if they are clean.
  const reaches = [Math.ceil(Math.max(grain / 2, contrast / 40)), 1];
  let tones = 0;
  for (; tones < MAX_FILL_TONES; tones++) {
    const tone = commonest(histogram);
    const within = (reach: number): number => countBetween(histogram, tone - reach, tone + reach);
    const isPeak = (reach: number): boolean => within(reach) > MIN_PEAK * (within(3 * reach) - within(reach));
    const reach = reaches.find(isPeak);
    if (reach === undefined || within(reach) < ink.greys.length / 1000) break;
    histogram.fill(0, Math.max(0, tone - reach), tone + reach + 1);
  }
  return { tones, shaded: rough + countBetween(histogram) };
}

function countLinePixels(ink: GreyPicture, noise: number): number {
  const thick = thickParts(ink, FILL_RADIUS).greys;
  return countBetween(histogramOf(ink.greys, (at) => ink.greys[at] - thick[at] > noise));
}

/** Art that was drawn pixel by pixel has dots and small gaps among its lines, which are not a photo's dither. */
function isDottedDrawing(ink: GreyPicture, noise: number, contrast: number, specks: number): boolean {
  if (ink.greys.some((grey) => grey > 0 && grey < contrast)) return false;
  const isSmall = Math.max(ink.width / WIDTH, ink.height / HEIGHT) <= MAX_STIPPLED_SIZE;
  if (isSmall && histogramOf(thickParts(inverted(ink), FILL_RADIUS).greys)[FULL] >= MIN_BARE_PAPER * ink.greys.length)
    return true;
  return specks <= MAX_SPECKS_PER_LINE_PIXEL * countLinePixels(ink, noise);
}

function examine({ width, height, tones }: ToneMap): LineArt | undefined {
  const greys = new Uint8Array(tones.length);
  for (let at = 0; at < tones.length; at++) greys[at] = Math.round(tones[at] * FULL);
  const ground = findGround({ width, height, greys });
  if (!ground) return undefined;
  const { ink, grain, isLit } = ground;
  const strengths = histogramOf(ink.greys).fill(0, 0, grain + 1);
  const contrast = percentile(strengths, 0.98);
  // Shading rules out most photos, and is the quickest to find.
  const fills = fillsOf(ink, grain, contrast);
  if (fills.shaded > MAX_SHADED.ofPicture * greys.length) return undefined;
  const noise = noiseOf(ink, grain, contrast);
  if (noise === undefined || fills.shaded > MAX_SHADED.ofInk * countBetween(strengths, noise + 1)) return undefined;
  if (fills.tones > 1 && countLinePixels(ink, noise) < MIN_LINES_AMONG_FILLS * greys.length) return undefined;
  const specks = specksAbove(ink, noise).length + specksAbove(inverted(ink), FULL - contrast / 2, false).length;
  if (specks > MAX_SPECKS_PER_PIXEL * greys.length && !isDottedDrawing(ink, noise, contrast, specks)) return undefined;
  return { groundIsLit: isLit, ink, contrast, noise, fillTones: fills.tones };
}

/** A layer is drawn again at each step of a drag, from the same map. */
const examined = new WeakMap<ToneMap, LineArt | undefined>();

export function lineArtOf(map: ToneMap): LineArt | undefined {
  if (!examined.has(map)) examined.set(map, examine(map));
  return examined.get(map);
}
