import { Type } from "lucide-react";
import { cellOfPixel, onScreen } from "../../shared/machine/screen/geometry.js";
import { typingOptions, workingCell } from "../editing/typing.js";
import { caretOf } from "../store/activity.js";
import { finishGesture, placeCaret } from "../store/editor.js";
import { TextAttributes } from "./TextAttributes.js";
import { defineTool } from "./tool.js";

export const textTool = defineTool({
  id: "text",
  label: "Text",
  icon: Type,
  key: "T",
  hint: "Click a cell to type there, or press Enter.",
  keywords: "type write caption",
  worksOn: "cells",
  dragged: false,
  options: typingOptions,
  Controls: TextAttributes,
  // At once, or the first letters would be taken for shortcuts.
  onChosen() {
    if (!caretOf(finishGesture())) placeCaret(workingCell());
  },
  apply: ({ end: { x, y } }) => (onScreen(x, y) ? { finish: (): void => placeCaret(cellOfPixel(x, y)) } : {}),
});
