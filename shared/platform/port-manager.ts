// Decides who has a serial port: a transfer before a live link, and of two windows' links the later.
import { Queue } from "../base/queue.js";
import type { Screen } from "../machine/screen/screen.js";
import type { SerialDriver } from "../output/serial/driver.js";
import { FileExistsError } from "../output/serial/live/save-file.js";
import { sendFile } from "../output/serial/send-file.js";
import type { LinkSettings, SendOutcome, SendRequest } from "./platform.js";
import { type PortUser, WindowLink } from "./window-link.js";

const REOPEN_MILLISECONDS = 1000;

/** Answers the SerialRequests of the desktop app's windows, or of a browser's tab. */
export class PortManager<Window extends PortUser> {
  readonly #driver: SerialDriver;
  readonly #mayUse: (window: Window, port: string, signal: AbortSignal) => Promise<boolean>;
  readonly #links = new Map<Window, WindowLink>();
  readonly #transfers = new Map<Window, AbortController>();
  /** The ports that links must leave alone, each by the transfer or the window that needs it. */
  readonly #reservedPorts = new Map<object, string>();
  /** Opening and closing take turns, since a port that is still closing cannot be opened. */
  readonly #turns = new Queue();

  /** `mayUse` may ask the user, before a port is opened. */
  constructor(driver: SerialDriver, mayUse: (window: Window, port: string, signal: AbortSignal) => Promise<boolean>) {
    this.#driver = driver;
    this.#mayUse = mayUse;
  }

  async send(window: Window, { port, file, values }: SendRequest): Promise<SendOutcome> {
    this.stopSending(window);
    const transfer = new AbortController();
    const { signal } = transfer;
    this.#transfers.set(window, transfer);
    try {
      if (!(await this.#mayUse(window, port, signal))) return { kind: "stopped" };
      await this.reserve(transfer, port);
      const notices = await sendFile(this.#driver, port, file, values, {
        signal,
        onProgress: (progress) => signal.aborted || window.sendEvent({ kind: "progress", progress }),
      });
      return { kind: "sent", notices };
    } catch (error) {
      if (signal.aborted) return { kind: "stopped" };
      if (error instanceof FileExistsError) return { kind: "exists" };
      throw error;
    } finally {
      void this.reserve(transfer, null);
      if (this.#transfers.get(window) === transfer) this.#transfers.delete(window);
    }
  }

  stopSending(window: Window): void {
    this.#transfers.get(window)?.abort();
  }

  async startLink(window: Window, settings: LinkSettings): Promise<boolean> {
    void this.stopLink(window);
    const link = new WindowLink(this.#driver, window, settings);
    const { signal } = link.ended;
    this.#links.set(window, link);
    let isOn = false;
    try {
      if (!(await this.#mayUse(window, settings.port, signal)) || signal.aborted) return false;
      this.#takeOver(settings.port);
      link.isApproved = true;
      window.keepAnimating?.(true);
      await this.#openOrPause(link);
      isOn = !signal.aborted;
      return isOn;
    } finally {
      if (!isOn && !signal.aborted) await this.stopLink(window);
    }
  }

  showOnLink(window: Window, screen: Screen): void {
    this.#links.get(window)?.show(screen);
  }

  async stopLink(window: Window): Promise<void> {
    const link = this.#links.get(window);
    if (!link) return;
    this.#links.delete(window);
    link.ended.abort();
    link.cancelReopening?.();
    window.keepAnimating?.(false);
    await this.#turns.run(() => link.close());
  }

  linkSettingsOf(window: Window): LinkSettings | undefined {
    const link = this.#links.get(window);
    return link?.isApproved ? link.settings : undefined;
  }

  /** Pauses a link on this port until `holder` reserves another, or null. Resolves once the port is free. */
  async reserve(holder: object, port: string | null): Promise<void> {
    if (port === null) this.#reservedPorts.delete(holder);
    else this.#reservedPorts.set(holder, port);
    const updates = [...this.#links.values()].filter(({ isApproved }) => isApproved).map((link) => this.#update(link));
    // A link that has just been turned off may still be closing.
    await this.#turns.run(() => Promise.resolve());
    await Promise.all(updates);
  }

  /** For a window whose page has gone, and so cannot ask. */
  freePortsOf(window: Window): void {
    this.stopSending(window);
    void this.stopLink(window);
    void this.reserve(window, null);
  }

  #takeOver(port: string): void {
    for (const [window, { isApproved, settings }] of this.#links) {
      if (!isApproved || !this.#driver.isSamePort(settings.port, port)) continue;
      window.sendEvent({ kind: "linkTaken" });
      void this.stopLink(window);
    }
  }

  /** Opens the link's port, or closes it if it is reserved. */
  #openOrPause(link: WindowLink): Promise<void> {
    return this.#turns.run(async () => {
      const reserved = [...this.#reservedPorts.values()];
      if (!reserved.some((port) => this.#driver.isSamePort(port, link.settings.port))) return link.open();
      await link.close();
      link.report("paused");
    });
  }

  /** The adapter may have been unplugged during a pause, so a link that was on keeps trying. */
  async #update(link: WindowLink): Promise<void> {
    await this.#openOrPause(link).catch(() => {
      link.report("no port");
      link.cancelReopening?.();
      link.cancelReopening = this.#driver.startTimer(REOPEN_MILLISECONDS, () => void this.#update(link));
    });
  }
}
