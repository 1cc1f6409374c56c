import { concatBytes, RECORD_BYTES } from "../../base/bytes.js";
import { crc16 } from "../../base/crc16.js";
import { InputError } from "../../base/errors.js";
import { counted } from "../../base/wording.js";
import { END_OF_FILE } from "../../machine/terminal/codes.js";
import type { SerialLine, ProgressListener } from "./line.js";

const SOH = 0x01;
const EOT = 0x04;
const ACK = 0x06;
const NAK = 0x15;
const CAN = 0x18;
/** "C", sent instead of the first NAK by a receiver that wants CRCs. */
const WANT_CRC = 0x43;

const MAX_TRIES = 10;
const MAX_TIMEOUTS = 3;
/** Longer than a floppy takes to start and write a 16 KB buffer, and than a receiver's own 10 s timeout. */
const REPLY_MILLISECONDS = 20_000;
const QUIET_MILLISECONDS = 100;

function crcOf(data: Uint8Array): number[] {
  const crc = crc16(data);
  return [crc >> 8, crc & 0xff];
}

function packetOf(file: Uint8Array, index: number, withCrc: boolean): Uint8Array {
  const data = new Uint8Array(RECORD_BYTES).fill(END_OF_FILE);
  data.set(file.subarray(index * RECORD_BYTES, (index + 1) * RECORD_BYTES));
  const number = (index + 1) & 0xff;
  const check = withCrc ? crcOf(data) : [data.reduce((sum, byte) => sum + byte) & 0xff];
  return concatBytes([SOH, number, number ^ 0xff], data, check);
}

/** The first of `wanted` to arrive before the deadline. Anything else is noise, but two CANs end the transfer. */
async function awaitOneOf(line: SerialLine, wanted: readonly number[], deadline: number): Promise<number | undefined> {
  for (let previous: number | undefined; line.now() < deadline;) {
    const byte = await line.read(deadline - line.now());
    if (byte === undefined || wanted.includes(byte)) return byte;
    if (byte === CAN && previous === CAN) throw new InputError("the receiver cancelled the transfer");
    previous = byte;
  }
  return undefined;
}

/** Whether the receiver wants CRCs. Only a request followed by quiet counts: a "C" may be part of a greeting. */
async function awaitRequest(line: SerialLine, seconds: number): Promise<boolean> {
  const deadline = line.now() + seconds * 1000;
  for (;;) {
    let last = await awaitOneOf(line, [NAK, WANT_CRC], deadline);
    if (last === undefined)
      throw new InputError(
        `no XMODEM receiver answered in ${counted(seconds, "second")}; check the cable and the speed, and start the receiver`,
      );
    for (let next; line.now() < deadline && (next = await line.read(QUIET_MILLISECONDS)) !== undefined;) last = next;
    if (last === NAK || last === WANT_CRC) return last === WANT_CRC;
  }
}

/** Sends a packet until it is acknowledged. `naks` are the replies that ask for it again. */
async function deliver(
  line: SerialLine,
  packet: Uint8Array,
  naks: readonly number[],
  onRetry: () => void,
): Promise<"acknowledged" | "refused" | "unanswered"> {
  for (let tries = 1, timeouts = 0; ; tries++) {
    await line.write(packet);
    const reply = await awaitOneOf(line, [ACK, ...naks], line.now() + REPLY_MILLISECONDS);
    if (reply === ACK) return "acknowledged";
    if (reply === undefined && ++timeouts === MAX_TIMEOUTS) return "unanswered";
    if (tries === MAX_TRIES) return "refused";
    // Refusals may have piled up, and each would be taken for the answer to a later packet.
    if ((await awaitOneOf(line, [ACK], line.now() + QUIET_MILLISECONDS)) === ACK) return "acknowledged";
    onRetry();
  }
}

async function sendBlocks(
  line: SerialLine,
  file: Uint8Array,
  wait: number,
  onProgress: ProgressListener,
): Promise<string[]> {
  const total = file.length;
  let [sent, retries] = [0, 0];
  const report = (): void => onProgress({ stage: "sending", sent, total, retries });
  const onRetry = (): void => {
    retries++;
    report();
  };

  onProgress({ stage: "waiting", sent, total, retries });
  const withCrc = await awaitRequest(line, wait);
  report();
  for (let index = 0; sent < total; index++) {
    const naks = index === 0 && withCrc ? [NAK, WANT_CRC] : [NAK];
    const outcome = await deliver(line, packetOf(file, index, withCrc), naks, onRetry);
    if (outcome === "unanswered") throw new InputError(`the receiver stopped answering at block ${index + 1}`);
    if (outcome === "refused")
      throw new InputError(`the receiver refused block ${index + 1} ${MAX_TRIES} times; try a lower speed`);
    sent = Math.min(total, sent + RECORD_BYTES);
    report();
  }
  // Many receivers refuse the first EOT, to be sure of it, so that is no retry.
  const ending = await deliver(line, Uint8Array.of(EOT), [NAK], () => undefined);
  return ending === "acknowledged"
    ? []
    : ["The receiver took every block but did not confirm the end; check the file."];
}

/** Sends a file in the mode that the receiver asks for within `wait` seconds. Returns any warnings. */
export async function sendXmodem(
  line: SerialLine,
  file: Uint8Array,
  wait: number,
  onProgress: ProgressListener,
): Promise<string[]> {
  try {
    return await sendBlocks(line, file, wait, onProgress);
  } catch (error) {
    // So that the receiver does not keep half a file. The line may be what failed.
    await line.write(Uint8Array.of(CAN, CAN, CAN)).catch(() => undefined);
    throw error;
  }
}
