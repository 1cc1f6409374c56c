import { upTo } from "../../base/numbers.js";
import { blockAttributes, blockCode, INVERSE, SOLID, UNDERLINE } from "../../machine/screen/cell.js";
import {
  pixelBit,
  PIXELS_ACROSS_CELL,
  PIXELS_DOWN_CELL,
  type Point,
  type Rectangle,
  toPixels,
} from "../../machine/screen/geometry.js";
import { minus, plus } from "../../machine/screen/rectangles.js";
import type { LineCommand } from "../../machine/terminal/parser.js";
import type { Planes } from "../document/planes.js";
import { putCode } from "./ink.js";
import { cellIn } from "./pieces.js";
import { rectangle } from "./shapes.js";

/** A character, underlined if a "_" follows it, or a pattern of pixels. */
type Part = string | number;

export interface FrameStyle {
  readonly label: string;
  /** Top left, top, top right; left, right; bottom left, bottom, bottom right. */
  readonly parts: readonly Part[];
}

export const FRAME_STYLES = {
  line: { label: "Line", parts: [0x54, 0x0c, 0xa8, 0x55, 0xaa, 0x15, 0x30, 0x2a] },
  rounded: { label: "Rounded", parts: [0x50, 0x0c, 0xa0, 0x55, 0xaa, 0x05, 0x30, 0x0a] },
  heavy: { label: "Heavy", parts: [0xfc, 0x3c, 0xfc, 0xff, 0xff, 0x3f, 0x3c, 0x3f] },
  solid: { label: "Solid", parts: [0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff] },
  dotted: { label: "Dotted", parts: [0x44, 0x04, 0x44, 0x44, 0x44, 0x04, 0x04, 0x04] },
  ascii: { label: "Plus and minus", parts: [..."+-+||+-+"] },
  stars: { label: "Stars", parts: [..."********"] },
  hairline: { label: "Hairline", parts: [" _", " _", " _", "\x1c", "\x1d", "\x1c_", " _", "\x1d_"] },
  ruled: { label: "Ruled", parts: [..."\x01\x13\x01\x16\x14\x01\x15\x01"] },
} as const satisfies Record<string, FrameStyle>;

export type FrameStyleName = keyof typeof FRAME_STYLES;

/** The codes that a style prints, by which a target can tell whether it shows them. */
export function frameCodes({ parts }: FrameStyle): number[] {
  return parts.map((part) => (typeof part === "string" ? part.charCodeAt(0) : blockCode(part)));
}

/** Draws a frame on the edge cells of `cells` (columns and rows), in place. */
export function drawFrame(planes: Planes, cells: Rectangle, { parts }: FrameStyle, attributes: number): void {
  const third = (offset: number, length: number): number => (offset === 0 ? 0 : offset === length - 1 ? 2 : 1);
  rectangle(cells, false, (x, y) => {
    const cell = cellIn(planes, x, y);
    if (cell === undefined) return;
    const position = 3 * third(y - cells.y, cells.height) + third(x - cells.x, cells.width);
    const part = parts[position > 4 ? position - 1 : position];
    if (typeof part === "string") {
      putCode(planes, cell, part.charCodeAt(0), attributes | (part.endsWith("_") ? UNDERLINE : 0));
    } else {
      const pattern = attributes & INVERSE ? part ^ SOLID : part;
      putCode(planes, cell, blockCode(pattern), blockAttributes(pattern, attributes));
    }
  });
}

const CELL_ROWS = upTo(PIXELS_DOWN_CELL).map((y) => upTo(PIXELS_ACROSS_CELL).map((x) => ({ x, y })));
const CELL_COLUMNS = upTo(PIXELS_ACROSS_CELL).map((x) => upTo(PIXELS_DOWN_CELL).map((y) => ({ x, y })));

/** A corner cell of a frame, at its top left pixel. */
interface Corner extends Point {
  readonly pattern: number;
}

/** A line for each row or column of a cell that `side` fills. It reaches as far into the corners as they are lit. */
function linesAlong(tracks: readonly Point[][], side: number, start: Corner, end: Corner): LineCommand[] {
  const litPart = (track: Point[], pattern: number): Point[] => track.filter(({ x, y }) => pattern & pixelBit(x, y));
  return tracks
    .filter((track) => litPart(track, side).length === track.length)
    .map((track) => {
      const step = minus(track[1], track[0]);
      const first = litPart(track, start.pattern).at(0) ?? plus(track[track.length - 1], step);
      const last = litPart(track, end.pattern).at(-1) ?? minus(track[0], step);
      return { from: plus(start, first), to: plus(end, last), lit: true };
    });
}

/** The level and upright lines that a frame of pixels is made of. Dots and characters have none. */
export function frameLines(cells: Rectangle, { parts }: FrameStyle): LineCommand[] {
  const patterns = parts.map((part) => (typeof part === "string" ? 0 : part));
  const [, top, , left, right, , bottom] = patterns;
  const [lastColumn, lastRow] = [cells.x + cells.width - 1, cells.y + cells.height - 1];
  const corner = (x: number, y: number, part: number): Corner => ({ ...toPixels({ x, y }), pattern: patterns[part] });
  const [topLeft, topRight] = [corner(cells.x, cells.y, 0), corner(lastColumn, cells.y, 2)];
  const [bottomLeft, bottomRight] = [corner(cells.x, lastRow, 5), corner(lastColumn, lastRow, 7)];
  return [
    ...linesAlong(CELL_ROWS, top, topLeft, topRight),
    ...linesAlong(CELL_ROWS, bottom, bottomLeft, bottomRight),
    ...linesAlong(CELL_COLUMNS, left, topLeft, bottomLeft),
    ...linesAlong(CELL_COLUMNS, right, topRight, bottomRight),
  ];
}
