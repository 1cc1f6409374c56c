// Planes with one bit for each pixel, laid out as `patterns` is. Work on them goes eight pixels at a time.
import { SOLID } from "../../machine/screen/cell.js";
import {
  cellOfPixel,
  pixelBit,
  PIXELS_ACROSS_CELL,
  PIXELS_DOWN_CELL,
  type Rectangle,
  type Size,
} from "../../machine/screen/geometry.js";
import { columnsOf, rowsOf } from "../document/planes.js";
import { LEFT_PIXELS, RIGHT_PIXELS } from "../document/regions.js";

const BITS_IN_CELL = PIXELS_ACROSS_CELL * PIXELS_DOWN_CELL;

export function noBits(size: Size): Uint8Array {
  return new Uint8Array(columnsOf(size) * rowsOf(size));
}

/** Clears what lies past a size that ends inside a cell. */
function trimmed(bits: Uint8Array, size: Size): Uint8Array {
  const [columns, lastRows] = [columnsOf(size), size.height % PIXELS_DOWN_CELL];
  if (size.width % PIXELS_ACROSS_CELL !== 0)
    for (let cell = columns - 1; cell < bits.length; cell += columns) bits[cell] &= LEFT_PIXELS;
  if (lastRows !== 0)
    for (let cell = bits.length - columns; cell < bits.length; cell++)
      bits[cell] &= (1 << (lastRows * PIXELS_ACROSS_CELL)) - 1;
  return bits;
}

export function allBits(size: Size): Uint8Array {
  return trimmed(noBits(size).fill(SOLID), size);
}

export function hasBit(bits: Uint8Array, size: Size, x: number, y: number): boolean {
  return (bits[cellOfPixel(x, y, columnsOf(size))] & pixelBit(x, y)) !== 0;
}

export function setBit(bits: Uint8Array, size: Size, x: number, y: number): void {
  if (x >= 0 && y >= 0 && x < size.width && y < size.height) bits[cellOfPixel(x, y, columnsOf(size))] |= pixelBit(x, y);
}

/** The part of a plane of `size` that lies in `area`, which may start inside a cell and reach past the plane. */
export function bitsIn(bits: Uint8Array, size: Size, area: Rectangle): Uint8Array {
  const [columns, rows, partColumns, partRows] = [columnsOf(size), rowsOf(size), columnsOf(area), rowsOf(area)];
  const [left, top, isOdd, shift] = [area.x >> 1, area.y >> 2, area.x & 1, (area.y & 3) * PIXELS_ACROSS_CELL];
  const at = (column: number, row: number): number =>
    column >= 0 && row >= 0 && column < columns && row < rows ? bits[row * columns + column] : 0;
  const across = (column: number, row: number): number =>
    isOdd ? ((at(column, row) & RIGHT_PIXELS) << 1) | ((at(column + 1, row) & LEFT_PIXELS) >> 1) : at(column, row);
  const part = noBits(area);
  for (let row = top, cell = 0; row < top + partRows; row++) {
    for (let column = left; column < left + partColumns; column++, cell++)
      part[cell] = (across(column, row) >> shift) | (shift && across(column, row + 1) << (BITS_IN_CELL - shift));
  }
  return trimmed(part, area);
}
