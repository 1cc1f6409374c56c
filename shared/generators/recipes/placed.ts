import { LIMITS } from "../../base/limits.js";
import { clamp } from "../../base/numbers.js";
import type { Point } from "../../machine/screen/geometry.js";
import { newLayer, placeLayer, type Placement } from "../../model/document/layer.js";
import type { Planes } from "../../model/document/planes.js";
import type { Recipe } from "../../model/document/recipe.js";

export interface Placed {
  readonly placement: Placement;
  readonly notices: readonly string[];
}

export function placed(planes: Planes, name: string, recipe: Recipe | null, { x, y }: Point): Placement {
  const withinReach = (offset: number): number => clamp(offset, -LIMITS.layerOffset, LIMITS.layerOffset);
  const layer = { ...newLayer(planes, name.slice(0, LIMITS.nameLength)), recipe };
  return placeLayer(layer, { x: withinReach(x), y: withinReach(y) });
}
