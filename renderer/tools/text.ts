import { Type } from "lucide-react";
import { cellOfPixel, onScreen } from "../../shared/machine/screen/geometry.js";
import { placeCaret, typingOptions } from "../editing/typing.js";
import { TextAttributes } from "../widgets/AttributeToggles.js";
import { defineTool } from "./tool.js";

export const textTool = defineTool({
  id: "text",
  label: "Text",
  icon: Type,
  key: "T",
  hint: "Click a cell and type. Esc ends typing.",
  aims: "cells",
  dragged: false,
  options: typingOptions,
  Controls: TextAttributes,
  apply: ({ end: { x, y } }) => (onScreen(x, y) ? { finish: (): void => placeCaret(cellOfPixel(x, y)) } : {}),
});
