import { clamp, modulo, upTo } from "../../base/numbers.js";
import {
  cellOfPixel,
  pixelBit,
  PIXELS_ACROSS_CELL,
  PIXELS_DOWN_CELL,
  type Point,
  type Size,
  toCells,
  toPixels,
} from "../../machine/screen/geometry.js";
import { boundsOf } from "../../machine/screen/rectangles.js";
import { columnsOf, NO_GLYPH, type Planes, rowsOf } from "../document/planes.js";
import { allBits, noBits } from "./bit-planes.js";
import { blankLike, forEachCell, type Piece, pixelsOf, wholeCellsOf, writePixels } from "./pieces.js";
import { rectangle } from "./shapes.js";

export interface Transformed {
  readonly piece: Piece;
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

/** Words and their punctuation, with at most one space between each and the next. A bar is a frame's side. */
const WORDS = /[!-{}~]+(?: [!-{}~]+)*/g;

/** Gives `to` its pixels, and its shape if `from` has one. */
function copyPixels(from: Piece, to: Planes, sourceOf: Mapping): Piece {
  const [source, fromColumns, columns] = [pixelsOf(from), columnsOf(from), columnsOf(to)];
  const [lit, cover, mask] = [noBits(to), noBits(to), noBits(to)];
  rectangle(boundsOf(to), true, (x, y) => {
    const point = sourceOf({ x, y });
    const [fromCell, fromBit] = [cellOfPixel(point.x, point.y, fromColumns), pixelBit(point.x, point.y)];
    const [cell, bit] = [cellOfPixel(x, y, columns), pixelBit(x, y)];
    if (source.lit[fromCell] & fromBit) lit[cell] |= bit;
    if (source.cover[fromCell] & fromBit) cover[cell] |= bit;
    if (from.mask && from.mask[fromCell] & fromBit) mask[cell] |= bit;
  });
  for (let cell = 0; cell < lit.length; cell++) writePixels(to, cell, lit[cell], cover[cell]);
  return from.mask ? { ...to, mask } : to;
}

function rowText(piece: Planes, row: number): string {
  const columns = columnsOf(piece);
  return String.fromCharCode(...piece.glyphs.subarray(row * columns, (row + 1) * columns));
}

/** Puts each phrase of `from` where its mirror image lies, with its letters in their own order. */
function keepWordsReadable(from: Planes, to: Planes): void {
  const [cells, columns] = [wholeCellsOf(from), columnsOf(from)];
  for (const row of upTo(cells.height)) {
    for (const { 0: words, index } of rowText(from, row).slice(0, cells.width).matchAll(WORDS)) {
      if (!/[a-z0-9]/i.test(words)) continue;
      const [start, mirrored] = [row * columns + index, row * columns + cells.width - index - words.length];
      for (const plane of ["glyphs", "attributes"] as const)
        to[plane].set(from[plane].subarray(start, start + words.length), mirrored);
    }
  }
}

/** Mirrors pixels and cells alike. Words stay readable, and other glyphs that have a mirror image become it. */
export function flip(piece: Piece, way: "across" | "down"): Transformed {
  const mirror = ({ width, height }: Size, { x, y }: Point): Point =>
    way === "across" ? { x: width - 1 - x, y } : { x, y: height - 1 - y };
  const pairs = way === "across" ? MIRRORED_ACROSS : MIRRORED_DOWN;
  const [flipped, cells, columns] = [blankLike(piece, piece), wholeCellsOf(piece), columnsOf(piece)];
  rectangle(boundsOf(cells), true, (x, y) => {
    const source = mirror(cells, { x, y });
    const from = source.y * columns + source.x;
    flipped.attributes[y * columns + x] = piece.attributes[from];
    if (piece.glyphs[from] === NO_GLYPH) return;
    const glyph = String.fromCharCode(piece.glyphs[from]);
    flipped.glyphs[y * columns + x] = (
      pairs.find((pair) => pair.includes(glyph))?.replace(glyph, "") ?? glyph
    ).charCodeAt(0);
  });
  if (way === "across") keepWordsReadable(piece, flipped);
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
export function rotate(piece: Piece, turns: number): Transformed {
  if (turns % TURNS_IN_CIRCLE === 0) return { piece, glyphsLost: 0 };
  const size = sizeAfterTurns(piece, turns);
  const targetOf: Mapping = (point) => turnPoint(point, piece, turns);
  const sourceOf: Mapping = (point) => turnPoint(point, size, -turns);
  return reshape(piece, size, targetOf, sourceOf);
}

export function enlarge(piece: Piece, across: number, down: number): Transformed {
  return reshape(
    piece,
    { width: piece.width * across, height: piece.height * down },
    ({ x, y }) => ({ x: x * across, y: y * down }),
    ({ x, y }) => ({ x: Math.floor(x / across), y: Math.floor(y / down) }),
  );
}

/** How much each pixel counts in shrinking. Lines are in the rarer of lit and dark, and clear gives way to both. */
function weightsOf(piece: Piece): (x: number, y: number) => number {
  const [{ lit, cover }, shape, columns] = [pixelsOf(piece), piece.mask ?? allBits(piece), columnsOf(piece)];
  const hasDark = piece.dark?.some(Boolean);
  const [OUTSIDE, CLEAR, DARK, LIT] = [0, 1, 2, 3];
  const stateAt = (x: number, y: number): number => {
    const [cell, bit] = [cellOfPixel(x, y, columns), pixelBit(x, y)];
    if (!(shape[cell] & bit)) return OUTSIDE;
    if (lit[cell] & bit) return LIT;
    return hasDark && !(cover[cell] & bit) ? CLEAR : DARK;
  };
  const counts = [0, 0, 0, 0];
  rectangle(boundsOf(piece), true, (x, y) => counts[stateAt(x, y)]++);
  const weights = counts[DARK] < counts[LIT] ? [OUTSIDE, CLEAR, LIT, DARK] : [OUTSIDE, CLEAR, DARK, LIT];
  return (x, y) => weights[stateAt(x, y)];
}

/** Each pixel stands for the one that counts most among those it replaces, so that thin lines survive. */
export function shrink(piece: Piece, across: number, down: number): Transformed {
  const weightAt = weightsOf(piece);
  const sourceOf: Mapping = (point) => {
    const [left, top] = [point.x * across, point.y * down];
    let [best, most] = [{ x: left, y: top }, -1];
    for (let y = top; y < Math.min(top + down, piece.height); y++) {
      for (let x = left; x < Math.min(left + across, piece.width); x++)
        if (weightAt(x, y) > most) [best, most] = [{ x, y }, weightAt(x, y)];
    }
    return best;
  };
  return reshape(
    piece,
    { width: Math.ceil(piece.width / across), height: Math.ceil(piece.height / down) },
    ({ x, y }) => ({ x: Math.floor(x / across), y: Math.floor(y / down) }),
    sourceOf,
  );
}

/** The machine cannot turn or resize text, so each phrase stays level and goes where its middle does. */
function reshape(piece: Piece, size: Size, targetOf: Mapping, sourceOf: Mapping): Transformed {
  const result = blankLike(piece, size);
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

export function phrasesOf(piece: Planes): Phrase[] {
  return upTo(rowsOf(piece)).flatMap((row) =>
    Array.from(rowText(piece, row).matchAll(/[^ ]+(?: [^ ]+)*/g), (match) => ({
      row,
      column: match.index,
      length: match[0].length,
    })),
  );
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
