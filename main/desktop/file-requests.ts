import { basename, dirname, extname, join } from "node:path";
import { app, dialog, type FileFilter as NativeFilter } from "electron";
import { sameBytes } from "../../shared/base/bytes.js";
import type { ChosenFile, FileFilter, FileHandle } from "../../shared/platform/platform.js";
import { exists } from "../files/disk.js";
import { grant, pathOf, readChosen, versionOf } from "./chosen-files.js";
import { confirm } from "./confirm.js";
import type { EditorWindow } from "./editor-window.js";
import type { ArgumentOf } from "./messages.js";
import { noteRecent } from "./opening.js";
import { preferences } from "./stores.js";

let lastFolder: string | undefined;

/** Old files are named in capitals, and GTK's filters mind the case. Windows does not, and would list both. */
function nativeFilter({ label, extensions }: FileFilter): NativeFilter {
  const capitals = process.platform === "linux" ? extensions.map((extension) => extension.toUpperCase()) : [];
  return { name: label, extensions: [...new Set([...extensions, ...capitals])] };
}

function startingFolder({ token }: EditorWindow): string {
  const near = token === null ? preferences.recentFiles.at(0) : pathOf(token);
  return lastFolder ?? (near === undefined ? app.getPath("documents") : dirname(near));
}

export async function chooseFile(
  editor: EditorWindow,
  { title, filters }: ArgumentOf<"chooseFile">,
): Promise<ChosenFile | null> {
  const { canceled, filePaths } = await dialog.showOpenDialog(editor.window, {
    title,
    defaultPath: startingFolder(editor),
    filters: filters.map(nativeFilter),
    properties: ["openFile"],
  });
  if (canceled) return null;
  lastFolder = dirname(filePaths[0]);
  const file = await readChosen(filePaths[0]);
  noteRecent(filePaths[0]);
  return file;
}

export async function chooseDestination(
  editor: EditorWindow,
  { title, name, filter, purpose }: ArgumentOf<"chooseDestination">,
): Promise<FileHandle | null> {
  // Numbered files are asked about when they are written; the name that they are made from is not itself written.
  const isWritten = purpose !== "numbered";
  const defaultPath = join(startingFolder(editor), basename(name));
  const { canceled, filePath } = await dialog.showSaveDialog(editor.window, {
    title,
    defaultPath,
    filters: [nativeFilter(filter)],
    properties: isWritten ? ["showOverwriteConfirmation", "createDirectory"] : ["createDirectory"],
  });
  if (canceled) return null;
  // GTK adds no extension, and so has not asked about the file that has one.
  const path = extname(filePath) ? filePath : filePath + extname(name);
  if (
    isWritten &&
    path !== filePath &&
    (await exists(path)) &&
    !(await confirm(editor, `${basename(path)} already exists.`, "Replace it?"))
  )
    return null;
  lastFolder = dirname(path);
  return grant(path, await versionOf(path));
}

/** A drop reaches us as a mere path, so the window must prove that it was given the file by showing its bytes. */
export async function claimDropped(
  _: EditorWindow,
  { path, bytes }: ArgumentOf<"claimDropped">,
): Promise<string | null> {
  const file = bytes.length > 0 ? await readChosen(path).catch(() => undefined) : undefined;
  if (!file || !sameBytes(file.bytes, bytes)) return null;
  noteRecent(path);
  return file.token;
}
