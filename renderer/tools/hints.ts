import type { Point } from "../../shared/machine/screen/geometry.js";
import { plus } from "../../shared/machine/screen/rectangles.js";
import type { LineCommand } from "../../shared/machine/terminal/parser.js";
import { brushTip, type Symmetry } from "../../shared/model/drawing/paint-mask.js";
import { screenIn } from "../store/layers.js";
import { offeredInk, type PaintContext } from "./painting.js";

/** A brush draws a line for each pixel of its tip. With a wider one than this, printing is cheaper. */
const MAX_BRUSH_SIZE = 3;

function mirrorsOf(context: PaintContext): ((point: Point) => Point)[] {
  const screen = screenIn(context);
  const same = (point: Point): Point => point;
  const across = ({ x, y }: Point): Point => ({ x: 2 * screen.x + screen.width - 1 - x, y });
  const down = ({ x, y }: Point): Point => ({ x, y: 2 * screen.y + screen.height - 1 - y });
  const mirrors: Record<Symmetry, (typeof same)[]> = {
    none: [same],
    across: [same, across],
    down: [same, down],
    both: [same, across, down, (point): Point => across(down(point))],
  };
  return mirrors[context.values.symmetry];
}

/** The firmware lines that `painted` draws for a shape's edges. A lit edge takes the ink, and a dark one its opposite. */
export function linesPainted(context: PaintContext, edges: readonly LineCommand[], brushSize = 1): LineCommand[] {
  const { paintOn, clears, values } = context;
  if (paintOn !== "pixels" || values.pattern !== "solid" || brushSize > MAX_BRUSH_SIZE) return [];
  // A line that flips mostly lights.
  const inkLights = !clears && ["light", "flip"].includes(offeredInk(context, values));
  const [tip, mirrors] = [brushTip(brushSize), mirrorsOf(context)];
  return edges.flatMap(({ from, to, lit }) =>
    tip.flatMap(([x, y]) =>
      mirrors.map((mirror) => ({
        from: mirror(plus(from, { x, y })),
        to: mirror(plus(to, { x, y })),
        lit: lit === inkLights,
      })),
    ),
  );
}
