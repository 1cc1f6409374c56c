import { Circle, Square } from "lucide-react";
import { spanning } from "../../shared/machine/screen/geometry.js";
import { ellipse, rectangle } from "../../shared/model/drawing/shapes.js";
import { describeSize, filledOption, inkOptions, onLayer, painted, sizeOption, squared } from "./painting.js";
import { defineTool, type Tool } from "./tool.js";

/** A tool for a shape that is dragged from corner to corner of its box. */
function boxedTool(
  shape: typeof rectangle,
  about: Pick<Tool, "id" | "label" | "icon" | "key" | "hint" | "keywords">,
): Tool {
  return defineTool({
    ...about,
    worksOn: "layer",
    dragged: true,
    options: { filled: filledOption, size: sizeOption, ...inkOptions },
    apply(context) {
      const { start, end, constrained, layer, values } = context;
      const box = spanning(onLayer(layer, start), onLayer(layer, constrained ? squared(start, end) : end));
      const planes = painted(context, (mask) => {
        shape(box, false, mask.brush(values.size));
        if (values.filled) shape(box, true, mask.ink);
      });
      return { planes, readout: describeSize(box) };
    },
  });
}

export const rectangleTool = boxedTool(rectangle, {
  id: "rectangle",
  label: "Rectangle",
  icon: Square,
  key: "R",
  hint: "Drag from corner to corner. Shift makes a square.",
  keywords: "box square",
});

export const ellipseTool = boxedTool(ellipse, {
  id: "ellipse",
  label: "Ellipse",
  icon: Circle,
  key: "C",
  hint: "Drag from corner to corner. Shift makes a circle.",
  keywords: "circle oval",
});
