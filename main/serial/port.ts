// A real serial port as a SerialLine. The serialport package is native code, so it is loaded only when needed.
import { EventEmitter, once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError, messageOf } from "../../shared/base/errors.js";
import { type SerialLine, millisecondsToSend, type PortChoice } from "../../shared/output/serial/line.js";
import type { SendSettings } from "../../shared/output/serial/send.js";

/** What we use of the package's binding, whose own types are missing from its export map. */
interface Binding {
  list(): Promise<{ path: string; manufacturer?: string }[]>;
  open(line: { path: string; baudRate: number; rtscts: boolean; xon: boolean; xoff: boolean }): Promise<Port>;
}

interface Port {
  read(buffer: Buffer, offset: number, length: number): Promise<{ bytesRead: number }>;
  write(buffer: Buffer): Promise<void>;
  drain(): Promise<void>;
  flush(): Promise<void>;
  close(): Promise<void>;
}

type LineSettings = Pick<SendSettings, "baud" | "flowControl">;

/** How long a write may be overdue. With flow control, a printer may be waiting for paper. */
const STALL_MILLISECONDS = { noFlowControl: 10_000, flowControl: 300_000 };
const CANCEL_GRACE_MILLISECONDS = 500;
const PROBE_MILLISECONDS = 1000;
/** Unread input, such as a printer's status bytes, is dropped beyond this. */
const MAX_UNREAD_BYTES = 4096;
/** A port that takes nothing, as when an emulator is paused, loses what is posted beyond this. */
const MAX_POSTED_BYTES = 1024;

/** The package passes on only the system's message, which differs between systems. */
const OPEN_FAILURES: readonly (readonly [RegExp, string])[] = [
  [/no such (file|device)|not found/i, "there is no such port; is the adapter plugged in?"],
  [/lock|busy|access denied/i, "another program is using the port"],
  [/permission/i, "permission to use the port is denied; on Linux, join the dialout group"],
  [/inappropriate ioctl|is a directory/i, "this is not a serial port"],
];

async function loadBinding(): Promise<Binding> {
  try {
    return (await import("serialport")).SerialPort.binding as Binding;
  } catch (error) {
    throw new InputError(`serial ports are not available in this installation: ${messageOf(error).split("\n")[0]}`);
  }
}

export async function listPorts(): Promise<PortChoice[]> {
  const binding = await loadBinding();
  try {
    const ports = await binding.list();
    return ports.map(({ path, manufacturer }) => ({ path, label: manufacturer ? `${path} (${manufacturer})` : path }));
  } catch (error) {
    throw new InputError(`the serial ports cannot be listed, so type the port's name: ${messageOf(error)}`);
  }
}

/** Puts the port's name in front of an InputError's message, and keeps its class. */
export function namingPort(path: string, error: unknown): unknown {
  if (error instanceof InputError) error.message = `${path}: ${error.message}`;
  return error;
}

export class PortLine implements SerialLine {
  readonly #port: Port;
  readonly #settings: LineSettings;
  /** Aborted, with the reason, when the user cancels or the port fails. */
  readonly #ended = new AbortController();
  readonly #arrivals = new EventEmitter();
  #unread: number[] = [];
  #writing = false;
  #posted: number[] = [];
  /** Lasts until the system has taken all that was posted. */
  #posting: Promise<void> | undefined;

  static async open(path: string, settings: LineSettings): Promise<PortLine> {
    const binding = await loadBinding();
    const software = settings.flowControl === "xon-xoff";
    const speed = { baudRate: Number(settings.baud), rtscts: settings.flowControl === "rts-cts" };
    try {
      return new PortLine(await binding.open({ path, ...speed, xon: software, xoff: software }), settings);
    } catch (error) {
      const known = OPEN_FAILURES.find(([pattern]) => pattern.test(messageOf(error)));
      throw new InputError(known?.[1] ?? `the port cannot be opened: ${messageOf(error)}`);
    }
  }

  private constructor(port: Port, settings: LineSettings) {
    this.#port = port;
    this.#settings = settings;
    this.#listen().catch(() => this.#disconnected());
  }

  /** Makes whatever is under way, and whatever follows, reject with `reason`. */
  end(reason: unknown): void {
    this.#ended.abort(reason);
  }

  async write(bytes: Uint8Array): Promise<void> {
    // The package allows one write at a time, and the last one never finished.
    if (this.#writing) throw this.#ended.signal.reason;
    const done = new AbortController();
    this.#writing = true;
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
    const { signal } = this.#ended;
    if (this.#unread.length === 0) {
      const timer = setTimeout(() => this.#arrivals.emit("wake"), milliseconds);
      // A line that has hung up reads as no bytes, which the package retries for ever. Draining it fails.
      const probe = setInterval(() => void this.#port.drain().catch(() => this.#disconnected()), PROBE_MILLISECONDS);
      await once(this.#arrivals, "wake", { signal }).catch(() => undefined);
      clearTimeout(timer);
      clearInterval(probe);
    }
    signal.throwIfAborted();
    return this.#unread.shift();
  }

  async pause(milliseconds: number): Promise<void> {
    const { signal } = this.#ended;
    await sleep(Math.ceil(milliseconds), undefined, { signal }).catch(() => signal.throwIfAborted());
  }

  now(): number {
    return performance.now();
  }

  async close(): Promise<void> {
    // Bytes that are stuck would keep the system from closing the port. One that is gone cannot be closed at all.
    if (this.#writing || this.#posting) await this.#port.flush().catch(() => undefined);
    await this.#port.close().catch(() => undefined);
  }

  async #listen(): Promise<void> {
    for (const buffer = Buffer.alloc(MAX_UNREAD_BYTES); ;) {
      const { bytesRead } = await this.#port.read(buffer, 0, buffer.length);
      this.#unread = [...this.#unread, ...buffer.subarray(0, bytesRead)].slice(-MAX_UNREAD_BYTES);
      this.#arrivals.emit("wake");
    }
  }

  async #transmit(bytes: Uint8Array): Promise<void> {
    try {
      await this.#posting;
      await this.#port.write(Buffer.from(bytes));
      await this.#port.drain();
      this.#writing = false;
    } catch {
      this.#disconnected();
      throw this.#ended.signal.reason;
    }
  }

  /** Never drains the port, which would leave the line idle between two packets. */
  async #writePosted(): Promise<void> {
    do await this.#port.write(Buffer.from(this.#posted.splice(0)));
    while (this.#posted.length > 0);
    this.#posting = undefined;
  }

  /** Rejects if a write stalls, or outlasts a cancel. */
  async #watchWrite(byteCount: number, done: AbortSignal): Promise<never> {
    const { baud, flowControl } = this.#settings;
    const stall = flowControl === "none" ? STALL_MILLISECONDS.noFlowControl : STALL_MILLISECONDS.flowControl;
    const timer = setTimeout(
      () => this.end(new InputError("the port has stopped taking bytes; check the cable and the flow control")),
      millisecondsToSend(byteCount, Number(baud)) + stall,
    );
    done.addEventListener("abort", () => clearTimeout(timer));
    if (!this.#ended.signal.aborted) await once(this.#ended.signal, "abort", { signal: done });
    await sleep(CANCEL_GRACE_MILLISECONDS, undefined, { signal: done });
    throw this.#ended.signal.reason;
  }

  #disconnected(): void {
    this.end(new InputError("the port has gone; was the adapter unplugged?"));
  }
}
