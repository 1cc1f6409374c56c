// Where a document goes: into this window if it is unused, and otherwise into one of its own.
import { decodeDocument, encodeDocument } from "../../shared/formats/kaypaint/kaypaint.js";
import { type Document, newDocument } from "../../shared/model/document/document.js";
import type { DocumentTransfer } from "../../shared/platform/platform.js";
import { platform } from "../platform/platform.js";
import { isUnused, loadDocument, type Origin } from "../store/editor.js";
import { dismissAll, showInfo, warn } from "../store/notices.js";
import { useToolbox } from "../store/toolbox.js";
import { chooseTool } from "../tools/choices.js";
import { mayDiscard, savingFinished } from "./save.js";

function showHere(document: Document, origin?: Origin, unsaved = false): void {
  loadDocument(document, origin, unsaved);
  useToolbox.setState({ stampIndex: 0 });
  // Text in hand gets its caret again.
  chooseTool(useToolbox.getState().toolId);
  dismissAll();
}

export async function showDocument(document: Document, origin: Origin, notices: readonly string[] = []): Promise<void> {
  await savingFinished();
  if (platform.desktop && !isUnused())
    return platform.desktop.openWindow({ ...origin, document: encodeDocument(document), unsaved: false, notices });
  if (origin.token !== null && !(await platform.claimDocument(origin.token)))
    return showInfo(`${origin.name} is already open.`);
  if (!(await mayDiscard())) return;
  showHere(document, origin);
  warn(notices);
}

export function receiveDocument({ document, unsaved, notices, ...origin }: DocumentTransfer): void {
  showHere(decodeDocument(document), origin, unsaved);
  warn(notices);
}

export async function startNew(): Promise<void> {
  if (platform.desktop) await platform.desktop.openWindow(null);
  else if (await mayDiscard()) showHere(newDocument());
}
