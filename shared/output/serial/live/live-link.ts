// A Mirror on a real port, which it opens again whenever the adapter has been unplugged.
import { UsageError } from "../../../base/errors.js";
import { resolveOptions } from "../../../base/options.js";
import type { Screen } from "../../../machine/screen/screen.js";
import { namingPort, type SerialDriver, sleep } from "../driver.js";
import { PortLine } from "../port-line.js";
import { type LinkState, Mirror } from "./mirror.js";
import { linkOptions } from "./receiver.js";

const REOPEN_MILLISECONDS = 250;

export class LiveLink {
  readonly #driver: SerialDriver;
  readonly #openPort: () => Promise<PortLine>;
  readonly #baud: number;
  readonly #onState: (state: LinkState) => void;
  readonly #running: Promise<void>;
  #line: PortLine | undefined;
  #mirror: Mirror | undefined;
  #screen: Screen | undefined;
  #isClosed = false;

  /** A failure is an InputError that names the port. The link's first state is "no answer". */
  static async open(
    driver: SerialDriver,
    path: string,
    baud: string,
    onState: (state: LinkState) => void,
  ): Promise<LiveLink> {
    if (path === "") throw new UsageError("no serial port is chosen");
    const settings = resolveOptions(linkOptions, { baud });
    const openPort = (): Promise<PortLine> => PortLine.open(driver, path, { ...settings, flowControl: "none" });
    try {
      return new LiveLink(driver, await openPort(), openPort, Number(baud), onState);
    } catch (error) {
      throw namingPort(path, error);
    }
  }

  private constructor(
    driver: SerialDriver,
    line: PortLine,
    openPort: () => Promise<PortLine>,
    baud: number,
    onState: (state: LinkState) => void,
  ) {
    this.#driver = driver;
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
      else await sleep(this.#driver, REOPEN_MILLISECONDS);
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
    await sleep(this.#driver, REOPEN_MILLISECONDS);
  }
}
