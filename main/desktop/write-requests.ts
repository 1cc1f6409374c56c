// Saving and exporting, with the checks that keep either from destroying other work.
import { basename, dirname, join } from "node:path";
import type { NamedBytes } from "../../shared/base/bytes.js";
import { numberedName } from "../../shared/base/file-names.js";
import { counted, someOf } from "../../shared/base/wording.js";
import { openDocumentError } from "../../shared/platform/platform.js";
import { exists, type FileToWrite, writeUserFile, writeUserFiles } from "../files/disk.js";
import { changedElsewhere, noteWritten, pathOf } from "./chosen-files.js";
import { confirm } from "./confirm.js";
import { EditorWindow } from "./editor-window.js";
import type { ArgumentOf } from "./messages.js";
import { noteRecent } from "./opening.js";

const MAX_NAMES_LISTED = 12;

async function mayReplace(editor: EditorWindow, token: string): Promise<boolean> {
  if (!(await changedElsewhere(token))) return true;
  const advice = "Replacing it loses those changes. To keep both, cancel and save under another name.";
  return confirm(editor, `${basename(pathOf(token))} was changed by another program.`, advice);
}

async function mayReplaceNumbered(editor: EditorWindow, files: readonly FileToWrite[]): Promise<boolean> {
  const taken: string[] = [];
  for (const { path } of files) if (await exists(path)) taken.push(basename(path));
  if (taken.length === 0) return true;
  const message = `This export would replace ${counted(taken.length, "existing file")}.`;
  return confirm(editor, message, someOf(taken, MAX_NAMES_LISTED));
}

export function saveDocument(editor: EditorWindow, { token, bytes }: ArgumentOf<"saveDocument">): Promise<boolean> {
  return editor.writes.run(async () => {
    const path = pathOf(token);
    const owner = EditorWindow.showing(path);
    if (owner && owner !== editor) throw openDocumentError(basename(path), "another");
    if (!(await mayReplace(editor, token))) return false;
    await writeUserFile(path, bytes);
    await noteWritten(token);
    if (token !== editor.token) noteRecent(path);
    editor.token = token;
    return true;
  });
}

export function writeFiles(
  editor: EditorWindow,
  { token, parts, companions }: ArgumentOf<"writeFiles">,
): Promise<string[] | null> {
  return editor.writes.run(async () => {
    const chosen = pathOf(token);
    const beside = (name: string): string => join(dirname(chosen), name);
    const numbered = parts.length > 1;
    const files = parts.map((bytes, index) => ({
      bytes,
      path: numbered ? beside(numberedName(basename(chosen), index + 1, parts.length)) : chosen,
    }));
    for (const { path } of files) {
      const owner = EditorWindow.showing(path);
      if (owner) throw openDocumentError(basename(path), owner === editor ? "this" : "another");
    }
    if (!(await (numbered ? mayReplaceNumbered(editor, files) : mayReplace(editor, token)))) return null;
    // A companion never replaces the user's own.
    const added: NamedBytes[] = [];
    for (const companion of companions) if (!(await exists(beside(companion.name)))) added.push(companion);
    await writeUserFiles([...files, ...added.map(({ name, bytes }) => ({ path: beside(name), bytes }))]);
    await noteWritten(token);
    return added.map(({ name }) => name);
  });
}
