// Ways to use a list of lines: drawn on the cleared screen before the printing, or last, on a ground that is printed.
import { blockAttributes, blockCode, isGlyph, SOLID } from "../../machine/screen/cell.js";
import { cellRectangle, CELLS, pixelBit } from "../../machine/screen/geometry.js";
import { copyScreen, type Screen } from "../../machine/screen/screen.js";
import type { LineCommand } from "../../machine/terminal/parser.js";
import { rectangle } from "../../model/drawing/shapes.js";
import { COST } from "../costs.js";
import { isSlanted } from "./grid.js";
import { type Picture, withFilledShapesPrinted } from "./picture.js";
import { type DrawnLine, drawOn, Leftovers, linesThatPay } from "./pruning.js";

export interface LinePlan {
  readonly lines: readonly LineCommand[];
  /** If the lines come last, the screen to print before them. */
  readonly ground?: Screen;
  /** Roughly, the size of the lines and of printing the other pixels. */
  readonly bytes: number;
  readonly bytesWithoutLines: number;
  /** Whether the lines leave only text and effects to print. */
  readonly isComplete: boolean;
}

const BLANK = new Uint8Array(CELLS);

const MAX_SHARE_OF_PRINTING = 0.85;
const MANY_LINES = 16;

/** Whether it seems enough better than printing alone to be worth a search. */
export function isPromising({ bytes, bytesWithoutLines }: LinePlan): boolean {
  return bytes <= MAX_SHARE_OF_PRINTING * bytesWithoutLines;
}

/** Whether it has so many slanted lines that the ordinary search alone would do badly. */
export function isLineDrawing(plan: LinePlan): boolean {
  return isPromising(plan) && plan.lines.filter(isSlanted).length >= MANY_LINES;
}

function commandsOf(lines: readonly DrawnLine[]): LineCommand[] {
  return lines.map(({ from, to, lit }) => ({ from, to, lit }));
}

function openingWith(lines: readonly DrawnLine[], picture: Picture): LinePlan {
  const shown = BLANK.slice();
  drawOn(shown, lines);
  return {
    lines: commandsOf(lines),
    bytes: COST.line * lines.length + new Leftovers(picture, shown).bytes,
    bytesWithoutLines: new Leftovers(picture).bytes,
    isComplete: shown.every((pattern, cell) => pattern === picture.patterns[cell] || picture.printed[cell]),
  };
}

/** All of the lines, those that pay, and those that pay even if filled shapes are printed. */
export function openingsWith(lines: readonly DrawnLine[], picture: Picture): LinePlan[] {
  const paying = linesThatPay(lines, picture, BLANK);
  const besideShapes = linesThatPay(paying, withFilledShapesPrinted(picture), BLANK);
  return [...new Set([lines, paying, besideShapes])].map((some) => openingWith(some, picture));
}

/** The picture with each cell solid or blank, where the lines draw all that keeps it from being so. */
function groundUnder(lines: readonly DrawnLine[], { patterns, printed }: Picture): Uint8Array {
  const drawn = BLANK.slice();
  for (const { cells, masks } of lines) cells.forEach((cell, at) => (drawn[cell] |= masks[at]));
  let last = SOLID;
  return patterns.map((pattern, cell) => {
    const plain = [last, last ^ SOLID].find((choice) => ((choice ^ pattern) & ~drawn[cell]) === 0);
    return printed[cell] || plain === undefined ? pattern : (last = plain);
  });
}

/** Lines of one pixel, for those that are wrong in `shown`. No search comes after a closing to correct them. */
function correctionsOf(shown: Uint8Array, { patterns }: Picture, { codes }: Screen): LineCommand[] {
  const corrections: LineCommand[] = [];
  shown.forEach((pattern, cell) => {
    if (pattern === patterns[cell] || isGlyph(codes[cell])) return;
    rectangle(cellRectangle(cell), true, (x, y) => {
      const bit = pixelBit(x, y);
      if ((pattern ^ patterns[cell]) & bit) corrections.push({ from: { x, y }, to: { x, y }, lit: !(pattern & bit) });
    });
  });
  return corrections;
}

/** For dark lines on lit ground. */
export function closingWith(allLines: readonly DrawnLine[], picture: Picture, screen: Screen): LinePlan {
  const lines = linesThatPay(allLines, picture, groundUnder(allLines, picture));
  const patterns = groundUnder(lines, picture);
  const ground = copyScreen(screen);
  patterns.forEach((pattern, cell) => {
    if (pattern === picture.patterns[cell]) return;
    ground.codes[cell] = blockCode(pattern);
    ground.attributes[cell] = blockAttributes(pattern, 0);
  });
  const shown = patterns.slice();
  drawOn(shown, lines);
  const corrections = correctionsOf(shown, picture, screen);
  const groundBytes = new Leftovers({ ...picture, patterns }).bytes;
  return {
    lines: [...commandsOf(lines), ...corrections],
    ground,
    bytes: groundBytes + COST.line * lines.length + COST.pixel * corrections.length,
    bytesWithoutLines: new Leftovers(picture).bytes,
    isComplete: false,
  };
}
