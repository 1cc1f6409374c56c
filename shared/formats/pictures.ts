import { planesOfPicture } from "../generators/image-import/convert.js";
import { decodePicture, type PictureFormat, pictureFormatOf } from "../generators/image-import/decode.js";
import { pictureOptions } from "../generators/image-import/options.js";
import { defineReader, type Reader, readingOf } from "./reader.js";

function pictureReader(id: PictureFormat, extensions: readonly string[]): Reader {
  return defineReader({
    id,
    label: `${id.toUpperCase()} picture`,
    extensions,
    evidence: "signature",
    options: pictureOptions,
    recognises: ({ bytes }) => pictureFormatOf(bytes) === id,
    read({ bytes }, values) {
      const { planes, notices } = planesOfPicture(decodePicture(bytes), values);
      return readingOf(planes, notices);
    },
  });
}

export const pngReader = pictureReader("png", ["png"]);
export const jpegReader = pictureReader("jpeg", ["jpg", "jpeg"]);
export const gifReader = pictureReader("gif", ["gif"]);
