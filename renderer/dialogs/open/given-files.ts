// Files that are dropped on the window, or copied in a file manager and pasted.
import type { ChosenFile } from "../../../shared/platform/platform.js";
import type { ClipboardContents } from "../../platform/clipboard.js";
import { platform } from "../../platform/platform.js";
import { closeDismissableDialogs } from "../../store/dialogs.js";
import { settle } from "../../store/editor.js";
import { reportProblem } from "../../store/notices.js";
import { openChosen } from "./open-file.js";

/** How long to wait for the system's paste event, should it never come. */
const PASTE_EVENT_MS = 1000;
/** In a browser it never comes after the menu's Paste, which has to wait this long. */
const BROWSER_PASTE_EVENT_MS = 400;
/** Browsers offer a copied picture as a file of this name. */
const COPIED_PICTURE = "image.png";

export async function openWhenFree(file: ChosenFile): Promise<void> {
  if (!closeDismissableDialogs())
    return reportProblem(`${file.name} was not opened, because a dialog was waiting for an answer.`);
  settle();
  await openChosen(file);
}

export async function openDropped(files: readonly File[]): Promise<void> {
  for (const file of files) await platform.readDropped(file).then(openWhenFree).catch(reportProblem);
}

interface Pasted extends ClipboardContents {
  readonly files: readonly File[];
}

let awaitingPaste: ((pasted: Pasted) => void) | undefined;

/** Only this event gives the files on the clipboard. */
export function handlePasteEvent(event: ClipboardEvent): void {
  if (!awaitingPaste) return;
  event.preventDefault();
  const [text, files] = [event.clipboardData?.getData("text/plain"), Array.from(event.clipboardData?.files ?? [])];
  const isPicture = files.length === 1 && files[0].name === COPIED_PICTURE && isJustMade(files[0]);
  awaitingPaste(isPicture ? { text, picture: files[0], files: [] } : { text, files });
}

/** The desktop app asks for the event. In a browser it follows the key. */
export async function nextPasteEvent(): Promise<Pasted | undefined> {
  const pasted = await new Promise<Pasted | undefined>((resolve) => {
    awaitingPaste = resolve;
    setTimeout(() => resolve(undefined), platform.desktop ? PASTE_EVENT_MS : BROWSER_PASTE_EVENT_MS);
    void platform.desktop?.editField("paste");
  });
  awaitingPaste = undefined;
  return pasted;
}

/** Opens the files on the clipboard, as if they were dropped. False if there are none. */
export async function pasteFiles(pasted: readonly File[]): Promise<boolean> {
  if (pasted.length > 0) {
    await openDropped(pasted);
    return true;
  }
  const { files = [], problems = [] } = (await platform.desktop?.readCopiedFiles()) ?? {};
  problems.forEach(reportProblem);
  for (const file of files) await openWhenFree(file);
  return files.length + problems.length > 0;
}

function isJustMade({ lastModified }: File): boolean {
  return Date.now() - lastModified < PASTE_EVENT_MS;
}
