// Fitting a page to a printer's own grid of dots.
import { clamp, upTo } from "../../base/numbers.js";
import { isGlyph } from "../../machine/screen/cell.js";
import { PIXELS_ACROSS_CELL, PIXELS_DOWN_CELL } from "../../machine/screen/geometry.js";
import { blankMap, type DotMap, inkOf, oncePerScreen, STROKE } from "./ink.js";
import { type Layout, type Page, screensIn } from "./layout.js";
import { orientedSize } from "./orientation.js";
import type { Resolution } from "./sheet.js";

/** One of the printer's columns or rows, and the picture's dots that it stands for. */
interface Sample {
  readonly at: number;
  /** The dot under its centre. */
  readonly centre: number;
  /** The dots whose own centres it covers, both included. */
  readonly first: number;
  readonly last: number;
}

/** A cell with fewer dots than this, either way, cannot show a letter. */
const MIN_DOTS_FOR_TEXT = 5;
/** Decides exact ties the same way everywhere on the page, whatever the rounding. */
export const EPSILON = 1e-6;

function samplesAlong(start: number, length: number, sourceDots: number, pageDots: number): Sample[] {
  const edge = (position: number): number => clamp(Math.round(position - EPSILON), 0, pageDots);
  const source = (position: number): number => ((position - start) * sourceDots) / length + EPSILON;
  const inside = (dot: number): number => clamp(dot, 0, sourceDots - 1);
  return upTo(edge(start + length) - edge(start)).map((index) => {
    const at = edge(start) + index;
    const centre = inside(Math.floor(source(at + 0.5)));
    const [first, last] = [inside(Math.round(source(at))), inside(Math.round(source(at + 1)) - 1)];
    return first <= last ? { at, centre, first, last } : { at, centre, first: centre, last: centre };
  });
}

function sampleOf({ dots, width }: DotMap, column: Sample, row: Sample): number {
  for (let y = row.first; y <= row.last; y++)
    for (let x = column.first; x <= column.last; x++) if (dots[y * width + x] & STROKE) return dots[y * width + x];
  return dots[row.centre * width + column.centre];
}

/** The page's ink at a printer's resolution, each dot as inkOf describes it. */
export function samplePage(page: Page, layout: Layout, { across, down }: Resolution): DotMap {
  const map = blankMap(Math.round(page.width * across), Math.round(page.height * down));
  const inkFor = oncePerScreen((screen) => inkOf(screen, layout));
  for (const { screen, x, y, width, height } of page.placements) {
    const ink = inkFor(screen);
    const columns = samplesAlong(x * across, width * across, ink.width, map.width);
    for (const row of samplesAlong(y * down, height * down, ink.height, map.height))
      for (const column of columns) map.dots[row.at * map.width + column.at] = sampleOf(ink, column, row);
  }
  return map;
}

/** Says what is too small for the printer's grid. */
export function resolutionNotices(layout: Layout, { across, down }: Resolution): string[] {
  const { pixelSize, orientation } = layout;
  if (pixelSize * Math.min(across, down) < 1 - EPSILON)
    return ["At this size a pixel is smaller than the printer's dots, so thin lines and text may be lost."];
  const cell = orientedSize({ width: PIXELS_ACROSS_CELL, height: PIXELS_DOWN_CELL }, orientation);
  const cramped = pixelSize * Math.min(cell.width * across, cell.height * down) < MIN_DOTS_FOR_TEXT;
  return cramped && screensIn(layout).some(({ codes }) => codes.some(isGlyph))
    ? ["At this size the printer has too few dots for the text to be read."]
    : [];
}
