import { Slash } from "lucide-react";
import { line } from "../../shared/model/drawing/shapes.js";
import { inkOptions, onLayer, painted, sizeOption, straightened } from "./painting.js";
import { defineTool } from "./tool.js";

export const lineTool = defineTool({
  id: "line",
  label: "Line",
  icon: Slash,
  key: "L",
  hint: "Drag from end to end. Shift keeps it horizontal, vertical or diagonal.",
  keywords: "straight",
  worksOn: "layer",
  dragged: true,
  options: { size: sizeOption, ...inkOptions },
  apply(context) {
    const { start, end, constrained, layer, values } = context;
    const [from, to] = [onLayer(layer, start), onLayer(layer, constrained ? straightened(start, end) : end)];
    return {
      planes: painted(context, (mask) => line(from, to, mask.brush(values.size))),
      readout: `${from.x},${from.y} to ${to.x},${to.y}`,
    };
  },
});
