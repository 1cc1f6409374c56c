import { SquareDashed } from "lucide-react";
import { clamp } from "../../shared/base/numbers.js";
import {
  contains,
  HEIGHT,
  type Point,
  spanning,
  toCells,
  toPixels,
  wholeCells,
  WIDTH,
} from "../../shared/machine/screen/geometry.js";
import { floating, selectedBlock, selectionOptions } from "../editing/selection.js";
import { describeSize, squared, straightened } from "./painting.js";
import { defineTool } from "./tool.js";

function ontoScreen({ x, y }: Point): Point {
  return { x: clamp(x, 0, WIDTH - 1), y: clamp(y, 0, HEIGHT - 1) };
}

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
    const { start, end, points, constrained, clears, selection, values } = context;
    const byCell = values.selectBy === "cell";
    if (selection && !clears && contains(selection, start)) {
      if (points.length === 1) return {};
      const snapped = (point: Point): Point => (byCell ? toPixels(toCells(point)) : point);
      const [from, to] = [snapped(start), snapped(constrained ? straightened(start, end) : end)];
      const at = { x: selection.x + to.x - from.x, y: selection.y + to.y - from.y };
      return { ...floating({ ...selectedBlock(context), at }), readout: `to ${at.x},${at.y}` };
    }
    if (points.length === 1 || clears) return { selection: null };
    const box = spanning(ontoScreen(start), ontoScreen(constrained ? squared(start, end) : end));
    const area = byCell ? wholeCells(box) : box;
    return { selection: area, readout: describeSize(area) };
  },
});
