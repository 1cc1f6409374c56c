// Recognises the frame around a cell. Points and rectangles are in columns and rows.
import { upTo } from "../../base/numbers.js";
import { SOLID, SPACE, UNDERLINE } from "../../machine/screen/cell.js";
import type { Point, Rectangle } from "../../machine/screen/geometry.js";
import { columnsOf, NO_GLYPH, type Planes, rowsOf } from "../document/planes.js";
import { FRAME_STYLES } from "./frames.js";
import { cellIn, forEachCell } from "./pieces.js";

type CellTest = (cell: number) => boolean;

/** What a kind of frame is made of. */
interface Material {
  readonly isSide: CellTest;
  /** Of the top, the bottom, or a line across. */
  readonly isEdge: CellTest;
  readonly isCorner: CellTest;
  /** The less exact it is, the more it takes to tell a frame from a pattern or a picture. */
  readonly kind: "style" | "characters" | "pixels";
}

/** An upright line, with the rows above and below the caret at which it may have a corner, nearest first. */
interface Side {
  readonly x: number;
  readonly above: readonly number[];
  readonly below: readonly number[];
}

/** Tried on each side of the caret, which bounds the work in a photo. */
const MAX_SIDES = 12;
/** A narrower hole among pixels is part of a picture. */
const MIN_COLUMNS_IN_PIXELS = 4;
const MIN_LINE_BESIDE_TITLE = 4;
/** Fill patterns repeat every eight pixels. */
const COLUMNS_IN_PATTERN = 4;
/** The patterns of a line straight through a cell. */
const [UPRIGHT_LINES, LEVEL_LINES] = [
  [0xaa, 0x55],
  [0x03, 0x0c, 0x30, 0xc0],
];

function hasLine(pattern: number, lines: readonly number[]): boolean {
  return lines.some((line) => (pattern & line) === line);
}

function characters({ glyphs, patterns, attributes }: Planes): Material {
  // The codes below the space are the thin lines.
  const oneOf = (marks: string, cell: number): boolean =>
    glyphs[cell] < SPACE || marks.includes(String.fromCharCode(glyphs[cell]));
  const isRule: CellTest = (cell) =>
    glyphs[cell] === NO_GLYPH && patterns[cell] === 0 && (attributes[cell] & UNDERLINE) !== 0;
  return {
    isSide: (cell) => oneOf("|+*#!:", cell),
    isEdge: (cell) => oneOf("-=_+*#~", cell) || isRule(cell),
    isCorner: (cell) => oneOf("|+*#.,'`/\\", cell) || isRule(cell),
    kind: "characters",
  };
}

function pixels({ glyphs, patterns }: Planes): Material {
  const showsPixels: CellTest = (cell) => glyphs[cell] === NO_GLYPH && patterns[cell] !== 0;
  return { isSide: showsPixels, isEdge: showsPixels, isCorner: showsPixels, kind: "pixels" };
}

/** The Frame tool's styles in pixels, plain and inverse. These are known for frames whatever is inside them. */
function styles({ glyphs, patterns }: Planes): Material[] {
  const oneOf =
    (...parts: number[]): CellTest =>
    (cell) =>
      glyphs[cell] === NO_GLYPH && parts.includes(patterns[cell]);
  return Object.values(FRAME_STYLES)
    .map(({ parts }) => [...parts].filter((part) => typeof part === "number"))
    .filter((parts) => parts.some((part) => part !== SOLID))
    .flatMap((parts) => [parts, parts.map((part) => part ^ SOLID)])
    .filter(([topLeft]) => patterns.includes(topLeft))
    .map(([topLeft, top, topRight, left, right, bottomLeft, bottom, bottomRight]) => ({
      isSide: oneOf(left, right),
      isEdge: oneOf(top, bottom),
      isCorner: oneOf(topLeft, topRight, bottomLeft, bottomRight),
      kind: "style",
    }));
}

/** Follows an upright line up (-1) or down (1) for as long as it is straight. */
function cornersAlong(planes: Planes, material: Material, { x, y }: Point, step: number): number[] {
  const [columns, rows, corners] = [columnsOf(planes), rowsOf(planes), [] as number[]];
  let shared = SOLID;
  for (let row = y; row >= 0 && row < rows; row += step) {
    const cell = row * columns + x;
    if (row !== y && material.isCorner(cell)) corners.push(row);
    shared &= planes.patterns[cell];
    if (!material.isSide(cell) || (material.kind === "pixels" && !hasLine(shared, UPRIGHT_LINES))) break;
  }
  return corners;
}

