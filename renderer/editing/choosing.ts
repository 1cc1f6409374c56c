// Choosing a tool, a layer, a glyph or a stamp, with what each choice brings along.
import type { Layer } from "../../shared/model/drawing/ink.js";
import { ATTRIBUTE_BITS } from "../../shared/machine/screen/cell.js";
import { amend, present, useDocument } from "../store/document.js";
import { useToolbox } from "../store/toolbox.js";
import { useView } from "../store/view.js";
import { dropGesture, currentTool } from "../tools/gestures.js";
import { stopTyping } from "./typing.js";

/** The layer that is tinted only because it is being painted. */
let tintedForPainting = 0;

export function chooseTool(toolId: string): void {
  if (toolId === currentTool().id) return;
  dropGesture();
  stopTyping();
  if (present().selection) amend({ selection: null });
  useToolbox.setState({ toolId });
  if (toolId === "stamp") useView.setState({ sideTab: "stamps" });
}

/** Takes up a tool that can paint the layer, and makes an attribute layer visible even on empty cells. */
export function chooseLayer(layer: Layer): void {
  const { aims } = currentTool();
  if (aims !== "layer" && layer !== "pixels") chooseTool("pencil");
  useToolbox.setState({ layer });
  const bit = layer === "pixels" || layer === "glyphs" ? 0 : ATTRIBUTE_BITS[layer];
  const { hidden, tinted } = useView.getState();
  const chosenTints = tinted & ~tintedForPainting;
  tintedForPainting = bit & ~chosenTints;
  useView.setState({ hidden: hidden & ~bit, tinted: chosenTints | bit });
}

export function chooseSlot(slot: number): void {
  useToolbox.setState({ slot });
  useView.setState({ sideTab: "glyphs" });
  if (currentTool().id !== "picker") chooseLayer("glyphs");
}

export function chooseStamp(stampIndex: number): void {
  useToolbox.setState({ stampIndex });
  chooseTool("stamp");
}

// Undo may bring back a selection, which means nothing to any other tool.
useDocument.subscribe(() => present().selection && currentTool().id !== "select" && amend({ selection: null }));
