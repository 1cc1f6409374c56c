// Sending to a receiver that never answers: PIP, or a printer.
import { concatBytes, latin1Bytes, type NamedBytes } from "../../base/bytes.js";
import { InputError } from "../../base/errors.js";
import { extensionOf } from "../../base/file-names.js";
import { decodeUnicode } from "../../base/unicode.js";
import { intelHex } from "../../formats/player/intel-hex.js";
import { DOWN, END_OF_FILE } from "../../machine/terminal/codes.js";
import { paddedToRecords } from "../../machine/terminal/cpm.js";
import { type SerialLine, millisecondsToSend, type ProgressListener } from "./line.js";

/** The Kaypro's serial chip holds this many bytes until they are read. */
export const RECEIVER_BYTES = 3;
/** PIP takes up to 1.9 ms over a byte, on the Universal ROM. */
const PIP_BYTE_MILLISECONDS = 2.5;
/** PIP holds some 24 KB on a 63 KB system. It then writes to disk, and misses what arrives meanwhile. */
export const PIP_BUFFER_BYTES = 16 * 1024;
/** With its [B] option, PIP writes to disk when it gets this, and leaves it out of the file. */
const XOFF = 0x13;
/** CP/M 2.2u makes a write of its own about 5,000 bytes after PIP's, unless PIP's next comes first. */
const BYTES_BETWEEN_WRITES = 4096;
/** CP/M 2.2G may need three turns of the disk for each of eight sectors, besides the motor and the directory. */
const DISK_WRITE_MILLISECONDS = 9000;

export function isHexFile(name: string): boolean {
  return extensionOf(name) === "hex";
}

/** A record's count, address, type and checksum. */
const FRAME_BYTES = 5;

function isIntact(record: string): boolean {
  const fields = Array.from(record.slice(1).matchAll(/../g), ([digits]) => parseInt(digits, 16));
  return record.length === 1 + 2 * (fields[0] + FRAME_BYTES) && fields.reduce((sum, byte) => sum + byte) % 0x100 === 0;
}

/** A .hex file with the capitals and line ends that LOAD wants, whatever editor saved it. */
function tidiedHex(bytes: Uint8Array): Uint8Array {
  const [text] = (decodeUnicode(bytes, { fatal: false }) ?? "").split(String.fromCharCode(END_OF_FILE));
  const records = text.toUpperCase().match(/[^\s\0]+/g) ?? [];
  if (records.length === 0 || !records.every((record) => /^:[0-9A-F]+$/.test(record)))
    throw new InputError("this is not Intel HEX, whose lines are a colon and hexadecimal digits");
  // Checked here, because LOAD would report it only after minutes on the cable.
  const damaged = records.findIndex((record) => !isIntact(record));
  if (damaged >= 0) throw new InputError(`record ${damaged + 1} of this Intel HEX is damaged`);
  if (!records.at(-1)?.startsWith(":00")) throw new InputError("this Intel HEX is cut short: it has no end record");
  return concatBytes(latin1Bytes(records.map((record) => `${record}\r\n`).join("")), [END_OF_FILE]);
}

/** Any file as Intel HEX, unless it already is. */
export function hexTextOf({ name, bytes }: NamedBytes): Uint8Array {
  if (isHexFile(name)) return tidiedHex(bytes);
  // LOAD would fill the last record with leftovers.
  return intelHex(paddedToRecords(bytes));
}

/** Sends Intel HEX no faster than PIP reads, and stops for PIP's disk writes if it is long. */
export async function sendHex(
  line: SerialLine,
  text: Uint8Array,
  baud: number,
  onProgress: ProgressListener,
): Promise<void> {
  const total = text.length;
  const byteMilliseconds = Math.max(millisecondsToSend(1, baud), PIP_BYTE_MILLISECONDS);
  try {
    for (let sent = 0, unwritten = 0; sent < total;) {
      const piece = text.subarray(sent, sent + RECEIVER_BYTES);
      // Timed by the clock, since a USB adapter reports bytes as gone while it still holds them.
      const written = line.write(piece);
      await Promise.all([written, line.pause(piece.length * byteMilliseconds).finally(() => written)]);
      sent += piece.length;
      unwritten += piece.length;
      if (piece.includes(DOWN) || sent === total) onProgress({ stage: "sending", sent, total, retries: 0 });
      if (total > PIP_BUFFER_BYTES && unwritten >= BYTES_BETWEEN_WRITES && sent < total) {
        await line.write(Uint8Array.of(XOFF));
        await line.pause(DISK_WRITE_MILLISECONDS);
        unwritten = 0;
      }
    }
  } catch (error) {
    // PIP ignores the keyboard, so without this only a reset would end it. The line may be what failed.
    await line.write(Uint8Array.of(END_OF_FILE)).catch(() => undefined);
    throw error;
  }
}

/** Sends exactly these bytes, about a tenth of a second's worth at a time so that a cancel is prompt. */
export async function sendRaw(
  line: SerialLine,
  bytes: Uint8Array,
  baud: number,
  onProgress: ProgressListener,
): Promise<void> {
  const total = bytes.length;
  const pieceBytes = Math.ceil(100 / millisecondsToSend(1, baud));
  for (let at = 0; at < total; at += pieceBytes) {
    await line.pause(0);
    await line.write(bytes.subarray(at, at + pieceBytes));
    onProgress({ stage: "sending", sent: Math.min(total, at + pieceBytes), total, retries: 0 });
  }
}
