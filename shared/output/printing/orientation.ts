import type { Point, Size } from "../../machine/screen/geometry.js";
import type { LayoutValues } from "./options.js";

/** Any flip and turn: mirror the picture, then perhaps swap its axes. */
export interface Orientation {
  readonly mirrorsX: boolean;
  readonly mirrorsY: boolean;
  readonly swapsAxes: boolean;
}

export function orientationOf(flip: LayoutValues["flip"], degreesClockwise: number): Orientation {
  const quarters = (degreesClockwise / 90) % 4;
  return {
    mirrorsX: (flip === "horizontal") !== quarters >= 2,
    mirrorsY: (flip === "vertical") !== (quarters === 1 || quarters === 2),
    swapsAxes: quarters % 2 === 1,
  };
}

export function orientedSize({ width, height }: Size, { swapsAxes }: Orientation): Size {
  return swapsAxes ? { width: height, height: width } : { width, height };
}

/** The square of a grid of `size` that lands at (x, y) once the grid is oriented. */
export function sourceOf(x: number, y: number, size: Size, { mirrorsX, mirrorsY, swapsAxes }: Orientation): Point {
  const across = swapsAxes ? y : x;
  const down = swapsAxes ? x : y;
  return { x: mirrorsX ? size.width - 1 - across : across, y: mirrorsY ? size.height - 1 - down : down };
}
