import { ALL_ATTRIBUTES, EIGHTH_PIXEL, INVERSE, isGlyph, lookOf, patternOf, SOLID } from "../machine/screen/cell.js";
import { CELLS } from "../machine/screen/geometry.js";
import { lookAt, type Screen } from "../machine/screen/screen.js";
import { countBits, byteTable } from "./costs.js";

// The ways in which a cell can be made to look right, as bits.
/** Left alone. */
export const BY_SKIPPING = 1;
/** Not printed, and corrected by one pixel command. */
export const BY_PIXEL_COMMAND = 2;
/** One byte with inverse off, or on. */
export const BY_PLAIN = 4;
export const BY_INVERSE = 8;
/** A space, and so a tab, with inverse off, or on. */
export const BY_SPACE = 16;
export const BY_SOLID = 32;
/** Only as the character that it is. Lines do not change such a cell. */
export const BY_GLYPH = 64;
export const WAY_COMBINATIONS = 128;

// The ways that remain for a set of pixels that printing must light, must keep dark, or that are wrong if left
// unprinted.
const IF_LIT = byteTable((lit) => (lit & EIGHTH_PIXEL ? 0 : BY_PLAIN) | (lit === 0 ? BY_SPACE : 0));
const IF_DARK = byteTable((dark) => (dark & EIGHTH_PIXEL ? 0 : BY_INVERSE) | (dark === 0 ? BY_SOLID : 0));
const IF_WRONG = byteTable((wrong) => [BY_SKIPPING, BY_PIXEL_COMMAND].at(countBits(wrong)) ?? 0);

/** A screen as the compiler sees it: what must show in each cell, and what is left open. */
export class Goal {
  readonly screen: Screen;
  readonly patterns = new Uint8Array(CELLS);
  /** Of dim, blink and underline, the bits that show in the cell. The rest may be on or off. */
  readonly #visibleAttributes = new Uint8Array(CELLS);
  readonly #darkPixels: Uint8Array;
  /** The one way to print each glyph; 0 for the other cells. */
  readonly #glyphWays = new Uint8Array(CELLS);
  /** Lines cannot make a cell dim, blinking or underlined, so such a cell may not go unprinted. */
  readonly #unprintedWays = new Uint8Array(CELLS);

  constructor(screen: Screen) {
    this.screen = screen;
    screen.codes.forEach((code, cell) => {
      const attributes = screen.attributes[cell];
      if (isGlyph(code)) this.#glyphWays[cell] = BY_GLYPH | (attributes & INVERSE ? BY_INVERSE : BY_PLAIN);
      else this.patterns[cell] = patternOf(code, attributes);
      for (let bit = INVERSE << 1; bit < ALL_ATTRIBUTES; bit <<= 1)
        if (lookOf(code, attributes ^ bit) !== lookAt(screen, cell)) this.#visibleAttributes[cell] |= bit;
      if (this.penFor(cell, 0) === 0) this.#unprintedWays[cell] = BY_SKIPPING | BY_PIXEL_COMMAND;
    });
    this.#darkPixels = this.patterns.map((pattern) => pattern ^ SOLID);
  }

  hasGlyph(cell: number): boolean {
    return this.#glyphWays[cell] !== 0;
  }

  /** The pen with as few changes to dim, blink and underline as the cell needs. */
  penFor(cell: number, pen: number): number {
    return pen ^ ((pen ^ this.screen.attributes[cell]) & this.#visibleAttributes[cell]);
  }

  /**
   * How the cell can be printed, when lines have lit the pixels `under` it and will overwrite the `free` ones later.
   */
  ways(cell: number, under: number, free: number): number {
    if (this.hasGlyph(cell)) return this.#glyphWays[cell];
    const lit = this.patterns[cell] & ~free;
    const dark = this.#darkPixels[cell] & ~free;
    return IF_LIT[lit] | IF_DARK[dark] | (IF_WRONG[(lit & ~under) | (dark & under)] & this.#unprintedWays[cell]);
  }
}
