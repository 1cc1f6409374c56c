// A screen's pixels in a grid that holds every coordinate that can be sent. A place is an index in it.
import { firmwareLine } from "../../machine/screen/firmware-line.js";
import { cellOfPixel, HEIGHT, pixelBit, type Point, WIDTH } from "../../machine/screen/geometry.js";
import { MAX_COORDINATE } from "../strokes.js";
import type { Picture } from "./picture.js";

/** The step to the place below. */
export const DOWN = 256;
export const PLACES = DOWN * (MAX_COORDINATE + 3);

// What a place holds.
/** Around the grid, so that following a line needs no check of bounds. */
export const MARGIN = 0;
export const DARK = 1;
export const LIT = 2;
/** Off the screen, or in a cell that is printed whatever lines do. */
export const HIDDEN = 3;
export type Colour = typeof DARK | typeof LIT;

export function opposite(colour: Colour): Colour {
  return colour === LIT ? DARK : LIT;
}

export interface Segment {
  readonly from: Point;
  readonly to: Point;
}

/** Neither level, upright nor diagonal. Those the ordinary search finds well. */
export function isSlanted({ from, to }: Segment): boolean {
  const [across, down] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  return across > 0 && down > 0 && across !== down;
}

export function placeOf(x: number, y: number): number {
  return (y + 1) * DOWN + x + 1;
}

export function pointAt(place: number): Point {
  return { x: (place % DOWN) - 1, y: Math.floor(place / DOWN) - 1 };
}

export function placesOn({ from, to }: Segment): number[] {
  const places: number[] = [];
  firmwareLine(from, to, (x, y) => places.push(placeOf(x, y)));
  return places;
}

export function gridOf({ patterns, printed }: Picture): Uint8Array {
  const grid = new Uint8Array(PLACES);
  for (let y = 0; y <= MAX_COORDINATE; y++) grid.fill(HIDDEN, placeOf(0, y), placeOf(MAX_COORDINATE, y) + 1);
  for (let y = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; x++) {
      const cell = cellOfPixel(x, y);
      if (!printed[cell]) grid[placeOf(x, y)] = patterns[cell] & pixelBit(x, y) ? LIT : DARK;
    }
  }
  return grid;
}
