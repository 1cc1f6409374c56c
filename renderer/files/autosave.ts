// Keeps the title, the main process and the recovery copy in step with the document.
import { messageOf } from "../../shared/base/errors.js";
import { printable } from "../../shared/base/wording.js";
import { encodeDocument } from "../../shared/formats/kaypaint/kaypaint.js";
import type { Document } from "../../shared/model/document/document.js";
import { platform } from "../platform/platform.js";
import { editorState, type EditorState, isUnsaved, shownDocument, subscribeToEditor } from "../store/editor.js";
import { reportProblem } from "../store/notices.js";
import { quickWorker } from "../worker/background.js";
import { stackedScreen } from "../worker/stacked-screen.js";

/** With the time to encode and write, this keeps the copy under five seconds old. */
const RECOVERY_DELAY_MS = 1500;

let recoveryTimer: ReturnType<typeof setTimeout> | undefined;
let recoveryFailed = false;

function encodeInWorker({ screens, ...rest }: Document): Promise<Uint8Array> {
  const stacks = screens.map(stackedScreen);
  return quickWorker.run((jobs) => jobs.encodeDocument(rest, stacks));
}

async function keepCopy(): Promise<void> {
  recoveryTimer = undefined;
  const document = shownDocument();
  try {
    const bytes = await encodeInWorker(document).catch(() => encodeDocument(document));
    if (isUnsaved()) await platform.keepForRecovery({ name: editorState().name, document: bytes });
    recoveryFailed = false;
  } catch (error) {
    if (!recoveryFailed) reportProblem(`No recovery copy can be kept, so save often. ${messageOf(error)}`);
    recoveryFailed = true;
  }
}

/** For a tab that is being closed or reloaded, which cannot wait for the timer or the worker. */
export function keepCopyNow(): void {
  if (!isUnsaved()) return;
  const work = { name: editorState().name, document: encodeDocument(shownDocument()) };
  platform.keepForRecovery(work).catch(() => undefined);
}

function publishStatus(state: EditorState): void {
  const [{ name, token }, unsaved] = [state, isUnsaved(state)];
  document.title = `${unsaved ? "• " : ""}${printable(name)} – KayPaint`;
  platform.setDocumentStatus({ name, token, unsaved }).catch(reportProblem);
  if (!unsaved) platform.keepForRecovery(null).catch(() => undefined);
}

/** Returns a function that stops it. */
export function startAutosave(): () => void {
  publishStatus(editorState());
  return subscribeToEditor((state, before) => {
    if (state.name !== before.name || state.token !== before.token || isUnsaved(state) !== isUnsaved(before))
      publishStatus(state);
    // A save changes what the copy must say about the file, even if the canvas has not changed since.
    const changed = state.shown.document !== before.shown.document || state.saved !== before.saved;
    if (isUnsaved(state) && changed) recoveryTimer ??= setTimeout(() => void keepCopy(), RECOVERY_DELAY_MS);
  });
}
