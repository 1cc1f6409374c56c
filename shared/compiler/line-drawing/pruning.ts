// Leaves out the lines that cost more than printing their pixels would.
import { SOLID } from "../../machine/screen/cell.js";
import { CELLS, COLUMNS } from "../../machine/screen/geometry.js";
import type { LineCommand } from "../../machine/terminal/parser.js";
import { COST } from "../costs.js";
import { ERASE, OVER, type Stroke, strokeOf } from "../strokes.js";
import type { Picture } from "./picture.js";

// Roughly what printing a cell adds, in bytes: in a run of tabs, in a run of blocks, and a row from another cell.
const IN_PLAIN_RUN = 0.15;
const IN_RUN = 1.5;
const NEAR_ANOTHER = 2.5;
const NEAR_ROWS = [-COLUMNS, COLUMNS].flatMap((row) => [row - 1, row, row + 1]);
const MAX_PASSES = 4;

/** The cells that lines leave wrong, with a running estimate of the bytes that put them right. */
export class Leftovers {
  bytes = 0;
  readonly #picture: Picture;
  readonly #wrong = new Uint8Array(CELLS);

  /** `shown` is each cell's pattern once the lines are drawn. */
  constructor(picture: Picture, shown: Uint8Array = new Uint8Array(CELLS)) {
    this.#picture = picture;
    shown.forEach((pattern, cell) => this.flip(cell, pattern ^ picture.patterns[cell]));
  }

  flip(cell: number, pixels: number): void {
    if (pixels === 0 || this.#picture.printed[cell]) return;
    if (this.#wrong[cell] === 0) this.bytes += this.#costOf(cell);
    else if (this.#wrong[cell] === pixels) this.bytes -= this.#costOf(cell);
    this.#wrong[cell] ^= pixels;
  }

  #isPrinted(cell: number): boolean {
    return cell >= 0 && cell < CELLS && (this.#wrong[cell] | this.#picture.printed[cell]) !== 0;
  }

  #costOf(cell: number): number {
    const pattern = this.#picture.patterns[cell];
    if (this.#isPrinted(cell - 1) || this.#isPrinted(cell + 1))
      return pattern === 0 || pattern === SOLID ? IN_PLAIN_RUN : IN_RUN;
    return NEAR_ROWS.some((distance) => this.#isPrinted(cell + distance)) ? NEAR_ANOTHER : COST.pixel;
  }
}

export type DrawnLine = LineCommand & Stroke;

export function drawnLine({ from, to, lit }: LineCommand): DrawnLine {
  return { ...strokeOf({ from, to, layer: lit ? OVER : ERASE }), lit };
}

/** Draws the lines on `shown`, in place. Returns the pixels that each has changed in each of its cells. */
export function drawOn(shown: Uint8Array, lines: readonly DrawnLine[]): number[][] {
  return lines.map(({ cells, masks, lit }) =>
    cells.map((cell, at) => {
      const changed = masks[at] & (lit ? ~shown[cell] : shown[cell]);
      shown[cell] ^= changed;
      return changed;
    }),
  );
}

/** Judges the last line first, since the lines before it then still decide what it was drawn on. */
function pruneOnce(lines: readonly DrawnLine[], picture: Picture, ground: Uint8Array): DrawnLine[] {
  const shown = ground.slice();
  const changes = drawOn(shown, lines);
  const leftovers = new Leftovers(picture, shown);
  const drawnLater = new Uint8Array(CELLS);
  const kept: DrawnLine[] = [];
  for (let index = lines.length - 1; index >= 0; index--) {
    const { cells, masks } = lines[index];
    const toggle = (at: number): void => leftovers.flip(cells[at], changes[index][at] & ~drawnLater[cells[at]]);
    const before = leftovers.bytes;
    for (let at = 0; at < cells.length; at++) toggle(at);
    if (leftovers.bytes - before < COST.line) continue;
    for (let at = cells.length - 1; at >= 0; at--) toggle(at);
    cells.forEach((cell, at) => (drawnLater[cell] |= masks[at]));
    kept.push(lines[index]);
  }
  return kept.reverse();
}

/** The lines that save bytes, when they are drawn in order on the patterns of `ground`. */
export function linesThatPay(lines: readonly DrawnLine[], picture: Picture, ground: Uint8Array): readonly DrawnLine[] {
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const kept = pruneOnce(lines, picture, ground);
    if (kept.length === lines.length) break;
    lines = kept;
  }
  return lines;
}
