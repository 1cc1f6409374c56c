import { tried } from "../../shared/base/errors.js";
import { cropRecipe, resizeRecipe } from "../../shared/generators/recipes/resize.js";
import { relativeTo, sameRectangle } from "../../shared/machine/screen/rectangles.js";
import { currentRecipe, withRecipe } from "../editing/recipes.js";
import type { Outcome, ScreenChange, Snapshot } from "../store/activity.js";
import { placementOf, whyUnchangeable } from "../store/layers.js";
import { useRecipePanel } from "../store/recipe-panel.js";
import { boxHandles, type Handle } from "./handles.js";
import { describeSize } from "./painting.js";

/** The eight handles of big letters, a chart or a picture. They resize it, or crop it if its settings say so. */
export function recipeHandles(snapshot: Snapshot): Handle[] {
  const recipe = currentRecipe(snapshot);
  if (!recipe || whyUnchangeable(placementOf(snapshot))) return [];
  // A chart that is dragged too small stays as it last fitted.
  let lastDrawn: ScreenChange = {};
  return boxHandles(relativeTo(recipe.crop, snapshot.area), (side, distance, free): Outcome => {
    const crops = useRecipePanel.getState().cropping;
    const changed = crops ? cropRecipe(recipe, side, distance) : resizeRecipe(recipe, side, distance, free);
    const { value, error } = tried(() =>
      sameRectangle(changed.crop, recipe.crop) ? {} : withRecipe(snapshot, changed),
    );
    lastDrawn = value ?? lastDrawn;
    return { ...lastDrawn, readout: error ?? describeSize(changed.crop) };
  });
}
