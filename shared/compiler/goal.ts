import {
  ALL_ATTRIBUTES,
  EIGHTH_PIXEL,
  INVERSE,
  isGlyph,
  lookOf,
  patternOf,
  SOLID,
  SPACE,
} from "../machine/screen/cell.js";
import { CELLS } from "../machine/screen/geometry.js";
import type { Screen } from "../machine/screen/screen.js";
import { countBits, byteTable } from "./costs.js";
import { CLEARED, type MachineState } from "./machine-state.js";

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

/** A change of screen as the compiler sees it: what each cell shows, what it must show, and what is left open. */
export class Goal {
  readonly screen: Screen;
  readonly start: MachineState;
  readonly startsBlank: boolean;
  readonly patterns = new Uint8Array(CELLS);
  /** The lit pixels at the start, in the cells that lines alone could put right. */
  readonly startPatterns = new Uint8Array(CELLS);
  /** Of dim, blink and underline, the bits that show in the cell. The rest may be on or off. */
  readonly #visibleAttributes = new Uint8Array(CELLS);
  readonly #exactAttributes: boolean;
  readonly #darkPixels: Uint8Array;
  /** The ways to get each glyph; 0 for the other cells. */
  readonly #glyphWays = new Uint8Array(CELLS);
  /** Lines cannot remove a glyph or change dim, blink and underline, so a cell that needs it may not go unprinted. */
  readonly #unprintedWays = new Uint8Array(CELLS);

  /** With `exactAttributes`, even those that do not show must come out as they are in `screen`. */
  constructor(screen: Screen, start = CLEARED, exactAttributes = false) {
    this.screen = screen;
    this.start = start;
    this.#exactAttributes = exactAttributes;
    this.startsBlank = start.screen.codes.every((code, cell) => code === SPACE && start.screen.attributes[cell] === 0);
    screen.codes.forEach((code, cell) => {
      const attributes = screen.attributes[cell];
      const look = lookOf(code, attributes);
      for (let bit = INVERSE << 1; bit < ALL_ATTRIBUTES; bit <<= 1)
        if (exactAttributes || lookOf(code, attributes ^ bit) !== look) this.#visibleAttributes[cell] |= bit;

      const [oldCode, oldAttributes] = [start.screen.codes[cell], start.screen.attributes[cell]];
      if (isGlyph(code)) {
        const isShowing = code === oldCode && attributes === oldAttributes;
        this.#glyphWays[cell] =
          BY_GLYPH | (attributes & INVERSE ? BY_INVERSE : BY_PLAIN) | (isShowing ? BY_SKIPPING : 0);
        return;
      }
      this.patterns[cell] = patternOf(code, attributes);
      if (isGlyph(oldCode) || this.penFor(cell, oldAttributes) !== oldAttributes) return;
      this.startPatterns[cell] = patternOf(oldCode, oldAttributes);
      this.#unprintedWays[cell] = BY_SKIPPING | BY_PIXEL_COMMAND;
    });
    this.#darkPixels = this.patterns.map((pattern) => pattern ^ SOLID);
  }

  /** The same goal from another start. */
  from(start: MachineState): Goal {
    return new Goal(this.screen, start, this.#exactAttributes);
  }

  /** Whether lines and pixel commands could put the cell right, if it is not so already. */
  canGoUnprinted(cell: number): boolean {
    return this.#unprintedWays[cell] !== 0 || (this.#glyphWays[cell] & BY_SKIPPING) !== 0;
  }

  hasGlyph(cell: number): boolean {
    return this.#glyphWays[cell] !== 0;
  }

  /** The pen with as few changes to dim, blink and underline as the cell needs. */
  penFor(cell: number, pen: number): number {
    return pen ^ ((pen ^ this.screen.attributes[cell]) & this.#visibleAttributes[cell]);
  }

  /** The pen with as few changes as it takes to print the cell in one byte, given its `ways`. */
  printingPen(cell: number, ways: number, pen: number): number {
    return this.penFor(cell, ways & (pen & INVERSE ? BY_INVERSE : BY_PLAIN) ? pen : pen ^ INVERSE);
  }

  /** Whether a space in this pen leaves the cell right, given its `ways`. */
  allowsSpace(cell: number, ways: number, pen: number): boolean {
    return (ways & (pen & INVERSE ? BY_SOLID : BY_SPACE)) !== 0 && this.penFor(cell, pen) === pen;
  }

  /**
   * How the cell can be printed, when the pixels `under` it are lit, and lines will overwrite the `free` ones later.
   */
  ways(cell: number, under: number, free: number): number {
    if (this.hasGlyph(cell)) return this.#glyphWays[cell];
    const lit = this.patterns[cell] & ~free;
    const dark = this.#darkPixels[cell] & ~free;
    return IF_LIT[lit] | IF_DARK[dark] | (IF_WRONG[(lit & ~under) | (dark & under)] & this.#unprintedWays[cell]);
  }
}
