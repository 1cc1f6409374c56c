// What the selecting tools share: a tool marks pixels, and they replace the selection, join it or leave it.
import { type Point, toCells, toPixels } from "../../shared/machine/screen/geometry.js";
import { minus, plus } from "../../shared/machine/screen/rectangles.js";
import type { Planes } from "../../shared/model/document/planes.js";
import type { Block } from "../../shared/model/drawing/block.js";
import { added, inWholeCells, isSelected, type Selection, subtracted } from "../../shared/model/drawing/selection.js";
import { floating, missesLayer, selectedBlock, type SelectionValues } from "../editing/selection.js";
import { blockOf, landed, type Outcome } from "../store/activity.js";
import { describeSize, straightened } from "./painting.js";
import type { ToolContext } from "./tool.js";

type Context = ToolContext<SelectionValues>;

function modeOf({ selection, clears, shiftAtPress, values }: Context): SelectionValues["mode"] {
  if (clears) return "subtract";
  return shiftAtPress && selection ? "add" : values.mode;
}

/** Whether the press was on a selection that a drag would move. */
export function grabsSelection(context: Context): boolean {
  return context.selection !== null && modeOf(context) === "replace" && isSelected(context.selection, context.start);
}

let lastLifted: { planes: Planes; selection: Selection | null; block: Block } | undefined;

/** A drag asks at every move, and lifts only once. */
function lifted(context: Context): Block {
  const { planes, selection } = context;
  if (lastLifted?.planes !== planes || lastLifted.selection !== selection)
    lastLifted = { planes, selection, block: selectedBlock(context) };
  return lastLifted.block;
}

export function movedSelection(context: Context): Outcome {
  const { start, end, constrained, area, values } = context;
  const snapped = (point: Point): Point => (values.selectBy === "cell" ? toPixels(toCells(point)) : point);
  const block = blockOf(context) ?? lifted(context);
  const at = plus(block.at, minus(snapped(constrained ? straightened(start, end) : end), snapped(start)));
  const finish = (): void => void missesLayer(block.piece);
  return { ...floating({ ...block, at }), readout: `to ${at.x + area.x},${at.y + area.y}`, finish };
}

/** The selection once `marked` has replaced it, joined it or left it. */
export function withMarked(context: Context, marked: Selection | null): Selection | null {
  const [mode, { selection }] = [modeOf(context), landed(context)];
  const snapped = marked && context.values.selectBy === "cell" ? inWholeCells(marked) : marked;
  if (mode === "replace") return snapped;
  return mode === "add" ? added(selection, snapped) : subtracted(selection, snapped);
}

/** For a tool that marks by dragging. A click outside the selection, or with the right button, deselects. */
export function dragToSelect(context: Context, mark: () => Selection | null): Outcome {
  const isClick = context.points.length === 1;
  if (grabsSelection(context)) return isClick ? {} : movedSelection(context);
  if (isClick && (context.clears || modeOf(context) === "replace")) return { selection: null };
  const selection = withMarked(context, mark());
  return { selection, ...(selection && { readout: describeSize(selection) }) };
}
