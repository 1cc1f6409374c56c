// A floating block: a piece that can be moved and changed again and again without harming what it passes over.
import { clamp, modulo } from "../../base/numbers.js";
import { BLINK, DIM, INVERSE, UNDERLINE } from "../../machine/screen/cell.js";
import {
  PIXELS_ACROSS_CELL,
  PIXELS_DOWN_CELL,
  type Point,
  type Rectangle,
  type Size,
  toCells,
  toPixels,
  wholeCells,
} from "../../machine/screen/geometry.js";
import { boundsOf, encloses, intersection, minus, movedBy, plus } from "../../machine/screen/rectangles.js";
import { columnsOf, copyPlanes, NO_GLYPH, type Planes, rowsOf } from "../document/planes.js";
import { contentBounds } from "../document/regions.js";
import { bitsIn, noBits, setBit } from "./bit-planes.js";
import {
  blankLike,
  cellIn,
  cellsInside,
  clearArea,
  cutOut,
  forEachCell,
  hasCellContent,
  type Piece,
  pixelsOf,
  place,
  type Placing,
  setAttributeInArea,
  wholeCellsOf,
  writePixels,
} from "./pieces.js";
import { forEachSelectedCell, maskIn, type Selection, selectionOfMask } from "./selection.js";
import { rectangle } from "./shapes.js";
import { holdsText } from "./text-row.js";
import { rotate } from "./transforms.js";

export interface Block {
  readonly piece: Piece;
  /** The work area without the block. */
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

/** What is selected while it floats. */
export function areaOf({ piece, at }: Block): Selection {
  const bounds = boundsOf(piece, at);
  return (piece.mask && selectionOfMask(bounds, piece.mask)) ?? bounds;
}

/** A shape with text or effects is lifted in whole cells, so that those at its edges come along. */
function areaToLift(planes: Planes, selection: Selection): Selection {
  if (!selection.mask) return selection;
  const cells = wholeCells(selection);
  const area = { ...cells, mask: maskIn(selection, cells) };
  return hasCellContent(cutOut(planes, area)) ? area : selection;
}

export function liftBlock(planes: Planes, selection: Selection): Block {
  const [under, area] = [copyPlanes(planes), areaToLift(planes, selection)];
  clearArea(under, area);
  const at = { x: area.x, y: area.y };
  return { piece: cutOut(planes, area), under, at, home: at, effects: 0 };
}

/** As near `at` as lets the piece lie in `room`, or cover it if it is larger. */
function keptWithin(room: Size, { width, height }: Size, at: Point): Point {
  const within = (value: number, spare: number): number => clamp(value, Math.min(0, spare), Math.max(0, spare));
  return { x: within(at.x, room.width - width), y: within(at.y, room.height - height) };
}

export function pastedBlock(under: Planes, piece: Piece, wanted: Point): Block {
  const at = keptWithin(under, piece, wanted);
  return { piece, under, at, home: at, effects: 0 };
}

/** Text does not turn or shrink with a shape, so the shape takes in the cells where it now lies. */
function withTextInMask(piece: Piece, home: Point): Piece {
  if (!piece.mask) return piece;
  const [mask, offset] = [piece.mask.slice(), minus(toPixels(cellsInside(boundsOf(piece, home))), home)];
  forEachCell(piece, boundsOf(wholeCellsOf(piece)), (cell, x, y) => {
    if (piece.glyphs[cell] !== NO_GLYPH)
      rectangle(boundsOf(CELL, plus(toPixels({ x, y }), offset)), true, (x, y) => setBit(mask, piece, x, y));
  });
  return { ...piece, mask };
}

/** Gives the block another piece. One of another size keeps its middle, and its text keeps its place in the cells. */
export function withPiece(block: Block, piece: Piece): Block {
  const spare = { x: block.piece.width - piece.width, y: block.piece.height - piece.height };
  const step = hasCellContent(piece) ? CELL : { width: 1, height: 1 };
  const half = (pixels: number, unit: number): number => Math.trunc(pixels / 2 / unit) * unit;
  const centred = plus(block.at, { x: half(spare.x, step.width), y: half(spare.y, step.height) });
  const at = spare.x === 0 && spare.y === 0 ? block.at : keptWithin(block.under, piece, centred);
  const home = plus(block.home, minus(at, block.at));
  return { ...block, piece: withTextInMask(piece, home), at, home, rotated: undefined };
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
  const size = toPixels({ x: columnsOf(piece) + 1, y: rowsOf(piece) + 1 });
  const planes = blankLike(piece, { width: size.x, height: size.y });
  place(planes, piece, area);
  return { planes, area };
}

/** Makes a change that could as well be made to a selection where it lies. */
export function changeBlock(block: Block, change: (planes: Planes, area: Selection) => void): Block {
  const [{ planes, area }, { mask }] = [amongCells(block), block.piece];
  change(planes, { ...area, mask });
  return withPiece(block, { ...cutOut(planes, area, boundsOf(wholeCellsOf(area), cellsInside(area))), mask });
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
function placeBetweenCells(screen: Planes, block: Block, placing: Placing): void {
  const { planes, area } = amongCells(block);
  const [pixels, { lit, cover }] = [blankLike(planes, planes), pixelsOf(planes)];
  for (let cell = 0; cell < lit.length; cell++)
    if (!holdsText(planes, cell)) writePixels(pixels, cell, lit[cell], cover[cell]);
  place(screen, { ...cutOut(pixels, area), mask: block.piece.mask }, block.at, placing);

  for (const bit of [DIM, BLINK]) {
    const mask = noBits(planes);
    for (let cell = 0; cell < mask.length; cell++)
      if (planes.attributes[cell] & bit) mask[cell] = pixels.patterns[cell];
    forEachSelectedCell(screen, { ...boundsOf(planes, minus(block.at, area)), mask }, (cell) => {
      if (screen.glyphs[cell] === NO_GLYPH) screen.attributes[cell] |= bit;
    });
  }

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
      if (screen.dark) screen.dark[to] = (screen.dark[to] | cover[from]) & ~screen.patterns[to];
    } else screen.attributes[to] |= planes.attributes[from] & UNDERLINE;
  });
}

/** The work area with the block on it. */
export function placeBlock(block: Block, placing: Placing): Planes {
  const { piece, at, home, effects } = block;
  const screen = copyPlanes(block.under);
  const moved = minus(at, home);
  const isInStep = moved.x % CELL.width === 0 && moved.y % CELL.height === 0;
  if (isInStep || !hasCellContent(piece)) place(screen, piece, at, placing);
  else placeBetweenCells(screen, block, placing);
  if (effects !== 0) {
    const lit = { ...boundsOf(piece, at), mask: bitsIn(pixelsOf(piece).lit, piece, boundsOf(piece)) };
    setAttributeInArea(screen, lit, effects, true);
  }
  return screen;
}

/** Whether landing it here would cut off pixels or text. */
export function hangsOverEdge({ piece, under, at }: Block): boolean {
  const content = contentBounds(piece);
  const inPiece = content && intersection(content, boundsOf(piece));
  return inPiece !== null && !encloses(boundsOf(under), movedBy(inPiece, at));
}
