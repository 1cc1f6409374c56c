// Starting, being started again, and ending.
import { resolve } from "node:path";
import { app, type BrowserWindow, Menu, nativeTheme } from "electron";
import * as z from "zod/mini";
import { foldPath } from "../files/system-names.js";
import { EditorWindow } from "./editor-window.js";
import { refreshMenu } from "./menu.js";
import { openFirstWindows, openPath } from "./opening.js";

/** `appId` in electron-builder.yml, by which Windows ties the windows and recent files to the installer's shortcut. */
const APP_ID = "org.kaypaint.editor";

/** The files on the command line. Run from source, the app's own folder is there too. */
export function namedFiles(argv: readonly string[]): string[] {
  const paths = argv
    .slice(1)
    .filter((argument) => !argument.startsWith("-"))
    .map((argument) => resolve(argument));
  return paths.filter((path) => foldPath(path) !== foldPath(resolve(app.getAppPath())));
}

/** On a Mac the app goes on running after its last window has closed. */
function showAnyWindow(): void {
  const editor = EditorWindow.frontmost();
  if (editor) editor.bringForward();
  else new EditorWindow();
}

function followSheets(window: BrowserWindow): void {
  const note = (hasSheet: boolean): void => {
    const editor = [...EditorWindow.all].find((other) => other.window === window);
    if (editor) editor.hasSheet = hasSheet;
    refreshMenu();
  };
  window.on("sheet-begin", () => note(true)).on("sheet-end", () => note(false));
}

export async function start(paths: readonly string[]): Promise<void> {
  // What is asked for during the start waits for the first windows, or it would get a second one.
  const waiting = [...paths];
  let hasWindows = false;
  const open = (path: string): void => void (hasWindows ? openPath(path) : waiting.push(path));

  Menu.setApplicationMenu(null);
  if (process.platform === "win32" && app.isPackaged) app.setAppUserModelId(APP_ID);
  app.on("open-file", (event, path) => {
    event.preventDefault();
    open(path);
  });
  app.on("second-instance", (_event, _argv, _folder, data) => {
    const named = z.catch(z.array(z.string()), []).parse(data);
    if (named.length === 0 && hasWindows) showAnyWindow();
    named.forEach(open);
  });
  app.on("activate", (_event, hasVisibleWindows) => void (hasWindows && !hasVisibleWindows && showAnyWindow()));
  app.on("browser-window-focus", refreshMenu);
  app.on("browser-window-created", (_event, window) => followSheets(window));
  app.on("window-all-closed", () => (process.platform === "darwin" ? refreshMenu() : app.quit()));

  await app.whenReady();
  nativeTheme.themeSource = "dark";
  await openFirstWindows(waiting.splice(0));
  hasWindows = true;
  for (const path of waiting) await openPath(path);
}
