import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { BrowserWindow, type Rectangle, screen, type WebContents } from "electron";
import { Queue } from "../../shared/base/queue.js";
import { EVENT_CHANNEL } from "../../shared/platform/channels.js";
import {
  type ChosenFile,
  type DocumentTransfer,
  type Launch,
  type LinkSettings,
  type Menu,
  type PlatformEvent,
  RECOVERED_NOTICE,
} from "../../shared/platform/platform.js";
import { isSameFile } from "../files/disk.js";
import { EDITOR_FOLDER } from "../files/editor-page.js";
import { grant, pathOf, readChosen } from "./chosen-files.js";
import { EDITOR_URL } from "./confinement.js";
import type { Recovered } from "./recovery.js";
import { preferences, recovery } from "./stores.js";

/** Room for the canvas at twice its size. */
const PREFERRED_SIZE = { width: 1740, height: 1060 };
const MIN_SIZE = { minWidth: 960, minHeight: 600 };
const CASCADE = 28;
/** A window that crashes again within this time is not reloaded, or it might never stop. */
const CRASH_LOOP_MS = 5000;

export interface StartupContent {
  readonly file?: ChosenFile;
  readonly transfer?: DocumentTransfer;
  readonly first?: boolean;
  readonly problems?: readonly string[];
  readonly link?: LinkSettings | undefined;
}

export function transferOf({ name, document, path, stamp }: Recovered): DocumentTransfer {
  const token = path === null ? null : grant(path, stamp).token;
  return {
    name,
    document,
    token,
    stream: null,
    unsaved: true,
    notices: [RECOVERED_NOTICE],
  };
}

function nextBounds(openCount: number): Partial<Rectangle> {
  const { place } = preferences;
  if (place) {
    const { x, y, width, height } = screen.getDisplayMatching(place).workArea;
    const visible = place.x < x + width && place.y < y + height && place.x + place.width > x && place.y >= y - CASCADE;
    if (visible)
      return {
        width: place.width,
        height: place.height,
        x: place.x + CASCADE * openCount,
        y: place.y + CASCADE * openCount,
      };
  }
  const { width, height } = screen.getPrimaryDisplay().workArea;
  return { width: Math.min(width, PREFERRED_SIZE.width), height: Math.min(height, PREFERRED_SIZE.height) };
}

/** One window, with one document. */
export class EditorWindow {
  static readonly all = new Set<EditorWindow>();
  static #lastFocused: EditorWindow | undefined;

  readonly window: BrowserWindow;
  readonly recoveryId: string;
  /** Its writes take turns, or the second would take the first for another program's change. */
  readonly writes = new Queue();
  menus: readonly Menu[] = [];
  /** The file that Save writes to. */
  token: string | null = null;
  unsaved = false;
  /** Whether a Mac is showing one of its own dialogs on this window. */
  hasSheet = false;
  #content: StartupContent;
  #responding = true;
  #lastCrash = 0;
  #wasFullScreen = false;

  static of(contents: WebContents): EditorWindow | undefined {
    return [...EditorWindow.all].find(({ window }) => window.webContents === contents);
  }

