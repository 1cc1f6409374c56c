import { Stamp } from "lucide-react";
import { toggleOption } from "../../shared/base/options.js";
import { type Point, toCells, toPixels } from "../../shared/machine/screen/geometry.js";
import { boundsOf } from "../../shared/machine/screen/rectangles.js";
import { copyPlanes } from "../../shared/model/document/planes.js";
import { clearArea, hasCellContent, place } from "../../shared/model/drawing/pieces.js";
import { polyline } from "../../shared/model/drawing/shapes.js";
import { showInfo } from "../store/notices.js";
import { useView } from "../store/view.js";
import { straightened } from "./painting.js";
import { defineTool } from "./tool.js";

export const stampTool = defineTool({
  id: "stamp",
  label: "Stamp",
  icon: Stamp,
  key: "S",
  hint: "Click to stamp, or drag for a row of them. The right button erases an area of the stamp's size.",
  keywords: "sprite clone brush",
  worksOn: "pixels",
  dragged: true,
  options: {
    opaque: toggleOption({ label: "Opaque", help: "The stamp's dark parts cover what is under them", initial: false }),
  },
  onChosen: () => useView.setState({ sideTab: "stamps" }),
  apply(context) {
    const { points, start, end, constrained, clears, document, stampIndex, values } = context;
    const stamp = document.stamps.at(stampIndex);
    if (!stamp)
      return { finish: (): void => showInfo("There is no stamp yet. Select something, then choose Make Stamp.") };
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
      else place(planes, stamp, at, !values.opaque);
    });
    return { planes };
  },
});
