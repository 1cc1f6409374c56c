import { Eraser, Pencil } from "lucide-react";
import type { Marks } from "../../shared/model/drawing/marks.js";
import { polyline } from "../../shared/model/drawing/shapes.js";
import { inkOptions, onLayer, painted, sizeOption, straightened } from "./painting.js";
import { defineTool, type Situation } from "./tool.js";

/** Joins the points, so that a fast stroke has no gaps. */
function trail({ points, start, end, constrained, layer }: Situation<unknown>, size: number): (marks: Marks) => void {
  const path = constrained ? [start, straightened(start, end)] : points;
  return (marks) =>
    polyline(
      path.map((point) => onLayer(layer, point)),
      marks.brush(size),
    );
}

export const pencilTool = defineTool({
  id: "pencil",
  label: "Pencil",
  icon: Pencil,
  key: "B",
  hint: "Drag to draw. The right button clears, and Shift keeps it straight.",
  aims: "layer",
  dragged: true,
  options: { size: sizeOption, ...inkOptions },
  apply: (situation) => ({ planes: painted(situation, trail(situation, situation.values.size)) }),
});

export const eraserTool = defineTool({
  id: "eraser",
  label: "Eraser",
  icon: Eraser,
  key: "E",
  hint: "Drag to erase the chosen layer. On Pixels it takes text too.",
  aims: "layer",
  dragged: true,
  options: { size: sizeOption, symmetry: inkOptions.symmetry },
  apply(situation) {
    const { size, symmetry } = situation.values;
    const values = { ink: "clear", pattern: "solid", symmetry } as const;
    return { planes: painted({ ...situation, values }, trail(situation, size), true) };
  },
});
