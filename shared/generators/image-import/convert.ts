import { type GivenValues, resolveOptions } from "../../base/options.js";
import { DOTS_PER_PIXEL, HEIGHT, type Size, WIDTH } from "../../machine/screen/geometry.js";
import type { Planes } from "../../model/document/planes.js";
import type { Picture } from "./decode.js";
import { ditherTones } from "./dither.js";
import { fittedTones, placeOf } from "./fit.js";
import { pictureOptions } from "./options.js";
import { OPAQUE, RGBA_BYTES } from "./source.js";

function cropNotices({ width, height }: Size): string[] {
  const lost = 1 - Math.min(1, WIDTH / width) * Math.min(1, HEIGHT / height);
  const edges = width > WIDTH ? "left and right" : "top and bottom";
  return lost > 0 ? [`Cropping left out ${Math.ceil(100 * lost)}% of the picture, at its ${edges}.`] : [];
}

/** A whole screen that shows the picture, as `pictureOptions` ask. */
export function planesOfPicture(picture: Picture, given: GivenValues = {}): { planes: Planes; notices: string[] } {
  const values = resolveOptions(pictureOptions, given);
  return {
    planes: ditherTones(fittedTones(picture, values, 1), values),
    notices: [...picture.notices, ...cropNotices(placeOf(picture, values.fit))],
  };
}

/** The picture in grey, placed as `planesOfPicture` places it: 640 x 400 RGBA, transparent beside the picture. */
export function tracingOfPicture(picture: Picture, given: GivenValues = {}): Uint8ClampedArray<ArrayBuffer> {
  const tones = fittedTones(picture, resolveOptions(pictureOptions, given), DOTS_PER_PIXEL);
  const rgba = new Uint8ClampedArray(tones.length * RGBA_BYTES);
  tones.forEach((tone, dot) => {
    if (Number.isNaN(tone)) return;
    const at = dot * RGBA_BYTES;
    rgba[at] = rgba[at + 1] = rgba[at + 2] = tone * 0xff;
    rgba[at + 3] = OPAQUE;
  });
  return rgba;
}
