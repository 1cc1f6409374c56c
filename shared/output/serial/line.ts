import { secondsOnLine } from "../../machine/terminal/baud.js";

/** A serial line as the protocols need it. Every call ends: a line that breaks or stalls rejects with the cause. */
export interface SerialLine {
  /**
   * Resolves once the bytes have left. After a cancel it still tries for a moment, so that a protocol can send its
   * cancel bytes.
   */
  write(bytes: Uint8Array): Promise<void>;
  /** Sends bytes behind those that are still leaving, without waiting. If that fails, the next `read` rejects. */
  post(bytes: Uint8Array): void;
  /** The next byte, or nothing if none comes in time. Rejects once the user has cancelled. */
  read(milliseconds: number): Promise<number | undefined>;
  /** Rejects once the user has cancelled, even for a pause of 0. */
  pause(milliseconds: number): Promise<void>;
  /** Milliseconds on the clock by which `read` and `pause` wait. */
  now(): number;
}

export interface PortChoice {
  readonly path: string;
  readonly label: string;
}

export interface Progress {
  /** "waiting" lasts until an XMODEM receiver asks for the file. */
  readonly stage: "waiting" | "sending";
  readonly sent: number;
  readonly total: number;
  readonly retries: number;
}

export type ProgressListener = (progress: Progress) => void;

export function millisecondsToSend(byteCount: number, baud: number): number {
  return secondsOnLine(byteCount, baud) * 1000;
}
