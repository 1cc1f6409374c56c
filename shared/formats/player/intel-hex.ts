import { concatBytes, hexByte, latin1Bytes } from "../../base/bytes.js";
import { InputError } from "../../base/errors.js";
import { counted, grouped } from "../../base/wording.js";
import { END_OF_FILE } from "../../machine/terminal/codes.js";

/** Where CP/M loads a program. */
const ORIGIN = 0x100;
const MAX_BYTES = 0x10000 - ORIGIN;
const BYTES_PER_RECORD = 32;
const RECORD_TYPE = { data: 0, end: 1 } as const;

function record(type: number, address: number, data: Iterable<number> & ArrayLike<number>): string {
  const fields = [data.length, address >> 8, address & 0xff, type, ...data];
  const checksum = -fields.reduce((sum, byte) => sum + byte) & 0xff;
  return `:${[...fields, checksum].map(hexByte).join("")}\r\n`;
}

/** The text that CP/M's LOAD turns back into these bytes. Its closing 1Ah also tells PIP that the file is over. */
export function intelHex(bytes: Uint8Array): Uint8Array {
  if (bytes.length > MAX_BYTES)
    throw new InputError(`Intel HEX holds ${counted(MAX_BYTES, "byte")}, and this has ${grouped(bytes.length)}`);
  let text = "";
  for (let at = 0; at < bytes.length; at += BYTES_PER_RECORD)
    text += record(RECORD_TYPE.data, ORIGIN + at, bytes.subarray(at, at + BYTES_PER_RECORD));
  return concatBytes(latin1Bytes(text + record(RECORD_TYPE.end, 0, [])), [END_OF_FILE]);
}
