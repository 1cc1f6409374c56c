// Moving pieces of a picture about. Pixels travel exactly; text and attributes start at the first whole cell.
import { INVERSE, SOLID } from "../../machine/screen/cell.js";
import {
  cellOfPixel,
  contains,
  pixelBit,
  PIXELS_ACROSS_CELL,
  PIXELS_DOWN_CELL,
  type Plot,
  type Point,
  type Rectangle,
  type Size,
} from "../../machine/screen/geometry.js";
import { boundsOf } from "../../machine/screen/rectangles.js";
import { blankPlanes, columnsOf, looksLit, NO_GLYPH, type Planes, rowsOf } from "../document/planes.js";
import { paintAttribute } from "./ink.js";
import { rectangle } from "./shapes.js";

/** A pixel as it looks; or, under a glyph, as it is kept. */
export function readPixel(planes: Planes, x: number, y: number): boolean {
  const cell = cellOfPixel(x, y, columnsOf(planes));
  return planes.glyphs[cell] === NO_GLYPH ? looksLit(planes, x, y) : (planes.patterns[cell] & pixelBit(x, y)) !== 0;
}

export function writePixel(planes: Planes, x: number, y: number, lit: boolean): void {
  if (readPixel(planes, x, y) !== lit) planes.patterns[cellOfPixel(x, y, columnsOf(planes))] ^= pixelBit(x, y);
}

/** Changes a cell's glyph and attributes, leaving what `readPixel` gives as it was. */
export function setGlyphAndAttributes(planes: Planes, cell: number, glyph: number, attributes: number): void {
  const negated = (): boolean => planes.glyphs[cell] === NO_GLYPH && (planes.attributes[cell] & INVERSE) !== 0;
  const before = negated();
  planes.glyphs[cell] = glyph;
  planes.attributes[cell] = attributes;
  if (negated() !== before) planes.patterns[cell] ^= SOLID;
}

/** How many whole columns and rows a piece has. Only they hold text. */
export function wholeCellsOf({ width, height }: Size): Size {
  return { width: Math.floor(width / PIXELS_ACROSS_CELL), height: Math.floor(height / PIXELS_DOWN_CELL) };
}

/** The columns and rows that lie wholly inside an area. */
export function cellsInside({ x, y, width, height }: Rectangle): Rectangle {
  const [column, row] = [Math.ceil(x / PIXELS_ACROSS_CELL), Math.ceil(y / PIXELS_DOWN_CELL)];
  return {
    x: column,
    y: row,
    width: Math.floor((x + width) / PIXELS_ACROSS_CELL) - column,
    height: Math.floor((y + height) / PIXELS_DOWN_CELL) - row,
  };
}

export function forEachPixel(planes: Planes, area: Rectangle, visit: Plot): void {
  const bounds = boundsOf(planes);
  rectangle(area, true, (x, y) => contains(bounds, { x, y }) && visit(x, y));
}

export function cellIn(planes: Planes, column: number, row: number): number | undefined {
  const inside = column >= 0 && row >= 0 && column < columnsOf(planes) && row < rowsOf(planes);
  return inside ? row * columnsOf(planes) + column : undefined;
}

export function forEachCell(
  planes: Planes,
  cells: Rectangle,
  visit: (cell: number, column: number, row: number) => void,
): void {
  rectangle(cells, true, (column, row) => {
    const cell = cellIn(planes, column, row);
    if (cell !== undefined) visit(cell, column, row);
  });
}

/** The pixels of `area`, with the text and attributes of `cells`. */
export function cutOut(planes: Planes, area: Rectangle, cells: Rectangle = cellsInside(area)): Planes {
  const piece = blankPlanes(area);
  forEachCell(planes, cells, (cell, column, row) =>
    setGlyphAndAttributes(
      piece,
      (row - cells.y) * columnsOf(piece) + column - cells.x,
      planes.glyphs[cell],
      planes.attributes[cell],
    ),
  );
  forEachPixel(planes, area, (x, y) => writePixel(piece, x - area.x, y - area.y, readPixel(planes, x, y)));
  return piece;
}

/** Puts a piece down, in place. See-through leaves what lies under its dark pixels and empty cells. */
export function place(planes: Planes, piece: Planes, at: Point, seeThrough = false): void {
  const area = boundsOf(piece, at);
  const covered = cellsInside(area);
  if (!seeThrough) forEachCell(planes, covered, (cell) => setGlyphAndAttributes(planes, cell, NO_GLYPH, 0));
  else forEachPixel(planes, area, (x, y) => uncover(planes, x, y, readPixel(piece, x - at.x, y - at.y)));

  forEachCell(piece, boundsOf({ width: columnsOf(piece), height: rowsOf(piece) }), (from, column, row) => {
    const to = cellIn(planes, covered.x + column, covered.y + row);
    if (to !== undefined && (piece.glyphs[from] !== NO_GLYPH || piece.attributes[from] !== 0))
      setGlyphAndAttributes(planes, to, piece.glyphs[from], piece.attributes[from]);
  });
  forEachPixel(planes, area, (x, y) => {
    const lit = readPixel(piece, x - at.x, y - at.y);
    if (lit || !seeThrough) writePixel(planes, x, y, lit);
  });
}

/** A lit pixel put on text would be hidden, so the text makes way. */
function uncover(planes: Planes, x: number, y: number, lit: boolean): void {
  const cell = cellOfPixel(x, y, columnsOf(planes));
  if (lit && planes.glyphs[cell] !== NO_GLYPH) setGlyphAndAttributes(planes, cell, NO_GLYPH, 0);
}

export function clearArea(planes: Planes, area: Rectangle): void {
  place(planes, blankPlanes(area), area);
}

/** Gives an attribute to every cell that an area touches, or takes it away. */
export function setAttributeInArea(planes: Planes, area: Rectangle, bit: number, on: boolean): void {
  forEachPixel(planes, area, (x, y) =>
    paintAttribute(planes, cellOfPixel(x, y, columnsOf(planes)), on ? "light" : "clear", bit),
  );
}

export function negateArea(planes: Planes, area: Rectangle): void {
  forEachPixel(planes, area, (x, y) => {
    if (planes.glyphs[cellOfPixel(x, y, columnsOf(planes))] === NO_GLYPH)
      writePixel(planes, x, y, !readPixel(planes, x, y));
  });
  forEachCell(planes, cellsInside(area), (cell) => {
    if (planes.glyphs[cell] !== NO_GLYPH) planes.attributes[cell] ^= INVERSE;
  });
}

/** Whether a piece has anything that belongs to cells, and so should be put down on cell edges. */
export function hasCellContent({ glyphs, attributes }: Planes): boolean {
  return glyphs.some((glyph) => glyph !== NO_GLYPH) || attributes.some((bits) => bits !== 0);
}
