import { FileExistsError } from "../../shared/output/serial/live/save-file.js";
import type { SendOutcome } from "../../shared/platform/platform.js";
import { sendFile } from "../serial/send-file.js";
import type { EditorWindow } from "./editor-window.js";
import { reservePort, stopLink } from "./link-requests.js";
import type { ArgumentOf } from "./messages.js";
import { mayUsePort } from "./port-approval.js";

const transfers = new Map<EditorWindow, AbortController>();

export function stopSending(editor: EditorWindow): void {
  transfers.get(editor)?.abort();
}

/** For a window whose page has gone, and so cannot ask. */
export function freePorts(editor: EditorWindow): void {
  stopSending(editor);
  void stopLink(editor);
  void reservePort(editor, null);
}

export async function sendToPort(
  editor: EditorWindow,
  { port, file, values }: ArgumentOf<"sendToPort">,
): Promise<SendOutcome> {
  stopSending(editor);
  const transfer = new AbortController();
  const { signal } = transfer;
  transfers.set(editor, transfer);
  try {
    if (!(await mayUsePort(editor, port, signal))) return { kind: "stopped" };
    await reservePort(transfer, port);
    const notices = await sendFile(port, file, values, {
      signal,
      onProgress: (progress) => signal.aborted || editor.sendEvent({ kind: "progress", progress }),
    });
    return { kind: "sent", notices };
  } catch (error) {
    if (signal.aborted) return { kind: "stopped" };
    if (error instanceof FileExistsError) return { kind: "exists" };
    throw error;
  } finally {
    void reservePort(transfer, null);
    if (transfers.get(editor) === transfer) transfers.delete(editor);
  }
}
