// Telling a WordStar document from text with accents, and from a stream whose blocks stand next to letters.
import { hasSignature, latin1Text } from "../../base/bytes.js";
import { decodeUnicode } from "../../base/unicode.js";
import { typedPart } from "../../machine/terminal/cpm.js";
import { countIn } from "../text/decode.js";

const SAMPLE_BYTES = 16 * 1024;

/* eslint-disable no-control-regex */
const TERMINAL_SIGN = /^\x1e\x17|\x1b([BC][0-7]|[=[])(?!\x1c)/;
/** WordStar sets the top bit of a word's last character. */
const MARKED_WORD = /[A-Za-z][a-z][\xe1-\xfa\xac\xae](?=[ \xa0\x8d\r])/g;
const PLAIN_WORD = /[a-z]{3}[,.]? /g;
/** The returns that it puts in itself come after a space, a hyphen or a marked character, or make a blank line. */
const SOFT_RETURN = /[ \n\x1f\xa0-\xfe-]\x8d\n/;
/** Among DOS's line ends, nothing else has a top bit in place of the CR or, at the end of a page, the LF. */
const MARKED_LINE_END = /\x8d\n|\r\x8a/;
/** A top bit anywhere else than on a usual control, a soft space or the end of a word. */
const STRAY_TOP_BIT = /[\xa1-\xff](?![\0- \x80-\xa0]|$)|[\x80\x81\x83\x85-\x88\x8b\x8e\x90-\x92\x95\x97\x9a-\x9d]/g;
/** Where only a few lines were ever re-formed. */
const MARKED_PHRASE = /(?:[a-z][\xe1-\xfa\xac\xae] +[a-z]{0,20}){4}/;
/** Bold, double strike, underline, superscript, subscript, strikeout or italics, turned on and then off. */
const PRINT_CONTROL_PAIR = /([\x02\x04\x13\x14\x16\x18\x19])[\x02\x04\x13\x19]?[ -~]*?\w[ -~]*[\x02\x04\x13\x19]?\1/g;
const EXTENDED_CHARACTER = /\x1b.\x1c/gs;
const PADDING = /(?<!\0)\0+$/;
const CONTROL = /[\0-\x08\x0b\x0e-\x1f]/g;
/* eslint-enable no-control-regex */
const DOT_LINE = /^\.[a-z]{2}/gim;
const PAGE_COMMAND =
  /^\.(pa|op|(he|fo)( .*)?|(cp|cw|fm|hm|lh|lm|ls|mb|mt|pc|pl|pn|po|rm|sr) *\d+|(aw|bp|oj|ps|uj|ul) *o(n|ff)) *\r?$/gim;

/** Words in Windows 1252 end in é, à or ó too, but these are WordStar's d, e, f, g, k, n, o, t, w, comma and stop. */
const TELLING_ENDING = /[\xae\xac\xe4-\xe7\xeb\xee\xef\xf4\xf7]$/;
/** A list of names, such as José, Zoë and Niccolò, has no such word. */
const MARKED_SMALL_WORD = /(?<![A-Za-z\xc0-\xff])[a-z]+[\xe1-\xfa\xac\xae]/;
/** Three marked words of any kind in a row, and the telling endings in capitals too. */
const MARKED_RUN = /(?:[!-~][\xa1-\xfa] +[!-~]{0,20}){3}/;
const ANY_TELLING_ENDING = /[!-~][\xac\xc4-\xc7\xcb\xce\xcf\xd4\xd7\xe4-\xe7\xeb\xee\xef\xf4\xf7] /;
/** Where nothing else speaks for WordStar, a top bit next to a letter is an accent. */
const ACCENT = /[a-z][\x80-\x92\x94-\x9f\xa1-\xff]/i;
const MIN_MARKED_WORDS = 3;
const MIN_ENDINGS = 3;
const CHARACTERS_PER_CONTROL = 10;

/** Documents from release 4 on may have no top bits at all. Input for nroff has other dot commands. */
function hasDotCommands(sample: string): boolean {
  return 2 * countIn(sample, PAGE_COMMAND) > countIn(sample, DOT_LINE);
}

function hasCommands(sample: string): boolean {
  if (hasDotCommands(sample)) return true;
  const pairs = sample.split("\n").reduce((sum, line) => sum + countIn(line.slice(0, 256), PRINT_CONTROL_PAIR), 0);
  return pairs > 0 && 4 * pairs >= countIn(sample, CONTROL);
}

/** A note has too few words to count them, but WordStar marks every one that a space follows. */
function hasEveryWordMarked(sample: string): boolean {
  const endings = sample.match(/\S(?= +\S)/g) ?? [];
  return (
    new Set(endings).size > 1 && endings.every((ending) => ending > "\xa0") && countIn(sample, STRAY_TOP_BIT) === 0
  );
}

/** From release 5 on, a document starts with a header of 128 bytes. */
export function hasHeader(bytes: Uint8Array): boolean {
  return hasSignature(bytes, "\x1d\x7d\0");
}

export function isWordStar(bytes: Uint8Array): boolean {
  if (hasHeader(bytes)) return true;
  const start = typedPart(bytes.subarray(0, SAMPLE_BYTES));
  const sample = latin1Text(start).replace(EXTENDED_CHARACTER, "e").replace(PADDING, "");
  if (TERMINAL_SIGN.test(sample) || countIn(sample, CONTROL) > 4 + sample.length / CHARACTERS_PER_CONTROL) return false;
  const topBits = countIn(sample, /[\x80-\xff]/g);
  if (topBits === 0) return hasCommands(sample);
  if (decodeUnicode(start) !== undefined) return false;

  const marked = sample.match(MARKED_WORD) ?? [];
  const endings = new Set(marked.map((word) => word.at(-1))).size;
  const isOrderly = 4 * countIn(sample, STRAY_TOP_BIT) <= topBits;
  const hasMarkedWords = marked.length >= MIN_MARKED_WORDS && endings >= MIN_ENDINGS;
  if (SOFT_RETURN.test(sample) && /[a-z]{3}/i.test(sample)) return isOrderly || hasMarkedWords;
  if (!isOrderly) return false;
  if (MARKED_LINE_END.test(sample) && sample.includes("\r\n")) return true;
  const isThick = marked.length > countIn(sample, PLAIN_WORD) || MARKED_PHRASE.test(sample);
  const isTelling = marked.some((word) => TELLING_ENDING.test(word)) && MARKED_SMALL_WORD.test(sample);
  if (isTelling && ((hasMarkedWords && isThick) || hasEveryWordMarked(sample))) return true;
  if (MARKED_RUN.test(sample) && ANY_TELLING_ENDING.test(sample) && hasEveryWordMarked(sample)) return true;
  if (hasDotCommands(sample) && countIn(sample, STRAY_TOP_BIT) === 0) return true;
  return !ACCENT.test(sample) && hasCommands(sample);
}
