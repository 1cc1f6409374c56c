// Adding big letters, charts and pictures as layers, and changing them by their recipes.
import { tried } from "../../shared/base/errors.js";
import { LIMITS } from "../../shared/base/limits.js";
import type { GivenValues } from "../../shared/base/options.js";
import { ownPatternValue } from "../../shared/generators/recipes/letters.js";
import { nameOfRecipe, placeRecipe, recipeOnScreen } from "../../shared/generators/recipes/place.js";
import { minus, ORIGIN } from "../../shared/machine/screen/rectangles.js";
import { type Layer, newLayer, placeLayer, type Placement } from "../../shared/model/document/layer.js";
import { blankPlanes } from "../../shared/model/document/planes.js";
import type { Recipe } from "../../shared/model/document/recipe.js";
import type { ScreenChange } from "../store/activity.js";
import { changeScreen, finishGesture, goIdle, shown } from "../store/editor.js";
import { placementOf, type Position, whyUnchangeable } from "../store/layers.js";
import { refuse } from "../store/notices.js";
import { placeKey, useRecipePanel } from "../store/recipe-panel.js";
import { switchTool } from "./choose-tool.js";

import { addLayer } from "./layers.js";
import { deselect } from "./selection.js";

export function currentRecipe(position: Position = shown()): Recipe | null {
  return recipeOnScreen(placementOf(position));
}

/** Opens the current layer's settings, and takes up the Move tool, which has its handles. */
export function editRecipe(fileNotices: readonly string[] = []): void {
  goIdle();
  // Its handles take the place of a selection, which Backspace would wipe.
  deselect();
  switchTool("move");
  useRecipePanel.setState(({ timesOpened }) => ({
    openFor: placeKey(shown()),
    timesOpened: timesOpened + 1,
    cropping: false,
    fileNotices,
  }));
}

/** A photo comes as a draft, so that sliders and handles stay smooth. */
function placeQuickly(recipe: Recipe, name: string): Placement {
  return placeRecipe(recipe, name, { draft: true }).placement;
}

/** One that cannot be drawn arrives empty, and its settings say why. */
export function addRecipe(recipe: Recipe, name: string, fileNotices: readonly string[] = []): void {
  const { value: drawn } = tried(() => placeQuickly(recipe, name));
  if (addLayer(drawn ?? placeLayer({ ...newLayer(blankPlanes(), name.slice(0, LIMITS.nameLength)), recipe })))
    editRecipe(fileNotices);
}

/** A layer that is named after its words follows them, until the user names it. */
function nameFor({ name, recipe }: Layer, changed: Recipe): string {
  return recipe && name === nameOfRecipe(recipe) ? nameOfRecipe(changed) : name;
}

/** The current layer drawn from another recipe. Throws an InputError if that cannot be drawn. */
export function withRecipe(position: Position, recipe: Recipe): ScreenChange {
  const before = placementOf(position);
  const placement = placeQuickly(recipe, nameFor(before.layer, recipe));
  return { replacement: { layer: placement.layer, shift: minus(placement, before) } };
}

/** Half-typed data is kept in the recipe, while the layer goes on showing the last that could be drawn. */
function withUndrawnRecipe({ layer }: Placement, changed: Recipe): ScreenChange {
  const { box, crop } = layer.recipe ?? changed;
  const recipe = { ...changed, box, crop };
  return { replacement: { layer: { ...layer, name: nameFor(layer, changed), recipe }, shift: ORIGIN } };
}

/** Changes in a row to the same `field` are one step to undo, until the editor is settled. */
export function changeRecipe(recipe: Recipe, field: string | null = null): void {
  const position = finishGesture();
  const refusal = whyUnchangeable(placementOf(position));
  if (refusal) return refuse(refusal);
  const change = tried(() => withRecipe(position, recipe)).value ?? withUndrawnRecipe(placementOf(position), recipe);
  changeScreen(change, field && `recipe ${field}`);
}

export function changeRecipeValues(change: GivenValues, field: string | null = null): void {
  const recipe = currentRecipe();
  const own = change.pattern === "own" && { ownPattern: ownPatternValue(shown().document.ownPattern) };
  if (recipe) changeRecipe({ ...recipe, values: { ...recipe.values, ...change, ...own } }, field);
}
