import { listPorts } from "../serial/driver.js";
import { confirm } from "./confirm.js";
import type { EditorWindow } from "./editor-window.js";
import { windowsDeviceOf } from "../files/system-names.js";

/** Ports that the system does not list, such as an emulator's, which the user has approved. */
const approvedPorts = new Set<string>();

/** On Windows, com3 is the COM3 that the system lists. */
function fullNameOf(port: string): string {
  return windowsDeviceOf(port) ?? port;
}

/** A port is named by a path, and a window may not reach a path unless the user agrees. */
export async function mayUsePort(editor: EditorWindow, port: string, signal: AbortSignal): Promise<boolean> {
  if (approvedPorts.has(fullNameOf(port))) return true;
  const listed = await listPorts().catch(() => []);
  if (listed.some(({ path }) => fullNameOf(path) === fullNameOf(port))) return true;
  if (signal.aborted) return false;
  const agreed = await confirm(
    editor,
    `${port} is not among the system's serial ports.`,
    "An emulator's port often is not.",
    "Use It",
  );
  if (agreed) approvedPorts.add(fullNameOf(port));
  return agreed;
}
