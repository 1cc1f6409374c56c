// Work on whole cells of planes. Places and rectangles are in pixels, and lie on the edges of cells.
import { INVERSE, SOLID } from "../../machine/screen/cell.js";
import {
  PIXELS_ACROSS_CELL,
  PIXELS_DOWN_CELL,
  type Point,
  type Rectangle,
  spanning,
  toCells,
  toPixels,
  wholeCells,
} from "../../machine/screen/geometry.js";
import { boundsOf, intersection, minus, ORIGIN } from "../../machine/screen/rectangles.js";
import {
  blankPlanes,
  columnsOf,
  coverOf,
  type LayerPlanes,
  NO_GLYPH,
  PLANE_NAMES,
  type Planes,
  rowsOf,
  withDark,
} from "./planes.js";

const [LEFT_PIXELS, RIGHT_PIXELS] = [0xaa, 0x55];

/** Visits each row of cells that `source`, laid at `at`, shares with `target`: where it starts in each, and its length. */
export function forEachSharedRow(
  target: Planes,
  source: Planes,
  at: Point,
  visit: (to: number, from: number, length: number) => void,
): void {
  const [targetColumns, sourceColumns, corner] = [columnsOf(target), columnsOf(source), toCells(at)];
  const shared = intersection(
    boundsOf({ width: targetColumns, height: rowsOf(target) }),
    boundsOf({ width: sourceColumns, height: rowsOf(source) }, corner),
  );
  if (!shared) return;
  for (let row = shared.y; row < shared.y + shared.height; row++)
    visit(row * targetColumns + shared.x, (row - corner.y) * sourceColumns + shared.x - corner.x, shared.width);
}

/** Replaces cells of `target`, in place. */
export function pasteCells(target: LayerPlanes, source: LayerPlanes, at: Point): void {
  for (const name of PLANE_NAMES) {
    const [into, from] = [target[name], source[name]];
    forEachSharedRow(target, source, at, (to, start, length) => {
      for (let step = 0; step < length; step++) into[to + step] = from[start + step];
    });
  }
}

/** What lies outside `planes` comes out clear. */
export function copyCells(planes: Planes, area: Rectangle): LayerPlanes {
  const copy = withDark(blankPlanes(area));
  pasteCells(copy, withDark(planes), minus(ORIGIN, area));
  return copy;
}

/** The smallest rectangle that holds every pixel that `patternAt` gives for the cells of `planes`. */
function boundsWhere(planes: Planes, patternAt: (cell: number) => number): Rectangle | null {
  const [columns, rows] = [columnsOf(planes), rowsOf(planes)];
  let [left, top, right, bottom] = [Infinity, Infinity, -1, -1];
  for (let row = 0, cell = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, cell++) {
      const pattern = patternAt(cell);
      if (pattern === 0) continue;
      const { x, y } = toPixels({ x: column, y: row });
      left = Math.min(left, pattern & LEFT_PIXELS ? x : x + 1);
      right = Math.max(right, pattern & RIGHT_PIXELS ? x + 1 : x);
      // Each row of pixels is two bits, and the top row is the lowest two.
      top = Math.min(top, y + ((31 - Math.clz32(pattern & -pattern)) >> 1));
      bottom = Math.max(bottom, y + ((31 - Math.clz32(pattern)) >> 1));
    }
  }
  return right < 0 ? null : spanning({ x: left, y: top }, { x: right, y: bottom });
}

/** The rectangle around all that is not clear. Text and effects fill their cells. */
export function contentBounds(planes: Planes): Rectangle | null {
  const { glyphs, attributes } = planes;
  return boundsWhere(planes, (cell) =>
    glyphs[cell] !== NO_GLYPH || attributes[cell] !== 0 ? SOLID : coverOf(planes, cell),
  );
}

/** The rectangle around the cells that differ, in planes of one size. */
export function changedCells(a: LayerPlanes, b: LayerPlanes): Rectangle | null {
  const [columns, cells] = [columnsOf(a), a.patterns.length];
  let [left, right, first, last] = [columns, -1, cells, -1];
  for (const name of PLANE_NAMES) {
    const [one, other] = [a[name], b[name]];
    for (let cell = 0; one !== other && cell < cells; cell++) {
      if (one[cell] === other[cell]) continue;
      left = Math.min(left, cell % columns);
      right = Math.max(right, cell % columns);
      first = Math.min(first, cell);
      last = Math.max(last, cell);
    }
  }
  if (last < 0) return null;
  const [top, bottom] = [Math.floor(first / columns), Math.floor(last / columns)];
  return wholeCells(spanning(toPixels({ x: left, y: top }), toPixels({ x: right, y: bottom })));
}

/** Moves a plane of patterns by less than a cell. */
function shiftedPatterns(plane: Uint8Array, columns: number, { x, y }: Point): Uint8Array {
  const [across, result] = [x === 0 ? plane : new Uint8Array(plane.length), new Uint8Array(plane.length)];
  for (let start = 0; x !== 0 && start < plane.length; start += columns) {
    for (let column = 0, cell = start; column < columns; column++, cell++) {
      const beside = column - x >= 0 && column - x < columns ? plane[cell - x] : 0;
      const [left, right] = [x > 0 ? beside : plane[cell], x > 0 ? plane[cell] : beside];
      across[cell] = ((left & RIGHT_PIXELS) << 1) | ((right & LEFT_PIXELS) >> 1);
    }
  }
  const [bits, bitsInCell] = [Math.abs(y) * PIXELS_ACROSS_CELL, PIXELS_DOWN_CELL * PIXELS_ACROSS_CELL];
  for (let cell = 0; cell < plane.length; cell++) {
    const from = y > 0 ? cell - columns : cell + columns;
    const beyond = from >= 0 && from < plane.length ? across[from] : 0;
    result[cell] =
      y > 0
        ? (across[cell] << bits) | (beyond >> (bitsInCell - bits))
        : (across[cell] >> bits) | (beyond << (bitsInCell - bits));
  }
  return result;
}

/**
 * Moves the pixels by less than a cell, each keeping its look, while text and effects stay. The opposite move takes it
 * back exactly, except in the outermost cells.
 */
export function shiftPixels(planes: LayerPlanes, distance: Point): LayerPlanes {
  if (distance.x === 0 && distance.y === 0) return planes;
  const { patterns, glyphs, attributes, dark } = planes;
  const negation = (cell: number): number => (glyphs[cell] === NO_GLYPH && attributes[cell] & INVERSE ? SOLID : 0);
  const [seen, covered] = [new Uint8Array(patterns.length), new Uint8Array(patterns.length)];
  for (let cell = 0; cell < patterns.length; cell++) {
    covered[cell] = patterns[cell] | dark[cell];
    seen[cell] = patterns[cell] ^ negation(cell);
  }
  const [lit, unlit] = [seen, covered].map((plane) => shiftedPatterns(plane, columnsOf(planes), distance));
  for (let cell = 0; cell < patterns.length; cell++) {
    lit[cell] = (lit[cell] ^ negation(cell)) & unlit[cell];
    unlit[cell] &= ~lit[cell];
  }
  return { ...planes, patterns: lit, dark: unlit };
}
