import { Type } from "lucide-react";
import { toPixels } from "../../shared/machine/screen/geometry.js";
import { cellsInside } from "../../shared/model/drawing/pieces.js";
import { placeCaretByClick, workingCell } from "../editing/caret.js";
import { typingOptions } from "../editing/typing.js";
import { caretOf } from "../store/activity.js";
import { finishGesture, placeCaret } from "../store/editor.js";
import { cellUnder } from "../store/layers.js";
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
    const snapshot = finishGesture();
    if (caretOf(snapshot)) return;
    const selected = snapshot.selection && cellUnder(snapshot, toPixels(cellsInside(snapshot.selection)));
    placeCaret(selected ?? workingCell());
  },
  apply(context) {
    const cell = cellUnder(context, context.end);
    return cell === undefined ? {} : { finish: (): void => placeCaretByClick(cell) };
  },
});
