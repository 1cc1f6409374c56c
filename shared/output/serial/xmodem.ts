import { concatBytes, RECORD_BYTES } from "../../base/bytes.js";
import { crc16 } from "../../base/crc16.js";
import { InputError } from "../../base/errors.js";
import { counted } from "../../base/wording.js";
import { paddedToRecords } from "../../machine/terminal/cpm.js";
import { type SerialLine, millisecondsToSend, type ProgressListener } from "./line.js";
import { RECEIVER_BYTES } from "./one-way.js";

const SOH = 0x01;
const EOT = 0x04;
const ACK = 0x06;
const NAK = 0x15;
const CAN = 0x18;
/** "C", sent instead of the first NAK by a receiver that wants CRCs. */
const WANT_CRC = 0x43;
/** "K", which IMP and KMD add to offer blocks of 1 KB. They take short ones too. */
const WANT_LONG_BLOCKS = 0x4b;
/** A request and its noise. Anything longer may be a word. */
const MAX_NOISY_REQUEST_BYTES = 3;

const MAX_TRIES = 10;
const MAX_TIMEOUTS = 3;
/** Longer than a floppy takes to start and write a 16 KB buffer, and than a receiver's own 10 s timeout. */
const REPLY_MILLISECONDS = 20_000;
const QUIET_MILLISECONDS = 100;
const FIRST_ACK_MILLISECONDS = 1000;
const PRINTING_MILLISECONDS = 60;
const TOP_BAUD = 19_200;
const NAME_THE_FILE = "start the download with the file's name, as in R HOUSE.COM";

function isText(byte: number): boolean {
  return /[ -~\r\n]/.test(String.fromCharCode(byte));
}

function crcOf(data: Uint8Array): number[] {
  const crc = crc16(data);
  return [crc >> 8, crc & 0xff];
}

function packetOf(file: Uint8Array, index: number, withCrc: boolean): Uint8Array {
  const data = paddedToRecords(file.subarray(index * RECORD_BYTES, (index + 1) * RECORD_BYTES));
  const number = (index + 1) & 0xff;
  const check = withCrc ? crcOf(data) : [data.reduce((sum, byte) => sum + byte) & 0xff];
  return concatBytes([SOH, number, number ^ 0xff], data, check);
}

/** One CAN may be noise, but two in a row end the transfer. */
function throwIfCancelled(heard: readonly number[]): void {
  if (heard.some((byte, at) => byte === CAN && heard[at + 1] === CAN))
    throw new InputError("the receiver cancelled the transfer");
}

/** The first of `wanted` to arrive before the deadline. Anything else is noise. */
async function awaitOneOf(line: SerialLine, wanted: readonly number[], deadline: number): Promise<number | undefined> {
  for (let previous = 0; line.now() < deadline;) {
    const byte = await line.read(deadline - line.now());
    if (byte === undefined || wanted.includes(byte)) return byte;
    throwIfCancelled([previous, byte]);
    previous = byte;
  }
  return undefined;
}

/** What arrives until the line falls quiet, and nothing if it is silent until the deadline. */
async function nextBurst(line: SerialLine, deadline: number): Promise<number[]> {
  const burst: number[] = [];
  while (line.now() < deadline) {
    const byte = await line.read(burst.length > 0 ? QUIET_MILLISECONDS : deadline - line.now());
    if (byte === undefined) break;
    burst.push(byte);
  }
  return burst;
}

/** The request that a burst ends with, if any. A "C" that more text follows is part of a greeting. */
function requestIn(burst: readonly number[]): number | undefined {
  const meant = burst.filter((byte) => isText(byte) || byte === NAK || byte === CAN);
  if (meant.at(-1) === WANT_LONG_BLOCKS) meant.pop();
  const last = meant.findLast((byte) => byte === NAK || byte === WANT_CRC);
  const isAlone = burst.length <= MAX_NOISY_REQUEST_BYTES && burst[0] === last && !burst.includes(CAN);
  return isAlone || meant.at(-1) === last ? last : undefined;
}

/** Whether the receiver wants CRCs. */
async function awaitRequest(line: SerialLine, seconds: number): Promise<boolean> {
  const deadline = line.now() + seconds * 1000;
  let advice = "nothing came, so check the cable and the port, try a null-modem adapter, and start the receiver";
  for (let burst; (burst = await nextBurst(line, deadline)).length > 0;) {
    const request = requestIn(burst);
    if (request !== undefined) return request === WANT_CRC;
    throwIfCancelled(burst);
    advice =
      burst.length > MAX_NOISY_REQUEST_BYTES && burst.every(isText)
        ? "text came, so the cable and the speed are right; start the download in the modem program"
        : "stray bytes came, so the speeds probably differ; set the speed in the modem program, after starting it";
  }
  throw new InputError(`no XMODEM receiver answered in ${counted(seconds, "second")}; ${advice}`);
}

