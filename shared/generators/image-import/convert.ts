import { type GivenValues, resolveOptions } from "../../base/options.js";
import { compile } from "../../compiler/compile.js";
import { HEIGHT, type Rectangle, type Size, WHOLE_SCREEN, WIDTH } from "../../machine/screen/geometry.js";
import { intersection } from "../../machine/screen/rectangles.js";
import { flatten, type LayerPlanes } from "../../model/document/planes.js";
import type { Frame } from "../../model/document/recipe.js";
import type { Picture } from "./decode.js";
import { ditherTones } from "./dither.js";
import { fittedTones, placeOf } from "./fit.js";
import { smallerLineArt } from "./line-art/draw.js";
import { NO_BYTE_LIMIT, pictureOptions, type PictureValues } from "./options.js";
import { separateColours } from "./photo/colours.js";
import { drawPhoto, type PhotoJob } from "./photo/photo.js";
import type { ToneMap } from "./reduce.js";

/** Without `sizeOf`, a byte limit is for the planes alone, as a file for TYPE. */
export type PictureJob = Partial<PhotoJob>;

export interface Drawn {
  readonly planes: LayerPlanes;
  readonly notices: readonly string[];
  /** Set where the job asked for a draft, and the full work may give other planes. */
  readonly isDraft?: boolean | undefined;
}

/** JPEG's ripples leave black and white this near to what they were. */
const RIPPLE = 0.15;

function cropNotices({ width, height }: Size): string[] {
  const lost = 1 - Math.min(1, WIDTH / width) * Math.min(1, HEIGHT / height);
  const edges = width > WIDTH ? "left and right" : "top and bottom";
  return lost > 0 ? [`Cropping left out ${Math.ceil(100 * lost)}% of the picture, at its ${edges}.`] : [];
}

/** A picture's box, cropped to the screen. */
export function fitOnScreen(box: Rectangle): Frame {
  return { box, crop: intersection(box, WHOLE_SCREEN) ?? box };
}

function isBlackAndWhite({ tones }: ToneMap): boolean {
  if (!tones.some((tone) => tone > 0 && tone < 1)) return true;
  const hasGrey = tones.some((tone) => tone > RIPPLE && tone < 1 - RIPPLE);
  return !hasGrey && tones.some((tone) => tone <= RIPPLE) && tones.some((tone) => tone >= 1 - RIPPLE);
}

/** Line art and two-tone pixel art, which the search would only blur. */
function drawCrisply(map: ToneMap, frame: Frame, size: Size, values: PictureValues): LayerPlanes | undefined {
  const lineArt = smallerLineArt(map, frame.box);
  const fitted = fittedTones(lineArt ?? map, frame, size, values);
  if (lineArt) return ditherTones(fitted, { dither: "ordered", dimTone: false });
  return isBlackAndWhite(fitted) ? ditherTones(fitted, { dither: "threshold", dimTone: false }) : undefined;
}

function streamSizeOf(planes: LayerPlanes): number {
  return compile(flatten(planes)).bytes.length;
}

/** Planes of `size` that show the part `crop` of a map stretched over `box`. They are clear outside it. */
export function drawTones(map: ToneMap, frame: Frame, size: Size, values: PictureValues, given: PictureJob): Drawn {
  if (values.dither !== "best")
    return { planes: ditherTones(fittedTones(map, frame, size, values), values), notices: [] };
  const job = { sizeOf: streamSizeOf, ...given };
  const isDraft = job.draft === true;
  const crisp = drawCrisply(map, frame, size, values);
  if (crisp && values.maxBytes === NO_BYTE_LIMIT) return { planes: crisp, notices: [] };
  if (crisp && (isDraft || job.sizeOf(crisp) <= values.maxBytes)) return { planes: crisp, notices: [], isDraft };
  const notices = crisp ? ["Drawn exactly, the picture is over the byte limit, so it has lost some detail."] : [];
  return { planes: drawPhoto(map, frame, size, values, job), notices, isDraft };
}

export function keepsColoursApart({ dither, faithful }: PictureValues): boolean {
  return dither === "best" && !faithful;
}

/** The picture's tones with its colours kept apart, if that takes a change. */
export function separatedTones({ map, chroma, twoTone }: Picture): ToneMap | undefined {
  return chroma && !twoTone ? separateColours(map, chroma) : undefined;
}

/** A whole screen that shows the picture, as `pictureOptions` ask. It is clear beside the picture. */
export function planesOfPicture(picture: Picture, given: GivenValues = {}, job: PictureJob = {}): Drawn {
  const values = resolveOptions(pictureOptions, given);
  const box = placeOf(picture, values.fit);
  const map = (keepsColoursApart(values) && separatedTones(picture)) || picture.map;
  const drawn = drawTones(map, fitOnScreen(box), WHOLE_SCREEN, values, job);
  return { ...drawn, notices: [...picture.notices, ...cropNotices(box), ...drawn.notices] };
}
