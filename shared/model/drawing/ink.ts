import { ATTRIBUTE_BITS, type AttributeName, INVERSE, isGlyph, SOLID } from "../../machine/screen/cell.js";
import { cellOfPixel, pixelBit } from "../../machine/screen/geometry.js";
import type { GlyphSlot } from "../document/document.js";
import {
  columnsOf,
  copyPlanes,
  coverOf,
  looksLit,
  NO_GLYPH,
  paintPixel,
  type Planes,
  seenPattern,
  setCell,
} from "../document/planes.js";
import type { PaintMask } from "./paint-mask.js";
import { type FillPattern, patternHas } from "./patterns.js";

/** What a tool paints on. All but pixels are painted a cell at a time. */
export type PaintOn = "pixels" | "glyphs" | AttributeName;

/** Dark covers the layers below, and clear shows them. */
export type InkMode = "light" | "dark" | "clear" | "flip";

export interface Ink {
  readonly paintOn: PaintOn;
  readonly mode: InkMode;
  readonly pattern: FillPattern;
  /** What glyphs are painted with. */
  readonly glyph: GlyphSlot;
  /** Whether painting a pixel also removes the glyph that hides it, as the eraser does. */
  readonly throughText?: boolean;
}

const PIXEL_STATES = { light: "lit", dark: "dark", clear: "clear" } as const;

/** A copy of the planes with the marks painted on. */
export function paint<P extends Planes>(original: P, mask: PaintMask, ink: Ink): P {
  const [planes, columns] = [copyPlanes(original), columnsOf(original)];
  mask.forEach((x, y, isInk) => {
    const mode = modeAt(ink, isInk, patternHas(ink.pattern, x, y));
    if (!mode) return;
    if (ink.paintOn === "pixels") {
      if (ink.throughText) removeGlyph(planes, cellOfPixel(x, y, columns));
      const state = PIXEL_STATES[mode !== "flip" ? mode : looksLit(planes, x, y) ? "clear" : "light"];
      if (state === "clear" && planes.dark) clearPixel(planes, x, y);
      else paintPixel(planes, x, y, state);
    } else if (ink.paintOn === "glyphs") {
      paintGlyph(planes, y * columns + x, mode, ink.glyph);
    } else {
      paintAttribute(planes, y * columns + x, mode, ATTRIBUTE_BITS[ink.paintOn]);
    }
  });
  return planes;
}

/** The light ink lays its pattern down whole, gaps too; the others touch only the pattern's own dots. */
function modeAt({ mode }: Ink, isInk: boolean, inPattern: boolean): InkMode | undefined {
  if (isInk && inPattern) return mode;
  if (mode === "light") return "dark";
  return mode !== "flip" && !isInk ? "light" : undefined;
}

/** Lets the layers below show through. Effects that were left would still fall on them, so they go too. */
function clearPixel(planes: Planes, x: number, y: number): void {
  const cell = cellOfPixel(x, y, columnsOf(planes));
  if (planes.glyphs[cell] !== NO_GLYPH) return paintPixel(planes, x, y, "clear");
  const cover = coverOf(planes, cell) & ~pixelBit(x, y);
  planes.patterns[cell] = seenPattern(planes, cell) & cover;
  planes.attributes[cell] = cover === 0 ? 0 : planes.attributes[cell] & ~INVERSE;
  if (planes.dark) planes.dark[cell] = cover & ~planes.patterns[cell];
}

/** A glyph's attributes go with it, and the pixels that it hid come back. */
function removeGlyph(planes: Planes, cell: number): void {
  if (planes.glyphs[cell] === NO_GLYPH) return;
  planes.glyphs[cell] = NO_GLYPH;
  planes.attributes[cell] = 0;
}

/** Puts any of the 256 codes in a cell. A glyph keeps the pixels under it; a block replaces them, and covers. */
export function putCode(planes: Planes, cell: number, code: number, attributes: number): void {
  const hidden = planes.patterns[cell];
  setCell(planes, cell, code, attributes);
  if (isGlyph(code)) planes.patterns[cell] = hidden;
  else if (planes.dark) planes.dark[cell] = ~planes.patterns[cell];
}

function negateCell(planes: Planes, cell: number): void {
  if (planes.glyphs[cell] === NO_GLYPH) planes.patterns[cell] ^= SOLID;
  else planes.attributes[cell] ^= INVERSE;
}

function paintGlyph(planes: Planes, cell: number, mode: InkMode, { code, attributes }: GlyphSlot): void {
  if (mode === "light") putCode(planes, cell, code, attributes);
  else if (mode === "flip") negateCell(planes, cell);
  else if (mode === "dark") putCode(planes, cell, NO_GLYPH, 0);
  else if (planes.glyphs[cell] !== NO_GLYPH) removeGlyph(planes, cell);
  else {
    setCell(planes, cell, NO_GLYPH, 0);
    if (planes.dark) planes.dark[cell] = 0;
  }
}

export function paintAttribute({ attributes }: Planes, cell: number, mode: InkMode, bit: number): void {
  if (mode === "flip") attributes[cell] ^= bit;
  else attributes[cell] = mode === "light" ? attributes[cell] | bit : attributes[cell] & ~bit;
}
