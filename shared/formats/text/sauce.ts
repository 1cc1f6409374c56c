// SAUCE is the record of title, author and size that art programs add to the end of a file.
import { latin1Text } from "../../base/bytes.js";
import { decodeUnicode, isUtf16 } from "../../base/unicode.js";
import { END_OF_FILE } from "../../machine/terminal/codes.js";
import { encodeCodePage } from "./code-pages.js";

export interface Sauce {
  /** Nothing, where the record does not say. */
  readonly columns: number | undefined;
  /** iCE colours: blink stands for a bright background. */
  readonly hasIceColours: boolean;
  readonly font: string;
}

const SIGNATURE = "SAUCE00";
const RECORD_LENGTH = 128;
const FIELD = { dataType: 94, fileType: 95, width: 96, comments: 104, flags: 105, font: 106 } as const;
const CHARACTER_DATA = 1;
/** The file types up to this one are ASCII, ANSI and ANSI animation. */
const LAST_TEXT_TYPE = 2;
const COMMENTS_SIGNATURE = "COMNT";
const COMMENT_LENGTH = 64;
/** Room for 255 comments, the record, and the padding of a transfer. */
const TAIL_BYTES = 20 * 1024;
const MAX_PADDING = 1024 + RECORD_LENGTH;

/** The record's own bytes, which a conversion of the whole file to UTF-8 will have spread out. */
function originalRecord(stored: Uint8Array): Uint8Array {
  const text = stored.length > RECORD_LENGTH ? decodeUnicode(stored) : undefined;
  return (text && (encodeCodePage(text, "cp437") ?? encodeCodePage(text, "windows-1252"))) || stored;
}

function parsed(record: Uint8Array): Sauce {
  const isText = record[FIELD.dataType] === CHARACTER_DATA && record[FIELD.fileType] <= LAST_TEXT_TYPE;
  const columns = isText ? record[FIELD.width] | (record[FIELD.width + 1] << 8) : 0;
  return {
    columns: columns > 0 ? columns : undefined,
    hasIceColours: isText && (record[FIELD.flags] & 1) === 1,
    font: latin1Text(record.subarray(FIELD.font, RECORD_LENGTH)),
  };
}

/** Where the comments before the record start. Their count is often wrong, and so is not relied on alone. */
function commentsStart(tail: string, recordStart: number, stated: number): number {
  const start = tail.lastIndexOf(COMMENTS_SIGNATURE, recordStart - COMMENTS_SIGNATURE.length - stated * COMMENT_LENGTH);
  const isWhole = (recordStart - start - COMMENTS_SIGNATURE.length) % COMMENT_LENGTH === 0;
  return start >= 0 && (isWhole || stated > 0) ? start : recordStart;
}

/** The file without its record, its comments and the 1Ah before them. */
export function splitSauce(file: Uint8Array): { body: Uint8Array; sauce?: Sauce } {
  const tailStart = Math.max(0, file.length - TAIL_BYTES);
  const tail = latin1Text(file.subarray(tailStart));
  if (tail.includes([...SIGNATURE].join("\0")) && isUtf16(file)) {
    const inUtf8 = splitSauce(new TextEncoder().encode(decodeUnicode(file) ?? ""));
    if (inUtf8.sauce) return inUtf8;
  }
  const start = tail.lastIndexOf(SIGNATURE);
  const length = tail.length - start;
  // Prose may speak of the signature, but has no zeros.
  const isRecord = length === RECORD_LENGTH ? !tail.endsWith("\n") : tail.includes("\0", start);
  if (start < 0 || length > MAX_PADDING || !(isRecord || tail.charCodeAt(start - 1) === END_OF_FILE))
    return { body: file };
  const record = originalRecord(file.subarray(tailStart + start));
  const end = tailStart + commentsStart(tail, start, record[FIELD.comments] ?? 0);
  return { body: file.subarray(0, file[end - 1] === END_OF_FILE ? end - 1 : end), sauce: parsed(record) };
}
