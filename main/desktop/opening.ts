import { app } from "electron";
import { messageOf } from "../../shared/base/errors.js";
import { readChosen } from "./chosen-files.js";
import { type Beginning, EditorWindow, transferOf } from "./editor-window.js";
import { preferences, recovery } from "./stores.js";

export function noteRecent(path: string): void {
  preferences.noteRecent(path);
  app.addRecentDocument(path);
}

async function beginningWith(path: string): Promise<Beginning> {
  try {
    const file = await readChosen(path);
    noteRecent(path);
    return { file };
  } catch (error) {
    return { problems: [messageOf(error)] };
  }
}

/** Opens a file from the file manager, the command line or the recent list. `editor` decides where it goes. */
export async function openPath(path: string, editor?: EditorWindow): Promise<void> {
  const showing = EditorWindow.showing(path);
  if (showing) return showing.bringForward();
  const beginning = await beginningWith(path);
  if (!editor) return void new EditorWindow(beginning);
  editor.bringForward();
  if (beginning.file) editor.tell({ kind: "open", file: beginning.file });
  for (const message of beginning.problems ?? []) editor.tell({ kind: "problem", message });
}

/** A window for each piece of recovered work and each named file, or else an empty one. */
export async function openFirstWindows(paths: readonly string[]): Promise<void> {
  const problems = [...preferences.problems];
  const windows: [Beginning, string?][] = [];
  for (const id of await recovery.ids()) {
    const work = await recovery.read(id);
    if (typeof work === "string") problems.push(work);
    else if (work) windows.push([{ transfer: transferOf(work) }, id]);
  }
  for (const path of paths) windows.push([await beginningWith(path)]);
  if (windows.length === 0) windows.push([{ first: true }]);
  for (const [beginning, id] of windows)
    new EditorWindow({ ...beginning, problems: [...problems.splice(0), ...(beginning.problems ?? [])] }, id);
}
