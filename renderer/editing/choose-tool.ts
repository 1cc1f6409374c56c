import { useCursor } from "../store/cursor.js";
import { settle, shownDocument } from "../store/editor.js";
import { useToolbox } from "../store/toolbox.js";
import { useView } from "../store/view.js";
import { stopTyping } from "./caret.js";

/** Lets the hover preview show what a click would do now. */
export function showHoverPreview(): void {
  useCursor.setState({ previewOver: shownDocument() });
}

/** For an edit that needs another tool. When the user chooses one, `chooseTool` does more. */
export function switchTool(toolId: string): void {
  if (toolId === useToolbox.getState().toolId) return;
  stopTyping();
  useToolbox.setState({ toolId });
  showHoverPreview();
}

export function chooseStamp(stampIndex: number): void {
  settle();
  useToolbox.setState({ stampIndex });
  useView.setState({ sideTab: "stamps" });
  switchTool("stamp");
}
