import { Wand } from "lucide-react";
import { cellRectangle, contains, type Point, toCells } from "../../shared/machine/screen/geometry.js";
import { boundsOf, union } from "../../shared/machine/screen/rectangles.js";
import { columnsOf, NO_GLYPH, type Planes } from "../../shared/model/document/planes.js";
import { connectedPixels } from "../../shared/model/drawing/fill.js";
import { plottedSelection, type Selection } from "../../shared/model/drawing/selection.js";
import { phrasesOf } from "../../shared/model/drawing/transforms.js";
import { freeSelectionOptions } from "../editing/selection.js";
import { changeScreen } from "../store/editor.js";
import { grabsSelection, movedSelection, withMarked } from "./selecting.js";
import { defineTool } from "./tool.js";

/** The phrase under a pixel, or else the like pixels that are joined to it. */
function foundAt(planes: Planes, pixel: Point): Selection | null {
  if (!contains(boundsOf(planes), pixel)) return null;
  const [{ x, y }, columns] = [toCells(pixel), columnsOf(planes)];
  const phrase =
    planes.glyphs[y * columns + x] !== NO_GLYPH &&
    phrasesOf(planes).findLast(({ row, column }) => row === y && column <= x);
  if (!phrase) return plottedSelection(boundsOf(planes), (plot) => connectedPixels(planes, pixel, plot));
  const first = y * columns + phrase.column;
  return union(cellRectangle(first, columns), cellRectangle(first + phrase.length - 1, columns));
}

export const wandTool = defineTool({
  id: "wand",
  label: "Wand",
  icon: Wand,
  key: "Y",
  hint: "Click to select joined pixels, or a run of text. Shift adds, and the right button subtracts.",
  keywords: "select magic connected contiguous",
  worksOn: "pixels",
  dragged: false,
  options: freeSelectionOptions,
  apply(context) {
    const { points, planes, start } = context;
    if (points.length > 1 && grabsSelection(context)) return movedSelection(context);
    // At the release, so that hovering does not search the picture at every move.
    return { finish: (): void => void changeScreen({ selection: withMarked(context, foundAt(planes, start)) }) };
  },
});
