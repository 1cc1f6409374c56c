// An .LBR library is a directory of 32-byte entries, the first of which describes the directory itself, then the
// members.
import { hasSignature, RECORD_BYTES } from "../../base/bytes.js";
import { crc16 } from "../../base/crc16.js";
import { InputError } from "../../base/errors.js";
import type { Allowance } from "./allowance.js";
import { nameInEntry, wordAt } from "./fields.js";

const ENTRY_BYTES = 32;
const FIELD = { status: 0, firstRecord: 12, records: 14, crc: 16, padding: 26 } as const;
const ACTIVE = 0;
/** Early librarians kept no CRC. */
const NO_CRC = 0;
const DIRECTORY_ENTRY = `\0${" ".repeat(11)}\0\0`;
const MAX_DIRECTORY_RECORDS = 1024;

export interface LibraryMember {
  readonly name: string;
  unpack(allowance: Allowance): Uint8Array;
}

function matchesCrc(entry: Uint8Array, bytes: Uint8Array): boolean {
  return wordAt(entry, FIELD.crc) === NO_CRC || wordAt(entry, FIELD.crc) === crc16(bytes);
}

export function isLibrary(bytes: Uint8Array): boolean {
  const records = wordAt(bytes, FIELD.records);
  return hasSignature(bytes, DIRECTORY_ENTRY) && records > 0 && records <= MAX_DIRECTORY_RECORDS;
}

function memberBytes(library: Uint8Array, entry: Uint8Array, allowance: Allowance): Uint8Array {
  const [start, length] = [FIELD.firstRecord, FIELD.records].map((field) => wordAt(entry, field) * RECORD_BYTES);
  const bytes = library.subarray(start, start + length);
  if (bytes.length < length) throw new InputError("the library is cut short before the end of this member");
  allowance.spend(length);
  if (!matchesCrc(entry, bytes)) throw new InputError("this member is damaged: its checksum does not match");
  return bytes.subarray(0, length - (entry[FIELD.padding] < RECORD_BYTES ? entry[FIELD.padding] : 0));
}

export function readLibrary(bytes: Uint8Array): { members: LibraryMember[]; notices: string[] } {
  if (!isLibrary(bytes)) throw new InputError("this is not an .LBR library: it does not begin with a directory");
  const length = wordAt(bytes, FIELD.records) * RECORD_BYTES;
  if (bytes.length < length) throw new InputError("this library is cut short inside its directory");
  const members: LibraryMember[] = [];
  for (let at = ENTRY_BYTES; at < length; at += ENTRY_BYTES) {
    const entry = bytes.subarray(at, at + ENTRY_BYTES);
    if (entry[FIELD.status] === ACTIVE)
      members.push({ name: nameInEntry(entry), unpack: (allowance) => memberBytes(bytes, entry, allowance) });
  }
  const directory = Uint8Array.from(bytes.subarray(0, length)).fill(0, FIELD.crc, FIELD.crc + 2);
  const notices = matchesCrc(bytes, directory)
    ? []
    : ["The library's directory does not match its checksum, so names may be wrong or missing."];
  return { members, notices };
}
