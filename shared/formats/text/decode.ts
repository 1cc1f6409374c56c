// From a file's bytes to its text, whichever way it was saved.
import { choiceOption } from "../../base/options.js";
import { decodeUnicode, isUtf16 } from "../../base/unicode.js";
import { typedPart } from "../../machine/terminal/cpm.js";
import { CODE_PAGES, type CodePage, decodeCodePage } from "./code-pages.js";
import { type Guess, guessCodePage, isIso2022Jp } from "./detect/guess.js";

const SAMPLE_LENGTH = 16 * 1024;
export const UNDECODABLE = "\ufffd";
/** Latin letters, punctuation, boxes, blocks and braille: characters that other data seldom decodes to by chance. */
const COMMON_CHARACTERS = /[\xa0-\xff\u2013-\u201e\u2500-\u28ff\u{1cd00}-\u{1fbff}]/gu;
const ASCII = /\p{ASCII}/gu;
/** Damaged UTF-8 has at least this many common characters for each decoding error. */
const MIN_COMMON_PER_ERROR = 2;
/** UTF-16 has at least this share of ASCII and common characters. */
const MIN_COMMON_SHARE = 0.1;
/** Zeros and 1Ah, as each encoding reads them. */
const PADDING = "\0\x1a\u1a1a\u1a00";

export function countIn(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

function withoutPadding(text: string): string {
  let end = text.length;
  while (end > 0 && PADDING.includes(text[end - 1])) end--;
  return text.slice(0, end);
}

function utf16Text(bytes: Uint8Array): string | undefined {
  const wholeUnits = bytes.subarray(0, bytes.length - (bytes.length % 2));
  const text = withoutPadding(decodeUnicode(wholeUnits, { fatal: false }) ?? "");
  // Two blocks at the start of a picture can look like a byte-order mark.
  const sample = text.slice(0, SAMPLE_LENGTH);
  return countIn(sample, ASCII) + countIn(sample, COMMON_CHARACTERS) >= MIN_COMMON_SHARE * sample.length
    ? text
    : undefined;
}

/** UTF-8 that is cut short or slightly damaged is still UTF-8. */
function damagedUtf8Text(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(bytes);
  const sample = text.slice(0, Math.min(SAMPLE_LENGTH, text.length - 1));
  const [errors, beyondAscii] = [/\ufffd/g, /\P{ASCII}/gu].map((kind) => countIn(sample, kind));
  return beyondAscii > 0 && errors * MIN_COMMON_PER_ERROR <= countIn(sample, COMMON_CHARACTERS) ? text : undefined;
}

/** The text of a file in UTF-8 or UTF-16, up to CP/M's end of file and without padding; nothing, if it is neither. */
export function unicodeText(bytes: Uint8Array): string | undefined {
  if (isUtf16(bytes)) return utf16Text(bytes);
  const text = decodeUnicode(typedPart(bytes)) ?? damagedUtf8Text(typedPart(bytes));
  return text && withoutPadding(text);
}

export const codePageOption = choiceOption({
  label: "Code page",
  help: "The character set of text that is not Unicode",
  choices: { guess: "Guess", ...CODE_PAGES },
  initial: "guess",
});

export interface DecodedText {
  readonly text: string;
  /** How it was read, where it is not Unicode. */
  readonly codePage?: CodePage;
  /** Where the code page is a guess: the sentence that names it, and any other that fits nearly as well. */
  readonly notice?: string;
  readonly rival?: CodePage | undefined;
}

function guessNotice({ codePage, rival }: Guess): string {
  const readAs = `The text is not Unicode, and is read as ${CODE_PAGES[codePage]}`;
  return rival
    ? `${readAs}, but may be ${CODE_PAGES[rival]}; if it looks wrong, choose that code page (--code-page ${rival}).`
    : `${readAs}; if that is wrong, choose its code page (--code-page).`;
}

/** A file's text. Where it is not Unicode it is read as `wanted`, or else by a guess. */
export function decodeText(bytes: Uint8Array, wanted: CodePage | "guess" = "guess"): DecodedText {
  const typed = typedPart(bytes);
  // ISO-2022-JP has only seven bits, so it would pass for UTF-8.
  const text = isIso2022Jp(typed) ? undefined : unicodeText(bytes);
  if (text !== undefined) return { text };
  const textIn = (codePage: CodePage): string => withoutPadding(decodeCodePage(typed, codePage));
  if (wanted !== "guess") return { text: textIn(wanted), codePage: wanted };
  const guess = guessCodePage(typed);
  return { text: textIn(guess.codePage), ...guess, notice: guessNotice(guess) };
}
