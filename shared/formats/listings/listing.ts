// What the listings in every language share: a stream becomes lines of numbers and quoted text.
import { concatBytes, latin1Bytes } from "../../base/bytes.js";
import { grouped } from "../../base/wording.js";
import { SPACE } from "../../machine/screen/cell.js";
import { DEL, END_OF_FILE, TAB } from "../../machine/terminal/codes.js";
import { bdosColumnAfter, TAB_WIDTH } from "../../machine/terminal/cpm.js";

export interface Language {
  readonly label: string;
  /** The longest source that runs on a 64 KB Kaypro, where memory is known to limit it. */
  readonly maxSourceBytes?: number;
  /** A program that sends `stream`, which has no tabs, and waits for a key. `title` is safe in a comment. */
  lines(stream: readonly number[], title: string): string[];
}

/** A byte to write as a number, or text to write in quotes. */
export type Piece = number | string;

/** ZCPR strips bit 7 from console output, and with it all pixels, unless this address holds FFh. */
export const ZCPR_FLAG_ADDRESS = 0x4f;

/** So that a line fits the screen of the Kaypro's editors, with its number or keyword. */
const DATA_WIDTH = 66;
const MAX_TEXT_LENGTH = DATA_WIDTH - '0,""'.length;
const MAX_TITLE_LENGTH = 40;

/** Printable runs of at least `minLength` stay readable, apart from the `unsafe` characters, which would be syntax. */
export function piecesOf(stream: readonly number[], unsafe: string, minLength = 1): Piece[] {
  const isText = (byte: number): boolean => byte >= SPACE && byte < DEL && !unsafe.includes(String.fromCharCode(byte));
  const pieces: Piece[] = [];
  for (let at = 0; at < stream.length;) {
    let length = 0;
    while (length < MAX_TEXT_LENGTH && at + length < stream.length && isText(stream[at + length])) length++;
    pieces.push(length < minLength ? stream[at] : String.fromCharCode(...stream.slice(at, at + length)));
    at += length < minLength ? 1 : length;
  }
  return pieces;
}

/** Joins the items into as few lines as hold them. */
export function wrapped(items: readonly string[], separator: string): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + separator.length + item.length <= DATA_WIDTH) lines[last] += separator + item;
    else lines.push(item);
  }
  return lines;
}

/** A stream's tabs count on TYPE's column, which no language keeps, so each becomes the spaces that it stood for. */
function withoutTabs(stream: Uint8Array): number[] {
  const bytes: number[] = [];
  let column = 0;
  for (const byte of stream) {
    const sent = byte === TAB ? Array<number>(TAB_WIDTH - (column % TAB_WIDTH)).fill(SPACE) : [byte];
    column = sent.reduce(bdosColumnAfter, column);
    bytes.push(...sent);
  }
  return bytes;
}

/** Only characters that end no comment and start no directive in any of the languages. */
function titleOf(name: string): string {
  const plain = name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[^A-Za-z0-9.,-]+/g, " ");
  return plain.trim().slice(0, MAX_TITLE_LENGTH).trim() || "A screen";
}

/** A CP/M text file: the program that shows what TYPE would show for `stream`, which has no closing 1Ah. */
export function listingOf(
  language: Language,
  stream: Uint8Array,
  name: string,
): { bytes: Uint8Array; notices: string[] } {
  const lines = language.lines(withoutTabs(stream), `${titleOf(name)}, drawn with KayPaint`);
  const bytes = concatBytes(latin1Bytes(lines.map((line) => `${line}\r\n`).join("")), [END_OF_FILE]);
  const { label, maxSourceBytes = Infinity } = language;
  const notice = `The listing has ${grouped(bytes.length)} bytes, and ${label} may run out of memory above ${grouped(maxSourceBytes)}. A .COM holds any screen.`;
  return { bytes, notices: bytes.length > maxSourceBytes ? [notice] : [] };
}
