import { Pipette } from "lucide-react";
import { FIRST_BLOCK, INVERSE } from "../../shared/machine/screen/cell.js";
import { cellOfPixel, onScreen } from "../../shared/machine/screen/geometry.js";
import { flatten } from "../../shared/model/document/planes.js";
import { describeGlyph, fillSlot } from "../editing/glyphs.js";
import { drawingOf } from "../store/editor.js";
import { useToolbox } from "../store/toolbox.js";
import { defineTool } from "./tool.js";

export const pickerTool = defineTool({
  id: "picker",
  label: "Picker",
  icon: Pipette,
  key: "I",
  hint: "Click a cell to take its glyph and effects. Alt-click does this with any tool.",
  keywords: "eyedropper pipette sample",
  worksOn: "cells",
  dragged: false,
  options: {},
  apply(context) {
    const { x, y } = context.end;
    if (!onScreen(x, y)) return {};
    const screen = flatten(drawingOf(context));
    const glyph = { code: screen.codes[cellOfPixel(x, y)], attributes: screen.attributes[cellOfPixel(x, y)] };
    const finish = (): void => {
      fillSlot(glyph);
      // A block's inverse bit is its eighth pixel, and no effect that text should take on.
      useToolbox.setState({ attributes: glyph.code >= FIRST_BLOCK ? glyph.attributes & ~INVERSE : glyph.attributes });
    };
    return { readout: describeGlyph(glyph), finish };
  },
});
