// Where a document goes: into this window if it is unused, and otherwise into one of its own.
import type { Document } from "../../shared/model/document/document.js";
import { newDocument } from "../../shared/model/document/document.js";
import { decodeDocument, encodeDocument } from "../../shared/formats/kaypaint/kaypaint.js";
import type { DocumentTransfer } from "../../shared/platform/platform.js";
import { platform } from "../platform/platform.js";
import { useCursor } from "../store/cursor.js";
import { isUnused, loadDocument, type Origin } from "../store/document.js";
import { dismissAll, warn } from "../store/notices.js";
import { useToolbox } from "../store/toolbox.js";
import { mayDiscard } from "./save.js";

function showHere(document: Document, origin?: Origin, unsaved = false): void {
  loadDocument(document, origin, unsaved);
  useCursor.setState({ caret: null });
  useToolbox.setState({ stampIndex: 0 });
  dismissAll();
}

export async function showDocument(document: Document, origin: Origin, notices: readonly string[] = []): Promise<void> {
  if (platform.desktop && !isUnused())
    return platform.desktop.openWindow({ ...origin, document: encodeDocument(document), unsaved: false, notices });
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
