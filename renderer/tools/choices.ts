// Choosing a tool, and what it paints with.
import type { GivenValues } from "../../shared/base/options.js";
import { ATTRIBUTE_BITS } from "../../shared/machine/screen/cell.js";
import type { Layer } from "../../shared/model/drawing/ink.js";
import { showHoverPreview, switchTool } from "../editing/choose-tool.js";
import { placeBlockAgain } from "../editing/selection.js";
import { finishGesture, updateGesture } from "../store/editor.js";
import { storeToolValues, useToolbox } from "../store/toolbox.js";
import { useView } from "../store/view.js";
import { currentTool } from "./gestures.js";

export function chooseTool(toolId: string): void {
  switchTool(toolId);
  currentTool().onChosen?.();
}

/** The options apply at once to a stroke under way, and to a floating block. */
export function setToolValues(change: GivenValues): void {
  storeToolValues(currentTool().id, change);
  updateGesture();
  if ("seeThrough" in change) placeBlockAgain();
  showHoverPreview();
}

/** Takes up a tool that can paint the layer, and tints an attribute so that it shows even on empty cells. */
export function chooseLayer(layer: Layer): void {
  finishGesture();
  if (currentTool().worksOn !== "layer" && layer !== "pixels") chooseTool("pencil");
  useToolbox.setState({ layer });
  const bit = layer === "pixels" || layer === "glyphs" ? 0 : ATTRIBUTE_BITS[layer];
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
  if (currentTool().id !== "picker") chooseLayer("glyphs");
}
