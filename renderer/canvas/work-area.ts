// Placing things on the canvas, which shows the work area.
import { create } from "zustand";
import { type Rectangle, type Size, WHOLE_SCREEN } from "../../shared/machine/screen/geometry.js";
import { boundsOf, intersection, sameRectangle } from "../../shared/machine/screen/rectangles.js";

/** In pixels. The visible part grows in these steps, so that scrolling seldom changes it. */
const STEP = 32;

/** The part of the work area that is scrolled into view, and a little more. */
export const useVisiblePart = create<Rectangle>(() => WHOLE_SCREEN);

export function setVisiblePart({ x, y, width, height }: Rectangle): void {
  const [down, up] = [
    (edge: number): number => Math.floor(edge / STEP) * STEP,
    (edge: number): number => Math.ceil(edge / STEP) * STEP,
  ];
  const part = { x: down(x), y: down(y), width: up(width) + STEP, height: up(height) + STEP };
  if (!sameRectangle(part, useVisiblePart.getState())) useVisiblePart.setState(part);
}

/** What is worth painting of a work area. The screen alone is small enough to paint whole. */
export function visiblePartOf(area: Rectangle): Rectangle {
  if (sameRectangle(area, WHOLE_SCREEN)) return area;
  return intersection(useVisiblePart.getState(), boundsOf(area)) ?? WHOLE_SCREEN;
}

/** The style that lays an element over `part` of the work area. */
export function placedIn(
  area: Size,
  { x, y, width, height }: Rectangle,
): Record<"left" | "top" | "width" | "height", string> {
  const [across, down] = [
    (pixels: number): string => `${(100 * pixels) / area.width}%`,
    (pixels: number): string => `${(100 * pixels) / area.height}%`,
  ];
  return { left: across(x), top: down(y), width: across(width), height: down(height) };
}
