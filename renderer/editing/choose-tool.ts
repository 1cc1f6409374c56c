import { caretOf } from "../store/activity.js";
import { useCursor } from "../store/cursor.js";
import { finishGesture, placeCaret, settle, shownDocument } from "../store/editor.js";
import { useToolbox } from "../store/toolbox.js";
import { useView } from "../store/view.js";
import { stopTyping, workingCell } from "./typing.js";

/** Lets the hover preview show what a click would do now. */
export function showHoverPreview(): void {
  useCursor.setState({ previewOver: shownDocument() });
}

export function chooseTool(toolId: string): void {
  if (toolId !== useToolbox.getState().toolId) {
    stopTyping();
    useToolbox.setState({ toolId });
    showHoverPreview();
  }
  useToolbox.setState(({ timesChosen }) => ({ timesChosen: timesChosen + 1 }));
  if (toolId === "stamp") useView.setState({ sideTab: "stamps" });
  // At once, or the first letters would be taken for shortcuts.
  if (toolId === "text" && !caretOf(finishGesture())) placeCaret(workingCell());
}

export function chooseStamp(stampIndex: number): void {
  settle();
  useToolbox.setState({ stampIndex });
  chooseTool("stamp");
}
