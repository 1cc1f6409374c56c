import { clamp } from "../../base/numbers.js";
import { blankPlanes, columnsOf, NO_GLYPH, type Planes } from "../document/planes.js";
import {
  cellOfPixel,
  PIXELS_ACROSS_CELL,
  PIXELS_DOWN_CELL,
  type Point,
  type Size,
  toCells,
} from "../../machine/screen/geometry.js";
import { boundsOf, readPixel, writePixel } from "./pieces.js";
import { rectangle } from "./shapes.js";

export interface Transformed {
  readonly piece: Planes;
  /** Glyphs for which the new shape had no room. */
  readonly glyphsLost: number;
}

type Mapping = (point: Point) => Point;

const MIRRORED_ACROSS = [
  "()",
  "<>",
  "[]",
  "{}",
  "/\\",
  "\x03\x06",
  "\x04\x05",
  "\x0c\x0d",
  "\x0e\x0f",
  "\x12\x7f",
  "\x14\x16",
  "\x18\x19",
  "\x1c\x1d",
];
const MIRRORED_DOWN = ["/\\", "\x03\x04", "\x05\x06", "\x0c\x0f", "\x0d\x0e", "\x13\x15", "\x18\x19", "\x1a\x1b"];

/** The columns and rows of a piece that are whole; only they hold text and attributes. */
function wholeCellsOf({ width, height }: Size): Size {
  return { width: Math.floor(width / PIXELS_ACROSS_CELL), height: Math.floor(height / PIXELS_DOWN_CELL) };
}

function copyPixels(from: Planes, to: Planes, sourceOf: Mapping): Planes {
  rectangle(boundsOf(to), true, (x, y) => {
    const source = sourceOf({ x, y });
    writePixel(to, x, y, readPixel(from, source.x, source.y));
  });
  return to;
}

/** Mirrors pixels and cells alike; glyphs that have a mirror image become it. */
export function flip(piece: Planes, way: "across" | "down"): Transformed {
  const mirror = ({ width, height }: Size, { x, y }: Point): Point =>
    way === "across" ? { x: width - 1 - x, y } : { x, y: height - 1 - y };
  const pairs = way === "across" ? MIRRORED_ACROSS : MIRRORED_DOWN;
  const [flipped, cells, columns] = [blankPlanes(piece), wholeCellsOf(piece), columnsOf(piece)];
  rectangle(boundsOf(cells), true, (x, y) => {
    const source = mirror(cells, { x, y });
    const from = source.y * columns + source.x;
    const glyph = String.fromCharCode(piece.glyphs[from]);
    flipped.glyphs[y * columns + x] = (
      pairs.find((pair) => pair.includes(glyph))?.replace(glyph, "") ?? glyph
    ).charCodeAt(0);
    flipped.attributes[y * columns + x] = piece.attributes[from];
  });
  return { piece: copyPixels(piece, flipped, (point) => mirror(piece, point)), glyphsLost: 0 };
}

export function rotate(piece: Planes, way: "clockwise" | "anticlockwise"): Transformed {
  const size = { width: piece.height, height: piece.width };
  const right =
    ({ height }: Size): Mapping =>
    ({ x, y }) => ({ x: height - 1 - y, y: x });
  const left =
    ({ width }: Size): Mapping =>
    ({ x, y }) => ({ x: y, y: width - 1 - x });
  return way === "clockwise"
    ? reshape(piece, size, right(piece), left(size))
    : reshape(piece, size, left(piece), right(size));
}

export function enlarge(piece: Planes, across: number, down: number): Transformed {
  return reshape(
    piece,
    { width: piece.width * across, height: piece.height * down },
    ({ x, y }) => ({ x: x * across, y: y * down }),
    ({ x, y }) => ({ x: Math.floor(x / across), y: Math.floor(y / down) }),
  );
}

/** The machine cannot turn or enlarge text, so each phrase stays level and goes where its middle does. */
function reshape(piece: Planes, size: Size, targetOf: Mapping, sourceOf: Mapping): Transformed {
  const [result, cells] = [blankPlanes(size), wholeCellsOf(size)];
  const [columns, sourceColumns] = [columnsOf(result), columnsOf(piece)];
  rectangle(boundsOf(cells), true, (column, row) => {
    const source = sourceOf({ x: column * PIXELS_ACROSS_CELL, y: row * PIXELS_DOWN_CELL + 1 });
    const from = cellOfPixel(source.x, source.y, sourceColumns);
    if (piece.glyphs[from] === NO_GLYPH) result.attributes[row * columns + column] = piece.attributes[from];
  });
  for (const { start, length } of phrases(piece)) {
    const middle = toCells(
      targetOf({
        x: (start % sourceColumns) * PIXELS_ACROSS_CELL + length,
        y: Math.floor(start / sourceColumns) * PIXELS_DOWN_CELL + 1,
      }),
    );
    const column = Math.max(0, Math.min(middle.x - (length >> 1), cells.width - length));
    const to = clamp(middle.y, 0, Math.max(0, cells.height - 1)) * columns + column;
    const fitting = cells.height > 0 ? Math.min(length, cells.width) : 0;
    for (const plane of ["glyphs", "attributes"] as const)
      result[plane].set(piece[plane].subarray(start, start + fitting), to);
  }
  return { piece: copyPixels(piece, result, sourceOf), glyphsLost: glyphCount(piece) - glyphCount(result) };
}

function phrases(piece: Planes): { start: number; length: number }[] {
  const columns = columnsOf(piece);
  const rows = Array.from(
    piece.glyphs,
    (glyph, cell) => (cell % columns === 0 ? "\n" : "") + (glyph === NO_GLYPH ? " " : "x"),
  )
    .join("")
    .split("\n")
    .slice(1);
  return rows.flatMap((text, row) =>
    Array.from(text.matchAll(/x+(?: x+)*/g), (found) => ({
      start: row * columns + found.index,
      length: found[0].length,
    })),
  );
}

function glyphCount({ glyphs }: Planes): number {
  return glyphs.filter((glyph) => glyph !== NO_GLYPH).length;
}
