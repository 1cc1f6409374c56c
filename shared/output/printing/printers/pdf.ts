import type { PDFRef } from "pdf-lib";
import { FULL_INK, oncePerScreen, TONE } from "../ink.js";
import type { Layout, Page } from "../layout.js";
import { decimal, type Outlines, outlinesOf } from "../outlines.js";
import { BLACK, definePrinter, type Printout } from "../printer.js";
import { samplePage } from "../sampling.js";
import { officeSheet, type Resolution } from "../sheet.js";

const POINTS_PER_INCH = 72;
/** Two dots for each of a full-size screen's. */
const PROOF_RESOLUTION: Resolution = { across: 160, down: 160 };

function operation(operator: string, ...operands: readonly number[]): string {
  return [...operands.map(decimal), operator].join(" ");
}

/** Draws a screen in a square whose side is 1. */
function screenContent({ width, height, fills }: Outlines): string {
  return [
    `${1 / width} 0 0 ${1 / height} 0 0 cm`,
    ...fills.flatMap(({ darkness, boxes }) => [
      operation("g", 1 - darkness),
      ...boxes.map((box) => `${box.join(" ")} re`),
      "f",
    ]),
  ].join("\n");
}

/** Works as the layout does: in inches, rightwards and down from the corner of the printable area. */
function pageContent({ width, height, placements }: Page, { paper, printable }: Layout): string {
  const [left, top] = [printable.x * POINTS_PER_INCH, (paper.height - printable.y) * POINTS_PER_INCH];
  return [
    operation("cm", POINTS_PER_INCH, 0, 0, -POINTS_PER_INCH, left, top),
    operation("re W n", 0, 0, width, height),
    ...placements.map(
      (placed, index) => `q ${operation("cm", placed.width, 0, 0, placed.height, placed.x, placed.y)} /S${index} Do Q`,
    ),
  ].join("\n");
}

async function writePdf(layout: Layout, title: string): Promise<Printout> {
  const { PDFDocument, PDFName } = await import("pdf-lib");
  // With no dates in it, the same picture always gives the same file.
  const pdf = await PDFDocument.create({ updateMetadata: false });
  pdf.setTitle(title);
  pdf.setCreator("KayPaint");
  const { context } = pdf;
  const formOf = oncePerScreen((screen): PDFRef => {
    const form = { Type: "XObject", Subtype: "Form", BBox: [0, 0, 1, 1], Resources: {} };
    return context.register(context.flateStream(screenContent(outlinesOf(screen, layout)), form));
  });
  for (const page of layout.pages) {
    const { node } = pdf.addPage([layout.paper.width * POINTS_PER_INCH, layout.paper.height * POINTS_PER_INCH]);
    page.placements.forEach(({ screen }, index) => node.setXObject(PDFName.of(`S${index}`), formOf(screen)));
    node.addContentStream(context.register(context.flateStream(pageContent(page, layout))));
  }
  return { bytes: await pdf.save(), notices: [] };
}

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
  print: (layout, _values, title) => writePdf(layout, title),
});
