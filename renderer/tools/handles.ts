// The small squares by which a shape or a layer is adjusted. A tool says which it has; gestures.ts drags them.
import type { Point, Rectangle } from "../../shared/machine/screen/geometry.js";
import type { Outcome } from "../store/activity.js";

export interface Handle {
  /** In pixels of the work area, from the top left corner of the first: 0.5 is that pixel's middle. */
  readonly at: Point;
  /** The mouse's shape over it, as CSS names it. */
  readonly cursor: string;
  /** Changes nothing, as a tool's `apply` does not. */
  drag(distance: Point, constrained: boolean): Outcome;
}

/** Which edges of a box a handle moves: -1 is the left or top one, 1 the right or bottom one, and 0 neither. */
export type Side = Point;

/** Clockwise from the bottom right, which is the one most often wanted. */
const SIDES: readonly Side[] = [
  [1, 1],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [-1, -1],
  [0, -1],
  [1, -1],
  [1, 0],
].map(([x, y]) => ({ x, y }));

function cursorOf({ x, y }: Side): string {
  if (x === 0 || y === 0) return x === 0 ? "ns-resize" : "ew-resize";
  return x === y ? "nwse-resize" : "nesw-resize";
}

/** A handle on each corner and edge of a box. */
export function boxHandles(
  box: Rectangle,
  drag: (side: Side, distance: Point, constrained: boolean) => Outcome,
): Handle[] {
  return SIDES.map((side) => ({
    at: { x: box.x + (box.width * (side.x + 1)) / 2, y: box.y + (box.height * (side.y + 1)) / 2 },
    cursor: cursorOf(side),
    drag: (distance, constrained) => drag(side, distance, constrained),
  }));
}
