import { encode } from "fast-png";
import { InputError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { numberOption } from "../base/options.js";
import { grouped } from "../base/wording.js";
import type { Size } from "../machine/screen/geometry.js";
import { phosphorOption, phosphorShades } from "../machine/screen/phosphor.js";
import { dotsSizeOf, raster } from "../machine/screen/raster.js";
import { flatten } from "../model/document/planes.js";
import { wholeOption, wholePicture } from "../model/document/whole.js";
import { defineWriter } from "./writer.js";

export const scaleOption = numberOption({
  label: "Scale",
  help: "Enlarge the 640 x 400 image this many times",
  min: 1,
  max: 8,
  initial: 1,
});

/** A PNG stays within what KayPaint itself would open. */
function checkScale({ width, height }: Size, scale: number): void {
  const { pictureSide, picturePixels } = LIMITS;
  const largest = Math.floor(
    Math.min(pictureSide / Math.max(width, height), Math.sqrt(picturePixels / (width * height))),
  );
  if (scale > largest)
    throw new InputError(
      `the PNG would be ${grouped(width * scale)} x ${grouped(height * scale)}, over the limit of ${grouped(pictureSide)} a side or ${grouped(picturePixels)} in all; a scale of ${largest} would fit`,
    );
}

export const pngWriter = defineWriter({
  id: "png",
  label: "PNG picture",
  help: "The picture as it looks on the Kaypro's screen, to share or to print",
  extensions: ["png"],
  holds: "screen",
  forCpm: false,
  options: { whole: wholeOption, scale: scaleOption, phosphor: phosphorOption },
  write({ screens: [drawing] }, { whole, scale, phosphor }) {
    const picture = whole ? wholePicture(drawing) : flatten(drawing);
    const size = dotsSizeOf(picture);
    checkScale(size, scale);
    const dots = raster(picture);
    const [width, height] = [size.width * scale, size.height * scale];
    const data = new Uint8Array(width * height);
    for (let y = 0; y < height; y++) {
      const row = Math.floor(y / scale) * size.width;
      for (let x = 0; x < width; x++) data[y * width + x] = dots[row + Math.floor(x / scale)];
    }
    const palette = phosphorShades(phosphor).map((shade) => [...shade]);
    return { bytes: encode({ width, height, data, channels: 1, depth: 8, palette }), notices: [] };
  },
});
