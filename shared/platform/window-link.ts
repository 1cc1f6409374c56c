import type { Screen } from "../machine/screen/screen.js";
import type { SerialDriver } from "../output/serial/driver.js";
import { LiveLink } from "../output/serial/live/live-link.js";
import type { LinkSettings, PlatformEvent, ReportedLinkState } from "./platform.js";

/** A window of the desktop app, or a browser's tab. */
export interface PortUser {
  sendEvent(event: PlatformEvent): void;
  /** Whether its animations go on while it is hidden, where that can be chosen. */
  keepAnimating?(on: boolean): void;
}

/** One window's live link. It outlasts its port, which is closed while something else needs that. */
export class WindowLink {
  readonly settings: LinkSettings;
  readonly ended = new AbortController();
  /** Until the user has agreed to the port, it is not opened. */
  isApproved = false;
  cancelReopening: (() => void) | undefined;
  readonly #driver: SerialDriver;
  readonly #window: PortUser;
  #screen: Screen | undefined;
  #live: LiveLink | undefined;

  constructor(driver: SerialDriver, window: PortUser, settings: LinkSettings) {
    this.#driver = driver;
    this.#window = window;
    this.settings = settings;
  }

  show(screen: Screen): void {
    this.#screen = screen;
    this.#live?.show(screen);
  }

  report(state: ReportedLinkState): void {
    if (!this.ended.signal.aborted) this.#window.sendEvent({ kind: "link", state });
  }

  async open(): Promise<void> {
    if (this.#live || !this.isApproved || this.ended.signal.aborted) return;
    const { port, baud } = this.settings;
    this.#live = await LiveLink.open(this.#driver, port, baud, (state) => this.report(state));
    if (this.#screen) this.#live.show(this.#screen);
  }

  async close(): Promise<void> {
    const live = this.#live;
    this.#live = undefined;
    await live?.close();
  }
}
