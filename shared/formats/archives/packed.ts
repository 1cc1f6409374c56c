// Crunched and squeezed files: a header with the real name, the packed bytes, and a sum of the unpacked ones.
import { InputError } from "../../base/errors.js";
import type { Allowance } from "./allowance.js";
import { uncrunchVersion1, uncrunchVersion2 } from "./crunch.js";
import { isPrintableName, sevenBitText, wordAt } from "./fields.js";
import { RunExpander } from "./run-lengths.js";
import { unsqueeze } from "./squeeze.js";

const PACKED_MARK = 0x76;
const METHODS: Readonly<Record<number, Method>> = { 0xfd: "lzh", 0xfe: "crunched", 0xff: "squeezed" };
const MAX_HEADER_BYTES = 256;
/** After a crunched file's name: the cruncher's version, the method's version, the kind of checksum, and a spare. */
const CRUNCH_FIELDS = { version: 1, checksumKind: 2, length: 4 } as const;
const BYTE_SUM = 0;

type Method = "crunched" | "squeezed" | "lzh";

export interface PackedHeader {
  readonly method: Method;
  /** The name that it had before it was packed. */
  readonly name: string;
  readonly length: number;
}

export function packedHeader(bytes: Uint8Array): PackedHeader | undefined {
  const method = bytes[0] === PACKED_MARK ? METHODS[bytes[1]] : undefined;
  if (!method) return undefined;
  const start = method === "squeezed" ? 4 : 2;
  const end = bytes.subarray(0, MAX_HEADER_BYTES).indexOf(0, start);
  // A date stamp or a [comment] may follow the name.
  const name = /^[^.[\0-\x1f]*(\.[^[\0-\x1f]{0,3})?/.exec(sevenBitText(bytes.subarray(start, Math.max(start, end)))); // eslint-disable-line no-control-regex
  const tidy = name?.[0].replaceAll(" ", "").replace(/\.$/, "") ?? "";
  return isPrintableName(tidy) ? { method, name: tidy, length: end + 1 } : undefined;
}

/** Returns the sum that the file stores, if it has one. */
function uncrunch(body: Uint8Array, output: RunExpander, allowance: Allowance): number | undefined {
  const cutShort = (): InputError => new InputError("this crunched file is cut short");
  if (body.length < CRUNCH_FIELDS.length) throw cutShort();
  const version = body[CRUNCH_FIELDS.version] >> 4;
  if (version > 2) throw new InputError(`this file is crunched by an unknown method, version ${version}`);
  const decode = version === 2 ? uncrunchVersion2 : uncrunchVersion1;
  const end = CRUNCH_FIELDS.length + decode(body.subarray(CRUNCH_FIELDS.length), output, allowance);
  if (body[CRUNCH_FIELDS.checksumKind] !== BYTE_SUM) return undefined;
  if (end + 2 > body.length) throw cutShort();
  return wordAt(body, end);
}

export function unpack(bytes: Uint8Array, { method, length }: PackedHeader, allowance: Allowance): Uint8Array {
  if (method === "lzh")
    throw new InputError("this file is packed with LZH, which KayPaint does not read; unpack it with unar or UCRLZH");
  allowance.spend(bytes.length);
  const output = new RunExpander(allowance);
  let storedSum: number | undefined = wordAt(bytes, 2);
  if (method === "squeezed") unsqueeze(bytes.subarray(length), output);
  else storedSum = uncrunch(bytes.subarray(length), output, allowance);
  const unpacked = output.bytes;
  if (storedSum !== undefined && storedSum !== unpacked.reduce((sum, byte) => (sum + byte) & 0xffff, 0))
    throw new InputError(`this ${method} file is damaged: its checksum does not match`);
  return unpacked;
}
