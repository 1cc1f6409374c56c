import { clamp, modulo, upTo } from "../../base/numbers.js";
import {
  cellOfPixel,
  PIXELS_ACROSS_CELL,
  PIXELS_DOWN_CELL,
  type Point,
  type Size,
  toCells,
  toPixels,
} from "../../machine/screen/geometry.js";
import { boundsOf } from "../../machine/screen/rectangles.js";
import { blankPlanes, columnsOf, NO_GLYPH, type Planes, rowsOf } from "../document/planes.js";
import { forEachCell, readPixel, wholeCellsOf, writePixel } from "./pieces.js";
import { rectangle } from "./shapes.js";

export interface Transformed {
  readonly piece: Planes;
  /** Glyphs for which the new shape had no room. */
  readonly glyphsLost: number;
}

type Mapping = (point: Point) => Point;

const TURNS_IN_CIRCLE = 4;

/** Pairs of glyphs that are mirror images of each other. */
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

function sizeAfterTurns({ width, height }: Size, turns: number): Size {
  return turns % 2 === 0 ? { width, height } : { width: height, height: width };
}

/** Where a point of a picture of `size` is after clockwise quarter turns. */
function turnPoint(point: Point, size: Size, turns: number): Point {
  const fromRight = size.width - 1 - point.x;
  const fromBottom = size.height - 1 - point.y;
  switch (modulo(turns, TURNS_IN_CIRCLE)) {
    case 1:
      return { x: fromBottom, y: point.x };
    case 2:
      return { x: fromRight, y: fromBottom };
    case 3:
      return { x: point.y, y: fromRight };
    default:
      return point;
  }
}

/** Rotates by quarter turns: clockwise, or for a negative number anticlockwise. */
export function rotate(piece: Planes, turns: number): Transformed {
  if (turns % TURNS_IN_CIRCLE === 0) return { piece, glyphsLost: 0 };
  const size = sizeAfterTurns(piece, turns);
  const targetOf: Mapping = (point) => turnPoint(point, piece, turns);
  const sourceOf: Mapping = (point) => turnPoint(point, size, -turns);
  return reshape(piece, size, targetOf, sourceOf);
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
  const result = blankPlanes(size);
  copyPixelAttributes(piece, result, sourceOf);
  for (const phrase of phrasesOf(piece)) copyPhrase(piece, result, phrase, targetOf);
  return { piece: copyPixels(piece, result, sourceOf), glyphsLost: glyphCount(piece) - glyphCount(result) };
}

/** The pixel in the middle of `length` cells that start at a column and row. Where two tie, the left or upper one. */
function middleOf(column: number, row: number, length: number): Point {
  const corner = toPixels({ x: column, y: row });
  return { x: corner.x + (length * PIXELS_ACROSS_CELL) / 2 - 1, y: corner.y + PIXELS_DOWN_CELL / 2 - 1 };
}

/** Each cell takes the attributes of the cell that its middle came from, unless they belong to a glyph. */
function copyPixelAttributes(from: Planes, to: Planes, sourceOf: Mapping): void {
  forEachCell(to, boundsOf(wholeCellsOf(to)), (cell, column, row) => {
    const { x, y } = sourceOf(middleOf(column, row, 1));
    const source = cellOfPixel(x, y, columnsOf(from));
    if (from.glyphs[source] === NO_GLYPH) to.attributes[cell] = from.attributes[source];
  });
}

/** Words in a row with at most one space between each and the next. */
interface Phrase {
  readonly row: number;
  readonly column: number;
  readonly length: number;
}

function phrasesOf(piece: Planes): Phrase[] {
  const columns = columnsOf(piece);
  return upTo(rowsOf(piece)).flatMap((row) => {
    const text = String.fromCharCode(...piece.glyphs.subarray(row * columns, (row + 1) * columns));
    return Array.from(text.matchAll(/[^ ]+(?: [^ ]+)*/g), (match) => ({
      row,
      column: match.index,
      length: match[0].length,
    }));
  });
}

/** A phrase is moved in from the edges, and cut short if it is still too long. */
function copyPhrase(from: Planes, to: Planes, phrase: Phrase, targetOf: Mapping): void {
  const room = wholeCellsOf(to);
  if (room.height === 0) return;
  const length = Math.min(phrase.length, room.width);
  const middle = targetOf(middleOf(phrase.column, phrase.row, phrase.length));
  const column = clamp(Math.round(middle.x / PIXELS_ACROSS_CELL - length / 2), 0, room.width - length);
  const row = Math.min(toCells(middle).y, room.height - 1);
  const start = phrase.row * columnsOf(from) + phrase.column;
  for (const plane of ["glyphs", "attributes"] as const)
    to[plane].set(from[plane].subarray(start, start + length), row * columnsOf(to) + column);
}

function glyphCount({ glyphs }: Planes): number {
  return glyphs.filter((glyph) => glyph !== NO_GLYPH).length;
}
