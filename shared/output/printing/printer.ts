import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { type GivenValues, type Options, resolveOptions, type ValuesOf } from "../../base/options.js";
import { megabytes } from "../../base/wording.js";
import type { Size } from "../../machine/screen/geometry.js";
import type { DotMap } from "./ink.js";
import type { Layout, Page } from "./layout.js";
import type { Sheet } from "./sheet.js";

/** The darkest dot of a proof; 0 is bare paper. */
export const BLACK = 255;

/** How a page will look. */
export interface Proof {
  /** Covers the page's width and height. Its dots need not be square. */
  readonly image: DotMap;
  readonly notices: readonly string[];
}

export interface Printout {
  readonly bytes: Uint8Array;
  readonly notices: readonly string[];
}

interface PrinterOf<O extends Options, Values> {
  /** Its name after --printer. */
  readonly id: string;
  readonly label: string;
  /** For its files: in lower case, without the dot. */
  readonly extension: string;
  /** Whether its bytes are commands for a period printer, and so can go to a serial port or a floppy. */
  readonly period: boolean;
  /** Its own, beside the layout's. */
  readonly options: O;
  sheet(paper: Size, values: Values): Sheet;
  proof(page: Page, layout: Layout, values: Values): Proof;
  print(layout: Layout, values: Values, title: string): Printout | Promise<Printout>;
}

export type Printer = PrinterOf<Options, GivenValues>;

export function definePrinter<O extends Options>(printer: PrinterOf<O, ValuesOf<O>>): Printer {
  const resolved = (given: GivenValues): ValuesOf<O> => resolveOptions(printer.options, given);
  return {
    ...printer,
    sheet: (paper, given) => printer.sheet(paper, resolved(given)),
    proof: (page, layout, given) => printer.proof(page, layout, resolved(given)),
    print: (layout, given, title) => printer.print(layout, resolved(given), title),
  };
}

/** Each page's commands, giving up as soon as they pass the limit on a file's size. */
export function encodePages({ pages }: Layout, encode: (page: Page) => readonly number[]): Uint8Array[] {
  let size = 0;
  return pages.map((page) => {
    const bytes = Uint8Array.from(encode(page));
    if ((size += bytes.length) > LIMITS.fileBytes)
      throw new InputError(`the printer's file would be over the limit of ${megabytes(LIMITS.fileBytes)}`);
    return bytes;
  });
}
