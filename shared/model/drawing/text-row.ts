// A row of text, apart from what it stands on: pixels, an inverse bar or a dark backing, which all stay where they are.
import { upTo } from "../../base/numbers.js";
import { FIRST_BLOCK, INVERSE, SOLID, SPACE } from "../../machine/screen/cell.js";
import type { Point, Rectangle } from "../../machine/screen/geometry.js";
import { columnsOf, coverOf, NO_GLYPH, type Planes } from "../document/planes.js";
import { putCode } from "./ink.js";

/** Where text stays. In a closed box the caret may stand just past the end of a row, until the next character wraps. */
export interface TextBox extends Rectangle {
  /** A frame or a selection, as opposed to the whole screen. */
  readonly closed: boolean;
}

export interface Character {
  readonly code: number;
  readonly attributes: number;
  /** Set on a space that hides the layers below, as a glyph does. */
  readonly covers?: boolean;
}

/** No character at all. */
export const BLANK: Character = { code: SPACE, attributes: 0 };

/** A row of a box, with the part of it that is an inverse bar. Both are lists of cells. */
export interface TextRow {
  readonly cells: readonly number[];
  readonly bar: readonly number[];
}

/** A dark stretch with no glyph on it is typed spaces up to this length, by how many of its ends touch a glyph. */
const MAX_TYPED_SPACES = [3, 8, Infinity];

export function isBlank({ code, attributes }: Character): boolean {
  return code === SPACE && attributes === 0;
}

/** A glyph, or a space typed with an attribute. */
export function holdsText({ glyphs, patterns, attributes }: Planes, cell: number): boolean {
  return glyphs[cell] !== NO_GLYPH || (patterns[cell] === 0 && attributes[cell] !== 0);
}

/** The unbroken stretches of a row's cells that pass a test. */
function stretches(cells: readonly number[], test: (cell: number) => boolean): number[][] {
  const found: number[][] = [];
  for (const cell of cells.filter(test)) {
    const last = found.at(-1);
    if (last?.at(-1) === cell - 1) last.push(cell);
    else found.push([cell]);
  }
  return found;
}

/** The row of a box at a column and row. Inverse there is a bar if it reaches past its text, or fills the row. */
export function textRowAt(planes: Planes, box: Rectangle, { x, y }: Point): TextRow {
  const cells = upTo(box.width).map((offset) => y * columnsOf(planes) + box.x + offset);
  const inverse = stretches(cells, (cell) => (planes.attributes[cell] & INVERSE) !== 0);
  const bar = inverse.find((stretch) => stretch.includes(cells[x - box.x])) ?? [];
  const reachesPast = [bar[0], bar[bar.length - 1]].some((cell) => planes.glyphs[cell] === NO_GLYPH);
  return { cells, bar: reachesPast || bar.length === cells.length ? bar : [] };
}

/** A typed space and a dark backing are the same in a cell, so they are told apart by what is beside them. */
function typedSpaces(planes: Planes, cells: readonly number[]): Set<number> {
  const hasGlyph = (cell: number): boolean => cells.includes(cell) && planes.glyphs[cell] !== NO_GLYPH;
  const spaces = stretches(cells, (cell) => planes.dark?.[cell] === SOLID).filter((dark) => {
    const ends = [dark[0] - 1, dark[dark.length - 1] + 1].filter(hasGlyph).length;
    return dark.length <= MAX_TYPED_SPACES[ends] && dark.length < cells.length && !dark.some(hasGlyph);
  });
  return new Set(spaces.flat());
}

export function readText(planes: Planes, { cells, bar }: TextRow): Character[] {
  const spaces = typedSpaces(planes, cells);
  return cells.map((cell) => ({
    code: planes.glyphs[cell],
    attributes: holdsText(planes, cell) ? planes.attributes[cell] & ~(bar.includes(cell) ? INVERSE : 0) : 0,
    covers: spaces.has(cell),
  }));
}

/** Replaces the row's text, in place. */
export function writeRow(planes: Planes, { cells, bar }: TextRow, text: readonly Character[]): void {
  const spaces = typedSpaces(planes, cells);
  cells.forEach((cell, index) => {
    const [{ code, attributes, covers }, ground] = [text[index], bar.includes(cell) ? INVERSE : 0];
    if (code >= FIRST_BLOCK) return putCode(planes, cell, code, attributes);
    if (planes.dark && spaces.has(cell)) planes.dark[cell] = 0;
    if (planes.dark && covers && code === SPACE && coverOf(planes, cell) === 0) planes.dark[cell] = SOLID;
    if (code !== SPACE || planes.patterns[cell] === 0) planes.attributes[cell] = attributes | ground;
    else if (planes.glyphs[cell] !== NO_GLYPH) planes.attributes[cell] = ground;
    planes.glyphs[cell] = code;
  });
}