/** Whether a cell comes again and again to the left (-1) or right (1), as in a patterned background. */
function repeats(planes: Planes, cell: number, { x, y }: Point, step: number): boolean {
  const { glyphs, patterns } = planes;
  return [1, 2].every((times) => {
    const other = cellIn(planes, x + step * times * COLUMNS_IN_PATTERN, y);
    return other !== undefined && glyphs[other] === glyphs[cell] && patterns[other] === patterns[cell];
  });
}

function sidesFrom(planes: Planes, material: Material, from: Point, step: number): Side[] {
  const [columns, sides] = [columnsOf(planes), [] as Side[]];
  for (let x = from.x + step; x >= 0 && x < columns && sides.length < MAX_SIDES; x += step) {
    const [at, cell] = [{ x, y: from.y }, from.y * columns + x];
    if (!material.isSide(cell) || (material.kind !== "style" && repeats(planes, cell, at, step))) continue;
    const [above, below] = [-1, 1].map((way) => cornersAlong(planes, material, at, way));
    if (above.length > 0 && below.length > 0) sides.push({ x, above, below });
  }
  return sides;
}

/** Whether a line joins two sides along a row. It may have a title set into it. */
function joins(planes: Planes, material: Material, [left, right]: number[], row: number, outwards: number): boolean {
  const start = row * columnsOf(planes) + left + 1;
  const cells = upTo(right - left - 1).map((offset) => start + offset);
  const line = cells.filter(material.isEdge);
  if (line.length === 0) return false;
  const shared = line.reduce((pattern, cell) => pattern & planes.patterns[cell], SOLID);
  if (material.kind === "pixels" && !hasLine(shared, LEVEL_LINES)) return false;
  if (line.length === cells.length) return true;
  const letters = cells.filter((cell) => planes.glyphs[cell] !== NO_GLYPH && !material.isEdge(cell)).length;
  // A title may be spaced out, with a space at each end.
  if (letters === 0 || cells.length - line.length > 2 * letters + 4) return false;
  // Between sides that go on, text with a dash in it is only text.
  const sidesGoOn = [left, right].every((column) => {
    const beyond = cellIn(planes, column, row + outwards);
    return beyond !== undefined && material.isSide(beyond);
  });
  const ends = [start, start + cells.length - 1].filter(material.isEdge).length;
  return sidesGoOn ? ends === 2 && line.length >= MIN_LINE_BESIDE_TITLE : ends > 0;
}

/** Pixels that text hides count too, so that a caption does not make a box in a photo. */
function isHollow(planes: Planes, inside: Rectangle): boolean {
  let filled = 0;
  forEachCell(planes, inside, (cell) => (filled += Number(planes.patterns[cell] !== 0)));
  return inside.width >= MIN_COLUMNS_IN_PIXELS && 2 * filled < inside.width * inside.height;
}

function frameOf(planes: Planes, material: Material, at: Point): Rectangle | undefined {
  const rights = sidesFrom(planes, material, at, 1);
  for (const left of rights.length > 0 ? sidesFrom(planes, material, at, -1) : []) {
    for (const right of rights) {
      const edge = (way: "above" | "below", outwards: number): number | undefined =>
        left[way].find((row) => right[way].includes(row) && joins(planes, material, [left.x, right.x], row, outwards));
      const top = edge("above", -1);
      const bottom = top === undefined ? undefined : edge("below", 1);
      if (top === undefined || bottom === undefined) continue;
      const inside = { x: left.x + 1, y: top + 1, width: right.x - left.x - 1, height: bottom - top - 1 };
      if (material.kind !== "pixels" || isHollow(planes, inside)) return inside;
    }
  }
  return undefined;
}

export function smallest(areas: readonly (Rectangle | undefined)[]): Rectangle | undefined {
  return areas.filter((area) => area !== undefined).sort((a, b) => a.width * a.height - b.width * b.height)[0];
}

/** The inside of the nearest frame around a cell. A line from side to side divides a frame into two. */
export function findFrame(planes: Planes, at: Point): Rectangle | undefined {
  const materials = [characters(planes), pixels(planes), ...styles(planes)];
  return smallest(materials.map((material) => frameOf(planes, material, at)));
}
