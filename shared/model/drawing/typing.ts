// Editing a row of text on a whole screen's planes, in place. Pixels stay where they are.
import { upTo } from "../../base/numbers.js";
import { cellAt, COLUMNS, rowOf } from "../../machine/screen/geometry.js";
import { NO_GLYPH, type Planes } from "../document/planes.js";
import { removeGlyph } from "./ink.js";

/** A glyph, or a space typed with an attribute. */
export function holdsText({ glyphs, patterns, attributes }: Planes, cell: number): boolean {
  return glyphs[cell] !== NO_GLYPH || (patterns[cell] === 0 && attributes[cell] !== 0);
}

export function putText(planes: Planes, cell: number, code: number, attributes: number): void {
  if (code === NO_GLYPH && planes.patterns[cell] !== 0) return removeGlyph(planes, cell);
  planes.glyphs[cell] = code;
  planes.attributes[cell] = attributes;
}

function textAt(planes: Planes, cell: number): [code: number, attributes: number] {
  return holdsText(planes, cell) ? [planes.glyphs[cell], planes.attributes[cell]] : [NO_GLYPH, 0];
}

/** One past the phrase that runs on from `cell`. Two blanks end it, so that a menu's frame and columns stay put. */
function phraseEnd(planes: Planes, cell: number): number {
  const rowEnd = cellAt(rowOf(cell) + 1, 0);
  let end = cell;
  while (end < rowEnd && (holdsText(planes, end) || (end + 1 < rowEnd && holdsText(planes, end + 1)))) end++;
  return end;
}

/** Moves the phrase at `cell` one to the right. False, with nothing moved, when the row has no room. */
export function openGap(planes: Planes, cell: number): boolean {
  const end = phraseEnd(planes, cell);
  if (rowOf(end) !== rowOf(cell)) return false;
  for (let to = end; to > cell; to--) putText(planes, to, ...textAt(planes, to - 1));
  return true;
}

/** Removes the character at `cell`, and moves the rest of its phrase left. */
export function closeGap(planes: Planes, cell: number): void {
  const last = Math.max(cell, phraseEnd(planes, cell) - 1);
  for (let to = cell; to < last; to++) putText(planes, to, ...textAt(planes, to + 1));
  putText(planes, last, NO_GLYPH, 0);
}

/**
 * Centres a row's text, and returns how far right it moved. A pair of marks that stand apart at its two ends is a
 * frame: it stays, and gives the centre.
 */
export function centreRow(planes: Planes, row: number): number {
  let cells = upTo(COLUMNS)
    .map((column) => cellAt(row, column))
    .filter((cell) => holdsText(planes, cell));
  let [left, right] = [cellAt(row, 0), cellAt(row, COLUMNS - 1)];
  const [first, last] = [cells[0], cells[cells.length - 1]];
  const isSide = (cell: number): boolean => !/[a-z0-9]/i.test(String.fromCharCode(planes.glyphs[cell]));
  const framed =
    cells.length > 2 && isSide(first) && isSide(last) && (cells[1] - first > 2 || last - cells[cells.length - 2] > 2);
  if (framed) [left, right, cells] = [first + 1, last - 1, cells.slice(1, -1)];
  if (cells.length === 0) return 0;
  const shift = Math.floor((left + right - cells[0] - cells[cells.length - 1]) / 2);
  const text = cells.map((cell) => textAt(planes, cell));
  for (const cell of cells) putText(planes, cell, NO_GLYPH, 0);
  cells.forEach((cell, index) => putText(planes, cell + shift, ...text[index]));
  return shift;
}
