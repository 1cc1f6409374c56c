import { stemOf } from "../../shared/base/file-names.js";
import { DOCUMENT_EXTENSION, encodeDocument } from "../../shared/formats/kaypaint/kaypaint.js";
import type { FileHandle } from "../../shared/platform/platform.js";
import { askToSave } from "./UnsavedDialog.js";
import { platform } from "../platform/platform.js";
import { isUnsaved, present, useDocument } from "../store/document.js";
import { notify, reportProblem, tell } from "../store/notices.js";
import { messageOf } from "../../shared/base/errors.js";

async function writeTo({ token, name }: FileHandle): Promise<boolean> {
  const { document } = present();
  try {
    if (!(await platform.writeFiles({ token, parts: [encodeDocument(document)], companions: [] }))) return false;
  } catch (error) {
    const text = `${messageOf(error)}. Your work is still here.`;
    notify({ kind: "problem", text, action: { label: "Save Elsewhere…", run: saveAs } });
    return false;
  }
  useDocument.setState({ saved: document, token, name, run: null });
  tell(`Saved ${name}.`);
  return true;
}

export async function saveAs(): Promise<boolean> {
  const file = await platform.chooseDestination({
    title: "Save As",
    name: `${stemOf(useDocument.getState().name)}.${DOCUMENT_EXTENSION}`,
    filter: { label: "KayPaint document", extensions: [DOCUMENT_EXTENSION] },
    several: false,
  });
  return file !== null && writeTo(file);
}

export function save(): Promise<boolean> {
  const { token, name } = useDocument.getState();
  return token === null ? saveAs() : writeTo({ token, name });
}

/** Whether the document may go: it is saved, or the user has said that it need not be. */
export async function mayDiscard(): Promise<boolean> {
  if (!isUnsaved()) return true;
  const answer = await askToSave(useDocument.getState().name);
  return answer === "discard" || (answer === "save" && (await save()));
}

let askingToClose = false;

export async function closeWindow(): Promise<void> {
  if (askingToClose) return;
  askingToClose = true;
  const close = await mayDiscard().catch(reportProblem);
  askingToClose = false;
  await platform.desktop?.answerClose(close === true);
}
