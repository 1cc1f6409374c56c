import { PaintBucket } from "lucide-react";
import { fill } from "../../shared/model/drawing/fill.js";
import { PaintMask } from "../../shared/model/drawing/paint-mask.js";
import { drawingOf } from "../store/editor.js";
import { inkOptions, onLayer, painted } from "./painting.js";
import { defineTool } from "./tool.js";

export const fillTool = defineTool({
  id: "fill",
  label: "Fill",
  icon: PaintBucket,
  key: "G",
  hint: "Click an area to fill it. Lines and text stop it; the right button clears.",
  keywords: "bucket flood paint pattern shade",
  worksOn: "layer",
  dragged: false,
  options: inkOptions,
  apply(context) {
    const { layer, end, values } = context;
    // It is the click that is mirrored, so that each side is filled within its own outlines.
    const planes = painted({ ...context, values: { ...values, symmetry: "none" } }, ({ grid, ink }) => {
      const [clicks, { x, y }] = [new PaintMask(grid, values.symmetry), onLayer(layer, end)];
      clicks.ink(x, y);
      clicks.forEach((atX, atY) => fill(drawingOf(context), layer, { x: atX, y: atY }, ink));
    });
    return { planes };
  },
});
