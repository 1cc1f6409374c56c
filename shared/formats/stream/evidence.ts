// Telling a stream from text, and from other data that has an ESC in it by chance.
import { latin1Text } from "../../base/bytes.js";
import { isUtf16 } from "../../base/unicode.js";
import { SPACE } from "../../machine/screen/cell.js";
import { END_OF_FILE, ERASE_ROW_END, ERASE_SCREEN_END, HOME, NUL } from "../../machine/terminal/codes.js";
import { type Command, Parser } from "../../machine/terminal/parser.js";
import { isDosDrawing, unicodeText } from "../text/decode.js";
import { bytesAfterEnd, streamIn } from "./extent.js";

const SAMPLE_BYTES = 64 * 1024;
const SCREEN_CONTROLS: ReadonlySet<number> = new Set([HOME, ERASE_ROW_END, ERASE_SCREEN_END]);
const ANSI_BRACKET = 0x5b;
/** In random data, one byte in 13 is a zero or a low glyph, and 12 sequences in 13 are unknown. */
const BYTES_PER_STRAY = 50;
const KNOWN_PER_UNKNOWN = 2;
/** Accented letters do not come four in a row; blocks do. */
const RUN_OF_BLOCKS = /[\x80-\xff]{4}/;

type Category = "sequence" | "control" | "unknown" | "ansi" | "stray" | "plain";

function categoryOf(command: Command): Category {
  if (command.kind === "unknown") return command.bytes[0] === ANSI_BRACKET ? "ansi" : "unknown";
  if (command.kind === "print") return command.code < SPACE ? "stray" : "plain";
  if (command.kind !== "control") return "sequence";
  if (command.code === NUL) return "stray";
  return SCREEN_CONTROLS.has(command.code) ? "control" : "plain";
}

/**
 * "sure" with Kaypro sequences or screen controls; "blocks" for lines of blocks, which might be text in a code page.
 */
export function streamEvidence(file: Uint8Array): "sure" | "blocks" | undefined {
  const start = file.subarray(0, SAMPLE_BYTES);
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
  if (isMostlyKnown && (startsWithCommand || sequence > (hasLittleAfterEnd ? 0 : 1))) return "sure";
  const padding = stream.length - 1 - stream.findLastIndex((byte) => byte !== NUL);
  if (!hasLittleAfterEnd || (stray - padding) * BYTES_PER_STRAY > stream.length || stream.length === 0)
    return undefined;
  if (control + unknown > ansi || parser.inSequence || start[0] === END_OF_FILE)
    return ansi > unknown ? undefined : "sure";
  return !isUnicode && RUN_OF_BLOCKS.test(latin1Text(stream)) && !isDosDrawing(stream) ? "blocks" : undefined;
}
