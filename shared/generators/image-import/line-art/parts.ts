// Takes line art apart into lines and fills, at the size of its map.
import type { GreyPicture } from "../../../model/document/recipe.js";
import { histogramOf, percentile } from "../histogram.js";
import { FULL, grown, inverted, mapGreys, shrunk, thickParts } from "./morphology.js";
import type { LineArt } from "./recognise.js";
import { EMPTY, FILL, STROKE, thinEvenly } from "./thinning.js";

/** All but `shades` are 1 where the part is, and 0 elsewhere. */
export interface Parts {
  /** What is too thin to hold a square of this radius is a line. */
  readonly radius: number;
  /** The middles of thin lines of ink, and of thin lines of paper through ink. */
  readonly lines: GreyPicture;
  readonly gaps: GreyPicture;
  readonly solid: GreyPicture;
  /** Solid or pale. */
  readonly filled: GreyPicture;
  readonly paper: GreyPicture;
  /** The ink of the fills, where the darkest is FULL. */
  readonly shades: GreyPicture;
}

/** Of the strongest ink beside it. Less is the soft edge of that ink. */
const MIN_STROKE_SHARE = 0.25;
/** Shares of the darkest fill: less than the first is paper, and more than the second is solid. */
const [FAINTEST_FILL, SOLID_FILL] = [0.05, 0.65];
/** Where there are fills of many tones, they must be told apart. */
const SOLID_AMONG_MANY = 0.9;

function strokesIn(ink: GreyPicture, thick: GreyPicture, noise: number): GreyPicture {
  const thin = mapGreys(ink, (grey, at) => grey - thick.greys[at]);
  const beside = grown(thin, 1).greys;
  const isStroke = (grey: number, at: number): boolean => grey > noise && grey >= MIN_STROKE_SHARE * beside[at];
  // A faint line goes on where it meets a strong one.
  const faintest = shrunk(
    mapGreys(thin, (grey, at) => (isStroke(grey, at) ? grey : FULL)),
    1,
  ).greys;
  return mapGreys(thin, (grey, at) => Number(isStroke(grey, at) || (grey > noise && !isStroke(faintest[at], at))));
}

function middlesOf(strokes: GreyPicture, radius: number, isFill: (at: number) => boolean): GreyPicture {
  const marks = mapGreys(strokes, (stroke, at) => (stroke ? STROKE : isFill(at) ? FILL : EMPTY));
  // What is far deeper than any line is hatching that has run together, and would take long to wear away.
  thinEvenly({ ...marks, marks: marks.greys }, 4 * (radius + 1));
  return mapGreys(marks, (mark) => Number(mark === STROKE));
}

/** The ink of the fills, with hard edges. A square does not reach into their tips and curves, so those are given back. */
function fillsOf(ink: GreyPicture, thick: GreyPicture, radius: number): GreyPicture {
  const reach = grown(thick, radius).greys;
  const whole = mapGreys(ink, (grey, at) => Math.min(grey, reach[at]));
  const beside = grown(whole, 1).greys;
  return mapGreys(whole, (grey, at) => (2 * grey >= beside[at] ? beside[at] : 0));
}

function takeApart({ ink, contrast, noise, fillTones }: LineArt, radius: number): Parts {
  const thick = thickParts(ink, radius);
  const darkestFill = percentile(histogramOf(thick.greys).fill(0, 0, noise + 1), 0.9);
  const darkest = darkestFill >= contrast / 2 ? darkestFill : contrast;
  const faintest = Math.max(noise, FAINTEST_FILL * darkest);
  const solid = darkest * (fillTones > 2 ? SOLID_AMONG_MANY : SOLID_FILL);
  const [strokes, fills] = [strokesIn(ink, thick, noise), fillsOf(ink, thick, radius)];
  const paper = inverted(ink);
  const thickPaper = thickParts(paper, radius);
  const gaps = strokesIn(paper, thickPaper, noise + faintest);
  return {
    radius,
    lines: middlesOf(strokes, radius, (at) => thick.greys[at] >= darkest / 2),
    gaps: middlesOf(gaps, radius, (at) => FULL - thickPaper.greys[at] < darkest / 2),
    solid: mapGreys(fills, (fill) => Number(fill >= solid)),
    filled: mapGreys(fills, (fill, at) => Number(fill >= solid || (fill > faintest && !strokes.greys[at]))),
    paper: mapGreys(ink, (grey) => Number(grey <= faintest)),
    shades: mapGreys(thick, (grey) => FULL * Math.min(1, grey / darkest)),
  };
}

/** Most steps of a drag leave the radius as it was. */
const lastParts = new WeakMap<LineArt, Parts>();

export function partsOf(art: LineArt, radius: number): Parts {
  const last = lastParts.get(art);
  const parts = last?.radius === radius ? last : takeApart(art, radius);
  lastParts.set(art, parts);
  return parts;
}
