// Apart from place.ts, so that opening a file does not load the charts and the big letters.
import { printable } from "../../base/wording.js";
import { wholeCells } from "../../machine/screen/geometry.js";
import { minus, ORIGIN, sameRectangle } from "../../machine/screen/rectangles.js";
import { withDraftMark } from "../../model/document/recipe.js";
import { copyCells } from "../../model/document/regions.js";
import { type PictureJob, planesOfPicture } from "../image-import/convert.js";
import type { Picture } from "../image-import/decode.js";
import { placeOf } from "../image-import/fit.js";
import type { PictureValues } from "../image-import/options.js";
import { movedRecipe } from "./frame.js";
import { newPictureRecipe } from "./picture.js";
import { type Placed, placed } from "./placed.js";

export const PICTURE_NAME = "Picture";

/**
 * A picture dithered from all of its tones, not from the 256 greys that its recipe keeps, so that a file always
 * converts to the same screen. One that is longer than a recipe may be is plain paint.
 */
export function placePicture(picture: Picture, values: PictureValues, name: string, job: PictureJob = {}): Placed {
  const { planes, notices, isDraft } = planesOfPicture(picture, values, job);
  const recipe = withDraftMark(newPictureRecipe(picture, values), isDraft);
  const area = wholeCells(recipe.crop);
  const kept = sameRectangle(recipe.box, placeOf(picture, values.fit))
    ? movedRecipe(recipe, minus(ORIGIN, area))
    : null;
  return { placement: placed(copyCells(planes, area), printable(name) || PICTURE_NAME, kept, area), notices };
}
