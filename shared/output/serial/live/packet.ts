// The packets of the live link, which look alike in both directions. See docs/reference/link-protocol.md.
import { crc16 } from "../../../base/crc16.js";
import { symbols } from "../../../formats/player/receiver.z80";

export const REQUEST = {
  hello: symbols.request_hello,
  paint: symbols.request_paint,
  create: symbols.request_create,
  write: symbols.request_write,
  finish: symbols.request_finish,
  discard: symbols.request_discard,
  recall: symbols.request_recall,
} as const;

export const ANSWER = {
  done: symbols.answer_done,
  notGreeted: symbols.answer_not_greeted,
  refused: symbols.answer_refused,
  exists: symbols.answer_exists,
  readOnly: symbols.answer_read_only,
  diskFull: symbols.answer_disk_full,
  directoryFull: symbols.answer_directory_full,
  notHeard: symbols.answer_not_heard,
} as const;

const { packet_start: START, packet_escape: ESCAPE, escape_flip: FLIP, header_bytes: HEADER_BYTES } = symbols;
/** Its length, its header and its CRC. */
const REPLY_BYTES = 1 + HEADER_BYTES + 2;
/** What a reply takes on the wire, unless it has escapes. */
export const REPLY_WIRE_BYTES = 1 + REPLY_BYTES;

export interface Reply {
  /** The id of the packet that it answers. */
  readonly id: number;
  readonly answer: number;
}

export function packetBytes(id: number, request: number, payload: Iterable<number> = []): Uint8Array {
  const body = [id & 0xff, id >> 8, request, ...payload];
  const crc = crc16(Uint8Array.of(body.length, ...body));
  const escaped = [body.length, ...body, crc >> 8, crc & 0xff].flatMap((byte) =>
    byte === START || byte === ESCAPE ? [ESCAPE, byte ^ FLIP] : byte,
  );
  return Uint8Array.of(START, ...escaped);
}

/** Ids count up from the clock's microseconds, so that a late reply to an earlier run matches no packet of this one. */
export function idCounter(milliseconds: number): () => number {
  let id = Math.floor(milliseconds * 1000) % 0x10000;
  return () => (id = (id + 1) % 0x10000);
}

/** Picks the intact replies out of what comes over the line. */
export class ReplyReader {
  /** The reply so far, or nothing between replies. */
  #bytes: number[] | undefined;
  #flip = 0;

  /** Returns the reply that this byte completes, if any. */
  take(byte: number): Reply | undefined {
    if (byte === START) this.#bytes = [];
    else if (byte !== ESCAPE) this.#bytes?.push(byte ^ this.#flip);
    this.#flip = byte === ESCAPE ? FLIP : 0;
    if (this.#bytes?.length !== REPLY_BYTES) return undefined;
    const bytes = Uint8Array.from(this.#bytes);
    this.#bytes = undefined;
    const [length, idLow, idHigh, answer] = bytes;
    const isReply = length === HEADER_BYTES && crc16(bytes) === 0 && answer >= ANSWER.done;
    return isReply ? { id: idLow | (idHigh << 8), answer } : undefined;
  }
}
