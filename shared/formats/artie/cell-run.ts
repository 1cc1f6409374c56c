import { SPACE } from "../../machine/screen/cell.js";
import { CELLS } from "../../machine/screen/geometry.js";
import { END_OF_FILE, ESC, ESCAPE, FIRST_MODE_DIGIT, isPrintableLowGlyph, NUL } from "../../machine/terminal/codes.js";

/** Cells one after another with no line ends or moves, and `ESC B n` or `ESC C n` where attributes change. */
export interface CellRun {
  readonly codes: readonly number[];
  readonly attributes: readonly number[];
  /** How many bytes it takes, without the 1Ah. */
  readonly byteCount: number;
}

const LAST_ATTRIBUTE = 3;

/** Nothing, when the bytes up to the first 1Ah are not such a run or overflow the screen. */
export function parseCellRun(bytes: Uint8Array): CellRun | undefined {
  const codes: number[] = [];
  const attributes: number[] = [];
  let current = 0;
  let at = 0;
  for (; at < bytes.length && bytes[at] !== END_OF_FILE; at++) {
    const byte = bytes[at];
    if (byte === ESC) {
      const [letter, attribute] = [bytes[++at], bytes[++at] - FIRST_MODE_DIGIT];
      if ((letter !== ESCAPE.on && letter !== ESCAPE.off) || !(attribute >= 0 && attribute <= LAST_ATTRIBUTE))
        return undefined;
      current = letter === ESCAPE.on ? current | (1 << attribute) : current & ~(1 << attribute);
    } else if (byte !== NUL) {
      if ((byte < SPACE && !isPrintableLowGlyph(byte)) || codes.length === CELLS) return undefined;
      codes.push(byte);
      attributes.push(current);
    }
  }
  return { codes, attributes, byteCount: at };
}
