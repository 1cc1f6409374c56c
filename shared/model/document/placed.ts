// A placed layer as the screen's cells hold it: its pixels go exactly, and its text and effects to the nearest cell.
// Areas are in the screen's pixels, lie on the edges of cells, and may reach past the screen.
import {
  PIXELS_ACROSS_CELL,
  PIXELS_DOWN_CELL,
  type Point,
  type Rectangle,
  toPixels,
  wholeCells,
} from "../../machine/screen/geometry.js";
import {
  boundsOf,
  encloses,
  minus,
  movedBy,
  ORIGIN,
  padded,
  plus,
  relativeTo,
  union,
} from "../../machine/screen/rectangles.js";
import { withHintsShifted } from "./hints.js";
import { checkLayerSize, fitsInLayer, type Layer, type Placement, planesOfLayer } from "./layer.js";
import { type LayerPlanes, type Planes, withDark } from "./planes.js";
import { changedCells, contentBounds, copyCells, pasteCells, shiftPixels } from "./regions.js";
import { clearTiles, readTiles, type Tiled, writeTiles } from "./tiles.js";

const CELL: Point = { x: PIXELS_ACROSS_CELL, y: PIXELS_DOWN_CELL };

/** The corner of the nearest cell. Half way goes left or up. */
export function nearestCellCorner({ x, y }: Point): Point {
  return toPixels({ x: Math.floor((x - 1) / CELL.x + 1 / 2), y: Math.floor((y - 1) / CELL.y + 1 / 2) });
}

function withRingOfCells(area: Rectangle): Rectangle {
  return padded(area, CELL.x, CELL.y);
}

/** The cells that a placed layer can touch. */
export function reachOf(placement: Placement): Rectangle {
  return wholeCells(movedBy(wholeCells(boundsOf(placement.layer)), placement));
}

export function planesInArea(placement: Placement, area: Rectangle): LayerPlanes {
  const corner = nearestCellCorner(placement);
  const [inLayer, rest] = [relativeTo(area, corner), minus(placement, corner)];
  if (rest.x === 0 && rest.y === 0) return readTiles(placement.layer, inLayer);
  return copyCells(shiftPixels(readTiles(placement.layer, withRingOfCells(inLayer)), rest), boundsOf(area, CELL));
}

/** A layer that takes another's place. `shift` is where its top left corner lies in the old one. */
export interface Replacement {
  readonly layer: Layer;
  readonly shift: Point;
}

/** Room for `wanted` too. The layer's clear margins give way if it would be too large with them. */
function grownTo(layer: Layer, wanted: Rectangle): { tiled: Tiled; shift: Point } {
  let bounds = wholeCells(union(boundsOf(layer), wanted));
  if (!fitsInLayer(bounds)) bounds = wholeCells(union(contentBounds(planesOfLayer(layer)) ?? wanted, wanted));
  checkLayerSize(bounds);
  return { tiled: writeTiles(clearTiles(bounds), readTiles(layer, bounds), ORIGIN), shift: plus(bounds, ORIGIN) };
}

/**
 * The layer that shows `planes` in `area`, and is unchanged elsewhere. It grows as it needs to, and is plain paint.
 * Null when that is what it shows already. `before` spares reading the area again.
 */
export function repainted(
  placement: Placement,
  area: Rectangle,
  planes: Planes,
  before: Planes = planesInArea(placement, area),
): Replacement | null {
  const changed = changedCells(withDark(before), withDark(planes));
  if (!changed) return null;
  const { layer } = placement;
  const corner = nearestCellCorner(placement);
  const rest = minus(placement, corner);
  // The change spreads into one ring of the layer's cells, and shifting spoils one more.
  const patchArea = withRingOfCells(relativeTo(movedBy(changed, area), corner));
  const onScreen = shiftPixels(readTiles(layer, withRingOfCells(patchArea)), rest);
  pasteCells(onScreen, copyCells(planes, changed), plus(CELL, CELL));
  const patch = copyCells(shiftPixels(onScreen, minus(ORIGIN, rest)), boundsOf(patchArea, CELL));

  const content = contentBounds(patch);
  const needed = content && movedBy(content, patchArea);
  const { tiled, shift } =
    needed && !encloses(boundsOf(layer), needed) ? grownTo(layer, needed) : { tiled: layer, shift: ORIGIN };
  const written = writeTiles(tiled, patch, minus(patchArea, shift));
  if (tiled === layer && written.tiles.every((tile, index) => tile === layer.tiles[index])) return null;
  return { layer: { ...withHintsShifted(layer, shift), ...written, recipe: null }, shift };
}
