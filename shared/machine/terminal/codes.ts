// The bytes that mean something to the terminal.

export const NUL = 0x00;
export const BELL = 0x07;
export const LEFT = 0x08;
export const TAB = 0x09;
export const DOWN = 0x0a;
export const UP = 0x0b;
export const RIGHT = 0x0c;
export const RETURN = 0x0d;
export const ERASE_SCREEN_END = 0x17;
export const ERASE_ROW_END = 0x18;
/** Clears the screen, but TYPE never sends it: to CP/M it ends the file. */
export const END_OF_FILE = 0x1a;
export const ESC = 0x1b;
export const HOME = 0x1e;
export const DEL = 0x7f;

/** The letter after ESC. */
export const ESCAPE = {
  move: 0x3d,
  on: 0x42,
  off: 0x43,
  lightPixel: 0x2a,
  clearPixel: 0x20,
  lightLine: 0x4c,
  clearLine: 0x44,
  insertRow: 0x45,
  deleteRow: 0x52,
  /** These two switch character sets on TurboROM, and do nothing on Kaypro's ROMs. */
  alphaSet: 0x41,
  graphicSet: 0x47,
} as const;

/** What `ESC B n` and `ESC C n` switch, in the order of the digit n. */
export const MODES = ["inverse", "dim", "blink", "underline", "cursor", "video", "bookmark", "preserve"] as const;
export type Mode = (typeof MODES)[number];
export const FIRST_MODE_DIGIT = 0x30;

/** Added to every row, column and pixel coordinate. */
export const COORDINATE_BIAS = 32;

const CONTROLS: ReadonlySet<number> = new Set([
  NUL,
  BELL,
  LEFT,
  TAB,
  DOWN,
  UP,
  RIGHT,
  RETURN,
  ERASE_SCREEN_END,
  ERASE_ROW_END,
  END_OF_FILE,
  ESC,
  HOME,
]);

/** Whether this is one of the 19 codes below 20h that the 1984 ROMs print. */
export function isPrintableLowGlyph(code: number): boolean {
  return code < 0x20 && !CONTROLS.has(code);
}
