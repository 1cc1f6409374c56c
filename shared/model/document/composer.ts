// Composing for a canvas, which asks again at every move of the mouse.
import { upTo } from "../../base/numbers.js";
import { type Rectangle, wholeCells } from "../../machine/screen/geometry.js";
import {
  boundsOf,
  intersection,
  minus,
  movedBy,
  relativeTo,
  sameRectangle,
  union,
} from "../../machine/screen/rectangles.js";
import { compose, overlay, type Part, partOf } from "./compose.js";
import type { Placement } from "./layer.js";
import { reachOf } from "./placed.js";
import { blankPlanes, type LayerPlanes, withDark } from "./planes.js";
import { copyCells, pasteCells } from "./regions.js";
import { unsharedTiles } from "./tiles.js";

function differences(a: Placement | undefined, b: Placement | undefined): Rectangle[] {
  if (a === b) return [];
  if (!a || !b || a.shown !== b.shown || !sameRectangle(boundsOf(a.layer, a), boundsOf(b.layer, b)))
    return [a, b].flatMap((placement) => (placement ? reachOf(placement) : []));
  const tiles = unsharedTiles(a.layer, b.layer);
  return tiles ? [wholeCells(movedBy(tiles, a))] : [];
}

/** Gives what `compose` does for one area. It redoes only where the layers differ from the last, and reads only those. */
export class Composer {
  readonly area: Rectangle;
  readonly #planes: LayerPlanes;
  #layers: readonly Placement[] = [];
  /** The layers below the one that changed, composed, and those above it, each by itself. */
  #base: { layers: readonly Placement[]; planes: LayerPlanes } | undefined;
  readonly #parts = new Map<Placement, Part | null>();

  constructor(area: Rectangle) {
    this.area = area;
    this.#planes = withDark(blankPlanes(area));
  }

  /** The next call changes the planes that this returns. */
  compose(layers: readonly Placement[]): LayerPlanes {
    const earlier = this.#layers;
    this.#layers = layers;
    for (const placement of this.#parts.keys()) if (!layers.includes(placement)) this.#parts.delete(placement);
    const count = Math.max(layers.length, earlier.length);
    const changed = upTo(count).flatMap((index) => differences(layers.at(index), earlier.at(index)));
    const stale = changed.length > 0 && intersection(changed.reduce(union), this.area);
    if (!stale) return this.#planes;

    const firstChanged = layers.findIndex((placement, index) => placement !== earlier[index]);
    const unchanged = layers.slice(0, firstChanged < 0 ? layers.length : firstChanged);
    const patch = copyCells(this.#baseOf(unchanged), relativeTo(stale, this.area));
    for (const placement of layers.slice(unchanged.length)) {
      // One that has just changed will most likely change again, so it is not worth keeping.
      const part = earlier.includes(placement) ? this.#keptPart(placement) : partOf(placement, stale);
      if (part) overlay(patch, part.planes, minus(part.at, stale));
    }
    pasteCells(this.#planes, patch, minus(stale, this.area));
    return this.#planes;
  }

  #baseOf(layers: readonly Placement[]): LayerPlanes {
    const kept = this.#base?.layers;
    if (this.#base && kept?.length === layers.length && kept.every((placement, index) => placement === layers[index]))
      return this.#base.planes;
    return (this.#base = { layers, planes: compose(layers, this.area) }).planes;
  }

  #keptPart(placement: Placement): Part | null {
    const part = this.#parts.get(placement) ?? partOf(placement, this.area);
    this.#parts.set(placement, part);
    return part;
  }
}
