import { SquareDashed } from "lucide-react";
import { clamp } from "../../shared/base/numbers.js";
import { type Point, spanning } from "../../shared/machine/screen/geometry.js";
import { selectionOptions } from "../editing/selection.js";
import { squared } from "./painting.js";
import { dragToSelect } from "./selecting.js";
import { defineTool } from "./tool.js";

export const selectTool = defineTool({
  id: "select",
  label: "Select",
  icon: SquareDashed,
  key: "M",
  hint: "Drag to select, then drag it or use the arrows to move it. Esc deselects.",
  keywords: "marquee move block",
  worksOn: "pixels",
  dragged: true,
  options: selectionOptions,
  apply(context) {
    const { start, end, constrained, shiftAtPress, selection, area } = context;
    const inArea = ({ x, y }: Point): Point => ({ x: clamp(x, 0, area.width - 1), y: clamp(y, 0, area.height - 1) });
    // A Shift that adds to the selection does not also square what is added.
    const squares = constrained && !(shiftAtPress && selection);
    return dragToSelect(context, () => spanning(inArea(start), inArea(squares ? squared(start, end) : end)));
  },
});
