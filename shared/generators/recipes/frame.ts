// Where a recipe is drawn: the box that the whole of it fills, and the part that is kept.
import { LIMITS } from "../../base/limits.js";
import { clamp } from "../../base/numbers.js";
import {
  PIXELS_ACROSS_CELL,
  PIXELS_DOWN_CELL,
  type Point,
  type Rectangle,
  type Size,
} from "../../machine/screen/geometry.js";
import { movedBy } from "../../machine/screen/rectangles.js";
import type { Frame, Recipe } from "../../model/document/recipe.js";

/** A rectangle along one of its two directions. */
export interface Extent {
  readonly start: number;
  readonly length: number;
}

export const AXES = ["x", "y"] as const;
export type Axis = (typeof AXES)[number];

/** A crop no larger than this fits in a layer, however it lies on the cells. */
export const MAX_CROP_SIDE = LIMITS.layerSide - 2 * PIXELS_DOWN_CELL;

export function extentOf({ x, y, width, height }: Rectangle, axis: Axis): Extent {
  return axis === "x" ? { start: x, length: width } : { start: y, length: height };
}

export function lengthOf({ width, height }: Size, axis: Axis): number {
  return axis === "x" ? width : height;
}

export function rectangleOf(extentAlong: (axis: Axis) => Extent): Rectangle {
  const [across, down] = AXES.map(extentAlong);
  return { x: across.start, y: down.start, width: across.length, height: down.length };
}

/** The pixels by which an edge moves. A chart has text, so its edges lie between cells. */
export function stepOf({ kind }: Recipe, axis: Axis): number {
  if (kind !== "chart") return 1;
  return axis === "x" ? PIXELS_ACROSS_CELL : PIXELS_DOWN_CELL;
}

export function roundTo(value: number, step: number): number {
  return step * Math.round(value / step);
}

export function movedRecipe<R extends Frame>(recipe: R, distance: Point): R {
  return { ...recipe, box: movedBy(recipe.box, distance), crop: movedBy(recipe.crop, distance) };
}

/** The recipe in another box, with the same share of it cropped. */
export function withBox<R extends Recipe>(recipe: R, box: Rectangle): R {
  const crop = rectangleOf((axis) => {
    const [from, to, kept] = [recipe.box, box, recipe.crop].map((area) => extentOf(area, axis));
    const step = stepOf(recipe, axis);
    const scaled = (edge: number): number => roundTo(((edge - from.start) * to.length) / from.length, step);
    const start = clamp(scaled(kept.start), 0, to.length - step);
    return {
      start: to.start + start,
      length: clamp(scaled(kept.start + kept.length), start + step, to.length) - start,
    };
  });
  return { ...recipe, box, crop };
}
