import { notLoaded } from "../../../base/errors.js";
import { FULL_INK, TONE } from "../ink.js";
import { BLACK, definePrinter } from "../printer.js";
import { samplePage } from "../sampling.js";
import { officeSheet, type Resolution } from "../sheet.js";

/** Two dots for each of a full-size screen's. */
const PROOF_RESOLUTION: Resolution = { across: 160, down: 160 };

export const pdfPrinter = definePrinter({
  id: "pdf",
  label: "PDF",
  extension: "pdf",
  period: false,
  options: {},
  sheet: officeSheet,
  proof(page, layout) {
    const map = samplePage(page, layout, PROOF_RESOLUTION);
    return { image: { ...map, dots: map.dots.map((dot) => ((dot & TONE) * BLACK) / FULL_INK) }, notices: [] };
  },
  async print(layout, _values, title) {
    const { pdfFile } = await import("./pdf-file.js").catch(notLoaded);
    return { bytes: await pdfFile(layout, title), notices: [] };
  },
});
