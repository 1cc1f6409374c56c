import { Stamp } from "lucide-react";
import { type Point, toCells, toPixels } from "../../shared/machine/screen/geometry.js";
import { boundsOf } from "../../shared/machine/screen/rectangles.js";
import { copyPlanes, type Planes } from "../../shared/model/document/planes.js";
import { allBits } from "../../shared/model/drawing/bit-planes.js";
import { clearArea, hasCellContent, place } from "../../shared/model/drawing/pieces.js";
import { polyline } from "../../shared/model/drawing/shapes.js";
import { chosenStamp, orientedStamp, stampOptions } from "../editing/stamps.js";
import { warnOfLostGlyphs } from "../editing/transforming.js";
import { showInfo } from "../store/notices.js";
import { useView } from "../store/view.js";
import { straightened } from "./painting.js";
import { defineTool } from "./tool.js";

/** With dark where it was clear. */
function filledIn(stamp: Planes): Planes {
  return { ...stamp, dark: allBits(stamp).map((inside, cell) => inside & ~stamp.patterns[cell]) };
}

export const stampTool = defineTool({
  id: "stamp",
  label: "Stamp",
  icon: Stamp,
  key: "S",
  hint: "Click to stamp, or drag for a row of them. The right button erases an area of the stamp's size.",
  keywords: "sprite clone brush",
  worksOn: "pixels",
  dragged: true,
  options: stampOptions,
  onChosen: () => useView.setState({ sideTab: "stamps" }),
  apply(context) {
    const { points, start, end, constrained, clears, values } = context;
    const chosen = chosenStamp();
    if (!chosen)
      return { finish: (): void => showInfo("There is no stamp yet. Select something, then choose Make Stamp.") };
    const { piece, glyphsLost } = orientedStamp(chosen, values);
    const stamp = values.covers === "box" ? filledIn(piece) : piece;
    const planes = copyPlanes(context.planes);
    const onCells = hasCellContent(stamp);
    let last: Point | undefined;
    polyline(constrained ? [start, straightened(start, end)] : points, (x, y) => {
      // Each impression clears the one before, so a drag lays them side by side.
      if (last && Math.abs(x - last.x) < stamp.width && Math.abs(y - last.y) < stamp.height) return;
      last = { x, y };
      const corner = { x: x - (stamp.width >> 1), y: y - (stamp.height >> 1) };
      const at = onCells ? toPixels(toCells(corner)) : corner;
      if (clears) clearArea(planes, boundsOf(stamp, at));
      else place(planes, stamp, at, values.covers === "none" ? "add" : "cover");
    });
    return { planes, finish: (): void => warnOfLostGlyphs(clears ? 0 : glyphsLost) };
  },
});
