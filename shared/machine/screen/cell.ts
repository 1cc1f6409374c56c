// What one cell of video RAM holds: a character code and four attribute bits.

export const INVERSE = 1;
export const DIM = 2;
export const BLINK = 4;
export const UNDERLINE = 8;
export const ALL_ATTRIBUTES = INVERSE | DIM | BLINK | UNDERLINE;

/** In the order of their bits, which is also the order of their digits in `ESC B n`. */
export const ATTRIBUTE_NAMES = ["inverse", "dim", "blink", "underline"] as const;
export type AttributeName = (typeof ATTRIBUTE_NAMES)[number];
export const ATTRIBUTE_BITS: Readonly<Record<AttributeName, number>> = {
  inverse: INVERSE,
  dim: DIM,
  blink: BLINK,
  underline: UNDERLINE,
};

export const SPACE = 0x20;
/** Codes from here up are blocks of pixels; this one has none lit. */
export const FIRST_BLOCK = 0x80;
export const SOLID = 0xff;
/** The bottom-left pixel has no bit in a block's code: the hardware shows it by inverting the other seven. */
export const EIGHTH_PIXEL = 0x80;

/** Whether the code is a character, as opposed to a space or a block. */
export function isGlyph(code: number): boolean {
  return code < FIRST_BLOCK && code !== SPACE;
}

export function blockCode(pattern: number): number {
  return FIRST_BLOCK | (pattern & EIGHTH_PIXEL ? pattern ^ SOLID : pattern);
}

/** `attributes` with inverse set as `pattern` needs it. */
export function blockAttributes(pattern: number, attributes: number): number {
  return (attributes & ~INVERSE) | (pattern & EIGHTH_PIXEL ? INVERSE : 0);
}

/** The lit pixels of a space or a block. */
export function patternOf(code: number, attributes: number): number {
  const pixels = code === SPACE ? 0 : code & ~FIRST_BLOCK;
  return attributes & INVERSE ? pixels ^ SOLID : pixels;
}

/** A number that two cells share exactly when they look the same, in any font and in both halves of the blink. */
export function lookOf(code: number, attributes: number): number {
  const empty = code === SPACE || code === FIRST_BLOCK;
  if (!empty) return (attributes << 8) | code;
  if (attributes & UNDERLINE) return (attributes << 8) | SPACE;
  // With no ink there is nothing to blink, and nothing to dim unless the cell is inverse.
  return ((attributes & INVERSE ? attributes & ~BLINK : 0) << 8) | SPACE;
}

export const BLANK_LOOK = SPACE;
