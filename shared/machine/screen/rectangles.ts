// Arithmetic on points and rectangles.
import type { Point, Rectangle, Size } from "./geometry.js";

export const ORIGIN: Point = { x: 0, y: 0 };

export function plus(a: Point, b: Point): Point {
  return { x: a.x + b.x, y: a.y + b.y };
}

export function minus(a: Point, b: Point): Point {
  return { x: a.x - b.x, y: a.y - b.y };
}

export function samePoint(a: Point, b: Point): boolean {
  return a.x === b.x && a.y === b.y;
}

export function sameRectangle(a: Rectangle, b: Rectangle): boolean {
  return samePoint(a, b) && a.width === b.width && a.height === b.height;
}

export function boundsOf({ width, height }: Size, at: Point = ORIGIN): Rectangle {
  return { x: at.x, y: at.y, width, height };
}

export function movedBy(area: Rectangle, distance: Point): Rectangle {
  return boundsOf(area, plus(area, distance));
}

/** `area` as seen from `origin`. */
export function relativeTo(area: Rectangle, origin: Point): Rectangle {
  return boundsOf(area, minus(area, origin));
}

export function padded({ x, y, width, height }: Rectangle, across: number, down: number = across): Rectangle {
  return { x: x - across, y: y - down, width: width + 2 * across, height: height + 2 * down };
}

/** The smallest rectangle that holds both. */
export function union(a: Rectangle, b: Rectangle): Rectangle {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  const [right, bottom] = [Math.max(a.x + a.width, b.x + b.width), Math.max(a.y + a.height, b.y + b.height)];
  return { x, y, width: right - x, height: bottom - y };
}

export function intersection(a: Rectangle, b: Rectangle): Rectangle | null {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const [right, bottom] = [Math.min(a.x + a.width, b.x + b.width), Math.min(a.y + a.height, b.y + b.height)];
  return right > x && bottom > y ? { x, y, width: right - x, height: bottom - y } : null;
}

export function encloses(outer: Rectangle, inner: Rectangle): boolean {
  return sameRectangle(union(outer, inner), outer);
}

export function scaledBy({ x, y, width, height }: Rectangle, factor: number): Rectangle {
  return { x: x * factor, y: y * factor, width: width * factor, height: height * factor };
}
