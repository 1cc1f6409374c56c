import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { grouped } from "../../base/wording.js";
import type { Point, Size } from "../../machine/screen/geometry.js";
import { boundsOf, ORIGIN } from "../../machine/screen/rectangles.js";
import { blankPlanes, type LayerPlanes, type Planes, withDark } from "./planes.js";
import type { Recipe } from "./recipe.js";
import { clearTiles, readTiles, type Tiled, writeTiles } from "./tiles.js";

/** Immutable. Screens share a layer by placing the very same object. */
export interface Layer extends Tiled {
  readonly name: string;
  readonly locked: boolean;
  /** Null for plain paint. */
  readonly recipe: Recipe | null;
  /** The lines that drew it, if any are known. Use `hintsOfLayer` and `withHints`. */
  readonly hints?: Int16Array | undefined;
}

/** A layer on a screen, with its top left corner at a pixel that may lie off the screen. */
export interface Placement extends Point {
  readonly layer: Layer;
  readonly shown: boolean;
}

export const FIRST_LAYER_NAME = "Layer 1";

export function fitsInLayer({ width, height }: Size): boolean {
  return width <= LIMITS.layerSide && height <= LIMITS.layerSide;
}

export function checkLayerSize(size: Size): void {
  if (fitsInLayer(size)) return;
  const side = grouped(LIMITS.layerSide);
  throw new InputError(
    `A layer is at most ${side} x ${side} pixels, and this one would be ${grouped(size.width)} x ${grouped(size.height)}.`,
  );
}

/** A layer that holds a copy of `planes`. */
export function newLayer(planes: Planes = blankPlanes(), name: string = FIRST_LAYER_NAME): Layer {
  checkLayerSize(planes);
  return { ...writeTiles(clearTiles(planes), withDark(planes), ORIGIN), name, locked: false, recipe: null };
}

/** A copy of all that a layer holds. */
export function planesOfLayer(layer: Layer): LayerPlanes {
  return readTiles(layer, boundsOf(layer));
}

export function isEmptyLayer({ tiles }: Layer): boolean {
  return tiles.every((tile) => tile === null);
}

export function placeLayer(layer: Layer, { x, y }: Point = ORIGIN): Placement {
  return { layer, x, y, shown: true };
}
