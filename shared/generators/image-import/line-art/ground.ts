// The paper of a drawing, and how far each pixel stands out from it.
import { clamp, upTo } from "../../../base/numbers.js";
import type { GreyPicture } from "../../../model/document/recipe.js";
import { commonest, countBetween, histogramOf, percentile } from "../histogram.js";
import { FULL, mapGreys } from "./morphology.js";

export interface Ground {
  readonly isLit: boolean;
  /** 0 on the paper, whether that is light or dark. */
  readonly ink: GreyPicture;
  /** How far the paper's own grain may stand out. */
  readonly grain: number;
}

/** How far the paper of a scan may stray from its commonest grey. */
const MAX_UNEVENNESS = 40;
const MIN_GROUND_SHARE = 0.35;
const PATCH_SIDE = 32;
/** In medians: four standard deviations. */
const GRAIN_SPREAD = 6;
/** Ink is all darker than the paper, or all lighter, but for the ripples that JPEG adds. */
const MAX_OPPOSITE_SHARE = 0.05;

/** The grey of unevenly lit paper: the median of each patch, blended into the next. */
function unevenPaper(picture: GreyPicture, usual: number): GreyPicture {
  const { width, height, greys } = picture;
  const [columns, rows] = [width, height].map((side) => Math.ceil(side / PATCH_SIDE));
  const patches = upTo(columns * rows).map(() => new Uint32Array(FULL + 1));
  greys.forEach((grey, at) => {
    const patch = Math.floor(at / width / PATCH_SIDE) * columns + Math.floor((at % width) / PATCH_SIDE);
    if (Math.abs(grey - usual) <= MAX_UNEVENNESS) patches[patch][grey]++;
  });
  const medians = patches.map((patch) => (countBetween(patch) > PATCH_SIDE ? percentile(patch, 0.5) : usual));
  const blend = (from: number, to: number, place: number): number => from + (to - from) * (place % 1);
  return mapGreys(picture, (_, at) => {
    const x = clamp((at % width) / PATCH_SIDE - 0.5, 0, columns - 1);
    const y = clamp(Math.floor(at / width) / PATCH_SIDE - 0.5, 0, rows - 1);
    const inRow = (row: number): number =>
      blend(medians[row * columns + Math.floor(x)], medians[row * columns + Math.ceil(x)], x);
    return Math.round(blend(inRow(Math.floor(y)), inRow(Math.ceil(y)), y));
  });
}

/** Undefined where the picture has no plain ground, or has marks both lighter and darker than it. */
export function findGround(picture: GreyPicture): Ground | undefined {
  const { greys } = picture;
  const histogram = histogramOf(greys);
  const usual = commonest(histogram.map((_, grey) => countBetween(histogram, grey - 8, grey + 8) + histogram[grey]));
  const covers = (reach: number): boolean =>
    countBetween(histogram, usual - reach, usual + reach) >= MIN_GROUND_SHARE * greys.length;
  if (!covers(MAX_UNEVENNESS)) return undefined;
  // An uneven dark ground is far more often a night than a blackboard.
  const paper = covers(1) || usual < FULL / 2 ? mapGreys(picture, () => usual) : unevenPaper(picture, usual);
  const lighter = mapGreys(picture, (grey, at) => Math.max(0, grey - paper.greys[at]));
  const darker = mapGreys(picture, (grey, at) => Math.max(0, paper.greys[at] - grey));
  const [light, dark] = [histogramOf(lighter.greys), histogramOf(darker.greys)];
  const eitherWay = light.map((count, grey) => count + dark[grey] - (grey === 0 ? greys.length : 0));
  const grain = Math.max(2, GRAIN_SPREAD * percentile(eitherWay.fill(0, MAX_UNEVENNESS), 0.5));
  const [lightWeight, darkWeight] = [light, dark].map((side) =>
    side.reduce((sum, count, grey) => sum + (grey > grain ? count * grey * grey : 0), 0),
  );
  if (Math.min(lightWeight, darkWeight) >= MAX_OPPOSITE_SHARE * Math.max(lightWeight, darkWeight)) return undefined;
  return { isLit: darkWeight > lightWeight, ink: darkWeight > lightWeight ? darker : lighter, grain };
}
