// What is special about text from DOS: its shades and boxes, and the signs that it shows for control codes.
import { latin1Text } from "../../base/bytes.js";
import { countIn } from "./decode.js";

const SAMPLE_BYTES = 64 * 1024;
const LOW_SIGNS = " ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";
const DEL_SIGN = "⌂";
/* eslint-disable no-control-regex */
/** All the controls but the bell, the backspace, the tab, line and page ends and ESC. */
const SHOWN_CONTROL = /[\0-\x06\x0b\x0e-\x19\x1c-\x1f\x7f]/g;
/* eslint-enable no-control-regex */

/** A shade or a block, once decoded. Text that has them is art. */
export const BLOCK = /[▀-▟]/;

/** Shades, boxes and blocks; the dots and the square; and guillemets. */
const DRAWING = /[\xae-\xdf\xf9\xfa\xfe]/g;
/** What an artist would repeat: shades, blocks, dots and straight lines. */
const STROKE = /[\xb0-\xb2\xc4\xcd\xdb-\xdf\xf9\xfa\xfe]{2}|[\xc9\xda\xc8\xc0][\xc4\xcd]/;
/** A corner many times over is a row of Kaypro pixels. */
const REPEATED_CORNER = /([\xb4-\xb9\xbb-\xc0\xc3\xc6-\xc9\xcc\xd3-\xd6\xd9\xda])\1{3}/g;
const ACCENT_IN_WORD = /(?<=[a-z])[\x80-\xa5\xe1]{1,2}|[\x80-\xa5\xe1]{1,2}(?=[a-z])/gi;
/** Of Kaypro blocks, 2 in 5 are drawing characters by chance. */
const MIN_DRAWING_SHARE = 0.75;
const DRAWING_PER_REPEATED_CORNER = 40;

/** Whether the bytes past ASCII are DOS's shades and boxes, apart from the accents in words. */
export function hasDosDrawing(bytes: Uint8Array): boolean {
  const sample = latin1Text(bytes.subarray(0, SAMPLE_BYTES)).replace(ACCENT_IN_WORD, "");
  const drawing = countIn(sample, DRAWING);
  return (
    STROKE.test(sample) &&
    drawing >= MIN_DRAWING_SHARE * countIn(sample, /[\x80-\xff]/g) &&
    drawing >= DRAWING_PER_REPEATED_CORNER * countIn(sample, REPEATED_CORNER)
  );
}

/** The text with the faces, suits and arrows that a PC shows for control codes. */
export function withDosSigns(text: string): string {
  return text.replace(SHOWN_CONTROL, (control) => LOW_SIGNS[control.charCodeAt(0)] ?? DEL_SIGN);
}
