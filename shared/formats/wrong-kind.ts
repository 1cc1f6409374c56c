// Files that KayPaint does not read, named for what they are, with what to do instead.
import { latin1Text, type NamedBytes } from "../base/bytes.js";
import { extensionOf } from "../base/file-names.js";
import { END_OF_FILE, NUL } from "../machine/terminal/codes.js";
import { BLANK } from "./floppy/disk.js";
import { describeOtherImage } from "./floppy/other-disks.js";

const UNPACK = "unpack it first, for example with unar";
const TO_IMAGE = "convert it to .IMD, .hfe or a raw .img first";
const TO_PICTURE = "save it as PNG, JPEG, GIF, BMP or WebP first";
const TO_TEXT = "save it as plain text first";

/** How a kind of file begins, what it is, and what to do. */
/* eslint-disable no-control-regex */
const SIGNATURES: readonly (readonly [RegExp, string, string])[] = [
  [/^(TD|td)\0.[\x0a-\x15]/s, "a Teledisk image (.TD0)", `${TO_IMAGE}, with TD02IMD or libdsk's dsktrans`],
  [/^SCP[\0-\x30].[\x01-\x05]/s, "a flux image of a floppy", `${TO_IMAGE}, with gw convert`],
  [/^(MV - CPC|EXTENDED CPC DSK)/, "an Amstrad disk image", "copy its files out first, for example with cpmtools"],
  [/^\x1a[\x01-\x0b][!-~][ -~]{0,11}\0/, "an .ARK or .ARC archive", UNPACK],
  [/^..-(l[hz]|pm)[0-9ds]-/s, "an LZH archive", UNPACK],
  [/^PK\x03\x04.*(\[Content_Types\]|mimetypeapplication\/vnd)/s, "an office document", TO_TEXT],
  [/^PK(\x03\x04|\x05\x06)/, "a ZIP archive", UNPACK],
  [/^(\x1f\x8b\x08|BZh[1-9]1AY|\xfd7zXZ\0|7z\xbc\xaf|Rar!\x1a|.{257}ustar[\0 ])/s, "a compressed archive", UNPACK],
  [/^%PDF-\d/, "a PDF document", "save the page as PNG first"],
  [/^%!PS/, "a PostScript document", "save the page as PNG first"],
  [/^(\{\\rtf1|\xd0\xcf\x11\xe0\xa1\xb1)/, "an office document", TO_TEXT],
  [/^(II\*\0|MM\0\*)/, "a TIFF picture", TO_PICTURE],
  [/^\0.{3}ftyp(hei|mif|avi)/s, "a HEIC or AVIF picture", TO_PICTURE],
  [/^8BPS\0/, "a Photoshop picture", TO_PICTURE],
  [/^(\xef\xbb\xbf)?\s*(<[?!][^>]*>\s*)*<svg[\s>]/, "an SVG drawing", TO_PICTURE],
  [/^(\xef\xbb\xbf)?\s*<(!doctype html|html[\s>])/i, "a web page", "if it came as a download, fetch the file itself"],
];
const PACKED_START = /^v(\xfe|\xff.{0,2})[ -~]{0,12}$/s;
const NATIVE_PROGRAM = /^(\x7fELF[\x01\x02]|MZ.[\0\x01].{0,24}\0\0|\xcf\xfa\xed\xfe.\0)/s;
/** A jump, or setting up a stack or a first call. */
const FIRST_INSTRUCTION = /^[\xc3\x18\x31\x21\x2a\xed\x11\x0e\xcd\xf3]/;
/** A call or jump to the BDOS, or a look at where the BIOS or the BDOS lies. */
const USE_OF_CPM = /[\xcd\xc3]\x05\0|\x2a[\x01\x06]\0/;
/** FFh, then the first line's link and number, and its tokens up to a zero. */
const SAVED_BASIC = /^\xff.[\x30-\x7f]..[^\0]{1,255}\0/s;
/* eslint-enable no-control-regex */

const SAMPLE_BYTES = 16 * 1024;

function isAllPadding(bytes: Uint8Array): boolean {
  let at = 0;
  while (bytes[at] === NUL || bytes[at] === END_OF_FILE || bytes[at] === BLANK) at++;
  return at === bytes.length;
}

function notRead(kind: string, remedy: string): string {
  return `this is ${kind}, which KayPaint does not read; ${remedy}`;
}

/** What to tell the user, where the file is of a kind that we know and do not read. */
export function unsupportedFileMessage({ name, bytes }: NamedBytes): string | undefined {
  const sample = latin1Text(bytes.subarray(0, SAMPLE_BYTES));
  const otherDisk = describeOtherImage(bytes);
  if (otherDisk) return otherDisk;
  if (isAllPadding(bytes)) return "the file is empty but for padding, or was cut short before its contents";
  const known = SIGNATURES.find(([start]) => start.test(sample));
  if (known) return notRead(known[1], known[2]);
  if (PACKED_START.test(sample)) return "this crunched or squeezed file is cut short";
  if (NATIVE_PROGRAM.test(sample)) return "this is a program, not a picture";
  const isCpmProgram =
    extensionOf(name) === "com" ? sample.includes("\0") : FIRST_INSTRUCTION.test(sample) && USE_OF_CPM.test(sample);
  if (isCpmProgram) return "this is a CP/M program, not a picture; to open what it shows, capture its output";
  if (extensionOf(name) === "bas" && SAVED_BASIC.test(sample)) return "this is an MBASIC program, not a picture";
  return undefined;
}
