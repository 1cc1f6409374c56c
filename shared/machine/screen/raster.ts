import { type CellPicture, gridOf } from "./cell-picture.js";
import { BLINK, DIM, INVERSE, UNDERLINE } from "./cell.js";
import { BUILT_IN_FONT, type Font } from "./font.js";
import { COLUMNS, DOTS_ACROSS_CELL, DOTS_DOWN_CELL, DOTS_PER_PIXEL, type Size } from "./geometry.js";
import type { Screen } from "./screen.js";

const DARK_DOT = 0;
export const DIM_DOT = 1;
export const BRIGHT_DOT = 2;
export const DOT_SHADES = [DARK_DOT, DIM_DOT, BRIGHT_DOT];

/** How long blinking ink is shown, and then hidden. */
export const BLINK_SECONDS = 0.32;

const UNDERLINE_ROW = 15;

export interface RasterOptions {
  readonly font?: Font;
  /** The half of the blink in which blinking ink is hidden. */
  readonly blinkedOff?: boolean;
}

export function dotsSizeOf(picture: CellPicture): Size {
  const { view } = gridOf(picture);
  return { width: view.width * DOTS_PER_PIXEL, height: view.height * DOTS_PER_PIXEL };
}

/** The dots that the tube shows, row by row: each dark, dim or bright. A screen has 640 x 400. */
export function raster(picture: CellPicture, options: RasterOptions = {}): Uint8Array {
  const { columns, rows, view } = gridOf(picture);
  const across = columns * DOTS_ACROSS_CELL;
  const dots = new Uint8Array(across * rows * DOTS_DOWN_CELL);
  for (let cell = 0; cell < columns * rows; cell++) rasterCell(picture, cell, dots, DOT_SHADES, options, columns);
  const { width, height } = dotsSizeOf(picture);
  if (width * height === dots.length) return dots;
  for (let y = 0, from = (view.y * across + view.x) * DOTS_PER_PIXEL; y < height; y++, from += across)
    dots.copyWithin(y * width, from, from + width);
  return dots.subarray(0, width * height);
}

/** Draws one cell into the `dots` of a screen `columns` wide, with the values of `shades` for dark, dim and bright. */
export function rasterCell(
  screen: Screen,
  cell: number,
  dots: Uint8Array | Uint32Array,
  shades: ArrayLike<number>,
  { font = BUILT_IN_FONT, blinkedOff = false }: RasterOptions,
  columns: number = COLUMNS,
): void {
  const attributes = screen.attributes[cell];
  const lit = shades[attributes & DIM ? DIM_DOT : BRIGHT_DOT];
  const dark = shades[DARK_DOT];
  const across = columns * DOTS_ACROSS_CELL;
  let at = Math.floor(cell / columns) * DOTS_DOWN_CELL * across + (cell % columns) * DOTS_ACROSS_CELL;
  for (let line = 0; line < DOTS_DOWN_CELL; line++, at += across) {
    let ink =
      attributes & UNDERLINE && line === UNDERLINE_ROW ? 0xff : font[screen.codes[cell] * DOTS_DOWN_CELL + line];
    if (blinkedOff && attributes & BLINK) ink = 0;
    if (attributes & INVERSE) ink ^= 0xff;
    for (let dot = 0; dot < DOTS_ACROSS_CELL; dot++) dots[at + dot] = ink & (0x80 >> dot) ? lit : dark;
  }
}
