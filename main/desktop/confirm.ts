import { dialog } from "electron";
import type { EditorWindow } from "./editor-window.js";

/** Asks in a native dialog, which the window cannot answer for itself. */
export async function confirm(
  { window }: EditorWindow,
  message: string,
  detail: string,
  action = "Replace",
): Promise<boolean> {
  const buttons = [action, "Cancel"];
  const { response } = await dialog.showMessageBox(window, {
    type: "warning",
    message,
    detail,
    buttons,
    defaultId: 1,
    cancelId: 1,
    // Windows would show a button that it does not know as a large link.
    noLink: true,
  });
  return response === 0;
}
