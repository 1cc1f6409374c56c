// The limits of a stored document. They are checked before any picture in it is unpacked.
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { grouped } from "../../base/wording.js";
import type { Size } from "../../machine/screen/geometry.js";
import { pixelsIn } from "../../model/document/layer-limits.js";
import type { StoredRecipe } from "./recipe-schema.js";

export function overLimit(limit: string): InputError {
  return new InputError(`the document is over the limit of ${limit}`);
}

export function checkLimit(amount: number, limit: keyof typeof LIMITS, unit: string): void {
  if (amount > LIMITS[limit]) throw overLimit(`${grouped(LIMITS[limit])} ${unit}`);
}

export function checkSizes(layers: readonly Size[], stamps: readonly Size[]): void {
  for (const { width, height } of [...layers, ...stamps])
    checkLimit(Math.max(width, height), "layerSide", "pixels along the side of a layer or stamp");
  checkLimit(pixelsIn(layers), "layerPixels", "pixels in all layers");
  checkLimit(pixelsIn(stamps), "stampPixels", "pixels in all stamps");
}

export function checkRecipeSources(recipes: readonly StoredRecipe[]): void {
  const pictures: Size[] = [];
  for (const recipe of recipes) {
    if (recipe.kind === "letters") checkLimit(recipe.text.length, "recipeLetters", "big letters in a recipe");
    else if (recipe.kind === "chart")
      checkLimit(recipe.data.join("\n").length, "recipeData", "characters of chart data");
    else pictures.push(recipe.source);
  }
  for (const picture of pictures)
    checkLimit(pixelsIn([picture]), "recipePicturePixels", "pixels in a recipe's picture");
  checkLimit(pixelsIn(pictures), "allRecipePicturePixels", "pixels in the pictures of all recipes");
}
