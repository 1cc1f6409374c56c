// Moving the current layer about the screen.
import { LIMITS } from "../../shared/base/limits.js";
import { clamp } from "../../shared/base/numbers.js";
import { toggleOption, valuesOrDefaults } from "../../shared/base/options.js";
import { recipeOnScreen } from "../../shared/generators/recipes/place.js";
import { contains, HEIGHT, type Point, type Rectangle, toPixels, WIDTH } from "../../shared/machine/screen/geometry.js";
import { movedBy, plus, samePoint } from "../../shared/machine/screen/rectangles.js";
import { type Layer, type Placement, planesOfLayer } from "../../shared/model/document/layer.js";
import { contentBounds } from "../../shared/model/document/regions.js";
import { someTile } from "../../shared/model/document/tiles.js";
import { hasCellContent } from "../../shared/model/drawing/pieces.js";
import type { ScreenChange } from "../store/activity.js";
import { changeScreen, finishGesture, settle } from "../store/editor.js";
import { layerAt, placementOf, type Position, stackOf, whyUnchangeable } from "../store/layers.js";
import { refuse, showInfo } from "../store/notices.js";
import { useToolbox } from "../store/toolbox.js";

export const moveOptions = {
  picks: toggleOption({
    label: "Pick by click",
    help: "A click chooses the layer that shows there",
    initial: true,
  }),
  byPixel: toggleOption({
    label: "By pixel",
    help: "Moves a layer with text or effects by pixels too; they go to the nearest cell",
    initial: false,
  }),
};

export const ALIGNMENTS = {
  left: { axis: "x", share: 0 },
  centre: { axis: "x", share: 0.5 },
  right: { axis: "x", share: 1 },
  top: { axis: "y", share: 0 },
  middle: { axis: "y", share: 0.5 },
  bottom: { axis: "y", share: 1 },
} as const;
export type Alignment = keyof typeof ALIGNMENTS;

interface Measures {
  readonly content: Rectangle | null;
  readonly hasCellContent: boolean;
}

/** A drag asks at every move, and a large layer takes milliseconds to look through. */
const measured = new WeakMap<Layer, Measures>();

function measure(layer: Layer): Measures {
  const measures = measured.get(layer) ?? {
    content: contentBounds(planesOfLayer(layer)),
    hasCellContent: someTile(layer, hasCellContent),
  };
  measured.set(layer, measures);
  return measures;
}

/** The rectangle around all that a placed layer holds, in the screen's pixels. */
export function outlineOf(placement: Placement): Rectangle | null {
  const { content } = measure(placement.layer);
  return content && movedBy(content, placement);
}

/** The unlocked layer that shows at a pixel. Inside the current layer's handles, only one above it can be picked. */
export function pickedLayer(position: Position, pixel: Point): number {
  const recipe = recipeOnScreen(placementOf(position));
  const inHandles = recipe !== null && contains(recipe.crop, plus(pixel, position.area));
  const found = layerAt(position, pixel, ({ layer }) => !layer.locked);
  return found < 0 || (inHandles && found < position.layerIndex) ? position.layerIndex : found;
}

/** Text and effects belong to cells, so a layer that has any moves by whole cells. */
function stepOf({ layer }: Placement): Point {
  const { byPixel } = valuesOrDefaults(moveOptions, useToolbox.getState().valuesByTool.move);
  return byPixel || !measure(layer).hasCellContent ? { x: 1, y: 1 } : toPixels({ x: 1, y: 1 });
}

/** Where a layer is after it has moved as near to `distance` as its steps allow. */
export function placeAfter(placement: Placement, distance: Point): Point {
  const step = stepOf(placement);
  const along = (axis: "x" | "y"): number => placement[axis] + Math.round(distance[axis] / step[axis]) * step[axis];
  return { x: along("x"), y: along("y") };
}

/** Far enough to take the largest layer right off the screen. */
export const MAX_OFFSET = LIMITS.layerSide;

export function withLayerAt(position: Position, to: Point): ScreenChange {
  const [{ layerIndex }, placement] = [position, placementOf(position)];
  const [x, y] = [to.x, to.y].map((offset) => clamp(offset, -MAX_OFFSET, MAX_OFFSET));
  if (samePoint(to, placement) || samePoint({ x, y }, placement)) return { layerIndex };
  return { layers: stackOf(position).with(layerIndex, { ...placement, x, y }), layerIndex };
}

export function moveLayerTo(to: Point, undoGroup: string | null = null): void {
  const position = finishGesture();
  const refusal = whyUnchangeable(placementOf(position));
  if (refusal) refuse(refusal);
  else changeScreen(withLayerAt(position, to), undoGroup);
}

export function nudgeLayer(across: number, down: number): void {
  const placement = placementOf(finishGesture());
  const step = stepOf(placement);
  moveLayerTo(plus(placement, { x: across * step.x, y: down * step.y }), "nudge layer");
}

/** Lines up what the layer holds with the screen. */
export function alignLayer(alignment: Alignment): void {
  const placement = placementOf(settle());
  const outline = outlineOf(placement);
  if (!outline) return showInfo(`“${placement.layer.name}” is empty.`);
  const { axis, share } = ALIGNMENTS[alignment];
  const spare = axis === "x" ? WIDTH - outline.width : HEIGHT - outline.height;
  const [distance, step] = [Math.floor(spare * share) - outline[axis], stepOf(placement)[axis]];
  // Towards the middle, so that a step of a whole cell never pushes it over the edge.
  const round = share === 0 ? Math.ceil : share === 1 ? Math.floor : Math.round;
  moveLayerTo({ ...placement, [axis]: placement[axis] + round(distance / step) * step });
}
