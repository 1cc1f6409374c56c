import { Slash } from "lucide-react";
import type { Point } from "../../shared/machine/screen/geometry.js";
import { plus } from "../../shared/machine/screen/rectangles.js";
import type { LineCommand } from "../../shared/machine/terminal/parser.js";
import { line } from "../../shared/model/drawing/shapes.js";
import { adjustable } from "./adjustable.js";
import { linesPainted } from "./hints.js";
import { inkOptions, onGrid, painted, sizeOption } from "./painting.js";
import { defineTool } from "./tool.js";

const plainLineTool = defineTool({
  id: "line",
  label: "Line",
  icon: Slash,
  key: "L",
  hint: "Drag from end to end. Shift keeps it horizontal, vertical or diagonal.",
  keywords: "straight",
  worksOn: "either",
  dragged: true,
  options: { size: sizeOption, ...inkOptions },
  apply(context) {
    const { start, end, area, paintOn, values } = context;
    const [from, to] = [onGrid(paintOn, start), onGrid(paintOn, end)];
    const describe = (point: Point): string => {
      const { x, y } = onGrid(paintOn, plus(point, area));
      return `${x},${y}`;
    };
    return {
      planes: painted(context, (mask) => line(from, to, mask.brush(values.size))),
      lines: (): LineCommand[] => linesPainted(context, [{ from, to, lit: true }], values.size),
      readout: `${describe(start)} to ${describe(end)}`,
    };
  },
});

export const lineTool = adjustable("line", plainLineTool);
