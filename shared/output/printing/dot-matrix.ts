// What dot-matrix printers share: a head of pins that prints a page band by band.
import { upTo } from "../../base/numbers.js";
import { type DotMap, FULL_INK, HALF_INK, STROKE, TONE } from "./ink.js";
import type { Layout, Page } from "./layout.js";
import { BLACK, type Proof } from "./printer.js";
import { resolutionNotices, samplePage } from "./sampling.js";
import type { Resolution } from "./sheet.js";

export const PINS_PER_INCH = 72;

/** A pin's mark is about this fine, so a halftone of narrower columns would close up into solid ink. */
const HALFTONE_COLUMNS_PER_INCH = 60;
/** Leaving graphics for less than this saves nothing. */
const MIN_SPACES_SKIPPED = 2;

/** Blank paper to pass with spaces, then columns to print. */
export interface Run {
  readonly spaces: number;
  readonly columns: Uint8Array;
}

/** A chessboard pattern would drop a glyph's diagonal strokes entirely, so strokes lose only one dot in four. */
function inHalftone(x: number, y: number, dot: number, { negative }: Layout): boolean {
  if (!(dot & STROKE)) return (x + y) % 2 === 0;
  const isDropped = x % 2 === 0 && y % 2 === 0;
  return isDropped === negative;
}

/** The page with BLACK wherever a pin fires. */
export function pinDots(page: Page, layout: Layout, resolution: Resolution): DotMap {
  const map = samplePage(page, layout, resolution);
  const halftoneWidth = Math.floor(resolution.across / HALFTONE_COLUMNS_PER_INCH);
  const dots = map.dots.map((dot, at) => {
    if ((dot & TONE) !== HALF_INK) return (dot & TONE) === FULL_INK ? BLACK : 0;
    const [x, y] = [Math.floor((at % map.width) / halftoneWidth), Math.floor(at / map.width)];
    return inHalftone(x, y, dot, layout) ? BLACK : 0;
  });
  return { ...map, dots };
}

export function pinProof(page: Page, layout: Layout, resolution: Resolution): Proof {
  return { image: pinDots(page, layout, resolution), notices: resolutionNotices(layout, resolution) };
}

/** A byte for each column of each band; `pinBits` gives each pin's bit, from the top. */
export function bandsOf(
  { width, height, dots }: DotMap,
  pinBits: readonly number[],
  continuesOnNextPage: boolean,
): Uint8Array[] {
  const bands = upTo(Math.ceil(height / pinBits.length)).map(() => new Uint8Array(width));
  for (let y = 0; y < height; y++) {
    const band = bands[Math.floor(y / pinBits.length)];
    for (let x = 0; x < width; x++) if (dots[y * width + x]) band[x] |= pinBits[y % pinBits.length];
  }
  // A form feed passes the blank foot of a page.
  return continuesOnNextPage ? bands : bands.slice(0, bands.findLastIndex((band) => band.some(Boolean)) + 1);
}

/** The inked parts of a band: none when it is blank. */
export function runsOf(band: Uint8Array, columnsPerSpace: number): Run[] {
  const runs: { spaces: number; from: number; to: number }[] = [];
  band.forEach((pins, x) => {
    if (pins === 0) return;
    const last = runs.at(-1);
    const head = last?.to ?? 0;
    const spaces = Math.floor((x - head) / columnsPerSpace);
    if (last && spaces < MIN_SPACES_SKIPPED) last.to = x + 1;
    else runs.push({ spaces, from: head + spaces * columnsPerSpace, to: x + 1 });
  });
  return runs.map(({ spaces, from, to }) => ({ spaces, columns: band.subarray(from, to) }));
}
