import { sameBytes } from "../../base/bytes.js";
import {
  blockAttributes,
  blockCode,
  FIRST_BLOCK,
  INVERSE,
  isGlyph,
  patternOf,
  SOLID,
  SPACE,
} from "../../machine/screen/cell.js";
import {
  cellOfPixel,
  COLUMNS,
  HEIGHT,
  pixelBit,
  PIXELS_ACROSS_CELL,
  PIXELS_DOWN_CELL,
  ROWS,
  type Size,
  WIDTH,
} from "../../machine/screen/geometry.js";
import type { Screen } from "../../machine/screen/screen.js";

/**
 * A picture as the artist edits it: a screen, a layer, a stamp or a selection. The size is in pixels, and
 * each plane has a byte for each cell, row by row. Planes in a document are never changed: edit a copy.
 */
export interface Planes extends Size {
  /** The cell's lit pixels. The inverse attribute shows their negative. */
  readonly patterns: Uint8Array;
  /** A code below 80h, which hides the cell's pixels, or NO_GLYPH. */
  readonly glyphs: Uint8Array;
  readonly attributes: Uint8Array;
  /** The cell's unlit pixels that cover the layers below. The others are clear, as all are if this is left out. */
  readonly dark?: Uint8Array | undefined;
}

/** Planes that tell dark from clear. */
export interface LayerPlanes extends Planes {
  readonly dark: Uint8Array;
}

export const PLANE_NAMES = ["patterns", "glyphs", "attributes", "dark"] as const;

export type PixelState = "lit" | "dark" | "clear";

/** A space is never a glyph, so its code can mean "none". */
export const NO_GLYPH = SPACE;

export function columnsOf({ width }: Size): number {
  return Math.ceil(width / PIXELS_ACROSS_CELL);
}

export function rowsOf({ height }: Size): number {
  return Math.ceil(height / PIXELS_DOWN_CELL);
}

export function blankPlanes({ width, height }: Size = { width: WIDTH, height: HEIGHT }): Planes {
  const cells = columnsOf({ width, height }) * rowsOf({ width, height });
  return {
    width,
    height,
    patterns: new Uint8Array(cells),
    glyphs: new Uint8Array(cells).fill(NO_GLYPH),
    attributes: new Uint8Array(cells),
  };
}

export function blankCells(columns: number, rows: number): Planes {
  return blankPlanes({ width: columns * PIXELS_ACROSS_CELL, height: rows * PIXELS_DOWN_CELL });
}

/** The same planes, able to hold dark pixels. */
export function withDark(planes: Planes): LayerPlanes {
  const { width, height, patterns, glyphs, attributes, dark = new Uint8Array(patterns.length) } = planes;
  return { width, height, patterns, glyphs, attributes, dark };
}

export function withoutDark({ width, height, patterns, glyphs, attributes }: Planes): Planes {
  return { width, height, patterns, glyphs, attributes };
}

/** A copy that may be drawn on, with any other fields kept. */
export function copyPlanes<P extends Planes>(planes: P): P {
  return {
    ...planes,
    patterns: planes.patterns.slice(),
    glyphs: planes.glyphs.slice(),
    attributes: planes.attributes.slice(),
    ...(planes.dark && { dark: planes.dark.slice() }),
  };
}

/** Dark and clear count as the same here. */
export function samePlanes(a: Planes, b: Planes): boolean {
  return sameBytes(a.patterns, b.patterns) && sameBytes(a.glyphs, b.glyphs) && sameBytes(a.attributes, b.attributes);
}

export function isEmptyCell(planes: Planes, cell: number): boolean {
  return planes.patterns[cell] === 0 && planes.glyphs[cell] === NO_GLYPH && planes.attributes[cell] === 0;
}

/** The pixels of a cell that are not clear. */
export function coverOf({ patterns, dark }: Planes, cell: number): number {
  return patterns[cell] | (dark?.[cell] ?? 0);
}

/** The pixels of a cell that look lit, once its inverse attribute is counted. */
export function seenPattern(planes: Planes, cell: number): number {
  return planes.attributes[cell] & INVERSE ? planes.patterns[cell] ^ SOLID : planes.patterns[cell];
}

export function looksLit(planes: Planes, x: number, y: number): boolean {
  return (seenPattern(planes, cellOfPixel(x, y, columnsOf(planes))) & pixelBit(x, y)) !== 0;
}

/** Makes a pixel look lit or dark, in place. Pixels outside the planes are passed over. */
export function setPixel(planes: Planes, x: number, y: number, lit: boolean): void {
  if (x < 0 || y < 0 || x >= planes.width || y >= planes.height || looksLit(planes, x, y) === lit) return;
  planes.patterns[cellOfPixel(x, y, columnsOf(planes))] ^= pixelBit(x, y);
}

/** As `setPixel`, but it also says whether the pixel covers the layers below. */
export function paintPixel(planes: Planes, x: number, y: number, state: PixelState): void {
  if (x < 0 || y < 0 || x >= planes.width || y >= planes.height) return;
  setPixel(planes, x, y, state === "lit");
  if (!planes.dark) return;
  const [cell, bit] = [cellOfPixel(x, y, columnsOf(planes)), pixelBit(x, y)];
  planes.dark[cell] = (state === "clear" ? planes.dark[cell] & ~bit : planes.dark[cell] | bit) & ~planes.patterns[cell];
}

/** Puts a cell of video RAM into the planes, in place: a block becomes lit pixels, an inverse space the inverse effect. */
export function setCell(planes: Planes, cell: number, code: number, attributes: number): void {
  const isBlock = code >= FIRST_BLOCK;
  planes.patterns[cell] = isBlock ? patternOf(code, attributes) : 0;
  planes.glyphs[cell] = isGlyph(code) ? code : NO_GLYPH;
  planes.attributes[cell] = isBlock ? attributes & ~INVERSE : attributes;
}

export function planesOfScreen(screen: Screen): Planes {
  const planes = blankPlanes();
  screen.codes.forEach((code, cell) => setCell(planes, cell, code, screen.attributes[cell]));
  return planes;
}

/** A screen's worth of planes with these at the top left. What does not fit is left out. */
export function toScreenSize(planes: Planes): Planes {
  const result = blankPlanes();
  const columns = columnsOf(planes);
  for (const plane of ["patterns", "glyphs", "attributes"] as const) {
    for (let row = 0; row < Math.min(rowsOf(planes), ROWS); row++) {
      const start = row * columns;
      result[plane].set(planes[plane].subarray(start, start + Math.min(columns, COLUMNS)), row * COLUMNS);
    }
  }
  return result;
}

/** The video RAM that shows planes. Those of another size than the screen's go at its top left. */
export function flatten(given: Planes): Screen {
  return flattenCells(columnsOf(given) === COLUMNS && rowsOf(given) === ROWS ? given : toScreenSize(given));
}

/** As `flatten`, but with a cell for each of the planes', however many. */
export function flattenCells({ patterns, glyphs, attributes }: Planes): Screen {
  const screen = { codes: glyphs.slice(), attributes: attributes.slice() };
  for (let cell = 0; cell < glyphs.length; cell++) {
    if (glyphs[cell] !== NO_GLYPH || patterns[cell] === 0) continue;
    const seen = attributes[cell] & INVERSE ? patterns[cell] ^ SOLID : patterns[cell];
    screen.codes[cell] = blockCode(seen);
    screen.attributes[cell] = blockAttributes(seen, attributes[cell]);
  }
  return screen;
}
