// Only the library's objects and writer are used. Its PDFDocument would bring in forms, fonts and a parser.
import { PDFContext, PDFHexString, type PDFRef, PDFWriter } from "@cantoo/pdf-lib";
import { oncePerScreen } from "../ink.js";
import type { Layout, Page } from "../layout.js";
import { decimal, type Outlines, outlinesOf } from "../outlines.js";

const POINTS_PER_INCH = 72;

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

export function pdfFile(layout: Layout, title: string): Promise<Uint8Array> {
  const context = PDFContext.create();
  const formOf = oncePerScreen((screen): PDFRef => {
    const form = { Type: "XObject", Subtype: "Form", BBox: [0, 0, 1, 1], Resources: {} };
    return context.register(context.flateStream(screenContent(outlinesOf(screen, layout)), form));
  });
  const pageTree = context.nextRef();
  const pages = layout.pages.map((page) => {
    const forms = Object.fromEntries(page.placements.map(({ screen }, index) => [`S${index}`, formOf(screen)]));
    return context.register(
      context.obj({
        Type: "Page",
        Parent: pageTree,
        MediaBox: [0, 0, layout.paper.width * POINTS_PER_INCH, layout.paper.height * POINTS_PER_INCH],
        Resources: { XObject: forms },
        Contents: context.register(context.flateStream(pageContent(page, layout))),
      }),
    );
  });
  context.assign(pageTree, context.obj({ Type: "Pages", Kids: pages, Count: pages.length }));
  // With no dates in it, the same picture always gives the same file.
  const info = { Title: PDFHexString.fromText(title), Creator: PDFHexString.fromText("KayPaint") };
  context.trailerInfo.Info = context.register(context.obj(info));
  context.trailerInfo.Root = context.register(context.obj({ Type: "Catalog", Pages: pageTree }));
  return PDFWriter.forContext(context, Infinity).serializeToBuffer();
}
