// Telling a stream from text, and from other data that has an ESC in it by chance.
import { latin1Text } from "../../base/bytes.js";
import { isUtf16 } from "../../base/unicode.js";
import { SPACE } from "../../machine/screen/cell.js";
import { END_OF_FILE, ERASE_ROW_END, ERASE_SCREEN_END, HOME, NUL } from "../../machine/terminal/codes.js";
import { type Command, Parser } from "../../machine/terminal/parser.js";
import { hasAnsi, KAYPRO_CLEAR } from "../ansi/sequences.js";
import { countIn, decodeText, unicodeText } from "../text/decode.js";
import { isIso2022Jp } from "../text/detect/guess.js";
import { hasDosDrawing } from "../text/dos.js";
import { splitSauce } from "../text/sauce.js";
import { isWordStar } from "../wordstar/recognise.js";
import { bytesAfterEnd, streamIn } from "./extent.js";

const SAMPLE_BYTES = 64 * 1024;
const SCREEN_CONTROLS: ReadonlySet<number> = new Set([HOME, ERASE_ROW_END, ERASE_SCREEN_END]);
const ANSI_BRACKET = 0x5b;
/** In random data, one byte in 13 is a zero or a low glyph, and 12 sequences in 13 are unknown. */
const BYTES_PER_STRAY = 50;
const KNOWN_PER_UNKNOWN = 2;
const MAX_LINES = 50;
const LINES_PER_ODD_CONTROL = 10;
/** Accented letters do not come four in a row; blocks do, and so do the letters of other scripts. */
const RUN_OF_BLOCKS = /[\x80-\xff]{4}/;
/** Text repeats only DOS's rules and shades, and spaces. */
const RUN_OF_ONE_BLOCK = /((?![\xa0\xa1\xb0-\xb2\xc4\xcd\xdb-\xdf])[\x80-\xff])\1{3}/g;
/** A long text may have one all the same, as in the Russian for "YYYY". */
const HIGH_BYTES_PER_RUN = 100;
/** Signs, controls and undecodable bytes; one letter three times over; and a capital after a small letter. */
const UNLIKE_WORDS =
  /[^\p{L}\p{M}\p{Cf}\p{P}\p{Z}\p{Sc}\p{ASCII}\u2500-\u259f°№\uff01-\uff5e]|([^\P{L}\p{ASCII}])\1\1|\p{Ll}[^\P{Lu}\p{ASCII}]/gu;
const LETTERS_PER_ODDITY = 25;

type Category = "sequence" | "control" | "unknown" | "ansi" | "stray" | "plain";

function categoryOf(command: Command): Category {
  if (command.kind === "unknown") return command.bytes[0] === ANSI_BRACKET ? "ansi" : "unknown";
  if (command.kind === "print") return command.code < SPACE ? "stray" : "plain";
  if (command.kind !== "control") return "sequence";
  if (command.code === NUL) return "stray";
  return SCREEN_CONTROLS.has(command.code) ? "control" : "plain";
}

/** Whether the characters past ASCII make words, as blocks that are taken for letters do not. */
export function readsAsWords(text: string): boolean {
  const sample = text.slice(0, SAMPLE_BYTES);
  return countIn(sample, UNLIKE_WORDS) * LETTERS_PER_ODDITY <= countIn(sample, /\P{ASCII}/gu);
}

/**
 * "sure" with Kaypro sequences or screen controls; "blocks" for lines of blocks, which might be text in a code page.
 */
export function streamEvidence(file: Uint8Array): "sure" | "blocks" | undefined {
  const { body, sauce } = splitSauce(file);
  const start = body.subarray(0, SAMPLE_BYTES);
  if (hasAnsi(latin1Text(start)) || isWordStar(start) || isIso2022Jp(start)) return undefined;
  const isUnicode = unicodeText(start) !== undefined;
  if (isUnicode && isUtf16(start)) return undefined;
  const stream = streamIn(start);
  const parser = new Parser();
  const counts: Record<Category, number> = { sequence: 0, control: 0, unknown: 0, ansi: 0, stray: 0, plain: 0 };
  let first: Category | undefined;
  for (const byte of stream) {
    const command = parser.feed(byte);
    if (!command) continue;
    first ??= categoryOf(command);
    counts[categoryOf(command)]++;
  }
  const { sequence, control, unknown, ansi, stray } = counts;

  const isMostlyKnown = sequence >= KNOWN_PER_UNKNOWN * (unknown + ansi);
  const hasLittleAfterEnd = bytesAfterEnd(start) <= stream.length;
  const startsWithCommand = first === "sequence" || first === "control";
  // A PC shows the screen controls as arrows, and DOS art may even start with one.
  const isDosArt = sauce !== undefined || hasDosDrawing(stream);
  if (isDosArt && sequence === 0 && !KAYPRO_CLEAR.test(latin1Text(start))) return undefined;
  if (isMostlyKnown && (startsWithCommand || sequence > (hasLittleAfterEnd ? 0 : 1))) return "sure";
  const padding = stream.length - 1 - stream.findLastIndex((byte) => byte !== NUL);
  if (!hasLittleAfterEnd || (stray - padding) * BYTES_PER_STRAY > stream.length || stream.length === 0)
    return undefined;
  // A long text with the odd control in it would scroll away.
  const lines = countIn(latin1Text(stream), /\n/g);
  const isLongText = lines > MAX_LINES && lines > LINES_PER_ODD_CONTROL * (control + unknown) && !parser.inSequence;
  if (isLongText && sequence === 0 && start[0] !== END_OF_FILE && control + unknown > 0) return undefined;
  if (control + unknown > ansi || parser.inSequence || start[0] === END_OF_FILE)
    return ansi > unknown ? undefined : "sure";
  const bytes = latin1Text(stream);
  if (isUnicode || !RUN_OF_BLOCKS.test(bytes)) return undefined;
  const hasFewRuns = countIn(bytes, RUN_OF_ONE_BLOCK) * HIGH_BYTES_PER_RUN <= countIn(bytes, /[\x80-\xff]/g);
  return hasFewRuns && readsAsWords(decodeText(stream).text) ? undefined : "blocks";
}
