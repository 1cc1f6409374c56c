// What CP/M puts between a file and the terminal: TYPE, the BDOS and the prompt.
import { latin1Bytes, RECORD_BYTES } from "../../base/bytes.js";
import { SPACE } from "../screen/cell.js";
import { DEL, DOWN, END_OF_FILE, LEFT, TAB } from "./codes.js";
import type { Command } from "./parser.js";
import { Terminal } from "./terminal.js";

export const TAB_WIDTH = 8;
export const PROMPT = "A0>";

/** The BDOS's own idea of the column, after it has sent `byte`. It knows nothing of escape sequences. */
export function bdosColumnAfter(column: number, byte: number): number {
  if (byte >= SPACE) return byte === DEL ? column : (column + 1) & 0xff;
  if (byte === DOWN) return 0;
  return byte === LEFT ? Math.max(0, column - 1) : column;
}

/** The part of a file that TYPE shows. */
export function typedPart(file: Uint8Array): Uint8Array {
  const end = file.indexOf(END_OF_FILE);
  return end < 0 ? file : file.subarray(0, end);
}

/** The bytes as whole records. The last is filled with Ctrl-Z, since TYPE would show anything else. */
export function paddedToRecords(bytes: Uint8Array): Uint8Array {
  const records = new Uint8Array(Math.ceil(bytes.length / RECORD_BYTES) * RECORD_BYTES).fill(END_OF_FILE);
  records.set(bytes);
  return records;
}

/** Called for each command, with the offset in the file of the byte that completed it. */
export type CommandListener = (command: Command, offset: number) => void;

/** Sends bytes through the BDOS, which turns tabs into spaces. Takes its column, and returns the new one. */
export function sendThroughBdos(
  bytes: Uint8Array,
  terminal: Terminal,
  onCommand?: CommandListener,
  column = 0,
): number {
  const send = (byte: number, offset: number): void => {
    column = bdosColumnAfter(column, byte);
    const command = terminal.write(byte);
    if (command) onCommand?.(command, offset);
  };
  bytes.forEach((byte, offset) => {
    do send(byte === TAB ? SPACE : byte, offset);
    while (byte === TAB && column % TAB_WIDTH !== 0);
  });
  return column;
}

/** The terminal as `TYPE file` leaves it, before the prompt comes back. */
export function typeFile(file: Uint8Array, terminal: Terminal = new Terminal(), onCommand?: CommandListener): Terminal {
  sendThroughBdos(typedPart(file), terminal, onCommand);
  return terminal;
}

export function showPrompt(terminal: Terminal): Terminal {
  sendThroughBdos(latin1Bytes(`\r\n${PROMPT}`), terminal);
  return terminal;
}
