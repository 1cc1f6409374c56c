import { app } from "electron";
import { messageOf } from "../../shared/base/errors.js";
import type { DocumentTransfer, LinkSettings } from "../../shared/platform/platform.js";
import { isSameFile } from "../files/disk.js";
import { pathOf, readChosen } from "./chosen-files.js";
import { EditorWindow, type StartupContent, transferOf } from "./editor-window.js";
import { preferences, recovery } from "./stores.js";

export function noteRecent(path: string): void {
  preferences.noteRecent(path);
  app.addRecentDocument(path);
}

async function contentOfFile(path: string): Promise<StartupContent> {
  try {
    const file = await readChosen(path);
    noteRecent(path);
    return { file };
  } catch (error) {
    return { problems: [messageOf(error)] };
  }
}

/** Brings forward the window that has this file open, if one has. */
function showIfOpen(path: string): boolean {
  const showing = EditorWindow.showing(path);
  showing?.bringForward();
  return showing !== undefined;
}

export function claimDocument(editor: EditorWindow, token: string): boolean {
  if (showIfOpen(pathOf(token))) return false;
  editor.token = token;
  return true;
}

/** A file that is opened from a window with a live link takes `link` over, so that the Kaypro shows it. */
export function openWindow(transfer: DocumentTransfer | null, link?: LinkSettings): void {
  if (!(transfer?.token && showIfOpen(pathOf(transfer.token)))) new EditorWindow(transfer ? { transfer, link } : {});
}

/** Opens a file from the file manager, the command line or the recent list. `editor` decides where it goes. */
export async function openPath(path: string, editor?: EditorWindow): Promise<void> {
  if (showIfOpen(path)) return;
  const content = await contentOfFile(path);
  if (!editor) return void new EditorWindow(content);
  editor.bringForward();
  if (content.file) editor.sendEvent({ kind: "open", file: content.file });
  for (const message of content.problems ?? []) editor.sendEvent({ kind: "problem", message });
}

/** A window for each piece of recovered work and each named file, or else an empty one. */
export async function openFirstWindows(paths: readonly string[]): Promise<void> {
  const problems = [...preferences.problems];
  const windows: [StartupContent, string?][] = [];
  const opened: string[] = [];
  const isFirstFor = (path: string): boolean => {
    const isFirst = !opened.some((other) => isSameFile(other, path));
    opened.push(path);
    return isFirst;
  };
  for (const id of await recovery.ids()) {
    const work = await recovery.read(id);
    if (typeof work === "string") problems.push(work);
    else if (work) {
      // Of two copies of one file, the second has to be saved under another name.
      const path = work.path !== null && isFirstFor(work.path) ? work.path : null;
      windows.push([{ transfer: transferOf({ ...work, path }) }, id]);
    }
  }
  for (const path of paths) if (isFirstFor(path)) windows.push([await contentOfFile(path)]);
  if (windows.length === 0) windows.push([{ first: true }]);
  for (const [content, id] of windows)
    new EditorWindow({ ...content, problems: [...problems.splice(0), ...(content.problems ?? [])] }, id);
}
