import { type GivenValues, resolveOptions } from "../../base/options.js";
import { HEIGHT, type Rectangle, type Size, WHOLE_SCREEN, WIDTH } from "../../machine/screen/geometry.js";
import { intersection } from "../../machine/screen/rectangles.js";
import type { LayerPlanes } from "../../model/document/planes.js";
import type { Recipe } from "../../model/document/recipe.js";
import type { Picture } from "./decode.js";
import { ditherTones } from "./dither.js";
import { fittedTones, placeOf } from "./fit.js";
import { smallerLineArt } from "./line-art/draw.js";
import { pictureOptions, type PictureValues } from "./options.js";
import type { ToneMap } from "./reduce.js";

function cropNotices({ width, height }: Size): string[] {
  const lost = 1 - Math.min(1, WIDTH / width) * Math.min(1, HEIGHT / height);
  const edges = width > WIDTH ? "left and right" : "top and bottom";
  return lost > 0 ? [`Cropping left out ${Math.ceil(100 * lost)}% of the picture, at its ${edges}.`] : [];
}

/** A picture's box, cropped to the screen. */
export function fitOnScreen(box: Rectangle): Pick<Recipe, "box" | "crop"> {
  return { box, crop: intersection(box, WHOLE_SCREEN) ?? box };
}

/** Planes of `size` that show the part `crop` of a map stretched over `box`. They are clear outside it. */
export function drawTones(
  map: ToneMap,
  frame: Pick<Recipe, "box" | "crop">,
  size: Size,
  values: PictureValues,
): LayerPlanes {
  const lineArt = values.dither === "best" && smallerLineArt(map, frame.box);
  if (lineArt)
    return ditherTones(fittedTones(lineArt, frame, size, values), { ...values, dither: "ordered", dimTone: false });
  const fitted = fittedTones(map, frame, size, values);
  if (values.dither !== "best") return ditherTones(fitted, values);
  return ditherTones(fitted, { ...values, dither: "diffusion", dimTone: false });
}

/** A whole screen that shows the picture, as `pictureOptions` ask. It is clear beside the picture. */
export function planesOfPicture(picture: Picture, given: GivenValues = {}): { planes: LayerPlanes; notices: string[] } {
  const values = resolveOptions(pictureOptions, given);
  const box = placeOf(picture, values.fit);
  return {
    planes: drawTones(picture.map, fitOnScreen(box), WHOLE_SCREEN, values),
    notices: [...picture.notices, ...cropNotices(box)],
  };
}
