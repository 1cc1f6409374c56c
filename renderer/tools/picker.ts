import { Pipette } from "lucide-react";
import { FIRST_BLOCK, INVERSE } from "../../shared/machine/screen/cell.js";
import { movedBy } from "../../shared/machine/screen/rectangles.js";
import { compose } from "../../shared/model/document/compose.js";
import { flattenCells } from "../../shared/model/document/planes.js";
import { describeGlyph, fillSlot } from "../editing/glyphs.js";
import { cellUnder, rectangleOfCell, stackOf } from "../store/layers.js";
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
    const cell = cellUnder(context, context.end);
    if (cell === undefined) return {};
    const { codes, attributes } = flattenCells(
      compose(stackOf(context), movedBy(rectangleOfCell(context, cell), context.area)),
    );
    const glyph = { code: codes[0], attributes: attributes[0] };
    const finish = (): void => {
      fillSlot(glyph);
      // A block's inverse bit is its eighth pixel, and no effect that text should take on.
      useToolbox.setState({ attributes: glyph.code >= FIRST_BLOCK ? glyph.attributes & ~INVERSE : glyph.attributes });
    };
    return { readout: describeGlyph(glyph), finish };
  },
});
