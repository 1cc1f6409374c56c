import { blockAttributes, blockCode, EIGHTH_PIXEL, isGlyph, patternOf } from "../screen/cell.js";
import { firmwareLine } from "../screen/firmware-line.js";
import { cellOfPixel, onScreen, pixelBit, type Plot, type Point } from "../screen/geometry.js";
import type { Screen } from "../screen/screen.js";

/**
 * Lights or clears a pixel in place, as the firmware's pixel and line commands do. Returns whether that flipped the
 * cell's inverse bit.
 */
export function setFirmwarePixel({ codes, attributes }: Screen, x: number, y: number, lit: boolean): boolean {
  if (!onScreen(x, y)) return false;
  const cell = cellOfPixel(x, y);
  if (isGlyph(codes[cell])) return false;
  const bit = pixelBit(x, y);
  const before = patternOf(codes[cell], attributes[cell]);
  const after = lit ? before | bit : before & ~bit;
  if (bit === EIGHTH_PIXEL && after === before) return false;
  codes[cell] = blockCode(after);
  attributes[cell] = blockAttributes(after, attributes[cell]);
  return bit === EIGHTH_PIXEL;
}

/** The firmware counts a line's pixels along each axis in eight bits, so this span wraps round to none. */
const OVERFLOWING_SPAN = 0xff;

/** Names the pixels that a line command visits, on the screen or off it. */
export function traceLineCommand(from: Point, to: Point, plot: Plot): void {
  const tooWide = Math.abs(to.x - from.x) === OVERFLOWING_SPAN;
  const tooTall = Math.abs(to.y - from.y) === OVERFLOWING_SPAN;
  firmwareLine(from, { x: tooWide && !tooTall ? from.x : to.x, y: tooTall && !tooWide ? from.y : to.y }, plot);
}
