import { Eraser, Pencil } from "lucide-react";
import type { PaintMask } from "../../shared/model/drawing/paint-mask.js";
import { polyline } from "../../shared/model/drawing/shapes.js";
import { shownDocument } from "../store/editor.js";
import { layerAt, stackOf } from "../store/layers.js";
import { showInfo } from "../store/notices.js";
import { inkOptions, onGrid, painted, sizeOption, straightened } from "./painting.js";
import { defineTool, type ToolContext } from "./tool.js";

/** Joins the points, so that a fast stroke has no gaps. */
function trail(
  { points, start, end, constrained, paintOn }: ToolContext<unknown>,
  size: number,
): (mask: PaintMask) => void {
  const path = constrained ? [start, straightened(start, end)] : points;
  return (mask) =>
    polyline(
      path.map((point) => onGrid(paintOn, point)),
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
  worksOn: "either",
  dragged: true,
  options: { size: sizeOption, ...inkOptions },
  apply: (context) => ({ planes: painted(context, trail(context, context.values.size)) }),
});

/** An eraser that changed nothing was probably meant for what shows there from another layer. */
function explainIfMissed(context: ToolContext<unknown>): void {
  if (shownDocument() !== context.document) return;
  const other = context.points
    .map((point) => layerAt(context, point))
    .find((at) => at >= 0 && at !== context.layerIndex);
  if (other !== undefined)
    showInfo(`That is on “${stackOf(context)[other].layer.name}”. Choose it in the list of layers to erase it.`);
}

export const eraserTool = defineTool({
  id: "eraser",
  label: "Eraser",
  icon: Eraser,
  key: "E",
  hint: "Drag to erase what is being painted on. On Pixels it erases text too.",
  keywords: "rubber delete",
  worksOn: "either",
  dragged: true,
  options: { size: sizeOption, symmetry: inkOptions.symmetry },
  apply(context) {
    const { size, symmetry } = context.values;
    const values = { ink: "clear", pattern: "solid", symmetry } as const;
    const planes = painted({ ...context, values }, trail(context, size), true);
    return { planes, finish: (): void => explainIfMissed(context) };
  },
});
