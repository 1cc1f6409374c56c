// The shapes of ANSI's escape sequences, so that one is taken whole whether we know it or not.
import { countIn } from "../text/decode.js";
import { JIS_RUN } from "../text/detect/guess.js";

/* eslint-disable no-control-regex */
/** ESC [, the parameters, and the letter. */
const CONTROL_SEQUENCE = /\x1b\[(?<parameters>[0-?]*)(?<command>[ -/]*[@-~])/;
/** A tune for the PC's speaker, which starts like "delete line". */
const MUSIC = /\x1b\[[MN][ -~]{1,1000}\x0e/;
/** A window's title, a link or a picture. One that is never closed ends with its line, unless it is a picture. */
const STRING = /\x1b(?:[P_][^\x1b]*\x1b\\|[\]PX^_][^\x07\x1b\n]*(?:\x07|\x1b\\)?)/;
const SHORT_SEQUENCE = /\x1b(?:\[[0-?]*|[ -/]*[0-~])?/;

/** Any sequence, down to a lone ESC. */
export const SEQUENCE = new RegExp(
  [MUSIC, CONTROL_SEQUENCE, STRING, SHORT_SEQUENCE].map(({ source }) => source).join("|"),
  "g",
);

/** Sequences that a Kaypro has no use for, and that other data seldom holds by chance. */
export const ANSI_SIGN = /\x1b(\[[0-9;:?=]*[@A-Za-z]|\]\d+;|\([B0])/g;
/** Modes, moves, pixels and lines. Programs for ANSI terminals send ESC = too, but with another ESC close behind. */
const KAYPRO_SIGN = /\x1b([BC][0-7]|=[ -8][ -o]|[* ][ -\xff]{2}|[LD][ -\xff]{4})/g;
export const KAYPRO_CLEAR = /^\x1a|^\x1e\x17/;
/* eslint-enable no-control-regex */

/** Whether the text has escape sequences, and more of them are ANSI's than a Kaypro's. */
export function hasAnsi(text: string): boolean {
  return !KAYPRO_CLEAR.test(text) && countIn(text.replace(JIS_RUN, ""), ANSI_SIGN) > countIn(text, KAYPRO_SIGN);
}

export function withoutSequences(text: string): string {
  return text.replace(SEQUENCE, "");
}
