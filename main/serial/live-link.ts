// A Mirror on a real port, which it opens again whenever the adapter has been unplugged.
import { setTimeout as sleep } from "node:timers/promises";
import { UsageError } from "../../shared/base/errors.js";
import { resolveOptions } from "../../shared/base/options.js";
import type { Screen } from "../../shared/machine/screen/screen.js";
import { type LinkState, Mirror } from "../../shared/output/serial/live/mirror.js";
import { linkOptions } from "../../shared/output/serial/live/receiver.js";
import { namingPort, PortLine } from "./port.js";

const REOPEN_MILLISECONDS = 250;

export class LiveLink {
  readonly #openPort: () => Promise<PortLine>;
  readonly #baud: number;
  readonly #onState: (state: LinkState) => void;
  readonly #running: Promise<void>;
  #line: PortLine | undefined;
  #mirror: Mirror | undefined;
  #screen: Screen | undefined;
  #isClosed = false;

  /** A failure is an InputError that names the port. The link's first state is "no answer". */
  static async open(path: string, baud: string, onState: (state: LinkState) => void): Promise<LiveLink> {
    if (path === "") throw new UsageError("no serial port is chosen");
    const settings = resolveOptions(linkOptions, { baud });
    const openPort = (): Promise<PortLine> => PortLine.open(path, { ...settings, flowControl: "none" });
    try {
      return new LiveLink(await openPort(), openPort, Number(baud), onState);
    } catch (error) {
      throw namingPort(path, error);
    }
  }

  private constructor(
    line: PortLine,
    openPort: () => Promise<PortLine>,
    baud: number,
    onState: (state: LinkState) => void,
  ) {
    this.#line = line;
    this.#openPort = openPort;
    this.#baud = baud;
    this.#onState = onState;
    this.#running = this.#run();
  }

  /** Never waits, and the newest picture wins. */
  show(screen: Screen): void {
    this.#screen = screen;
    this.#mirror?.show(screen);
  }

  /** Resolves once the port is free. The picture stays on the Kaypro. */
  async close(): Promise<void> {
    this.#isClosed = true;
    this.#mirror = undefined;
    this.#line?.end(undefined);
    await this.#running;
  }

  async #run(): Promise<void> {
    while (!this.#isClosed) {
      if (this.#line) await this.#mirrorUntilGone(this.#line);
      else await sleep(REOPEN_MILLISECONDS);
      this.#line = this.#isClosed ? undefined : await this.#openPort().catch(() => undefined);
    }
    await this.#line?.close();
  }

  async #mirrorUntilGone(line: PortLine): Promise<void> {
    this.#mirror = new Mirror(line, this.#baud, this.#onState);
    this.#onState("no answer");
    if (this.#screen) this.#mirror.show(this.#screen);
    await this.#mirror.run().catch(() => undefined);
    this.#mirror = undefined;
    await line.close();
    if (this.#isClosed) return;
    this.#onState("no port");
    await sleep(REOPEN_MILLISECONDS);
  }
}
