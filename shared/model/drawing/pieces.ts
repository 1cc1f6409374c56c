// Moving pieces of a picture about. Pixels travel exactly; text and attributes start at the first whole cell.
import { INVERSE, SOLID } from "../../machine/screen/cell.js";
import {
  PIXELS_ACROSS_CELL,
  PIXELS_DOWN_CELL,
  type Point,
  type Rectangle,
  type Size,
  toCells,
  toPixels,
  wholeCells,
} from "../../machine/screen/geometry.js";
import { boundsOf, intersection, relativeTo } from "../../machine/screen/rectangles.js";
import { blankPlanes, columnsOf, coverOf, NO_GLYPH, type Planes, rowsOf, withDark } from "../document/planes.js";
import { bitsIn, noBits } from "./bit-planes.js";
import { paintAttribute } from "./ink.js";
import { forEachSelectedCell, isNegated, maskIn, type Selection } from "./selection.js";
import { rectangle } from "./shapes.js";

export interface Piece extends Planes {
  /** Its shape, as a selection has it. All is clear outside it. */
  readonly mask?: Uint8Array | undefined;
}

/** Which of a piece's pixels are put down: all, those that are not clear, or the lit ones. */
export type Placing = "replace" | "cover" | "add";

/** A cell's pixels as they look; or, under a glyph, as they are kept. */
function litOf(planes: Planes, cell: number): number {
  return isNegated(planes, cell) ? planes.patterns[cell] ^ SOLID : planes.patterns[cell];
}

/** The pixels that look lit and those that are not clear, as bit planes. */
export interface Pixels {
  readonly lit: Uint8Array;
  readonly cover: Uint8Array;
}

export function pixelsOf(planes: Planes): Pixels {
  const [lit, cover] = [noBits(planes), noBits(planes)];
  for (let cell = 0; cell < lit.length; cell++) {
    lit[cell] = litOf(planes, cell);
    cover[cell] = coverOf(planes, cell);
  }
  return { lit, cover };
}

/** Gives a cell the pixels that `pixelsOf` would read from it. */
export function writePixels(planes: Planes, cell: number, lit: number, cover: number): void {
  planes.patterns[cell] = isNegated(planes, cell) ? ~lit : lit;
  if (planes.dark) planes.dark[cell] = cover & ~planes.patterns[cell];
}

/** Changes a cell's glyph and attributes, and keeps the look of its pixels. */
function setGlyphAndAttributes(planes: Planes, cell: number, glyph: number, attributes: number): void {
  const [lit, cover] = [litOf(planes, cell), coverOf(planes, cell)];
  planes.glyphs[cell] = glyph;
  planes.attributes[cell] = attributes;
  writePixels(planes, cell, lit, cover);
}

