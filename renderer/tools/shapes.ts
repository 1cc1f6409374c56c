import { Circle, Square } from "lucide-react";
import { type Rectangle, spanning } from "../../shared/machine/screen/geometry.js";
import type { LineCommand } from "../../shared/machine/terminal/parser.js";
import { ellipse, rectangle, rectangleEdges } from "../../shared/model/drawing/shapes.js";
import { adjustable } from "./adjustable.js";
import { linesPainted } from "./hints.js";
import { describeSize, filledOption, inkOptions, onGrid, painted, sizeOption } from "./painting.js";
import { defineTool, type Tool } from "./tool.js";

/** A tool for a shape that is dragged from corner to corner of its box. */
function boxedTool(
  shape: typeof rectangle,
  edgesOf: (box: Rectangle) => LineCommand[],
  about: Pick<Tool, "id" | "label" | "icon" | "key" | "hint" | "keywords">,
): Tool {
  const tool = defineTool({
    ...about,
    worksOn: "either",
    dragged: true,
    options: { filled: filledOption, size: sizeOption, ...inkOptions },
    apply(context) {
      const { start, end, paintOn, values } = context;
      const box = spanning(onGrid(paintOn, start), onGrid(paintOn, end));
      const planes = painted(context, (mask) => {
        shape(box, false, mask.brush(values.size));
        if (values.filled) shape(box, true, mask.ink);
      });
      const lines = (): LineCommand[] => linesPainted(context, edgesOf(box), values.size);
      return { planes, lines, readout: describeSize(box) };
    },
  });
  return adjustable("box", tool);
}

export const rectangleTool = boxedTool(rectangle, rectangleEdges, {
  id: "rectangle",
  label: "Rectangle",
  icon: Square,
  key: "R",
  hint: "Drag from corner to corner. Shift makes a square.",
  keywords: "box square",
});

export const ellipseTool = boxedTool(ellipse, () => [], {
  id: "ellipse",
  label: "Ellipse",
  icon: Circle,
  key: "C",
  hint: "Drag from corner to corner. Shift makes a circle.",
  keywords: "circle oval",
});
