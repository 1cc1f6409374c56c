import { RECORD_BYTES } from "../base/bytes.js";
import { secondsOnLine } from "../machine/terminal/baud.js";
import { typeFile } from "../machine/terminal/cpm.js";
import { Stopwatch } from "../machine/terminal/stopwatch.js";
import { Terminal } from "../machine/terminal/terminal.js";

export interface StreamCost {
  readonly bytes: number;
  /** CP/M's 128-byte records. */
  readonly records: number;
  /** For TYPE to show it on a Kaypro 2X. The Universal ROM takes up to twice as long. */
  readonly machineSeconds: number;
  /** For the bytes to cross a serial line. */
  readonly lineSeconds: number;
}

/** What a file costs on disk, on the screen and on the wire. It is plain data, so a worker can post it. */
export function streamCost(file: Uint8Array, baud = 300): StreamCost {
  const terminal = new Terminal();
  const stopwatch = new Stopwatch(terminal);
  typeFile(file, terminal, stopwatch.count);
  return {
    bytes: file.length,
    records: Math.ceil(file.length / RECORD_BYTES),
    machineSeconds: stopwatch.seconds,
    lineSeconds: secondsOnLine(file.length, baud),
  };
}
