import { Eraser, Pencil } from "lucide-react";
import type { PaintMask } from "../../shared/model/drawing/paint-mask.js";
import { polyline } from "../../shared/model/drawing/shapes.js";
import { inkOptions, onLayer, painted, sizeOption, straightened } from "./painting.js";
import { defineTool, type ToolContext } from "./tool.js";

/** Joins the points, so that a fast stroke has no gaps. */
function trail(
  { points, start, end, constrained, layer }: ToolContext<unknown>,
  size: number,
): (mask: PaintMask) => void {
  const path = constrained ? [start, straightened(start, end)] : points;
  return (mask) =>
    polyline(
      path.map((point) => onLayer(layer, point)),
      mask.brush(size),
    );
}

export const pencilTool = defineTool({
  id: "pencil",
  label: "Pencil",
  icon: Pencil,
  key: "B",
  hint: "Drag to draw. The right button clears, and Shift keeps it straight.",
  keywords: "pen brush draw freehand paint",
  worksOn: "layer",
  dragged: true,
  options: { size: sizeOption, ...inkOptions },
  apply: (context) => ({ planes: painted(context, trail(context, context.values.size)) }),
});

export const eraserTool = defineTool({
  id: "eraser",
  label: "Eraser",
  icon: Eraser,
  key: "E",
  hint: "Drag to erase the chosen layer. On Pixels it erases text too.",
  keywords: "rubber delete",
  worksOn: "layer",
  dragged: true,
  options: { size: sizeOption, symmetry: inkOptions.symmetry },
  apply(context) {
    const { size, symmetry } = context.values;
    const values = { ink: "clear", pattern: "solid", symmetry } as const;
    return { planes: painted({ ...context, values }, trail(context, size), true) };
  },
});
