// Every tool. The toolbox, the Tools menu and the shortcuts are made from this list.
import { barTool } from "./bar.js";
import { fillTool } from "./fill.js";
import { frameTool } from "./frame.js";
import { eraserTool, pencilTool } from "./freehand.js";
import { lassoTool } from "./lasso.js";
import { lettersTool } from "./letters.js";
import { lineTool } from "./line.js";
import { moveTool } from "./move.js";
import { pickerTool } from "./picker.js";
import { selectTool } from "./select.js";
import { ellipseTool, rectangleTool } from "./shapes.js";
import { stampTool } from "./stamp.js";
import { textTool } from "./text.js";
import type { Tool } from "./tool.js";
import { wandTool } from "./wand.js";

export const TOOLS: readonly Tool[] = [
  moveTool,
  selectTool,
  lassoTool,
  wandTool,
  pencilTool,
  eraserTool,
  lineTool,
  rectangleTool,
  ellipseTool,
  barTool,
  fillTool,
  textTool,
  lettersTool,
  frameTool,
  stampTool,
  pickerTool,
];

export function toolNamed(id: string): Tool {
  return TOOLS.find((tool) => tool.id === id) ?? pencilTool;
}
