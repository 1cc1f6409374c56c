import { hasSignature } from "../../base/bytes.js";
import { InputError } from "../../base/errors.js";
import type { Size } from "../../machine/screen/geometry.js";
import { openGif } from "./gif.js";
import { openJpeg } from "./jpeg.js";
import { turnUpright, uprightSize } from "./orientation.js";
import { PNG_SIGNATURE } from "./png-chunks.js";
import { openPng } from "./png.js";
import { type Chroma, reduce, type ToneMap } from "./reduce.js";

/**
 * A decoded picture: upright, grey, and small enough to fit and dither at every move of a slider. The size is the
 * file's.
 */
export interface Picture extends Size {
  readonly map: ToneMap;
  /** Laid out as the map is. */
  readonly chroma?: Chroma;
  readonly twoTone: boolean;
  readonly notices: readonly string[];
}

const FORMATS = [
  { id: "png", signatures: [PNG_SIGNATURE], open: openPng },
  { id: "jpeg", signatures: ["\xff\xd8\xff"], open: openJpeg },
  { id: "gif", signatures: ["GIF87a", "GIF89a"], open: openGif },
] as const;
export type PictureFormat = (typeof FORMATS)[number]["id"];

export function pictureFormatOf(bytes: Uint8Array): PictureFormat | undefined {
  return FORMATS.find(({ signatures }) => signatures.some((signature) => hasSignature(bytes, signature)))?.id;
}

/** Throws an InputError for anything but a whole PNG, JPEG or GIF within the limits. */
export function decodePicture(bytes: Uint8Array): Picture {
  const format = FORMATS.find(({ id }) => id === pictureFormatOf(bytes));
  if (!format) throw new InputError("this is not a PNG, JPEG or GIF picture");
  const source = format.open(bytes);
  const reduced = reduce(source);
  return {
    ...uprightSize(source, source.orientation),
    map: {
      ...uprightSize(reduced, source.orientation),
      tones: turnUpright(reduced.tones, reduced, source.orientation),
    },
    chroma: {
      red: turnUpright(reduced.chroma.red, reduced, source.orientation),
      blue: turnUpright(reduced.chroma.blue, reduced, source.orientation),
    },
    twoTone: reduced.twoTone,
    notices: [...source.notices, ...reduced.notices],
  };
}