type Outcome = "acknowledged" | "refused" | "unanswered";

interface Transfer {
  readonly line: SerialLine;
  readonly baud: number;
  readonly withCrc: boolean;
  sent: number;
  retries: number;
}

/** Takes what has piled up, which would otherwise pass for the answer to the next packet. */
async function takeBacklog(line: SerialLine): Promise<number[]> {
  const backlog: number[] = [];
  for (let byte; backlog.length < RECORD_BYTES && (byte = await line.read(0)) !== undefined;) backlog.push(byte);
  // MODEM7's batch mode answers every byte, and MEX's ends with enough ACKs to pass for a whole transfer.
  if (backlog.filter((byte) => byte === ACK || byte === NAK).length > MAX_TRIES)
    throw new InputError(`the receiver seems to be in batch mode; ${NAME_THE_FILE}`);
  throwIfCancelled(backlog);
  return backlog;
}

/**
 * A receiver that has once needed a retry is treated gently. Some print between blocks and miss the start of the next,
 * and most lose bytes at the top speed.
 */
async function writePacket({ line, baud, retries }: Transfer, packet: Uint8Array): Promise<void> {
  if (retries > 0) await line.pause(PRINTING_MILLISECONDS);
  await takeBacklog(line);
  if (retries === 0 || baud !== TOP_BAUD) return line.write(packet);
  for (let at = 0; at < packet.length; at += RECEIVER_BYTES) {
    line.post(packet.subarray(at, at + RECEIVER_BYTES));
    await line.pause(millisecondsToSend(RECEIVER_BYTES, baud / 2));
  }
}

/** Sends a packet until it is acknowledged. */
async function deliver(transfer: Transfer, packet: Uint8Array, onRetry: () => void): Promise<Outcome> {
  const { line, baud, withCrc } = transfer;
  const isFirst = transfer.sent === 0;
  const answers = isFirst && withCrc ? [ACK, NAK, WANT_CRC] : [ACK, NAK];
  for (let tries = 1, timeouts = 0; ; tries++) {
    // By the clock, since a USB adapter reports bytes as gone while it still holds them.
    const arrival = line.now() + millisecondsToSend(packet.length, baud);
    await writePacket(transfer, packet);
    const reply = await awaitOneOf(line, answers, line.now() + REPLY_MILLISECONDS);
    if (reply === ACK || (await takeBacklog(line)).includes(ACK)) return "acknowledged";
    if (reply === undefined && ++timeouts === MAX_TIMEOUTS) return "unanswered";
    if (tries === MAX_TRIES) return "refused";
    // What looks like a refusal of the first block may be a repeated request that crossed it on the wire.
    const patience = isFirst ? Math.max(arrival, line.now()) + FIRST_ACK_MILLISECONDS : line.now() + QUIET_MILLISECONDS;
    if ((await awaitOneOf(line, [ACK], patience)) === ACK) return "acknowledged";
    onRetry();
  }
}

function failureAt(block: number, outcome: Outcome): InputError {
  if (outcome === "unanswered") return new InputError(`the receiver stopped answering at block ${block}`);
  const advice = block === 1 ? `try a lower speed, and ${NAME_THE_FILE}` : "try a lower speed";
  return new InputError(`the receiver refused block ${block} ${MAX_TRIES} times; ${advice}`);
}

async function sendBlocks(transfer: Transfer, file: Uint8Array, onProgress: ProgressListener): Promise<string[]> {
  const total = file.length;
  const report = (): void => onProgress({ stage: "sending", sent: transfer.sent, total, retries: transfer.retries });
  const onRetry = (): void => {
    transfer.retries++;
    report();
  };

  report();
  for (let index = 0; transfer.sent < total; index++) {
    const outcome = await deliver(transfer, packetOf(file, index, transfer.withCrc), onRetry);
    if (outcome !== "acknowledged") throw failureAt(index + 1, outcome);
    transfer.sent = Math.min(total, transfer.sent + RECORD_BYTES);
    report();
  }
  // Many receivers refuse the first EOT, to be sure of it, so that is no retry.
  const ending = await deliver(transfer, Uint8Array.of(EOT), () => undefined);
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
  baud: number,
): Promise<string[]> {
  try {
    onProgress({ stage: "waiting", sent: 0, total: file.length, retries: 0 });
    const withCrc = await awaitRequest(line, wait);
    return await sendBlocks({ line, baud, withCrc, sent: 0, retries: 0 }, file, onProgress);
  } catch (error) {
    // So that the receiver does not keep half a file. The line may be what failed.
    await line.write(Uint8Array.of(CAN, CAN, CAN)).catch(() => undefined);
    throw error;
  }
}
