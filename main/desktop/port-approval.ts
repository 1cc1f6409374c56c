import { listPorts } from "../serial/driver.js";
import { confirm } from "./confirm.js";
import type { EditorWindow } from "./editor-window.js";

/** Ports that the system does not list, such as an emulator's, which the user has approved. */
const approvedPorts = new Set<string>();

/** A port is named by a path, and a window may not reach a path unless the user agrees. */
export async function mayUsePort(editor: EditorWindow, port: string, signal: AbortSignal): Promise<boolean> {
  if (approvedPorts.has(port)) return true;
  const listed = await listPorts().catch(() => []);
  if (listed.some(({ path }) => path === port)) return true;
  if (signal.aborted) return false;
  const agreed = await confirm(
    editor,
    `${port} is not among the system's serial ports.`,
    "An emulator's port often is not.",
    "Use It",
  );
  if (agreed) approvedPorts.add(port);
  return agreed;
}
