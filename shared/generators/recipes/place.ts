// From a recipe to a placed layer, and back.
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import type { GivenValues } from "../../base/options.js";
import { grouped, printable } from "../../base/wording.js";
import { type Size, wholeCells } from "../../machine/screen/geometry.js";
import { minus, ORIGIN } from "../../machine/screen/rectangles.js";
import { checkLayerSize, type Placement } from "../../model/document/layer.js";
import { type Recipe, withDraftMark } from "../../model/document/recipe.js";
import { drawChart } from "../charts/chart.js";
import type { Drawn, PictureJob } from "../image-import/convert.js";
import { drawChartRecipe, fitChart, newChartRecipe } from "./chart.js";
import { movedRecipe } from "./frame.js";
import { drawLetters, fitLetters } from "./letters.js";
import { drawPicture } from "./picture.js";
import { PICTURE_NAME } from "./place-picture.js";
import { type Placed, placed } from "./placed.js";

/** The name that a layer takes from its words or title. */
export function nameOfRecipe(recipe: Recipe): string {
  if (recipe.kind === "picture") return PICTURE_NAME;
  const words = recipe.kind === "letters" ? recipe.text : String(recipe.values.title ?? "");
  return printable(words.replace(/\s+/g, " ").trim()) || (recipe.kind === "letters" ? "Big letters" : "Chart");
}

function fitted(recipe: Recipe): Recipe {
  if (recipe.kind === "picture") return recipe;
  return recipe.kind === "letters" ? fitLetters(recipe) : fitChart(recipe);
}

function draw(recipe: Recipe, size: Size, job: PictureJob): Drawn {
  if (recipe.kind === "chart") return drawChartRecipe(recipe);
  return recipe.kind === "letters" ? drawLetters(recipe, size) : drawPicture(recipe, size, job);
}

function checkLimits(recipe: Recipe): void {
  checkLayerSize(wholeCells(recipe.crop));
  if (Math.max(recipe.box.width, recipe.box.height) > LIMITS.recipeSide)
    throw new InputError(`with what is cropped away, it would be over ${grouped(LIMITS.recipeSide)} pixels a side`);
  if (recipe.kind === "chart" && recipe.data.length > LIMITS.recipeData)
    throw new InputError(`a chart's layer keeps at most ${grouped(LIMITS.recipeData)} characters of data`);
}

/**
 * Draws a recipe whose box and crop are in the screen's pixels. The layer is the cells that the crop touches, and its
 * own recipe is measured from its corner. What cannot be drawn, or is past the limits, gives an InputError.
 */
export function placeRecipe(given: Recipe, name: string = nameOfRecipe(given), job: PictureJob = {}): Placed {
  const onScreen = fitted(given);
  checkLimits(onScreen);
  const area = wholeCells(onScreen.crop);
  const recipe = movedRecipe(onScreen, minus(ORIGIN, area));
  const { planes, notices, isDraft } = draw(recipe, area, job);
  return { placement: placed(planes, name, withDraftMark(recipe, isDraft), area), notices };
}

/** A placed layer's recipe, measured in the screen's pixels. */
export function recipeOnScreen(placement: Placement): Recipe | null {
  return placement.layer.recipe && movedRecipe(placement.layer.recipe, placement);
}

/** A chart of the full size. One with more data than a recipe keeps is plain paint. */
export function placeChart(data: string, values: GivenValues): Placed {
  const recipe = newChartRecipe(data, values);
  if (data.length <= LIMITS.recipeData) return placeRecipe(recipe);
  const { planes, notices } = drawChart(data, values);
  return { placement: placed(planes, nameOfRecipe(recipe), null, ORIGIN), notices };
}
