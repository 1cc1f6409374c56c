// Which lines have left a mark on a picture. The others were wiped out, drawn over, or changed nothing.
import { firmwareLine } from "../../machine/screen/firmware-line.js";
import { cellOfPixel, pixelBit } from "../../machine/screen/geometry.js";
import type { LineCommand } from "../../machine/terminal/parser.js";
import { columnsOf, NO_GLYPH, type Planes, seenPattern } from "./planes.js";

/** Visits a line's pixels that lie in the planes, and not under text. */
function forEachPixel(planes: Planes, { from, to }: LineCommand, visit: (cell: number, bit: number) => void): void {
  const columns = columnsOf(planes);
  firmwareLine(from, to, (x, y) => {
    if (x < 0 || y < 0 || x >= planes.width || y >= planes.height) return;
    const cell = cellOfPixel(x, y, columns);
    if (planes.glyphs[cell] === NO_GLYPH) visit(cell, pixelBit(x, y));
  });
}

/** Leaves out a line unless the picture has its colour in most of the pixels that no later line draws. */
function withoutVanished(lines: readonly LineCommand[], planes: Planes): LineCommand[] {
  const drawnLater = new Uint8Array(planes.patterns.length);
  const kept = lines.toReversed().filter((line) => {
    let agreement = 0;
    forEachPixel(planes, line, (cell, bit) => {
      if (!(drawnLater[cell] & bit)) agreement += ((seenPattern(planes, cell) & bit) !== 0) === line.lit ? 1 : -1;
    });
    if (agreement > 0) forEachPixel(planes, line, (cell, bit) => (drawnLater[cell] |= bit));
    return agreement > 0;
  });
  return kept.reverse();
}

/** A dark line is taken to cut lit ground if more than one of its pixels in four lies on some. */
const GROUND_WEIGHT = 3;

/** Ground is a lower layer that the line covers, or a cell that something other than the lines has lit. */
function cutsGround(line: LineCommand, planes: Planes, litByLines: Uint8Array): boolean {
  let balance = 0;
  forEachPixel(planes, line, (cell, bit) => {
    const isGround = seenPattern(planes, cell) & ~litByLines[cell] || (planes.dark?.[cell] ?? 0) & bit;
    balance += isGround ? GROUND_WEIGHT : -1;
  });
  return balance > 0;
}

function withoutIdle(lines: readonly LineCommand[], planes: Planes): LineCommand[] {
  const litByLines = new Uint8Array(planes.patterns.length);
  for (const line of lines) if (line.lit) forEachPixel(planes, line, (cell, bit) => (litByLines[cell] |= bit));
  const drawn = new Uint8Array(planes.patterns.length);
  return lines.filter((line) => {
    let changes = false;
    forEachPixel(planes, line, (cell, bit) => {
      if (((drawn[cell] & bit) !== 0) === line.lit) return;
      drawn[cell] ^= bit;
      changes = true;
    });
    return changes || (!line.lit && cutsGround(line, planes, litByLines));
  });
}

/** The lines that still show in the planes, in their order. If all of them drew the picture exactly, these do too. */
export function visibleLines(lines: readonly LineCommand[], planes: Planes): LineCommand[] {
  return lines.length === 0 ? [] : withoutIdle(withoutVanished(lines, planes), planes);
}
