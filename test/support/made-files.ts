// Files in the period programs' formats, made from their layouts.
import { concatBytes, latin1Bytes } from "../../shared/base/bytes.js";
import { upTo } from "../../shared/base/numbers.js";
import { examineFile, type Listing, openFile, type OpenOptions } from "../../shared/formats/open.js";
import { textOfPlanes } from "../../shared/formats/text/to-text.js";
import { flatten } from "../../shared/model/document/planes.js";

export const utf8 = (text: string) => new TextEncoder().encode(text);
export const utf16 = (text: string) => Uint8Array.from(Buffer.from(text, "utf16le"));
export const utf16BigEndian = (text: string) => Uint8Array.from(Buffer.from(text, "utf16le").swap16());

/** Opens a file, and gives its first screen as video RAM and as text too. */
export function open(name: string, bytes: Uint8Array, options: OpenOptions = {}) {
  const opened = openFile({ name, bytes }, options);
  const [drawing] = opened.document.screens;
  return { ...opened, format: opened.reader.id, drawing, screen: flatten(drawing), text: textOfPlanes(drawing) };
}

export function list(name: string, bytes: Uint8Array) {
  const listing = examineFile({ name, bytes }) as Listing;
  return { ...listing, names: listing.entries.map((entry) => entry.name) };
}

/** A stream that shows some words at the top left. */
export function streamOf(words: string) {
  return latin1Bytes(`\x1e\x17\x1bB1${words}\x1bC1\x1a`);
}

/** "ART" in inverse and a block, then blanks. */
export function artieScreen(cells = 1920) {
  return latin1Bytes(`\x1bB0ART\x1bC0\x83${" ".repeat(cells - 5)}\0\x1astale`);
}

export function artieDetail(rows: number, columns: number) {
  const sizes = [rows, columns].map((size) => (size === 26 ? 100 : size));
  return concatBytes(sizes, latin1Bytes(`\x1bB1${"D".repeat(rows * columns - 1)}\x1bC1\x83\x1a`));
}

/** "D" over the pattern 1Ah at the top left, and a solid cell at the bottom right. */
export function ddrawScreen() {
  const bytes = new Uint8Array(4096);
  for (const row of upTo(25)) bytes.set(latin1Bytes((row === 0 ? "D" : "").padEnd(80)), 2048 + 82 * row);
  bytes[0] = 0x1a;
  bytes[82 * 24 + 79] = 0xff;
  return bytes;
}

/** Two rows of three patterns, 1 to 6, in the second slot. */
export function ddrawSubpictures() {
  const bytes = new Uint8Array(3584).fill(0x77);
  for (const slot of [0, 286, 572]) bytes.set(slot === 286 ? [2, 2, 3] : [2, 0, 0], slot);
  bytes.set([1, 2, 3], 286 + 12);
  bytes.set([4, 5, 6], 286 + 23);
  return bytes;
}

/** From row 1, column 2: an inverse "E", a dim pattern, an empty cell, and a blinking, underlined "Z". */
export function easelPicture() {
  return Uint8Array.of(0x7f, 2, 3, 1, 2, ...[0x45, 0x0f, 0x55, 0x5a], ...[4, 1, 15, 10], ...[1, 0, 0xff, 1]);
}

export { scsLibrary } from "./scs-library.js";
