// Paper, and the part of it that a printer reaches. All lengths are in inches.
import { LIMITS } from "../../base/limits.js";
import type { Rectangle, Size } from "../../machine/screen/geometry.js";
import type { LayoutValues } from "./options.js";

export interface Sheet {
  readonly paper: Size;
  readonly printable: Rectangle;
  readonly maxPages: number;
  /** The finest that pixels print clearly. A large picture takes more pages rather than shrink past it. */
  readonly maxPixelsPerInch: number;
}

/** Dots to the inch. */
export interface Resolution {
  readonly across: number;
  readonly down: number;
}

const MILLIMETRES_PER_INCH = 25.4;

export const PAPERS: Readonly<Record<LayoutValues["paper"], Size>> = {
  letter: { width: 8.5, height: 11 },
  a4: { width: 210 / MILLIMETRES_PER_INCH, height: 297 / MILLIMETRES_PER_INCH },
};

/** 80 characters of pica type. */
export const NARROW_CARRIAGE = 8;

/** A form feed counts 66 lines on the Rotary, and on the others as they leave the factory, whatever the paper. */
const FORM_LENGTH = 11;
const PERFORATION_MARGIN = 0.25;
const OFFICE_MARGIN = { x: 0.25, y: 0.5 };
/** Room for a second page for each screen of the largest document. */
const MAX_OFFICE_PAGES = 2 * LIMITS.screens;
/** A ream. It refuses at once the jobs that would take minutes to reach the limit on a file's size. */
const MAX_FANFOLD_PAGES = 500;

/** For today's printers, which cannot reach the paper's edges. */
export function officeSheet(paper: Size): Sheet {
  const { x, y } = OFFICE_MARGIN;
  return {
    paper,
    printable: { x, y, width: paper.width - 2 * x, height: paper.height - 2 * y },
    maxPages: MAX_OFFICE_PAGES,
    maxPixelsPerInch: Infinity,
  };
}

/** For period printers. A page is a whole number of paper feeds, so that a banner has no seams. */
export function fanfoldSheet(paper: Size, carriage: number, feed: number, maxPixelsPerInch: number): Sheet {
  const height = Math.floor((Math.min(paper.height, FORM_LENGTH) - 2 * PERFORATION_MARGIN) / feed) * feed;
  return {
    paper,
    printable: { x: (paper.width - carriage) / 2, y: PERFORATION_MARGIN, width: carriage, height },
    maxPages: MAX_FANFOLD_PAGES,
    maxPixelsPerInch,
  };
}
