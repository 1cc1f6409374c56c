// A port as a SerialLine, on which every call ends: by its time limit, by a cancel, or when the port has gone.
import { InputError } from "../../base/errors.js";
import { type LineSettings, type Port, type SerialDriver, sleep } from "./driver.js";
import { millisecondsToSend, type SerialLine } from "./line.js";

/** How long a write may be overdue. With flow control, a printer may be waiting for paper. */
const STALL_MILLISECONDS = { noFlowControl: 10_000, flowControl: 300_000 };
const CANCEL_GRACE_MILLISECONDS = 500;
const PROBE_MILLISECONDS = 1000;
/** Unread input, such as a printer's status bytes, is dropped beyond this. */
const MAX_UNREAD_BYTES = 4096;
/** A port that takes nothing, as when an emulator is paused, loses what is posted beyond this. */
const MAX_POSTED_BYTES = 1024;

export class PortLine implements SerialLine {
  readonly #driver: SerialDriver;
  readonly #port: Port;
  readonly #settings: LineSettings;
  /** Aborted, with the reason, when the user cancels or the port fails. */
  readonly #ended = new AbortController();
  #unread: number[] = [];
  #wakeReader: (() => void) | undefined;
  #writing = false;
  #posted: number[] = [];
  /** Lasts until the system has taken all that was posted. */
  #posting: Promise<void> | undefined;

  static async open(driver: SerialDriver, path: string, settings: LineSettings): Promise<PortLine> {
    return new PortLine(driver, await driver.open(path, settings), settings);
  }

  private constructor(driver: SerialDriver, port: Port, settings: LineSettings) {
    this.#driver = driver;
    this.#port = port;
    this.#settings = settings;
    this.#listen().catch(() => this.#disconnected());
  }

  /** Makes whatever is under way, and whatever follows, reject with `reason`. */
  end(reason: unknown): void {
    this.#ended.abort(reason);
    this.#wakeReader?.();
  }

  async write(bytes: Uint8Array): Promise<void> {
    // A port allows one write at a time, and the last one never finished.
    if (this.#writing) throw this.#ended.signal.reason;
    this.#writing = true;
    const done = new AbortController();
    try {
      await Promise.race([this.#transmit(bytes), this.#watchWrite(bytes.length, done.signal)]);
    } finally {
      done.abort();
    }
  }

  post(bytes: Uint8Array): void {
    if (this.#ended.signal.aborted || this.#posted.length > MAX_POSTED_BYTES) return;
    this.#posted.push(...bytes);
    this.#posting ??= this.#writePosted().catch(() => this.#disconnected());
  }

  async read(milliseconds: number): Promise<number | undefined> {
    let remaining = milliseconds;
    while (this.#unread.length === 0 && !this.#ended.signal.aborted) {
      await this.#waitForInput(Math.min(remaining, PROBE_MILLISECONDS));
      remaining -= PROBE_MILLISECONDS;
      if (remaining <= 0 || this.#unread.length > 0) break;
      this.#port.probe?.().catch(() => this.#disconnected());
    }
    this.#ended.signal.throwIfAborted();
    return this.#unread.shift();
  }

  async pause(milliseconds: number): Promise<void> {
    await sleep(this.#driver, milliseconds, this.#ended.signal);
    this.#ended.signal.throwIfAborted();
  }

  now(): number {
    return performance.now();
  }

  async close(): Promise<void> {
    // A port that has gone cannot be closed at all.
    await this.#port.close(this.#writing || this.#posting !== undefined).catch(() => undefined);
  }

  async #listen(): Promise<void> {
    for (;;) {
      const bytes = await this.#port.read();
      this.#unread = [...this.#unread, ...bytes].slice(-MAX_UNREAD_BYTES);
      this.#wakeReader?.();
    }
  }

  #waitForInput(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      const cancelTimer = this.#driver.startTimer(milliseconds, resolve);
      this.#wakeReader = (): void => {
        cancelTimer();
        resolve();
      };
    });
  }

  async #transmit(bytes: Uint8Array): Promise<void> {
    try {
      await this.#posting;
      await this.#port.write(bytes);
      await this.#port.drain();
      this.#writing = false;
    } catch {
      this.#disconnected();
      throw this.#ended.signal.reason;
    }
  }

  /** Never drains the port, which would leave the line idle between two packets. */
  async #writePosted(): Promise<void> {
    do await this.#port.write(Uint8Array.from(this.#posted.splice(0)));
    while (this.#posted.length > 0);
    this.#posting = undefined;
  }

  /** Rejects if a write stalls, or outlasts a cancel. Once the write is `done`, it never settles. */
  async #watchWrite(byteCount: number, done: AbortSignal): Promise<never> {
    const { baud, flowControl } = this.#settings;
    const { signal } = this.#ended;
    const stall = flowControl === "none" ? STALL_MILLISECONDS.noFlowControl : STALL_MILLISECONDS.flowControl;
    const cancelStallTimer = this.#driver.startTimer(millisecondsToSend(byteCount, Number(baud)) + stall, () =>
      this.end(new InputError("the port has stopped taking bytes; check the cable and the flow control")),
    );
    await new Promise<void>((timeIsUp) => {
      const giveUp = (): void =>
        void sleep(this.#driver, CANCEL_GRACE_MILLISECONDS, done).then(() => done.aborted || timeIsUp());
      if (signal.aborted) giveUp();
      else signal.addEventListener("abort", giveUp);
      done.addEventListener("abort", () => {
        cancelStallTimer();
        signal.removeEventListener("abort", giveUp);
      });
    });
    throw signal.reason;
  }

  #disconnected(): void {
    this.end(new InputError("the port has gone; was the adapter unplugged?"));
  }
}
