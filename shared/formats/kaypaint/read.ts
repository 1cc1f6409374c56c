// A stored document, already checked, as the model holds it.
import { InputError } from "../../base/errors.js";
import { counted, someOf } from "../../base/wording.js";
import { HEIGHT, WIDTH } from "../../machine/screen/geometry.js";
import type { Document, Drawing } from "../../model/document/document.js";
import { FIRST_LAYER_NAME, type Layer, newLayer } from "../../model/document/layer.js";
import type { Planes } from "../../model/document/planes.js";
import type { Recipe } from "../../model/document/recipe.js";
import { withLayers } from "../../model/document/stack.js";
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

/** By the ids of their layers. One that cannot be read gets a notice instead. */
function readRecipes(layers: readonly StoredLayer[]): { recipes: Map<string, Recipe>; notices: string[] } {
  const [recipes, notices] = [new Map<string, Recipe>(), [] as string[]];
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
      recipes.set(layer.id, recipeOfStored(stored));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      lose(layer, error.message);
    }
  }
  const more = notices.splice(MAX_RECIPE_NOTICES).length;
  if (more > 0) notices.push(`The same goes for ${counted(more, "more layer")}.`);
  return { recipes, notices };
}

function timesPlaced(screens: readonly StoredScreen[]): Map<string, number> {
  const times = new Map<string, number>();
  for (const { layer } of screens.flatMap(({ layers }) => layers)) times.set(layer, (times.get(layer) ?? 0) + 1);
  return times;
}

/** The planes of a layer that says no more than a screen without layers does. */
function plainPlanes(stored: StoredLayer): Planes | undefined {
  if (stored.name !== FIRST_LAYER_NAME || stored.locked || stored.width !== WIDTH || stored.height !== HEIGHT) return;
  const planes = planesOfRows(stored, stored);
  return planes.dark ? undefined : planes;
}

function readScreens({ screens, layers }: StoredDocument): { screens: Drawing[]; notices: string[] } {
  const times = timesPlaced(screens);
  const { recipes, notices } = readRecipes(layers.filter(({ id }) => times.has(id)));
  const unplaced = layers.filter(({ id }) => !times.has(id)).map(quotedName);
  if (unplaced.length > 0)
    notices.push(`Left out ${counted(unplaced.length, "layer")} that no screen places: ${someOf(unplaced)}.`);

  const byId = new Map(layers.map((layer) => [layer.id, layer]));
  const built = new Map<string, Layer>();
  const layerOf = (id: string): Layer => {
    const stored = byId.get(id)!;
    const layer = built.get(id) ?? {
      ...newLayer(planesOfRows(stored, stored), stored.name),
      locked: stored.locked,
      recipe: recipes.get(id) ?? null,
    };
    built.set(id, layer);
    return layer;
  };
  const drawingOf = ({ layers: placed, ...screen }: StoredScreen): Drawing => {
    const [{ layer: id, x, y, shown }] = placed;
    const standsAlone = placed.length === 1 && x === 0 && y === 0 && shown && times.get(id) === 1 && !recipes.has(id);
    const planes = standsAlone && plainPlanes(byId.get(id)!);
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
