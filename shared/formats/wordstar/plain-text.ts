// A WordStar document as the text that its pages show.
import { counted, someOf } from "../../base/wording.js";
import { type CodePage, decodeCodePage } from "../text/code-pages.js";
import { withDosSigns } from "../text/dos.js";
import { hasHeader } from "./recognise.js";

const [END_OF_FILE, EXTENDED_START, EXTENDED_END, SEQUENCE_MARK] = [0x1a, 0x1b, 0x1c, 0x1d];
const [LINE_FEED, RETURN, SOFT_RETURN] = [0x0a, 0x0d, 0x8d];
const TOP_BIT = 0x80;
/** Marks a line that carries a paragraph on, and so is no dot command. No byte decodes to it. */
const CARRIED_ON = "\uffff";
/** A binding space, a soft hyphen within a line and one at its end, and the controls that lay text out. */
// prettier-ignore
const CONTROLS: Readonly<Partial<Record<number, string>>> = {
  0x0f: " ", 0x1e: "", 0x1f: "-", 0x00: "", 0x08: "\b", 0x09: "\t", 0x0a: "\n", 0x0c: "\f", 0x0d: "\r",
};

/** A symmetrical sequence is its mark, a length, a type, its data, and the length and the mark again. */
const [SEQUENCE_HEAD, SEQUENCE_TAIL] = [4, 3];
const TYPE = { header: 0, footnote: 3, endnote: 4, annotation: 5, tab: 9, endOfPage: 0x0b } as const;
/** A note's text follows its count of lines, its number and a flag. */
const NOTE_TEXT = 5;
/** A tab starts with its width, in units of which a column has this many. */
const UNITS_PER_COLUMN = 180;
const MAX_TAB_COLUMNS = 80;

/** Two dots start a comment. A line such as ".COM files are..." or "...and so" is kept, although WordStar hid it. */
const DOT_COMMAND = /(?<=^|[\n\f])(\.\.(?!\.)|\.(?:he|fo|ig|rr|[a-z][a-z\d#](?=on\b|off\b|[^a-z]|$)))[^\n\f]*\n?/gi;

interface Losses {
  printControls: number;
  /** Fonts, styles, comments and the like. */
  sequences: number;
  isCutShort: boolean;
}

interface Decoding {
  readonly codePage: CodePage;
  readonly losses: Losses;
  /** Whether the document is of release 5 or later. */
  readonly hasSequences: boolean;
  /** Nothing, inside a note. */
  readonly notes?: string[];
}

function wordAt(bytes: Uint8Array, at: number): number {
  return bytes[at] | (bytes[at + 1] << 8);
}

function textOfSequence(type: number, data: Uint8Array, { notes, ...decoding }: Decoding): string {
  if (type === TYPE.tab) return " ".repeat(Math.min(MAX_TAB_COLUMNS, Math.round(wordAt(data, 0) / UNITS_PER_COLUMN)));
  if (!notes || type === TYPE.header || type === TYPE.endOfPage) return "";
  if (type === TYPE.footnote || type === TYPE.endnote || type === TYPE.annotation) {
    const mark = `[${notes.length + 1}]`;
    notes.push(`${mark} ${decoded(data.subarray(NOTE_TEXT), decoding).trim()}`);
    return mark;
  }
  decoding.losses.sequences++;
  return "";
}

/** The text up to the first 1Ah that is not inside a sequence. */
function decoded(bytes: Uint8Array, decoding: Decoding): string {
  const parts: string[] = [];
  for (let at = 0; at < bytes.length && bytes[at] !== END_OF_FILE; at++) {
    const byte = bytes[at];
    const code = byte & ~TOP_BIT;
    const last = at + wordAt(bytes, at + 1) + SEQUENCE_TAIL - 1;
    if (byte === SEQUENCE_MARK && bytes[last] === SEQUENCE_MARK && wordAt(bytes, last - 2) === wordAt(bytes, at + 1)) {
      parts.push(textOfSequence(bytes[at + 3], bytes.subarray(at + SEQUENCE_HEAD, last + 1 - SEQUENCE_TAIL), decoding));
      at = last;
    } else if (byte === SEQUENCE_MARK && decoding.hasSequences && last >= bytes.length) {
      decoding.losses.isCutShort = true;
      at = bytes.length - 1;
    } else if (byte === EXTENDED_START && bytes[at + 2] === EXTENDED_END) {
      parts.push(withDosSigns(decodeCodePage(bytes.subarray(at + 1, at + 2), decoding.codePage)));
      at += 2;
    } else if (byte === SOFT_RETURN) {
      parts.push(`\n${CARRIED_ON}`);
      // A transfer in text mode puts a return before the line feed.
      if (bytes[at + 1] === RETURN) at++;
      if ((bytes[at + 1] & ~TOP_BIT) === LINE_FEED) at++;
    } else if (code >= 0x20 && code < 0x7f) parts.push(String.fromCharCode(code));
    else if (CONTROLS[code] === undefined) decoding.losses.printControls++;
    else parts.push(CONTROLS[code]);
  }
  return parts.join("");
}

/** Footnotes and endnotes follow the text. */
export function plainTextOf(bytes: Uint8Array, codePage: CodePage): { text: string; notices: string[] } {
  const losses: Losses = { printControls: 0, sequences: 0, isCutShort: false };
  const notes: string[] = [];
  const text = decoded(bytes, { codePage, losses, notes, hasSequences: hasHeader(bytes) });
  const commands: string[] = [];
  const body = (text.includes("\n") ? text : text.replaceAll("\r", "\n")).replace(DOT_COMMAND, (_, name: string) => {
    commands.push(name.toUpperCase());
    return commands.at(-1) === ".PA" ? "\f" : "";
  });

  const leftOut = [
    commands.length > 0 && `${counted(commands.length, "dot command")} (${someOf([...new Set(commands)])})`,
    losses.printControls > 0 && `${counted(losses.printControls, "print control")} for bold, underline and the like`,
    losses.sequences > 0 && `${counted(losses.sequences, "code")} for fonts, styles, comments and the like`,
  ].filter(Boolean);
  const notices = [
    `This is a WordStar document, shown as plain text without its ${leftOut.join(" and ") || "marks for formatting"}.`,
  ];
  if (losses.isCutShort) notices.push("The document ends in the middle of a code; it may have been cut short.");
  const whole = notes.length > 0 ? `${body.trimEnd()}\n\n${notes.join("\n")}` : body;
  return { text: whole.replaceAll(CARRIED_ON, ""), notices };
}
