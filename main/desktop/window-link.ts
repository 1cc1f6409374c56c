import type { Screen } from "../../shared/machine/screen/screen.js";
import type { LinkSettings, ReportedLinkState } from "../../shared/platform/platform.js";
import { LiveLink } from "../serial/live-link.js";
import type { EditorWindow } from "./editor-window.js";

/** One window's live link. It outlasts its port, which is closed while something else needs that. */
export class WindowLink {
  readonly editor: EditorWindow;
  readonly settings: LinkSettings;
  readonly ended = new AbortController();
  /** Until the user has agreed to the port, it is not opened. */
  isApproved = false;
  reopenTimer: ReturnType<typeof setTimeout> | undefined;
  #screen: Screen | undefined;
  #live: LiveLink | undefined;

  constructor(editor: EditorWindow, settings: LinkSettings) {
    this.editor = editor;
    this.settings = settings;
  }

  show(screen: Screen): void {
    this.#screen = screen;
    this.#live?.show(screen);
  }

  report(state: ReportedLinkState): void {
    if (!this.ended.signal.aborted) this.editor.sendEvent({ kind: "link", state });
  }

  async open(): Promise<void> {
    if (this.#live || !this.isApproved || this.ended.signal.aborted) return;
    this.#live = await LiveLink.open(this.settings.port, this.settings.baud, (state) => this.report(state));
    if (this.#screen) this.#live.show(this.#screen);
  }

  async close(): Promise<void> {
    const live = this.#live;
    this.#live = undefined;
    await live?.close();
  }
}
