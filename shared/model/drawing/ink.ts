import { ATTRIBUTE_BITS, type AttributeName, INVERSE, isGlyph, SOLID } from "../../machine/screen/cell.js";
import { cellAt, cellOfPixel } from "../../machine/screen/geometry.js";
import type { GlyphSlot } from "../document/document.js";
import { copyPlanes, looksLit, NO_GLYPH, type Planes, setCell, setPixel } from "../document/planes.js";
import type { PaintMask } from "./paint-mask.js";
import { type FillPattern, patternHas } from "./patterns.js";

/** What a tool paints on. All but pixels are painted a cell at a time. */
export type Layer = "pixels" | "glyphs" | AttributeName;

export type InkMode = "light" | "clear" | "flip";

export interface Ink {
  readonly layer: Layer;
  readonly mode: InkMode;
  readonly pattern: FillPattern;
  /** What the glyph layer is painted with. */
  readonly glyph: GlyphSlot;
  /** Whether painting a pixel also removes the glyph that hides it, as the eraser does. */
  readonly throughText?: boolean;
}

/** A copy of a whole screen's planes with the marks painted on. */
export function paint<P extends Planes>(original: P, mask: PaintMask, ink: Ink): P {
  const planes = copyPlanes(original);
  mask.forEach((x, y, isInk) => {
    const mode = modeAt(ink, isInk, patternHas(ink.pattern, x, y));
    if (!mode) return;
    if (ink.layer === "pixels") {
      if (ink.throughText) removeGlyph(planes, cellOfPixel(x, y));
      setPixel(planes, x, y, mode === "flip" ? !looksLit(planes, x, y) : mode === "light");
    } else if (ink.layer === "glyphs") {
      paintGlyph(planes, cellAt(y, x), mode, ink.glyph);
    } else {
      paintAttribute(planes, cellAt(y, x), mode, ATTRIBUTE_BITS[ink.layer]);
    }
  });
  return planes;
}

/** The light ink lays its pattern down whole, gaps too; the others touch only the pattern's own dots. */
function modeAt({ mode }: Ink, isInk: boolean, inPattern: boolean): InkMode | undefined {
  if (isInk && inPattern) return mode;
  if (mode === "light") return "clear";
  return mode === "clear" && !isInk ? "light" : undefined;
}

/** A glyph's attributes go with it, and the pixels that it hid come back. */
export function removeGlyph(planes: Planes, cell: number): void {
  if (planes.glyphs[cell] === NO_GLYPH) return;
  planes.glyphs[cell] = NO_GLYPH;
  planes.attributes[cell] = 0;
}

/** Puts any of the 256 codes in a cell. A glyph keeps the pixels under it; a block replaces them. */
export function putCode(planes: Planes, cell: number, code: number, attributes: number): void {
  const hidden = planes.patterns[cell];
  setCell(planes, cell, code, attributes);
  if (isGlyph(code)) planes.patterns[cell] = hidden;
}

function negateCell(planes: Planes, cell: number): void {
  if (planes.glyphs[cell] === NO_GLYPH) planes.patterns[cell] ^= SOLID;
  else planes.attributes[cell] ^= INVERSE;
}

function paintGlyph(planes: Planes, cell: number, mode: InkMode, { code, attributes }: GlyphSlot): void {
  if (mode === "light") putCode(planes, cell, code, attributes);
  else if (mode === "flip") negateCell(planes, cell);
  else if (planes.glyphs[cell] !== NO_GLYPH) removeGlyph(planes, cell);
  else setCell(planes, cell, NO_GLYPH, 0);
}

export function paintAttribute({ attributes }: Planes, cell: number, mode: InkMode, bit: number): void {
  if (mode === "flip") attributes[cell] ^= bit;
  else attributes[cell] = mode === "light" ? attributes[cell] | bit : attributes[cell] & ~bit;
}