  /** The one that had the focus last. None has it while a native dialog is open, or another program is in front. */
  static frontmost(): EditorWindow | undefined {
    const all = [...EditorWindow.all];
    return (
      all.find(({ window }) => window.isFocused()) ??
      all.find((editor) => editor === EditorWindow.#lastFocused) ??
      all.at(-1)
    );
  }

  /** The window whose document is this file, by whatever path or link. */
  static showing(path: string): EditorWindow | undefined {
    return [...EditorWindow.all].find(({ token }) => token !== null && isSameFile(pathOf(token), path));
  }

  constructor(content: StartupContent = {}, recoveryId: string = randomUUID()) {
    this.#content = content;
    this.recoveryId = recoveryId;
    // At once, or the same file could be opened again while this window loads.
    this.token = content.transfer?.token ?? null;
    this.window = new BrowserWindow({
      ...nextBounds(EditorWindow.all.size),
      ...MIN_SIZE,
      title: "KayPaint",
      icon: join(EDITOR_FOLDER, "icon.png"),
      backgroundColor: "#16181c",
      webPreferences: {
        preload: join(EDITOR_FOLDER, "../preload/preload.cjs"),
        contextIsolation: true,
        sandbox: true,
        nodeIntegration: false,
        spellcheck: false,
      },
    });
    if (preferences.place?.maximized && EditorWindow.all.size === 0) this.window.maximize();
    EditorWindow.all.add(this);
    this.window.on("close", (event) => this.#closing(event));
    // When Windows shuts down or logs off, it sends this in place of "close".
    this.window.on("query-session-end", (event) => this.#closing(event));
    this.window.on("focus", () => (EditorWindow.#lastFocused = this));
    this.window.on("closed", () => EditorWindow.all.delete(this));
    this.window.on("enter-full-screen", () => this.window.setMenuBarVisibility(false));
    this.window.on("leave-full-screen", () => this.window.setMenuBarVisibility(true));
    this.window.on("unresponsive", () => (this.#responding = false));
    this.window.on("responsive", () => (this.#responding = true));
    this.window.webContents.on("render-process-gone", () => void this.#recoverFromCrash());
    void this.window.loadURL(EDITOR_URL);
  }

  takeLaunch(): Launch {
    const { file = null, transfer = null, first = false, problems = [], link } = this.#content;
    this.#content = {};
    return { settings: preferences.settings, file, transfer, first, problems, link };
  }

  sendEvent(event: PlatformEvent): void {
    if (!this.window.isDestroyed()) this.window.webContents.send(EVENT_CHANNEL, event);
  }

  /** Calls `listener` once, when the page that is loaded now is closed, crashes or is loaded again. */
  whenPageGoes(listener: () => void): void {
    const { webContents } = this.window;
    const gone = (): void => {
      webContents.off("destroyed", gone).off("render-process-gone", gone).off("did-navigate", gone);
      listener();
    };
    webContents.on("destroyed", gone).on("render-process-gone", gone).on("did-navigate", gone);
  }

  /** A hidden window gets no animation frames, which would freeze playback on the Kaypro too. */
  keepAnimating(evenIfHidden: boolean): void {
    if (!this.window.isDestroyed() && !this.window.webContents.isDestroyed())
      this.window.webContents.setBackgroundThrottling(!evenIfHidden);
  }

  bringForward(): void {
    if (this.window.isMinimized()) this.window.restore();
    // The windows of a hidden Mac app cannot take the focus.
    if (!this.window.isVisible()) this.window.show();
    this.window.focus();
  }

  /** For a show. Afterwards, a window that the user had made full screen stays so. */
  setFullScreen(on: boolean): void {
    if (on) this.#wasFullScreen = process.platform === "darwin" && this.window.isFullScreen();
    this.window.setFullScreen(on || this.#wasFullScreen);
  }

  async discardAndClose(): Promise<void> {
    this.unsaved = false;
    await recovery.drop(this.recoveryId);
    this.window.close();
  }

  /** A window that cannot answer just closes: its recovery copy stays, and comes back at the next start. */
  #closing(event: { preventDefault(): void }): void {
    preferences.change({ place: { ...this.window.getNormalBounds(), maximized: this.window.isMaximized() } });
    if (!this.unsaved || !this.#responding) return;
    event.preventDefault();
    this.bringForward();
    this.sendEvent({ kind: "closing" });
  }

  async #recoverFromCrash(): Promise<void> {
    const looping = Date.now() - this.#lastCrash < CRASH_LOOP_MS;
    this.#lastCrash = Date.now();
    this.#responding = !looping;
    const work = await recovery.read(this.recoveryId);
    if (looping || this.window.isDestroyed()) return;
    const problems = [typeof work === "string" ? work : "The window crashed and was started again."];
    const file = this.token === null ? undefined : await readChosen(pathOf(this.token)).catch(() => undefined);
    this.#content = typeof work === "object" ? { transfer: transferOf(work) } : { problems, ...(file && { file }) };
    void this.window.loadURL(EDITOR_URL);
  }
}
