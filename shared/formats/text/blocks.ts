// Unicode's block characters as a cell's pattern. Unicode counts pixels from the top left, and a pattern from the top
// right.
import { upTo } from "../../base/numbers.js";

const FIRST_OCTANT = 0x1cd00;
const FIRST_SEXTANT = 0x1fb00;
const FIRST_BRAILLE = 0x2800;

/** Between Unicode's order of bits and a pattern's, either way. */
function mirrored(bits: number): number {
  return ((bits & 0x55) << 1) | ((bits & 0xaa) >> 1);
}

/** The shapes that had characters before the octants came, in Unicode's order of bits. */
// prettier-ignore
const OLDER_BLOCKS: Readonly<Record<number, string>> = {
  0x00: " ", 0x01: "\u{1cea8}", 0x02: "\u{1ceab}", 0x03: "\u{1fb82}", 0x05: "▘", 0x0a: "▝", 0x0f: "▀",
  0x14: "\u{1fbe6}", 0x28: "\u{1fbe7}", 0x3f: "\u{1fb85}", 0x40: "\u{1cea3}", 0x50: "▖", 0x55: "▌", 0x5a: "▞",
  0x5f: "▛", 0x80: "\u{1cea0}", 0xa0: "▗", 0xa5: "▚", 0xaa: "▐", 0xaf: "▜", 0xc0: "▂", 0xf0: "▄", 0xf5: "▙",
  0xfa: "▟", 0xfc: "▆", 0xff: "█",
};
const OCTANT_SHAPES = upTo(256).filter((shape) => !(shape in OLDER_BLOCKS));

export function octantOf(pattern: number): string {
  const shape = mirrored(pattern);
  return OLDER_BLOCKS[shape] ?? String.fromCodePoint(FIRST_OCTANT + OCTANT_SHAPES.indexOf(shape));
}

/** The bit of a pattern for each of braille's dots, 1 to 8. */
const BRAILLE_DOTS = [0x02, 0x08, 0x20, 0x01, 0x04, 0x10, 0x80, 0x40];

export function brailleOf(pattern: number): string {
  const dots = BRAILLE_DOTS.reduce((all, bit, dot) => (pattern & bit ? all | (1 << dot) : all), 0);
  return String.fromCodePoint(FIRST_BRAILLE + dots);
}

/**
 * Sextants have three rows, of which the middle one is doubled here. Halves and the whole are left out of their range.
 */
function sextants(): [string, number][] {
  return upTo(64)
    .filter((shape) => shape % 0b010101 !== 0)
    .map((shape, index) => [
      String.fromCodePoint(FIRST_SEXTANT + index),
      mirrored((shape & 0x0f) | ((shape & 0x3c) << 2)),
    ]);
}

/** Eighths and shades, which are finer than pixels, with the nearest pattern. */
// prettier-ignore
const NEAREST: Readonly<Record<string, number>> = {
  "▁": 0xc0, "▃": 0xf0, "▅": 0xfc, "▇": 0xff, "▉": 0xff, "▊": 0xff, "▋": 0xaa, "▍": 0xaa, "▎": 0xaa, "▏": 0xaa,
  "▔": 0x03, "▕": 0x55, "░": 0x12, "▒": 0x66, "▓": 0xed, "■": 0x3c,
};

function blockPatterns(): Map<string, number> {
  const exact = [octantOf, brailleOf].flatMap((characterOf) =>
    upTo(256).map((pattern) => [characterOf(pattern), pattern] as const),
  );
  return new Map([...exact, ...sextants(), ...Object.entries(NEAREST)]);
}

let patterns: ReadonlyMap<string, number> | undefined;

/** The pixels of a block, octant, sextant or braille character. */
export function patternOfCharacter(character: string): number | undefined {
  return (patterns ??= blockPatterns()).get(character);
}
