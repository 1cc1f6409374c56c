import { counted, someOf } from "../../base/wording.js";

export const COLUMNS = 80;
export const ROWS = 25;
export const CELLS = COLUMNS * ROWS;
export const STATUS_ROW = 24;
/** The lowest row that scrolls. */
export const BOTTOM_ROW = 23;
/** The first cell of the status line. */
export const STATUS_START = STATUS_ROW * COLUMNS;
/** The last cell of the bottom row. Printing it scrolls the screen. */
export const CORNER = STATUS_START - 1;

export const PIXELS_ACROSS_CELL = 2;
export const PIXELS_DOWN_CELL = 4;
export const WIDTH = COLUMNS * PIXELS_ACROSS_CELL;
export const HEIGHT = ROWS * PIXELS_DOWN_CELL;

export const DOTS_PER_PIXEL = 4;
export const DOTS_ACROSS_CELL = PIXELS_ACROSS_CELL * DOTS_PER_PIXEL;
export const DOTS_DOWN_CELL = PIXELS_DOWN_CELL * DOTS_PER_PIXEL;
export const DOTS_ACROSS = WIDTH * DOTS_PER_PIXEL;
export const DOTS_DOWN = HEIGHT * DOTS_PER_PIXEL;

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rectangle extends Point, Size {}

/** Called for each pixel of a shape, which may lie off the screen. */
export type Plot = (x: number, y: number) => void;

export const WHOLE_SCREEN: Rectangle = { x: 0, y: 0, width: WIDTH, height: HEIGHT };

export function onScreen(x: number, y: number): boolean {
  return x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT;
}

/** Cells are numbered row by row. */
export function cellAt(row: number, column: number): number {
  return row * COLUMNS + column;
}

export function rowOf(cell: number): number {
  return Math.floor(cell / COLUMNS);
}

export function columnOf(cell: number): number {
  return cell % COLUMNS;
}

export function cellOfPixel(x: number, y: number, columns = COLUMNS): number {
  return (y >> 2) * columns + (x >> 1);
}

/** The bit that a pixel has in its cell's pattern. */
export function pixelBit(x: number, y: number): number {
  return 1 << (2 * (y & 3) + 1 - (x & 1));
}

/** The column (x) and row (y) that hold a pixel. */
export function toCells({ x, y }: Point): Point {
  return { x: x >> 1, y: y >> 2 };
}

/** The top left pixel of the cell at a column (x) and row (y). */
export function toPixels({ x, y }: Point): Point {
  return { x: x * PIXELS_ACROSS_CELL, y: y * PIXELS_DOWN_CELL };
}

export function cellRectangle(cell: number, columns = COLUMNS): Rectangle {
  return {
    ...toPixels({ x: cell % columns, y: Math.floor(cell / columns) }),
    width: PIXELS_ACROSS_CELL,
    height: PIXELS_DOWN_CELL,
  };
}

/** The rectangle with these two corners, both included. */
export function spanning(a: Point, b: Point): Rectangle {
  return {
    x: Math.min(a.x, b.x),
    y: Math.min(a.y, b.y),
    width: Math.abs(a.x - b.x) + 1,
    height: Math.abs(a.y - b.y) + 1,
  };
}

export function contains(area: Rectangle, { x, y }: Point): boolean {
  return x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height;
}

/** `area` grown to the edges of the cells it touches. */
export function wholeCells(area: Rectangle): Rectangle {
  const last = toPixels(toCells({ x: area.x + area.width - 1, y: area.y + area.height - 1 }));
  return spanning(toPixels(toCells(area)), { x: last.x + PIXELS_ACROSS_CELL - 1, y: last.y + PIXELS_DOWN_CELL - 1 });
}

export function describeCell(cell: number): string {
  return `row ${rowOf(cell)}, column ${columnOf(cell)}`;
}

/** How many they are, and where the first few lie. */
export function describeCells(cells: readonly number[]): string {
  return `${counted(cells.length, "cell")} (${someOf(cells.map(describeCell), 3, "; ")})`;
}
