// Choosing a tool, and what it paints with.
import type { GivenValues } from "../../shared/base/options.js";
import { ATTRIBUTE_BITS } from "../../shared/machine/screen/cell.js";
import type { PaintOn } from "../../shared/model/drawing/ink.js";
import { showHoverPreview, switchTool } from "../editing/choose-tool.js";
import { placeBlockAgain } from "../editing/selection.js";
import { shapeOf } from "../store/activity.js";
import { changeScreen, finishGesture, settle, shown, updateGesture } from "../store/editor.js";
import { storeToolValues, useToolbox } from "../store/toolbox.js";
import { useView } from "../store/view.js";
import { currentTool } from "./gestures.js";

export function chooseTool(toolId: string): void {
  switchTool(toolId);
  currentTool().onChosen?.();
}

/** Another ink or mirror is meant for the next shape. The other options adjust the one that has its handles. */
function adjustShape(change: GivenValues): void {
  const shape = shapeOf(shown());
  const outcome = shape && !("ink" in change || "symmetry" in change) && currentTool().redraw?.(shown(), shape);
  if (outcome) changeScreen(outcome, "shape options");
  else if (shape) settle();
}

/** The options apply at once to a stroke under way, an adjustable shape and a floating block. */
export function setToolValues(change: GivenValues): void {
  storeToolValues(currentTool().id, change);
  updateGesture();
  adjustShape(change);
  if ("seeThrough" in change) placeBlockAgain();
  showHoverPreview();
}

/** Takes up a tool that can paint on it, and tints an attribute so that it shows even on empty cells. */
export function choosePaintOn(paintOn: PaintOn): void {
  settle();
  if (currentTool().worksOn !== "either" && paintOn !== "pixels") chooseTool("pencil");
  useToolbox.setState({ paintOn });
  const bit = paintOn === "pixels" || paintOn === "glyphs" ? 0 : ATTRIBUTE_BITS[paintOn];
  useView.setState(({ hidden, tinted, tintedForPainting }) => {
    const chosenTints = tinted & ~tintedForPainting;
    return { hidden: hidden & ~bit, tinted: chosenTints | bit, tintedForPainting: bit & ~chosenTints };
  });
  showHoverPreview();
}

export function chooseSlot(slot: number): void {
  finishGesture();
  useToolbox.setState({ slot });
  useView.setState({ sideTab: "glyphs" });
  if (currentTool().id !== "picker") choosePaintOn("glyphs");
}
