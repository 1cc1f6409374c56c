import { hasSignature } from "../../base/bytes.js";
import { InputError } from "../../base/errors.js";
import { counted } from "../../base/wording.js";
import { type Size, WHOLE_SCREEN } from "../../machine/screen/geometry.js";
import { BlackAndWhite } from "./black-and-white.js";
import { isBmp, openBmp } from "./bmp.js";
import { isCompuServeRle, openCompuServeRle } from "./compuserve-rle.js";
import { isGif, openGif } from "./gif.js";
import { openJpeg } from "./jpeg.js";
import { turnUpright, uprightSize } from "./orientation.js";
import { findOwnPixels, LineChecksums, ownRows } from "./own-pixels.js";
import { PNG_SIGNATURE } from "./png-chunks.js";
import { openPng } from "./png.js";
import {
  addToSurvey,
  type Chroma,
  reduce,
  type Reduced,
  type Survey,
  type ToneMap,
  type Totals,
  totalsOf,
} from "./reduce.js";
import type { PixelRow, Source } from "./source.js";
import { isWebp, openWebp } from "./webp.js";

/**
 * A decoded picture: upright, grey, and small enough to fit and dither at every move of a slider. The size is the
 * file's, or for enlarged pixel art its own.
 */
export interface Picture extends Size {
  readonly map: ToneMap;
  /** Laid out as the map is. */
  readonly chroma?: Chroma;
  readonly twoTone: boolean;
  readonly notices: readonly string[];
}

const FORMATS = [
  { id: "png", recognises: (bytes: Uint8Array): boolean => hasSignature(bytes, PNG_SIGNATURE), open: openPng },
  { id: "jpeg", recognises: (bytes: Uint8Array): boolean => hasSignature(bytes, "\xff\xd8\xff"), open: openJpeg },
  { id: "gif", recognises: isGif, open: openGif },
  { id: "bmp", recognises: isBmp, open: openBmp },
  { id: "webp", recognises: isWebp, open: openWebp },
  { id: "rle", recognises: isCompuServeRle, open: openCompuServeRle },
] as const;
export type PictureFormat = (typeof FORMATS)[number]["id"];

export function pictureFormatOf(bytes: Uint8Array): PictureFormat | undefined {
  return FORMATS.find(({ recognises }) => recognises(bytes))?.id;
}

export function needsLargeDecoders(bytes: Uint8Array): boolean {
  return isBmp(bytes) || isWebp(bytes);
}

/** Reads the headers only. Throws an InputError for anything but a picture within the limits. */
export function openPicture(bytes: Uint8Array): Source {
  const format = FORMATS.find(({ recognises }) => recognises(bytes));
  if (!format) throw new InputError("this is not a PNG, JPEG, GIF, BMP, WebP or CompuServe RLE picture");
  return format.open(bytes);
}

function pictureOf({ orientation, notices }: Source, size: Size, reduced: Reduced): Picture {
  const upright = (plane: Float32Array): Float32Array => turnUpright(plane, reduced, orientation);
  return {
    ...uprightSize(size, orientation),
    map: { ...uprightSize(reduced, orientation), tones: upright(reduced.tones) },
    chroma: { red: upright(reduced.chroma.red), blue: upright(reduced.chroma.blue) },
    twoTone: reduced.twoTone,
    notices: [...notices, ...reduced.notices],
  };
}

/**
 * A picture for each frame, made only when it is asked for. All frames are surveyed first, so that they agree on what is
 * lit and on the size of their own pixels.
 */
export function* decodeFrames(source: Source, frames: () => Iterable<Iterable<PixelRow>>): Generator<Picture> {
  const survey: Survey = { colours: [], opaque: true, light: 0, opacity: 0 };
  const checksums = new LineChecksums(source);
  let [count, totals]: [number, Totals?] = [0];
  for (const rows of frames()) {
    totals = totalsOf(source, checksums.adding(rows, count++), survey);
    addToSurvey(survey, totals);
  }
  const own = findOwnPixels(checksums, uprightSize(WHOLE_SCREEN, source.orientation));
  if (totals && count === 1 && !own) {
    yield pictureOf(source, source, reduce(totals, survey));
    return;
  }
  const size = own ? { width: own.columns.length, height: own.rows.length } : source;
  for (const rows of frames())
    yield pictureOf(source, size, reduce(totalsOf(size, own ? ownRows(rows, own) : rows, survey), survey));
}

/** The haze of lossy compression is taken off only where black-and-white art then comes in pixel for pixel. */
function decodeLossy(source: Source): Picture {
  const blackAndWhite = new BlackAndWhite(source);
  const [hazy] = decodeFrames(source, () => [blackAndWhite.adding(source.rows())]);
  const cleanRows = blackAndWhite.cleanRows();
  if (!cleanRows) return hazy;
  const [clean] = decodeFrames(source, () => [cleanRows()]);
  if (clean.width > WHOLE_SCREEN.width || clean.height > WHOLE_SCREEN.height) return hazy;
  const notice = "The picture is black and white but for the faint greys of its compression, which were left out.";
  return { ...clean, notices: [...clean.notices, notice] };
}

/** A still picture, or the first frame of an animation. */
export function decodeStill(source: Source): Picture {
  if (source.isLossy) return decodeLossy(source);
  const [picture] = decodeFrames(source, () => [source.rows()]);
  if (!source.animation) return picture;
  const { format, seconds } = source.animation;
  const notice = `This ${format} is animated; only the first of its ${counted(seconds.length, "frame")} was taken.`;
  return { ...picture, notices: [notice, ...picture.notices] };
}

export function decodePicture(bytes: Uint8Array): Picture {
  return decodeStill(openPicture(bytes));
}
