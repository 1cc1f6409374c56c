// What dragging a handle does to a recipe. The handles lie on the edges of the crop.
import { LIMITS } from "../../base/limits.js";
import { clamp } from "../../base/numbers.js";
import type { Point } from "../../machine/screen/geometry.js";
import type { LettersRecipe, Recipe } from "../../model/document/recipe.js";
import { MIN_CHART_SIZE } from "../charts/chart.js";
import {
  AXES,
  type Axis,
  extentOf,
  lengthOf,
  MAX_CROP_SIDE,
  movedRecipe,
  rectangleOf,
  roundTo,
  stepOf,
  withBox,
} from "./frame.js";
import { marginOf, MAX_LETTER_SCALE, naturalSizeOf } from "./letters.js";
import { isPixelArt } from "./picture.js";

/** The edges that move: -1 for the left or top one, 1 for the right or bottom one, and 0 for neither. */
export type Edges = Readonly<Record<Axis, number>>;

/** How many times as long a recipe may become before it passes a limit. */
function maxFactor({ box, crop }: Recipe, axis: Axis): number {
  return Math.max(1, Math.min(MAX_CROP_SIDE / lengthOf(crop, axis), LIMITS.recipeSide / lengthOf(box, axis)));
}

/** The whole number of `step`s that is nearest to `wanted` without passing `max`; at least one. */
function stepsIn(wanted: number, step: number, max: number): number {
  return Math.max(1, Math.min(Math.round(wanted / step), Math.floor(max / step)));
}

/** The length of box that the recipe's kind allows, nearest to `factor` times the present one. */
function snappedLength(recipe: Recipe, axis: Axis, factor: number, free: boolean): number {
  const length = lengthOf(recipe.box, axis);
  if (factor === 1) return length;
  const [wanted, max] = [length * factor, length * maxFactor(recipe, axis)];
  if (recipe.kind === "letters") {
    const [step, margins] = [lengthOf(naturalSizeOf(recipe), axis), 2 * marginOf(recipe)];
    return margins + step * Math.min(MAX_LETTER_SCALE, stepsIn(wanted - margins, step, max - margins));
  }
  if (recipe.kind === "chart") {
    const step = stepOf(recipe, axis);
    return Math.max(lengthOf(MIN_CHART_SIZE, axis), step * stepsIn(wanted, step, max));
  }
  const natural = lengthOf(recipe.source, axis);
  const step = !free && wanted > natural && isPixelArt(recipe.source) ? natural : 1;
  return step * stepsIn(wanted, step, max);
}

function factorsFor(recipe: Recipe, edges: Edges, distance: Point, free: boolean): Point {
  const { crop } = recipe;
  const [x, y] = AXES.map(
    (axis) => Math.max(1, lengthOf(crop, axis) + edges[axis] * distance[axis]) / lengthOf(crop, axis),
  );
  if (recipe.kind !== "picture" || free || edges.x === 0 || edges.y === 0) return { x, y };
  // The corner follows the pointer along the picture's diagonal.
  const along = (x * crop.width ** 2 + y * crop.height ** 2) / (crop.width ** 2 + crop.height ** 2);
  const both = Math.min(along, ...AXES.map((axis) => maxFactor(recipe, axis)));
  return { x: both, y: both };
}

function withScaleOfBox(recipe: LettersRecipe): LettersRecipe {
  const [natural, margins] = [naturalSizeOf(recipe), 2 * marginOf(recipe)];
  const [scaleAcross, scaleDown] = AXES.map((axis) =>
    Math.round((lengthOf(recipe.box, axis) - margins) / lengthOf(natural, axis)),
  );
  return { ...recipe, values: { ...recipe.values, scaleAcross, scaleDown } };
}

/**
 * Moves edges by about `distance`, while the opposite ones stay put. Unless it is `free`, a picture keeps its shape
 * from a corner, and pixel art grows by whole numbers.
 */
export function resizeRecipe(recipe: Recipe, edges: Edges, distance: Point, free = false): Recipe {
  const factors = factorsFor(recipe, edges, distance, free);
  const box = rectangleOf((axis) => ({
    start: recipe.box[axis],
    length: snappedLength(recipe, axis, factors[axis], free),
  }));
  const sized = withBox(recipe, box);
  const [x, y] = AXES.map((axis) => {
    const fixedEdge = ({ crop }: Recipe): number => crop[axis] + (edges[axis] < 0 ? lengthOf(crop, axis) : 0);
    return fixedEdge(recipe) - fixedEdge(sized);
  });
  return movedRecipe(sized.kind === "letters" ? withScaleOfBox(sized) : sized, { x, y });
}

/** Moves edges of the crop by about `distance`, within the box. */
export function cropRecipe(recipe: Recipe, edges: Edges, distance: Point): Recipe {
  const crop = rectangleOf((axis) => {
    const [box, { start, length }, step] = [
      extentOf(recipe.box, axis),
      extentOf(recipe.crop, axis),
      stepOf(recipe, axis),
    ];
    const room = edges[axis] < 0 ? start + length - box.start : box.start + box.length - start;
    const kept = clamp(
      length + edges[axis] * roundTo(distance[axis], step),
      step,
      Math.min(room, Math.max(length, MAX_CROP_SIDE)),
    );
    return { start: edges[axis] < 0 ? start + length - kept : start, length: kept };
  });
  return { ...recipe, crop };
}

/** All of the recipe, or as much around the crop as a layer holds. */
export function uncropRecipe(recipe: Recipe): Recipe {
  const { box, crop } = recipe;
  const half = (axis: Axis): number => Math.max(0, MAX_CROP_SIDE - lengthOf(crop, axis)) / 2;
  const outwards = cropRecipe(recipe, { x: -1, y: -1 }, { x: -half("x"), y: -half("y") });
  const further = cropRecipe(outwards, { x: 1, y: 1 }, { x: box.width, y: box.height });
  return cropRecipe(further, { x: -1, y: -1 }, { x: -box.width, y: -box.height });
}
