// A floating block: a piece that can be moved and changed again and again without harming what it passes over.
import { clamp, modulo } from "../../base/numbers.js";
import { BLINK, DIM, INVERSE, UNDERLINE } from "../../machine/screen/cell.js";
import {
  cellOfPixel,
  HEIGHT,
  onScreen,
  PIXELS_ACROSS_CELL,
  PIXELS_DOWN_CELL,
  type Point,
  type Rectangle,
  type Size,
  toCells,
  WIDTH,
} from "../../machine/screen/geometry.js";
import { boundsOf, minus, plus } from "../../machine/screen/rectangles.js";
import {
  blankCells,
  blankPlanes,
  columnsOf,
  copyPlanes,
  looksLit,
  NO_GLYPH,
  type Planes,
  rowsOf,
  seenPattern,
} from "../document/planes.js";
import {
  cellIn,
  cellsInside,
  clearArea,
  cutOut,
  forEachCell,
  forEachPixel,
  hasCellContent,
  place,
  readPixel,
  setAttributeInArea,
  wholeCellsOf,
} from "./pieces.js";
import { rotate } from "./transforms.js";
import { holdsText } from "./typing.js";

export interface Block {
  readonly piece: Planes;
  /** The screen without the block. */
  readonly under: Planes;
  /** Where the piece is now. */
  readonly at: Point;
  /** Where it started. Its text moves from there by the whole cells that come nearest to how far its pixels have. */
  readonly home: Point;
  /** Attributes given to the whole block, which the cells that it only partly covers get too. */
  readonly effects: number;
  /** Set while it has only been rotated and moved. Each turn starts from `block`, so that four of them lose nothing. */
  readonly rotated?: { readonly block: Block; readonly turns: number; readonly shift: Point } | undefined;
}

const CELL: Size = { width: PIXELS_ACROSS_CELL, height: PIXELS_DOWN_CELL };

export function areaOf({ piece, at }: Block): Rectangle {
  return boundsOf(piece, at);
}

export function liftBlock(planes: Planes, area: Rectangle): Block {
  const under = copyPlanes(planes);
  clearArea(under, area);
  const at = { x: area.x, y: area.y };
  return { piece: cutOut(planes, area), under, at, home: at, effects: 0 };
}

/** As near `at` as lets the piece lie on the screen, or cover it if it is larger. */
function keptOnScreen({ width, height }: Size, at: Point): Point {
  const within = (value: number, room: number): number => clamp(value, Math.min(0, room), Math.max(0, room));
  return { x: within(at.x, WIDTH - width), y: within(at.y, HEIGHT - height) };
}

export function pastedBlock(under: Planes, piece: Planes, wanted: Point): Block {
  const at = keptOnScreen(piece, wanted);
  return { piece, under, at, home: at, effects: 0 };
}

/** Gives the block another piece. One of another size keeps its middle, and its text keeps its place in the cells. */
export function withPiece(block: Block, piece: Planes): Block {
  const spare = { x: block.piece.width - piece.width, y: block.piece.height - piece.height };
  if (spare.x === 0 && spare.y === 0) return { ...block, piece, rotated: undefined };
  const step = hasCellContent(piece) ? CELL : { width: 1, height: 1 };
  const half = (pixels: number, unit: number): number => Math.trunc(pixels / 2 / unit) * unit;
  const at = keptOnScreen(piece, plus(block.at, { x: half(spare.x, step.width), y: half(spare.y, step.height) }));
  return { ...block, piece, at, home: plus(block.home, minus(at, block.at)), rotated: undefined };
}

export function rotateBlock(current: Block, moreTurns: number): { block: Block; glyphsLost: number } {
  const { block, turns, shift } = current.rotated ?? { block: current, turns: 0, shift: { x: 0, y: 0 } };
  const original = { ...block, at: minus(current.at, shift) };
  const { piece, glyphsLost } = rotate(original.piece, turns + moreTurns);
  const result = withPiece(original, piece);
  const rotated = { block: original, turns: turns + moreTurns, shift: minus(result.at, original.at) };
  return { block: { ...result, rotated }, glyphsLost };
}

