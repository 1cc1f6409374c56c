// A stored document, already checked, as the model holds it.
import { InputError } from "../../base/errors.js";
import { counted, someOf } from "../../base/wording.js";
import { HEIGHT, WIDTH } from "../../machine/screen/geometry.js";
import type { Document, Drawing } from "../../model/document/document.js";
import { withHints } from "../../model/document/hints.js";
import { FIRST_LAYER_NAME, type Layer, newLayer } from "../../model/document/layer.js";
import type { Planes } from "../../model/document/planes.js";
import type { Recipe } from "../../model/document/recipe.js";
import { withLayers } from "../../model/document/stack.js";
import { HintAllowance, hintsOfRows } from "./hints.js";
import { checkRecipeSources } from "./limits.js";
import { excerpt } from "./parse.js";
import { parseRecipe } from "./recipe-schema.js";
import { recipeOfStored } from "./recipes.js";
import { planesOfRows } from "./rows.js";
import type { StoredDocument, StoredLayer, StoredScreen } from "./schema.js";

const MAX_RECIPE_NOTICES = 10;

function quotedName({ name }: StoredLayer): string {
  return `"${excerpt(name)}"`;
}

/** A recipe that cannot be read gets a notice instead. */
function readRecipes(layers: readonly StoredLayer[]): { recipes: Map<StoredLayer, Recipe>; notices: string[] } {
  const [recipes, notices] = [new Map<StoredLayer, Recipe>(), [] as string[]];
  const lose = (layer: StoredLayer, fault: string): void =>
    void notices.push(`The layer ${quotedName(layer)} is plain paint, because its recipe cannot be read (${fault}).`);
  const wellFormed = layers.flatMap((layer) => {
    if (layer.recipe === undefined || layer.recipe === null) return [];
    const found = parseRecipe(layer.recipe);
    if ("value" in found) return { layer, stored: found.value };
    lose(layer, found.fault);
    return [];
  });
  checkRecipeSources(wellFormed.map(({ stored }) => stored));
  for (const { layer, stored } of wellFormed) {
    try {
      recipes.set(layer, recipeOfStored(stored));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      lose(layer, error.message);
    }
  }
  const more = notices.splice(MAX_RECIPE_NOTICES).length;
  if (more > 0) notices.push(`The same goes for ${counted(more, "more layer")}.`);
  return { recipes, notices };
}

function timesPlaced(screens: readonly StoredScreen[]): Map<StoredLayer, number> {
  const times = new Map<StoredLayer, number>();
  for (const { layer } of screens.flatMap(({ layers }) => layers)) times.set(layer, (times.get(layer) ?? 0) + 1);
  return times;
}

/** The planes of a layer that says no more than a screen without layers does. */
function plainPlanes(stored: StoredLayer): Planes | undefined {
  if (stored.name !== FIRST_LAYER_NAME || stored.locked || stored.width !== WIDTH || stored.height !== HEIGHT) return;
  if (stored.hints !== undefined) return;
  const planes = planesOfRows(stored, stored);
  return planes.dark ? undefined : planes;
}

function readScreens({ screens, layers }: StoredDocument): { screens: Drawing[]; notices: string[] } {
  const times = timesPlaced(screens);
  const { recipes, notices } = readRecipes(layers.filter((layer) => times.has(layer)));
  const unplaced = layers.filter((layer) => !times.has(layer)).map(quotedName);
  if (unplaced.length > 0)
    notices.push(`Left out ${counted(unplaced.length, "layer")} that no screen places: ${someOf(unplaced)}.`);

  const built = new Map<StoredLayer, Layer>();
  const hintAllowance = new HintAllowance();
  const layerOf = (stored: StoredLayer): Layer => {
    const layer = built.get(stored) ?? {
      ...withHints(newLayer(planesOfRows(stored, stored), stored.name), hintsOfRows(stored.hints, hintAllowance)),
      locked: stored.locked,
      recipe: recipes.get(stored) ?? null,
    };
    built.set(stored, layer);
    return layer;
  };
  const drawingOf = ({ layers: placed, ...screen }: StoredScreen): Drawing => {
    const [{ layer, x, y, shown }] = placed;
    const standsAlone =
      placed.length === 1 && x === 0 && y === 0 && shown && times.get(layer) === 1 && !recipes.has(layer);
    const planes = standsAlone && plainPlanes(layer);
    if (planes) return { ...planes, ...screen };
    return withLayers(
      screen,
      placed.map((placement) => ({ ...placement, layer: layerOf(placement.layer) })),
    );
  };
  return { screens: screens.map(drawingOf), notices };
}

export function documentOfStored(stored: StoredDocument): { document: Document; notices: string[] } {
  const { screens, notices } = readScreens(stored);
  const document = {
    screens,
    stamps: stored.stamps.map((stamp) => ({ ...planesOfRows(stamp, stamp), name: stamp.name })),
    palette: stored.palette,
    ownPattern: stored.ownPattern.map((row) => parseInt(row.replaceAll(".", "0").replaceAll("#", "1"), 2)),
  };
  return { document, notices };
}
