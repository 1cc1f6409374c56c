import { upTo } from "../../base/numbers.js";
import { fitToTarget } from "../../compiler/targets.js";
import { CELLS, columnOf, CORNER, rowOf } from "../../machine/screen/geometry.js";
import { differingCells, isBlankAt } from "../../machine/screen/screen.js";
import { flatten, NO_GLYPH, planesOfScreen, seenPattern } from "../../model/document/planes.js";
import { lossNotice } from "../losses.js";
import { defineWriter } from "../writer.js";
import { ROW_STRIDE, SCREEN_BYTES, TEXT_PLANE } from "./layout.js";

export const ddrawWriter = defineWriter({
  id: "ddraw",
  label: "DDRAW screen",
  help: "Pixels and plain text for the drawing program DDRAW (December 1984 release)",
  extensions: ["pic", "ddr"],
  holds: "screen",
  forCpm: true,
  options: {},
  write({ screens: [drawing] }) {
    const { screen, changedCells } = fitToTarget(flatten(drawing), "stock");
    const planes = planesOfScreen(screen);
    const bytes = new Uint8Array(SCREEN_BYTES);
    for (const cell of upTo(CELLS)) {
      // DDRAW too keeps the pixels that text hides.
      planes.patterns[cell] = planes.glyphs[cell] === NO_GLYPH ? seenPattern(planes, cell) : drawing.patterns[cell];
      const at = rowOf(cell) * ROW_STRIDE + columnOf(cell);
      bytes[at] = planes.patterns[cell];
      bytes[TEXT_PLANE + at] = planes.glyphs[cell];
    }
    planes.attributes.fill(0);
    const shown = flatten(planes);
    const notices = [
      ...lossNotice(
        "DDRAW has no dim, blink, underline or inverse text, so these are plain",
        differingCells(screen, shown),
      ),
      ...lossNotice("DDRAW has no low glyphs (codes 0-31), so look-alikes replace them", changedCells),
      ...lossNotice(
        "DDRAW keeps the last cell of row 23 but does not show it",
        isBlankAt(shown, CORNER) ? [] : [CORNER],
      ),
    ];
    return { bytes, notices, shown };
  },
});