/** Blank planes that tell dark from clear if `model` does. */
export function blankLike(model: Planes, size: Size): Planes {
  return model.dark ? withDark(blankPlanes(size)) : blankPlanes(size);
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

/** The pixels of a rectangle of columns and rows. */
export function pixelsOfCells(cells: Rectangle): Rectangle {
  return { ...toPixels(cells), width: cells.width * PIXELS_ACROSS_CELL, height: cells.height * PIXELS_DOWN_CELL };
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

/** A cell's text and effects go with a selection that has all of it, or with a shape that has all its lit pixels. */
function goesWith(planes: Planes, cell: number, selected: number, { mask }: Selection): boolean {
  if (selected === SOLID) return true;
  const lit = planes.patterns[cell];
  const showsPixels = lit !== 0 && planes.glyphs[cell] === NO_GLYPH && !isNegated(planes, cell);
  return mask !== undefined && showsPixels && (lit & ~selected) === 0;
}

/** The pixels of `area`, with the text and attributes of `cells`. */
export function cutOut(planes: Planes, area: Selection, cells: Rectangle = cellsInside(area)): Piece {
  const piece = { ...blankLike(planes, area), ...(area.mask && { mask: area.mask }) };
  const [lit, cover, staying] = [noBits(planes), noBits(planes), noBits(planes).fill(area.mask ? 1 : 0)];
  forEachSelectedCell(planes, area, (cell, selected) => {
    if (goesWith(planes, cell, selected, area)) staying[cell] = 0;
    else if (planes.glyphs[cell] !== NO_GLYPH) return;
    lit[cell] = litOf(planes, cell) & selected;
    cover[cell] = coverOf(planes, cell) & selected;
  });
  const columns = columnsOf(piece);
  forEachCell(planes, cells, (cell, column, row) => {
    if (staying[cell]) return;
    piece.glyphs[(row - cells.y) * columns + column - cells.x] = planes.glyphs[cell];
    piece.attributes[(row - cells.y) * columns + column - cells.x] = planes.attributes[cell];
  });
  const [pieceLit, pieceCover] = [bitsIn(lit, planes, area), bitsIn(cover, planes, area)];
  for (let cell = 0; cell < pieceLit.length; cell++) writePixels(piece, cell, pieceLit[cell], pieceCover[cell]);
  return piece;
}

/** Puts a piece down, in place. */
export function place(planes: Planes, piece: Piece, at: Point, placing: Placing = "replace"): void {
  const area = boundsOf(piece, at);
  const part = intersection(wholeCells(area), boundsOf(planes));
  if (!part) return;
  const [pixels, shape] = [pixelsOf(piece), maskIn({ ...area, mask: piece.mask }, part)];
  const [lit, cover] = [pixels.lit, pixels.cover].map((bits) => bitsIn(bits, piece, relativeTo(part, at)));
  const [first, textAt, columns] = [toCells(part), cellsInside(area), columnsOf(part)];
  forEachCell(planes, boundsOf({ width: columns, height: rowsOf(part) }, first), (cell, column, row) => {
    const here = (row - first.y) * columns + column - first.x;
    const shown = shape[here] & (placing === "add" ? lit[here] : lit[here] | cover[here]);
    const put = placing === "replace" ? shape[here] : shown;
    const from = cellIn(piece, column - textAt.x, row - textAt.y);
    // Pixels put on text would be hidden, so the text makes way. At the piece's edge, only lit ones are worth that.
    const needsRoom = shape[here] === SOLID ? shown : shown & lit[here];
    const makesWay = (put === SOLID && placing !== "add") || (needsRoom !== 0 && planes.glyphs[cell] !== NO_GLYPH);
    if (from !== undefined && (piece.glyphs[from] !== NO_GLYPH || piece.attributes[from] !== 0))
      setGlyphAndAttributes(planes, cell, piece.glyphs[from], piece.attributes[from]);
    else if (makesWay) setGlyphAndAttributes(planes, cell, NO_GLYPH, 0);
    if (put === 0) return;
    const [keptLit, keptCover] = [litOf(planes, cell) & ~put, coverOf(planes, cell) & ~put];
    writePixels(planes, cell, keptLit | (lit[here] & put), keptCover | (cover[here] & put));
  });
}

/** Takes away what `cutOut` takes, and leaves it clear. */
export function clearArea(planes: Planes, area: Selection): void {
  forEachSelectedCell(planes, area, (cell, selected) => {
    if (goesWith(planes, cell, selected, area)) setGlyphAndAttributes(planes, cell, NO_GLYPH, 0);
    if (planes.glyphs[cell] === NO_GLYPH)
      writePixels(planes, cell, litOf(planes, cell) & ~selected, coverOf(planes, cell) & ~selected);
  });
}

/** Gives an attribute to every cell that an area touches, or takes it away. */
export function setAttributeInArea(planes: Planes, area: Selection, bit: number, on: boolean): void {
  forEachSelectedCell(planes, area, (cell) => paintAttribute(planes, cell, on ? "light" : "clear", bit));
}

/** With `keepsClear`, lit and dark change places. Without it, clear counts as dark. */
export function negateArea(planes: Planes, area: Selection, keepsClear = false): void {
  forEachSelectedCell(planes, area, (cell, selected) => {
    const cover = coverOf(planes, cell);
    if (planes.glyphs[cell] === NO_GLYPH)
      writePixels(planes, cell, litOf(planes, cell) ^ (keepsClear ? selected & cover : selected), cover);
    else if (selected === SOLID) planes.attributes[cell] ^= INVERSE;
  });
}

/** Whether a piece has anything that belongs to cells, and so should be put down on cell edges. */
export function hasCellContent({ glyphs, attributes }: Planes): boolean {
  return glyphs.some((glyph) => glyph !== NO_GLYPH) || attributes.some((bits) => bits !== 0);
}
