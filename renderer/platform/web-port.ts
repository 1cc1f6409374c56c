// A port of the browser's Web Serial, as our protocols need it.
import { InputError, messageOf } from "../../shared/base/errors.js";
import type { LineSettings, Port } from "../../shared/output/serial/driver.js";

const [XON, XOFF] = [0x11, 0x13];
/** No more than this is on its way when a printer sends XOFF. */
const BYTES_BETWEEN_XOFF_CHECKS = 16;
/** A port that flow control has stopped may never finish closing. */
const CLOSE_MILLISECONDS = 2000;

export class WebPort implements Port {
  readonly #port: SerialPort;
  /** Web Serial has no XON/XOFF, so it is done here. */
  readonly #obeysXoff: boolean;
  #reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  #writer: WritableStreamDefaultWriter<Uint8Array> | undefined;
  #isStopped = false;
  #resume: (() => void) | undefined;
  #isClosed = false;

  static async open(port: SerialPort, { baud, flowControl }: LineSettings): Promise<WebPort> {
    try {
      await port.open({ baudRate: Number(baud), flowControl: flowControl === "rts-cts" ? "hardware" : "none" });
    } catch (error) {
      // Browsers give one message, whatever the cause.
      const causes = "Another tab or program may be using it. On Linux, you must be in the dialout group.";
      throw new InputError(`the port cannot be opened. ${causes} (${messageOf(error)})`);
    }
    return new WebPort(port, flowControl === "xon-xoff");
  }

  private constructor(port: SerialPort, obeysXoff: boolean) {
    this.#port = port;
    this.#obeysXoff = obeysXoff;
  }

  async read(): Promise<Uint8Array> {
    // A framing error, as when the Kaypro changes its speed, ends only the stream. The port then offers a new one.
    while (!this.#isClosed && this.#port.readable) {
      const reader = (this.#reader ??= this.#port.readable.getReader());
      const bytes = (await reader.read().catch(() => undefined))?.value;
      if (bytes) {
        this.#noteFlowControl(bytes);
        return bytes;
      }
      reader.releaseLock();
      this.#reader = undefined;
    }
    throw new Error("The port has gone.");
  }

  async write(bytes: Uint8Array): Promise<void> {
    if (!this.#obeysXoff) return this.#currentWriter().write(bytes);
    for (let at = 0; at < bytes.length; at += BYTES_BETWEEN_XOFF_CHECKS) {
      if (this.#isStopped) await new Promise<void>((resume) => (this.#resume = resume));
      await this.#currentWriter().write(bytes.subarray(at, at + BYTES_BETWEEN_XOFF_CHECKS));
      await this.drain();
    }
  }

  /** Closing the stream is the only way to wait for the bytes. The port then offers a new one. */
  async drain(): Promise<void> {
    await this.#writer?.close();
    this.#writer = undefined;
  }

  async close(discard: boolean): Promise<void> {
    this.#isClosed = true;
    const closing = async (): Promise<void> => {
      await Promise.allSettled([this.#reader?.cancel(), discard ? this.#writer?.abort() : this.drain()]);
      this.#reader?.releaseLock();
      this.#writer?.releaseLock();
      await this.#port.close();
    };
    await Promise.race([closing(), new Promise((resolve) => setTimeout(resolve, CLOSE_MILLISECONDS))]);
  }

  #currentWriter(): WritableStreamDefaultWriter<Uint8Array> {
    const { writable } = this.#port;
    if (this.#isClosed || !writable) throw new Error("The port has gone.");
    return (this.#writer ??= writable.getWriter());
  }

  #noteFlowControl(bytes: Uint8Array): void {
    const last = bytes.findLast((byte) => byte === XON || byte === XOFF);
    if (last !== undefined) this.#isStopped = last === XOFF;
    if (!this.#isStopped) this.#resume?.();
  }
}
