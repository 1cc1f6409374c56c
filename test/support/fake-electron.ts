// Just enough of Electron for main/desktop's unit tests, which mock the module with this one. Files are real.
import { EventEmitter } from "node:events";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { vi } from "vitest";

export const PROFILE = mkdtempSync(join(tmpdir(), "kaypaint-"));

export const app = Object.assign(new EventEmitter(), {
  getPath: () => PROFILE,
  name: "KayPaint",
  isPackaged: true,
  getAppPath: () => "/apps/KayPaint",
  whenReady: async () => undefined,
  addRecentDocument: vi.fn(),
  clearRecentDocuments: vi.fn(),
  setAppUserModelId: vi.fn(),
  quit: vi.fn(),
});

export const nativeTheme = {};
/** A menu is its template. */
export const Menu = { buildFromTemplate: (template: unknown) => template, setApplicationMenu: vi.fn() };

export const dialog = { showOpenDialog: vi.fn(), showSaveDialog: vi.fn(), showMessageBox: vi.fn() };

export const handlers = new Map<string, (event: unknown, argument: unknown) => Promise<unknown>>();
export const ipcMain = { handle: handlers.set.bind(handlers) };

const display = () => ({ workArea: { x: 0, y: 0, width: 1920, height: 1080 } });
export const screen = { getPrimaryDisplay: display, getDisplayMatching: display };

export class BrowserWindow extends EventEmitter {
  webContents = Object.assign(new EventEmitter(), {
    send: vi.fn(),
    setBackgroundThrottling: vi.fn(),
    isDestroyed: () => this.destroyed,
  });
  focus = vi.fn();
  show = vi.fn();
  restore = vi.fn();
  setFullScreen = vi.fn();
  loadURL = vi.fn();
  setDocumentEdited = vi.fn();
  setRepresentedFilename = vi.fn();
  destroyed = false;
  isDestroyed = () => this.destroyed;
  isFocused = () => false;
  isVisible = () => true;
  isFullScreen = () => false;
  isMinimized = () => false;
  isMaximized = () => false;
  getNormalBounds = () => display().workArea;

  constructor() {
    super();
    app.emit("browser-window-created", {}, this);
  }

  close() {
    const preventDefault = vi.fn();
    this.emit("close", { preventDefault });
    if (preventDefault.mock.calls.length > 0) return;
    this.destroyed = true;
    this.webContents.emit("destroyed");
    this.emit("closed");
  }
}
