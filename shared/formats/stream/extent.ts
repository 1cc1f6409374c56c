// Where a stream starts and ends in its file.
import { RECORD_BYTES } from "../../base/bytes.js";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { counted, megabytes } from "../../base/wording.js";
import { END_OF_FILE, NUL } from "../../machine/terminal/codes.js";
import { typedPart } from "../../machine/terminal/cpm.js";

export const CUT_SHORT_NOTICE = "The file ends in the middle of an escape sequence; it may have been cut short.";

/** A capture of a program's output may begin with 1Ah, which there means "clear the screen". */
function startOf(file: Uint8Array): number {
  let start = 0;
  while (file[start] === END_OF_FILE) start++;
  return start;
}

export function streamIn(file: Uint8Array): Uint8Array {
  return typedPart(file.subarray(startOf(file)));
}

/** The stream in a file, which is refused if it is too long to replay. */
export function boundedStreamIn(file: Uint8Array): Uint8Array {
  const stream = streamIn(file);
  if (stream.length > LIMITS.streamBytes)
    throw new InputError(`the stream is over the limit of ${megabytes(LIMITS.streamBytes)}`);
  return stream;
}

/**
 * How much follows the record that holds the closing 1Ah, not counting padding. Within that record, stale data is
 * usual.
 */
export function bytesAfterEnd(file: Uint8Array): number {
  const nextRecord = Math.ceil((startOf(file) + streamIn(file).length + 1) / RECORD_BYTES) * RECORD_BYTES;
  let end = file.length;
  while (end > nextRecord && (file[end - 1] === END_OF_FILE || file[end - 1] === NUL)) end--;
  const after = end - nextRecord;
  // An editor may have added a line end to the last record.
  return after > "\r\n".length ? after : 0;
}

export function unreadNotices(file: Uint8Array): string[] {
  const after = bytesAfterEnd(file);
  return after > 0
    ? [`CP/M stops at the end-of-file mark (Ctrl-Z, 1Ah), so the last ${counted(after, "byte")} are not shown.`]
    : [];
}
