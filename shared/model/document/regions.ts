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

export const [LEFT_PIXELS, RIGHT_PIXELS] = [0xaa, 0x55];
/** In cells. A shorter row is copied sooner by a loop than by making a view of it. */
const LONG_ROW = 32;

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
      if (length > LONG_ROW) into.set(from.subarray(start, start + length), to);
      else for (let step = 0; step < length; step++) into[to + step] = from[start + step];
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

/** Two patterns are moved at once, in bits 0 to 7 and 16 to 23 of one number. */
const [SECOND, BOTH] = [16, 0x10001];
const BITS_IN_CELL = PIXELS_ACROSS_CELL * PIXELS_DOWN_CELL;

/**
 * Moves the pixels by less than a cell, each keeping its look, while text and effects stay. The outermost cells are
 * spoilt on the sides that the pixels come from. Elsewhere the opposite move takes it back exactly.
 */
export function shiftPixels(planes: LayerPlanes, { x, y }: Point): LayerPlanes {
  if (x === 0 && y === 0) return planes;
  const { patterns, glyphs, attributes, dark } = planes;
  const [cells, columns] = [patterns.length, columnsOf(planes)];
  const negation = (cell: number): number => (attributes[cell] & INVERSE && glyphs[cell] === NO_GLYPH ? SOLID : 0);

  // Which pixels look lit, and which are not clear, with a blank row before and after.
  const pairs = new Int32Array(cells + 2 * columns);
  for (let cell = 0; cell < cells; cell++)
    pairs[columns + cell] = (patterns[cell] ^ negation(cell)) | ((patterns[cell] | dark[cell]) << SECOND);
  const across = (left: number, right: number): number =>
    ((left & (RIGHT_PIXELS * BOTH)) << 1) | ((right & (LEFT_PIXELS * BOTH)) >> 1);
  if (x > 0) for (let at = columns + cells - 1; at >= columns; at--) pairs[at] = across(pairs[at - 1], pairs[at]);
  if (x < 0) for (let at = columns; at < columns + cells; at++) pairs[at] = across(pairs[at], pairs[at + 1]);

  const shifted = { ...planes, patterns: new Uint8Array(cells), dark: new Uint8Array(cells) };
  const [upper, bits] = y > 0 ? [0, BITS_IN_CELL - y * PIXELS_ACROSS_CELL] : [columns, -y * PIXELS_ACROSS_CELL];
  for (let cell = 0; cell < cells; cell++) {
    const pair = (pairs[upper + cell] | (pairs[upper + cell + columns] << BITS_IN_CELL)) >> bits;
    const lit = pair ^ negation(cell);
    const cover = pair >> SECOND;
    shifted.patterns[cell] = lit & cover;
    shifted.dark[cell] = ~lit & cover;
  }
  return shifted;
}
