import { messageOf } from "../../shared/base/errors.js";
import { stemOf } from "../../shared/base/file-names.js";
import { DOCUMENT_EXTENSION, encodeDocument } from "../../shared/formats/kaypaint/kaypaint.js";
import type { FileHandle } from "../../shared/platform/platform.js";
import { isSearching, waitForDrafts } from "../editing/drafts.js";
import { platform } from "../platform/platform.js";
import { editorState, isUnsaved, markSaved, settle, shownDocument } from "../store/editor.js";
import { notify, reportProblem, showInfo } from "../store/notices.js";
import { askToSave } from "./UnsavedDialog.js";

/** The save under way. Whatever else touches the file or replaces the document waits for it. */
let saving: Promise<boolean> | undefined;
let choosingFile = false;

async function writeTo(file: FileHandle): Promise<boolean> {
  const document = isSearching() ? (await waitForDrafts()).document : shownDocument();
  try {
    if (!(await platform.saveDocument({ token: file.token, bytes: encodeDocument(document) }))) return false;
  } catch (error) {
    reportFailure(error);
    return false;
  }
  markSaved(document, file);
  showInfo(`Saved ${file.name}.`);
  return true;
}

function reportFailure(error: unknown): void {
  const text = `${messageOf(error)}. Your work is still here.`;
  notify({ kind: "problem", text, action: { label: "Save Elsewhere…", run: saveAs } });
}

async function chooseAndWrite({ askForName = false } = {}): Promise<boolean> {
  choosingFile = true;
  const file = await platform
    .chooseDestination({
      title: "Save As",
      name: `${stemOf(editorState().name)}.${DOCUMENT_EXTENSION}`,
      filter: { label: "KayPaint document", extensions: [DOCUMENT_EXTENSION] },
      purpose: "save",
      askForName,
    })
    .catch(reportFailure);
  choosingFile = false;
  return file ? writeTo(file) : false;
}

/** A request that waits behind a save that is cancelled or fails goes with it, so that nothing is asked twice. */
function startSaving(work: () => Promise<boolean>): Promise<boolean> {
  settle();
  if (saving && choosingFile) return saving;
  const mine = (saving ? saving.then((saved) => saved && work()) : work()).finally(() => {
    if (saving === mine) saving = undefined;
  });
  return (saving = mine);
}

export function saveAs(): Promise<boolean> {
  return startSaving(() => chooseAndWrite({ askForName: true }));
}

export function save(): Promise<boolean> {
  return startSaving(() => {
    const { token, name } = editorState();
    return token === null ? chooseAndWrite() : writeTo({ token, name });
  });
}

export async function savingFinished(): Promise<void> {
  while (saving) await saving;
}

/** Whether the document may go: it is saved, or the user has said that it need not be. */
export async function mayDiscard(): Promise<boolean> {
  await savingFinished();
  settle();
  // More may have been drawn while the file was being written.
  while (isUnsaved()) {
    const answer = await askToSave(editorState().name);
    if (answer === "discard") return true;
    if (answer !== "save" || !(await save())) return false;
  }
  return true;
}

let askingToClose = false;

export async function closeWindow(): Promise<void> {
  if (askingToClose) return;
  askingToClose = true;
  const close = await mayDiscard().catch(reportProblem);
  askingToClose = false;
  await platform.desktop?.answerClose(close === true);
}
