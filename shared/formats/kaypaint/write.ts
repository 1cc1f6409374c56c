// A document in its stored form.
import { InputError } from "../../base/errors.js";
import type { Document } from "../../model/document/document.js";
import { hintsOfLayer } from "../../model/document/hints.js";
import { type Layer, planesOfLayer } from "../../model/document/layer.js";
import { checkedLayersOf } from "../../model/document/stack.js";
import { visibleLines } from "../../model/document/visible-lines.js";
import { HintAllowance, rowOfHint } from "./hints.js";
import { checkRecipeSources, checkSizes } from "./limits.js";
import { excerpt } from "./parse.js";
import { parseRecipe } from "./recipe-schema.js";
import { storedOfRecipe } from "./recipes.js";
import { rowsOfPlanes } from "./rows.js";
import { FORMAT_NAME, FORMAT_VERSION, parseCurrentVersion, type StoredLayer } from "./schema.js";

function storedOfLayer(layer: Layer, id: string, hintAllowance: HintAllowance): unknown {
  const { name, width, height, locked, recipe } = layer;
  const planes = planesOfLayer(layer);
  const hints = hintAllowance.take(visibleLines(hintsOfLayer(layer), planes)).map(rowOfHint);
  return {
    ...{ id, name, width, height, locked, ...rowsOfPlanes(planes) },
    ...(recipe && { recipe: storedOfRecipe(recipe) }),
    ...(hints.length > 0 && { hints }),
  };
}

function checkRecipes(layers: readonly StoredLayer[]): void {
  const recipes = layers.flatMap(({ name, recipe }) => {
    if (recipe === undefined) return [];
    const found = parseRecipe(recipe);
    if ("fault" in found)
      throw new InputError(`the recipe of the layer "${excerpt(name)}" is not valid (${found.fault})`);
    return found.value;
  });
  checkRecipeSources(recipes);
}

/** Throws an InputError for whatever reading would refuse or leave out. */
export function storedOfDocument({ screens, stamps, palette, ownPattern }: Document): unknown {
  // An id says where the layer is first placed, so a layer added to one screen leaves the ids on the others alone.
  const ids = new Map<Layer, string>();
  const storedScreens = screens.map((screen, index) => ({
    name: screen.name,
    seconds: screen.seconds,
    transition: screen.transition,
    layers: checkedLayersOf(screen).map(({ layer, x, y, shown }, level) => {
      if (!ids.has(layer)) ids.set(layer, `${index + 1}.${level + 1}`);
      return { layer: ids.get(layer), x, y, shown };
    }),
  }));
  checkSizes([...ids.keys()], stamps);
  const hintAllowance = new HintAllowance();
  const stored = {
    format: FORMAT_NAME,
    version: FORMAT_VERSION,
    screens: storedScreens,
    layers: Array.from(ids, ([layer, id]) => storedOfLayer(layer, id, hintAllowance)),
    stamps: stamps.map((stamp) => ({
      name: stamp.name,
      width: stamp.width,
      height: stamp.height,
      ...rowsOfPlanes(stamp),
    })),
    palette,
    ownPattern: ownPattern.map((row) => row.toString(2).padStart(8, "0").replaceAll("0", ".").replaceAll("1", "#")),
  };
  checkRecipes(parseCurrentVersion(stored).layers);
  return stored;
}
