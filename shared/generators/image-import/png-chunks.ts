import { latin1Text } from "../../base/bytes.js";
import { cutShort, damaged, viewOf } from "./source.js";

export const PNG_SIGNATURE = "\x89PNG\r\n\x1a\n";
/** A length and a type before the data, and a checksum after it. */
const FIELD_BYTES = 4;
const FRAMING_BYTES = 3 * FIELD_BYTES;
const CRC_POLYNOMIAL = 0xedb88320;
/** The chunks that the pixels depend on. Like viewers, we forgive damage to the others. */
const REQUIRED_CHUNKS = ["IHDR", "PLTE", "tRNS", "IDAT"];
const OTHER_USEFUL_CHUNKS = ["eXIf", "acTL"];

let crcTable: Int32Array | undefined;

function crc32(bytes: Uint8Array): number {
  crcTable ??= new Int32Array(256).map((_, byte) => {
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? CRC_POLYNOMIAL ^ (crc >>> 1) : crc >>> 1;
    return crc;
  });
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = crcTable[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc;
}

/** The data of each useful type of chunk. The pixels, which may be spread over many IDAT chunks, are joined. */
export function readChunks(bytes: Uint8Array): Map<string, Uint8Array> {
  const view = viewOf(bytes);
  const chunks = new Map<string, Uint8Array>();
  const packed = new Uint8Array(bytes.length);
  let packedLength = 0;
  for (let at = PNG_SIGNATURE.length; at + FRAMING_BYTES <= bytes.length;) {
    const end = at + FRAMING_BYTES + view.getUint32(at);
    if (end > bytes.length) break;
    const checked = bytes.subarray(at + FIELD_BYTES, end - FIELD_BYTES);
    const [type, data] = [latin1Text(checked.subarray(0, FIELD_BYTES)), checked.subarray(FIELD_BYTES)];
    if (type === "IEND") return chunks.set("IDAT", packed.subarray(0, packedLength));
    if (!/^[a-z]{4}$/i.test(type)) throw damaged("PNG", "its chunks are out of step");
    if (REQUIRED_CHUNKS.includes(type) && crc32(checked) !== view.getInt32(end - FIELD_BYTES))
      throw damaged("PNG", `its ${type} chunk fails its checksum`);
    if (type === "IDAT") {
      packed.set(data, packedLength);
      packedLength += data.length;
    } else if (REQUIRED_CHUNKS.includes(type) || OTHER_USEFUL_CHUNKS.includes(type)) {
      chunks.set(type, data);
    }
    at = end;
  }
  throw cutShort("PNG");
}
