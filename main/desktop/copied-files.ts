// Copied files that Chromium does not hand to the window itself. The window never names them: they are read from the
// clipboard here.
import { fileURLToPath } from "node:url";
import { clipboard } from "electron";
import { InputError, messageOf } from "../../shared/base/errors.js";
import { LIMITS } from "../../shared/base/limits.js";
import { printable } from "../../shared/base/wording.js";
import type { ChosenFile, CopiedFiles } from "../../shared/platform/platform.js";
import { readChosen } from "./chosen-files.js";
import { confirm } from "./confirm.js";
import type { EditorWindow } from "./editor-window.js";
import { noteRecent } from "./opening.js";

const GNOME_FORMAT = "x-special/gnome-copied-files";
/** What GNOME's file managers put above the addresses. */
const HEADINGS = ["x-special/nautilus-clipboard", "copy", "cut", ""];

/** Older versions of Electron read a format by its name. */
async function readFormat(format: string): Promise<string> {
  const older = clipboard as { readBuffer?: (format: string) => Buffer };
  if (older.readBuffer) return older.readBuffer(format).toString();
  const type = `electron application/osclipboard;format="${format}"`;
  if (!(await clipboard.has(type))) return "";
  const part = await (await clipboard.read())[0].getType(type);
  return part instanceof Blob ? part.text() : "";
}

/** None, unless every line is the address of a file on this computer. */
function pathsIn(list: string): string[] {
  const addresses = list.split(/[\r\n\0]/).filter((line) => !HEADINGS.includes(line));
  try {
    return addresses.every((line) => line.startsWith("file:///")) ? addresses.map((line) => fileURLToPath(line)) : [];
  } catch {
    return [];
  }
}

async function copiedPaths(editor: EditorWindow): Promise<string[]> {
  const copied = pathsIn(await readFormat(GNOME_FORMAT).catch(() => ""));
  const paths = copied.length > 0 ? copied : pathsIn(await clipboard.readText());
  if (paths.length > LIMITS.pastedFiles)
    throw new InputError(`At most ${LIMITS.pastedFiles} files can be pasted at once.`);
  if (copied.length > 0 || paths.length === 0) return paths;
  // The window can put any text on the clipboard, so an address in plain text needs the user's word.
  const question = `Open the ${paths.length > 1 ? "files" : "file"} that the copied text names?`;
  return (await confirm(editor, question, paths.map(printable).join("\n"), "Open")) ? paths : [];
}

export async function readCopiedFiles(editor: EditorWindow): Promise<CopiedFiles> {
  const files: ChosenFile[] = [];
  const problems: string[] = [];
  for (const path of await copiedPaths(editor)) {
    try {
      files.push(await readChosen(path));
      noteRecent(path);
    } catch (error) {
      problems.push(messageOf(error));
    }
  }
  return { files, problems };
}
