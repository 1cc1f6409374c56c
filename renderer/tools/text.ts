import { Type } from "lucide-react";
import { cellOfPixel, onScreen } from "../../shared/machine/screen/geometry.js";
import { typingOptions } from "../editing/typing.js";
import { placeCaret } from "../store/editor.js";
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
  apply: ({ end: { x, y } }) => (onScreen(x, y) ? { finish: (): void => placeCaret(cellOfPixel(x, y)) } : {}),
});
