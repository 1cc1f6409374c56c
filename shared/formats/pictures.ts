import { stemOf } from "../base/file-names.js";
import { decodePicture, type PictureFormat, pictureFormatOf } from "../generators/image-import/decode.js";
import { pictureOptions } from "../generators/image-import/options.js";
import { placePicture } from "../generators/recipes/place.js";
import { newDocument } from "../model/document/document.js";
import { layeredDrawing } from "../model/document/stack.js";
import { defineReader, type Reader } from "./reader.js";

function pictureReader(id: PictureFormat, extensions: readonly string[]): Reader {
  return defineReader({
    id,
    label: `${id.toUpperCase()} picture`,
    extensions,
    evidence: "signature",
    options: pictureOptions,
    recognises: ({ bytes }) => pictureFormatOf(bytes) === id,
    read({ name, bytes }, values) {
      const { placement, notices } = placePicture(decodePicture(bytes), values, stemOf(name));
      return { document: newDocument([layeredDrawing([placement])]), notices };
    },
  });
}

export const pngReader = pictureReader("png", ["png"]);
export const jpegReader = pictureReader("jpeg", ["jpg", "jpeg"]);
export const gifReader = pictureReader("gif", ["gif"]);
