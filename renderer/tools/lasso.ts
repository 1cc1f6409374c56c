import { Lasso } from "lucide-react";
import { spanning } from "../../shared/machine/screen/geometry.js";
import { boundsOf, intersection, union } from "../../shared/machine/screen/rectangles.js";
import { plottedSelection } from "../../shared/model/drawing/selection.js";
import { polygon } from "../../shared/model/drawing/shapes.js";
import { freeSelectionOptions } from "../editing/selection.js";
import { dragToSelect } from "./selecting.js";
import { defineTool } from "./tool.js";

export const lassoTool = defineTool({
  id: "lasso",
  label: "Lasso",
  icon: Lasso,
  key: "Shift+Y",
  hint: "Draw around something to select it. Shift adds, and the right button subtracts.",
  keywords: "select freehand free outline shape",
  worksOn: "pixels",
  dragged: true,
  options: freeSelectionOptions,
  apply: (context) =>
    dragToSelect(context, () => {
      const { points, area } = context;
      const bounds = intersection(points.map((point) => spanning(point, point)).reduce(union), boundsOf(area));
      return bounds && plottedSelection(bounds, (plot) => polygon(points, plot));
    }),
});
