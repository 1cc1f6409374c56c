import type { NamedBytes } from "../base/bytes.js";
import { stemOf } from "../base/file-names.js";
import { type GivenValues, resolveOptions } from "../base/options.js";
import { decodeStill, openPicture, type PictureFormat, pictureFormatOf } from "../generators/image-import/decode.js";
import { pictureOptions } from "../generators/image-import/options.js";
import { plainResultNotices } from "../generators/image-import/plain-result.js";
import { drawAnimation, drawFrame, whyTooLong } from "../generators/recipes/animation.js";
import { placePicture } from "../generators/recipes/place-picture.js";
import { type Drawing, newDocument, newDrawing } from "../model/document/document.js";
import type { Planes } from "../model/document/planes.js";
import { layeredDrawing, layersOf } from "../model/document/stack.js";
import { comWriter, hexWriter } from "./player/write.js";
import type { Reader, Reading } from "./reader.js";
import { movieWriter } from "./stream/movie.js";
import { streamWriter } from "./stream/write.js";

/** A blank frame is nothing to remark on, unless they all are. */
function readingOf(screens: readonly Drawing[], notices: readonly string[], isOneFrame: boolean): Reading {
  const plain = screens.map((screen) => plainResultNotices(layersOf(screen)[0].layer, "flags", isOneFrame));
  const allPlain = plain.every(([notice]) => notice === plain[0][0]) ? plain[0] : [];
  return { document: newDocument(screens), notices: [...notices, ...allPlain] };
}

/** A byte limit is for the program or the file for TYPE that `given` would export. */
function exportedSize(planes: Planes, given: GivenValues): number {
  const writer = [comWriter, hexWriter, movieWriter].find(({ id }) => id === given.to) ?? streamWriter;
  return writer.write(newDocument([newDrawing(planes)]), given, "").bytes.length;
}

/** Besides the picture's options, `given` may have `frame`, `still`, `draft` and `to`, as `OpenOptions` describes them. */
function readPicture({ name, bytes }: NamedBytes, given: GivenValues): Reading {
  const values = resolveOptions(pictureOptions, given);
  const source = openPicture(bytes);
  const { animation } = source;
  const job = {
    draft: given.draft === true,
    sizeOf: (planes: Planes): number => exportedSize(planes, given),
    portable: String(given.target).toLowerCase() === "any",
  };
  const frame = typeof given.frame === "number" ? given.frame : undefined;
  if (!animation || (frame === undefined ? given.still : frame === 1 && whyTooLong(animation))) {
    const { placement, notices } = placePicture(decodeStill(source), values, stemOf(name), job);
    return readingOf([layeredDrawing([placement])], notices, animation !== undefined);
  }
  const { screens, notices } =
    frame === undefined
      ? drawAnimation(source, animation, values, stemOf(name))
      : drawFrame(source, animation, values, stemOf(name), frame, job);
  const isChosenFrame = frame !== undefined;
  return { ...readingOf(screens, notices, isChosenFrame), isChosenFrame };
}

function pictureReader(id: PictureFormat, name: string, extensions: readonly string[]): Reader {
  return {
    id,
    label: `${name} picture`,
    extensions,
    evidence: "signature",
    options: pictureOptions,
    recognises: ({ bytes }) => pictureFormatOf(bytes) === id,
    read: readPicture,
  };
}

export const pngReader = pictureReader("png", "PNG", ["png"]);
export const jpegReader = pictureReader("jpeg", "JPEG", ["jpg", "jpeg"]);
export const gifReader = pictureReader("gif", "GIF", ["gif"]);
export const bmpReader = pictureReader("bmp", "BMP", ["bmp"]);
export const webpReader = pictureReader("webp", "WebP", ["webp"]);
export const rleReader = pictureReader("rle", "CompuServe RLE", ["rle"]);