/** The piece among cells as it lay at home, where its text and its pixels are in step. */
function amongCells({ piece, home }: Block): { planes: Planes; area: Rectangle } {
  const area = boundsOf(piece, { x: modulo(home.x, CELL.width), y: modulo(home.y, CELL.height) });
  const planes = blankCells(columnsOf(piece) + 1, rowsOf(piece) + 1);
  place(planes, piece, area);
  return { planes, area };
}

/** Makes a change that could as well be made to an area of the screen. */
export function changeBlock(block: Block, change: (planes: Planes, area: Rectangle) => void): Block {
  const { planes, area } = amongCells(block);
  change(planes, area);
  return withPiece(block, cutOut(planes, area, boundsOf(wholeCellsOf(area), cellsInside(area))));
}

export function setBlockAttribute(block: Block, bit: number, on: boolean): Block {
  const changed = changeBlock(block, (planes, area) => setAttributeInArea(planes, area, bit, on));
  // Inverse is left out, because it would also change the pixels beside the block.
  return { ...changed, effects: on ? block.effects | (bit & ~INVERSE) : block.effects & ~bit };
}

/** Half a cell rounds towards home, so that one pixel either way leaves text where it is. */
function nearestCells(pixels: number, cellSize: number): number {
  return Math.sign(pixels) * Math.ceil(Math.abs(pixels) / cellSize - 0.5);
}

/** Pixels go exactly and take their dim and blink along. Text and underlining go to the nearest cell. */
function placeBetweenCells(screen: Planes, block: Block, seeThrough: boolean): void {
  const { planes, area } = amongCells(block);
  const pixels = blankPlanes(planes);
  for (let cell = 0; cell < pixels.patterns.length; cell++)
    if (!holdsText(planes, cell)) pixels.patterns[cell] = seenPattern(planes, cell);
  place(screen, cutOut(pixels, area), block.at, seeThrough);

  forEachPixel(screen, areaOf(block), (x, y) => {
    const from = plus(area, minus({ x, y }, block.at));
    if (!looksLit(pixels, from.x, from.y) || screen.glyphs[cellOfPixel(x, y)] !== NO_GLYPH) return;
    const attributes = planes.attributes[cellOfPixel(from.x, from.y, columnsOf(planes))];
    screen.attributes[cellOfPixel(x, y)] |= attributes & (DIM | BLINK);
  });

  const moved = minus(block.at, block.home);
  const first = plus(toCells(block.home), {
    x: nearestCells(moved.x, CELL.width),
    y: nearestCells(moved.y, CELL.height),
  });
  forEachCell(planes, boundsOf(wholeCellsOf(planes)), (from, column, row) => {
    const to = cellIn(screen, first.x + column, first.y + row);
    if (to === undefined) return;
    if (holdsText(planes, from)) {
      screen.glyphs[to] = planes.glyphs[from];
      screen.attributes[to] = planes.attributes[from];
      screen.patterns[to] |= planes.patterns[from];
    } else screen.attributes[to] |= planes.attributes[from] & UNDERLINE;
  });
}

/** The screen with the block on it. See-through leaves what lies under its dark pixels and empty cells. */
export function placeBlock(block: Block, seeThrough: boolean): Planes {
  const { piece, at, home, effects } = block;
  const screen = copyPlanes(block.under);
  const moved = minus(at, home);
  if (moved.x % CELL.width === 0 && moved.y % CELL.height === 0) place(screen, piece, at, seeThrough);
  else placeBetweenCells(screen, block, seeThrough);
  if (effects !== 0)
    forEachPixel(screen, areaOf(block), (x, y) => {
      if (readPixel(piece, x - at.x, y - at.y)) screen.attributes[cellOfPixel(x, y)] |= effects;
    });
  return screen;
}

/** Whether landing it here would cut off pixels or text. */
export function hangsOffScreen({ piece, at }: Block): boolean {
  let found = false;
  forEachPixel(piece, boundsOf(piece), (x, y) => {
    if (onScreen(at.x + x, at.y + y)) return;
    found ||= readPixel(piece, x, y) || piece.glyphs[cellOfPixel(x, y, columnsOf(piece))] !== NO_GLYPH;
  });
  return found;
}
