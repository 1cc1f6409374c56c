import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { grouped } from "../../base/wording.js";
import type { Size } from "../../machine/screen/geometry.js";
import type { Drawing } from "./document.js";

/** Throws an InputError for screens with more layers than a file may hold. */
export function checkLayerLimits(screens: readonly Drawing[]): void {
  const stacks = screens.map((screen): Size[] => screen.layers?.map(({ layer }) => layer) ?? [screen]);
  if (stacks.some(({ length }) => length > LIMITS.layersOnScreen))
    throw new InputError(`A screen holds at most ${LIMITS.layersOnScreen} layers.`);
  const placed = stacks.flat();
  if (placed.length > LIMITS.placements)
    throw new InputError(`A document's screens hold at most ${grouped(LIMITS.placements)} layers in all.`);
  if ([...new Set(placed)].reduce((total, { width, height }) => total + width * height, 0) > LIMITS.layerPixels)
    throw new InputError(`A document's layers hold at most ${LIMITS.layerPixels / 1e6} million pixels in all.`);
}
