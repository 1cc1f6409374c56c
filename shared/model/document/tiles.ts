// A layer's planes are kept in tiles, so that an undo step holds only those that a stroke has touched.
import { sameBytes } from "../../base/bytes.js";
import {
  PIXELS_ACROSS_CELL,
  PIXELS_DOWN_CELL,
  type Point,
  type Rectangle,
  type Size,
} from "../../machine/screen/geometry.js";
import { boundsOf, intersection, minus, union } from "../../machine/screen/rectangles.js";
import { blankPlanes, type LayerPlanes, NO_GLYPH, PLANE_NAMES, withDark } from "./planes.js";
import { pasteCells } from "./regions.js";

/** In pixels. */
const TILE_SIDE = 64;
const TILE_CELLS = (TILE_SIDE / PIXELS_ACROSS_CELL) * (TILE_SIDE / PIXELS_DOWN_CELL);

export interface Tiled extends Size {
  /** Row by row. A tile is its four planes end to end, or null when it is all clear. */
  readonly tiles: readonly (Uint8Array | null)[];
}

function planesOfTile(tile: Uint8Array): LayerPlanes {
  const plane = (index: number): Uint8Array => tile.subarray(index * TILE_CELLS, (index + 1) * TILE_CELLS);
  const [patterns, glyphs, attributes, dark] = [plane(0), plane(1), plane(2), plane(3)];
  return { width: TILE_SIDE, height: TILE_SIDE, patterns, glyphs, attributes, dark };
}

const CLEAR_TILE = new Uint8Array(PLANE_NAMES.length * TILE_CELLS);
planesOfTile(CLEAR_TILE).glyphs.fill(NO_GLYPH);

function tilesAlong(pixels: number): number {
  return Math.ceil(pixels / TILE_SIDE);
}

function forEachTile(size: Size, area: Rectangle, visit: (index: number, corner: Point) => void): void {
  const inside = intersection(boundsOf(size), area);
  if (!inside) return;
  for (let row = Math.floor(inside.y / TILE_SIDE); row < tilesAlong(inside.y + inside.height); row++)
    for (let column = Math.floor(inside.x / TILE_SIDE); column < tilesAlong(inside.x + inside.width); column++)
      visit(row * tilesAlong(size.width) + column, { x: column * TILE_SIDE, y: row * TILE_SIDE });
}

export function clearTiles({ width, height }: Size): Tiled {
  return { width, height, tiles: Array<null>(tilesAlong(width) * tilesAlong(height)).fill(null) };
}

/** `area` starts on a cell's corner. What lies outside the tiles comes out clear. */
export function readTiles(tiled: Tiled, area: Rectangle): LayerPlanes {
  const planes = withDark(blankPlanes(area));
  forEachTile(tiled, area, (index, corner) => {
    const tile = tiled.tiles[index];
    if (tile) pasteCells(planes, planesOfTile(tile), minus(corner, area));
  });
  return planes;
}

/** `at` is a cell's corner. The tiles that this leaves as they were are shared. */
export function writeTiles(tiled: Tiled, planes: LayerPlanes, at: Point): Tiled {
  const tiles = [...tiled.tiles];
  forEachTile(tiled, boundsOf(planes, at), (index, corner) => {
    const before = tiles[index] ?? CLEAR_TILE;
    const tile = before.slice();
    const inTile = planesOfTile(tile);
    pasteCells(inTile, planes, minus(at, corner));
    // A lit pixel is never dark too, so that one picture has one form.
    for (let cell = 0; cell < TILE_CELLS; cell++) inTile.dark[cell] &= ~inTile.patterns[cell];
    if (!sameBytes(tile, before)) tiles[index] = sameBytes(tile, CLEAR_TILE) ? null : tile;
  });
  return { width: tiled.width, height: tiled.height, tiles };
}

/** The rectangle around the tiles that two of one size do not share. */
export function unsharedTiles(a: Tiled, b: Tiled): Rectangle | null {
  const unshared: Rectangle[] = [];
  forEachTile(a, boundsOf(a), (index, corner) => {
    if (a.tiles[index] !== b.tiles[index]) unshared.push({ ...corner, width: TILE_SIDE, height: TILE_SIDE });
  });
  return unshared.length > 0 ? unshared.reduce(union) : null;
}

/** Whether any tile is as `test` asks. Clear ones are passed over. */
export function someTile({ tiles }: Tiled, test: (planes: LayerPlanes) => boolean): boolean {
  return tiles.some((tile) => tile && test(planesOfTile(tile)));
}

export function hasDarkPixels(tiled: Tiled): boolean {
  return someTile(tiled, ({ dark }) => dark.some(Boolean));
}
