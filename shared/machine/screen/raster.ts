import { BLINK, DIM, INVERSE, UNDERLINE } from "./cell.js";
import { BUILT_IN_FONT, type Font } from "./font.js";
import { CELLS, columnOf, DOTS_ACROSS, DOTS_ACROSS_CELL, DOTS_DOWN, DOTS_DOWN_CELL, rowOf } from "./geometry.js";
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

/** The 640 x 400 dots that the tube shows, row by row: each dark, dim or bright. */
export function raster(screen: Screen, options: RasterOptions = {}): Uint8Array {
  const dots = new Uint8Array(DOTS_ACROSS * DOTS_DOWN);
  for (let cell = 0; cell < CELLS; cell++) rasterCell(screen, cell, dots, DOT_SHADES, options);
  return dots;
}

/** Draws one cell into 640 x 400 `dots`, with the values of `shades` for dark, dim and bright. */
export function rasterCell(
  screen: Screen,
  cell: number,
  dots: Uint8Array | Uint32Array,
  shades: ArrayLike<number>,
  { font = BUILT_IN_FONT, blinkedOff = false }: RasterOptions,
): void {
  const attributes = screen.attributes[cell];
  const lit = shades[attributes & DIM ? DIM_DOT : BRIGHT_DOT];
  const dark = shades[DARK_DOT];
  let at = rowOf(cell) * DOTS_DOWN_CELL * DOTS_ACROSS + columnOf(cell) * DOTS_ACROSS_CELL;
  for (let line = 0; line < DOTS_DOWN_CELL; line++, at += DOTS_ACROSS) {
    let ink =
      attributes & UNDERLINE && line === UNDERLINE_ROW ? 0xff : font[screen.codes[cell] * DOTS_DOWN_CELL + line];
    if (blinkedOff && attributes & BLINK) ink = 0;
    if (attributes & INVERSE) ink ^= 0xff;
    for (let dot = 0; dot < DOTS_ACROSS_CELL; dot++) dots[at + dot] = ink & (0x80 >> dot) ? lit : dark;
  }
}
