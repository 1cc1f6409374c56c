// What sending and the live link need of the system. Node's serialport package gives it, and so does Web Serial.
import { InputError } from "../../base/errors.js";
import type { SendSettings } from "./send.js";

export type LineSettings = Pick<SendSettings, "baud" | "flowControl">;

/** An open port. Every call rejects once it has gone. */
export interface Port {
  /** Waits for some bytes, which stay valid until the next call. */
  read(): Promise<Uint8Array>;
  /** Hands bytes to the system, one call at a time. */
  write(bytes: Uint8Array): Promise<void>;
  /** Waits until the system has sent all that it was handed. */
  drain(): Promise<void>;
  /** Rejects if the line has hung up, on a system where `read` does not. */
  probe?(): Promise<void>;
  /** With `discard`, it drops the bytes that have not left, which could keep the port open for ever. */
  close(discard: boolean): Promise<void>;
}

export interface SerialDriver {
  /** A failure is an InputError. */
  open(path: string, settings: LineSettings): Promise<Port>;
  isSamePort(a: string, b: string): boolean;
  /** Returns the function that cancels it. A browser's own timers are too slow in a tab that is hidden. */
  startTimer(milliseconds: number, run: () => void): () => void;
}

export const NO_SUCH_PORT = "there is no such port; is the adapter plugged in?";

/** Ends early, without an error, when `signal` is aborted. */
export function sleep(driver: SerialDriver, milliseconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal?.aborted) return resolve();
    const cancelTimer = driver.startTimer(Math.ceil(milliseconds), wake);
    signal?.addEventListener("abort", wake);

    function wake(): void {
      cancelTimer();
      signal?.removeEventListener("abort", wake);
      resolve();
    }
  });
}

/** Puts the port's name in front of an InputError's message, and keeps its class. */
export function namingPort(path: string, error: unknown): unknown {
  if (error instanceof InputError) error.message = `${path}: ${error.message}`;
  return error;
}
