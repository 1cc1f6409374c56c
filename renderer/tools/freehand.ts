import { Eraser, Pencil } from "lucide-react";
import { lineLength } from "../../shared/machine/screen/firmware-line.js";
import type { Point } from "../../shared/machine/screen/geometry.js";
import type { LineCommand } from "../../shared/machine/terminal/parser.js";
import { polyline } from "../../shared/model/drawing/shapes.js";
import type { Outcome } from "../store/activity.js";
import { shownDocument } from "../store/editor.js";
import { layerAt, stackOf } from "../store/layers.js";
import { showInfo } from "../store/notices.js";
import { linesPainted } from "./hints.js";
import { inkOptions, onGrid, type PaintContext, painted, sizeOption, straightened } from "./painting.js";
import { defineTool, type ToolContext } from "./tool.js";

/** A shorter step of a stroke is printed in fewer bytes than a line command takes. */
const MIN_HINT_LENGTH = 5;

function pathOf({ points, start, end, constrained, paintOn }: ToolContext<unknown>): Point[] {
  return (constrained ? [start, straightened(start, end)] : points).map((point) => onGrid(paintOn, point));
}

/** Joins the points, so that a fast stroke has no gaps. */
function stroke(context: ToolContext<unknown> & PaintContext, size: number, throughText = false): Outcome {
  const path = pathOf(context);
  const longSteps = (): LineCommand[] =>
    path
      .slice(1)
      .map((to, index) => ({ from: path[index], to, lit: true }))
      .filter(({ from, to }) => lineLength(from, to) >= MIN_HINT_LENGTH);
  return {
    planes: painted(context, (mask) => polyline(path, mask.brush(size)), throughText),
    lines: () => linesPainted(context, longSteps(), size),
  };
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
  apply: (context) => stroke(context, context.values.size),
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
    return { ...stroke({ ...context, values }, size, true), finish: (): void => explainIfMissed(context) };
  },
});
