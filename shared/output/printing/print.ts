// Printing, as the window and the command line use it. `given` holds values for layoutOptions and the printer's own.
import { UsageError } from "../../base/errors.js";
import { clamp } from "../../base/numbers.js";
import { type GivenValues, resolveOptions } from "../../base/options.js";
import type { CellPicture } from "../../machine/screen/cell-picture.js";
import { BUILT_IN_FONT, type Font } from "../../machine/screen/font.js";
import type { Rectangle, Size } from "../../machine/screen/geometry.js";
import { type Layout, layOut } from "./layout.js";
import { layoutOptions } from "./options.js";
import type { Printer, Printout, Proof } from "./printer.js";
import { pdfPrinter } from "./printers/pdf.js";
import { PRINTERS } from "./registry.js";
import { PAPERS } from "./sheet.js";
import { svgOf } from "./svg.js";

export interface Typeface {
  /** The screen font, where it is not the built-in one. */
  readonly font?: Font | undefined;
}

export interface Preview extends Proof {
  /** In inches. */
  readonly paper: Size;
  /** Where the image lies on the paper, in inches. */
  readonly area: Rectangle;
  readonly pages: number;
}

export function printerNamed(id: string): Printer {
  const printer = PRINTERS.find((candidate) => candidate.id === id.toLowerCase());
  if (!printer)
    throw new UsageError(`--printer takes one of ${PRINTERS.map((known) => known.id).join(", ")}, not "${id}"`);
  return printer;
}

export function layoutFor(
  screens: readonly CellPicture[],
  printer: Printer,
  given: GivenValues,
  font = BUILT_IN_FONT,
): Layout {
  const values = resolveOptions(layoutOptions, given);
  return layOut(screens, values, printer.sheet(PAPERS[values.paper], given), font);
}

/** Draws only the page asked for, counting from 0; past the end, the last. */
export function previewPage(
  screens: readonly CellPicture[],
  printerId: string,
  given: GivenValues,
  pageIndex: number,
  { font }: Typeface = {},
): Preview {
  const printer = printerNamed(printerId);
  const layout = layoutFor(screens, printer, given, font);
  const page = layout.pages[clamp(pageIndex, 0, layout.pages.length - 1)];
  const { image, notices } = printer.proof(page, layout, given);
  return {
    paper: layout.paper,
    area: { ...layout.printable, width: page.width, height: page.height },
    image,
    pages: layout.pages.length,
    notices: [...layout.notices, ...notices],
  };
}

export async function printScreens(
  screens: readonly CellPicture[],
  printerId: string,
  given: GivenValues,
  { title, font }: Typeface & { readonly title: string },
): Promise<Printout & { readonly pages: number }> {
  const printer = printerNamed(printerId);
  const layout = layoutFor(screens, printer, given, font);
  const { bytes, notices } = await printer.print(layout, given, title);
  return { bytes, notices: [...layout.notices, ...notices], pages: layout.pages.length };
}

/** The PDF's pages as SVG, for the system's print dialog. Each covers its whole sheet, so print with no margins. */
export function svgPages(
  screens: readonly CellPicture[],
  given: GivenValues,
  { font }: Typeface = {},
): { readonly paper: Size; readonly pages: readonly string[]; readonly notices: readonly string[] } {
  const layout = layoutFor(screens, pdfPrinter, given, font);
  return { paper: layout.paper, pages: layout.pages.map((page) => svgOf(page, layout)), notices: layout.notices };
}
