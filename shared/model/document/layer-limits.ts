import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { grouped } from "../../base/wording.js";
import type { Size } from "../../machine/screen/geometry.js";
import type { Drawing } from "./document.js";
import type { Layer } from "./layer.js";

export function pixelsIn(sizes: readonly Size[]): number {
  return sizes.reduce((total, { width, height }) => total + width * height, 0);
}

/** Throws an InputError for screens with more in their layers than a file may hold. */
export function checkLayerLimits(screens: readonly Drawing[]): void {
  const stacks = screens.map((screen): (Layer | Drawing)[] => screen.layers?.map(({ layer }) => layer) ?? [screen]);
  if (stacks.some(({ length }) => length > LIMITS.layersOnScreen))
    throw new InputError(`A screen holds at most ${LIMITS.layersOnScreen} layers.`);
  const placed = stacks.flat();
  if (placed.length > LIMITS.placements)
    throw new InputError(`A document's screens hold at most ${grouped(LIMITS.placements)} layers in all.`);
  const layers = [...new Set(placed)];
  if (pixelsIn(layers) > LIMITS.layerPixels)
    throw new InputError(`A document's layers hold at most ${LIMITS.layerPixels / 1e6} million pixels in all.`);
  const pictures = layers.flatMap((layer) =>
    "recipe" in layer && layer.recipe?.kind === "picture" ? layer.recipe.source : [],
  );
  if (pixelsIn(pictures) > LIMITS.allRecipePicturePixels)
    throw new InputError(
      `A document keeps at most ${LIMITS.allRecipePicturePixels / 1e6} million pixels of adjustable pictures. Paint on one, or merge it, to make room.`,
    );
}
