// Every printer. The print dialog and the flags of `kaypaint print` are made from this list.
import type { Printer } from "./printer.js";
import { cptRotaryPrinter } from "./printers/cpt-rotary.js";
import { diabloPrinter } from "./printers/diablo.js";
import { epsonPrinter } from "./printers/epson.js";
import { okidataPrinter } from "./printers/okidata.js";
import { pdfPrinter } from "./printers/pdf.js";

// prettier-ignore
export const PRINTERS: readonly Printer[] = [
  epsonPrinter,
  okidataPrinter,
  diabloPrinter,
  cptRotaryPrinter,
  pdfPrinter,
];
