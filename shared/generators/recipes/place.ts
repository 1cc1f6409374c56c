// From a recipe to a placed layer, and back.
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { clamp } from "../../base/numbers.js";
import type { GivenValues } from "../../base/options.js";
import { grouped, printable } from "../../base/wording.js";
import { type Point, type Size, wholeCells } from "../../machine/screen/geometry.js";
import { minus, ORIGIN, sameRectangle } from "../../machine/screen/rectangles.js";
import { checkLayerSize, newLayer, placeLayer, type Placement } from "../../model/document/layer.js";
import type { Planes } from "../../model/document/planes.js";
import { type Recipe, withDraftMark } from "../../model/document/recipe.js";
import { copyCells } from "../../model/document/regions.js";
import { drawChart } from "../charts/chart.js";
import { type Drawn, type PictureJob, planesOfPicture } from "../image-import/convert.js";
import type { Picture } from "../image-import/decode.js";
import { placeOf } from "../image-import/fit.js";
import type { PictureValues } from "../image-import/options.js";
import { drawChartRecipe, fitChart, newChartRecipe } from "./chart.js";
import { movedRecipe } from "./frame.js";
import { drawLetters, fitLetters } from "./letters.js";
import { drawPicture, newPictureRecipe } from "./picture.js";

export interface Placed {
  readonly placement: Placement;
  readonly notices: readonly string[];
}

/** The name that a layer takes from its words or title. */
export function nameOfRecipe(recipe: Recipe): string {
  if (recipe.kind === "picture") return "Picture";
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

function placed(planes: Planes, name: string, recipe: Recipe | null, { x, y }: Point): Placement {
  const withinReach = (offset: number): number => clamp(offset, -LIMITS.layerOffset, LIMITS.layerOffset);
  const layer = { ...newLayer(planes, name.slice(0, LIMITS.nameLength)), recipe };
  return placeLayer(layer, { x: withinReach(x), y: withinReach(y) });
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
  return { placement: placed(copyCells(planes, area), printable(name) || nameOfRecipe(recipe), kept, area), notices };
}
