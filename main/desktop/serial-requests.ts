import { listPorts } from "../serial/port.js";
import { sendFile } from "../serial/send-file.js";
import { confirm } from "./confirm.js";
import type { EditorWindow } from "./editor-window.js";
import type { ArgumentOf } from "./messages.js";

const transfers = new Map<EditorWindow, AbortController>();
/** Ports that the system does not list, such as an emulator's, which the user has approved. */
const approvedPorts = new Set<string>();

/** A port is named by a path, and a window may not reach a path unless the user agrees. */
async function mayUse(editor: EditorWindow, port: string): Promise<boolean> {
  const listed = await listPorts().catch(() => []);
  if (approvedPorts.has(port) || listed.some(({ path }) => path === port)) return true;
  const agreed = await confirm(
    editor,
    `${port} is not among the system's serial ports.`,
    "An emulator's port often is not.",
    "Use It",
  );
  if (agreed) approvedPorts.add(port);
  return agreed;
}

export function stopSending(editor: EditorWindow): void {
  transfers.get(editor)?.abort();
}

export async function sendToPort(
  editor: EditorWindow,
  { port, file, values }: ArgumentOf<"sendToPort">,
): Promise<string[] | null> {
  stopSending(editor);
  const transfer = new AbortController();
  const { signal } = transfer;
  const stop = (): void => transfer.abort();
  const { webContents } = editor.window;
  transfers.set(editor, transfer);
  webContents.once("destroyed", stop).once("render-process-gone", stop);
  try {
    if (!(await mayUse(editor, port))) return null;
    return await sendFile(port, file, values, {
      signal,
      onProgress: (progress) => signal.aborted || editor.sendEvent({ kind: "progress", progress }),
    });
  } catch (error) {
    if (signal.aborted) return null;
    throw error;
  } finally {
    webContents.off("destroyed", stop).off("render-process-gone", stop);
    if (transfers.get(editor) === transfer) transfers.delete(editor);
  }
}
