import { PaintBucket } from "lucide-react";
import { fill } from "../../shared/model/drawing/fill.js";
import { isSelected } from "../../shared/model/drawing/selection.js";
import { OUTSIDE_SELECTION } from "../store/activity.js";
import { refuse } from "../store/notices.js";
import { inkOptions, maskFor, onGrid, painted } from "./painting.js";
import { defineTool } from "./tool.js";

export const fillTool = defineTool({
  id: "fill",
  label: "Fill",
  icon: PaintBucket,
  key: "G",
  hint: "Click an area to fill it. Lines and text stop it; the right button clears.",
  keywords: "bucket flood paint pattern shade",
  worksOn: "either",
  dragged: false,
  options: inkOptions,
  apply(context) {
    const { paintOn, end, selection, values } = context;
    if (selection && !isSelected(selection, end)) return { finish: (): void => refuse(OUTSIDE_SELECTION) };
    // It is the click that is mirrored, so that each side is filled within its own outlines.
    const planes = painted({ ...context, values: { ...values, symmetry: "none" } }, ({ ink }) => {
      const [clicks, { x, y }] = [maskFor(context), onGrid(paintOn, end)];
      clicks.ink(x, y);
      clicks.forEach((atX, atY) => fill(context.planes, paintOn, { x: atX, y: atY }, ink));
    });
    return { planes };
  },
});
