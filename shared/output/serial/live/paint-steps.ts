// The fewest bytes that tell the receiver to paint some cells: a shortest path over its kinds of step.
import { symbols } from "../../../formats/player/receiver.z80";
import { FIRST_BLOCK, INVERSE, patternOf, SPACE } from "../../../machine/screen/cell.js";
import type { Screen } from "../../../machine/screen/screen.js";

/** Every step begins with two bytes. */
const HEAD_BYTES = 2;
/** What a count can hold. It also keeps a packet from taking the Kaypro long to paint. */
const MAX_CELLS_IN_PACKET = 255;
/** Painting a cell takes about as long as this share of a byte takes to arrive at 19200 baud. */
export const PAINT_COST = 0.25;

interface StepKind {
  /** Its bytes after the head, however many cells it has. */
  readonly extraBytes: number;
  readonly bytesPerCell: number;
  readonly canHold: (screen: Screen, cell: number) => boolean;
  /** Whether a step that holds the cell before can take this one too. */
  readonly canContinue: (screen: Screen, cell: number) => boolean;
  readonly bytes: (screen: Screen, start: number, end: number) => number[];
}

const always = (): boolean => true;
const sameAttributes = ({ attributes }: Screen, cell: number): boolean => attributes[cell] === attributes[cell - 1];

/** Passes over cells that need no paint. */
const MOVE: StepKind = {
  extraBytes: 0,
  bytesPerCell: 0,
  canHold: always,
  canContinue: always,
  bytes: (_, __, end) => [symbols.step_move | (end >> 8), end & 0xff],
};

const ONE: StepKind = {
  extraBytes: 0,
  bytesPerCell: 0,
  canHold: always,
  canContinue: () => false,
  bytes: ({ codes, attributes }, start) => [symbols.step_one | attributes[start], codes[start]],
};

const FILL: StepKind = {
  extraBytes: 1,
  bytesPerCell: 0,
  canHold: always,
  canContinue: (screen, cell) => sameAttributes(screen, cell) && screen.codes[cell] === screen.codes[cell - 1],
  bytes: ({ codes, attributes }, start, end) => [symbols.step_fill | attributes[start], end - start, codes[start]],
};

const CODES: StepKind = {
  extraBytes: 0,
  bytesPerCell: 1,
  canHold: always,
  canContinue: sameAttributes,
  bytes: ({ codes, attributes }, start, end) => [
    symbols.step_codes | attributes[start],
    end - start,
    ...codes.subarray(start, end),
  ],
};

/** The receiver works out each cell's inverse from its pattern, and paints a space where no pixel is lit. */
const PIXELS: StepKind = {
  extraBytes: 0,
  bytesPerCell: 1,
  canHold: ({ codes, attributes }, cell) =>
    codes[cell] > FIRST_BLOCK || codes[cell] === (attributes[cell] & INVERSE ? FIRST_BLOCK : SPACE),
  canContinue: ({ attributes }, cell) => (attributes[cell] | INVERSE) === (attributes[cell - 1] | INVERSE),
  bytes: ({ codes, attributes }, start, end) => [
    symbols.step_pixels | attributes[start],
    end - start,
    ...codes.subarray(start, end).map((code, index) => patternOf(code, attributes[start + index])),
  ],
};

const MIXED: StepKind = {
  extraBytes: 0,
  bytesPerCell: 1.5,
  canHold: always,
  canContinue: always,
  bytes({ codes, attributes }, start, end) {
    const bytes = [symbols.step_mixed, end - start];
    for (let cell = start; cell < end; cell += 2)
      if (cell + 1 === end) bytes.push(attributes[cell], codes[cell]);
      else bytes.push(attributes[cell] | (attributes[cell + 1] << 4), codes[cell], codes[cell + 1]);
    return bytes;
  },
};

const KINDS = [MOVE, ONE, FILL, CODES, PIXELS, MIXED];

/** A step, with the cheapest way to reach its start. */
interface Step {
  readonly kind: StepKind;
  readonly start: number;
  readonly before: Step | undefined;
}

interface Path {
  readonly cost: number;
  readonly last: Step | undefined;
}

const NO_PATH: Path = { cost: Infinity, last: undefined };

function cheapest(paths: readonly Path[]): Path {
  return paths.reduce((best, path) => (path.cost < best.cost ? path : best));
}

/** The steps that cover all from the first of `cells` to the last, in order. */
function cheapestSteps(screen: Screen, cells: readonly number[]): Step[] {
  const needsPaint = new Set(cells);
  // The cheapest path that ends in each kind of step. At the start, the receiver has moved to the first cell.
  let paths = KINDS.map((kind) => (kind === MOVE ? { cost: 0, last: undefined } : NO_PATH));
  for (let cell = cells[0]; cell <= cells[cells.length - 1]; cell++) {
    const best = cheapest(paths);
    paths = KINDS.map((kind, index) => {
      if (kind === MOVE ? needsPaint.has(cell) : !kind.canHold(screen, cell)) return NO_PATH;
      const cellCost = kind === MOVE ? 0 : kind.bytesPerCell + PAINT_COST;
      const begun = best.cost + HEAD_BYTES + kind.extraBytes;
      const { cost, last } = paths[index];
      if (cost <= begun && kind.canContinue(screen, cell)) return { cost: cost + cellCost, last };
      return { cost: begun + cellCost, last: { kind, start: cell, before: best.last } };
    });
  }
  const steps: Step[] = [];
  for (let step = cheapest(paths).last; step; step = step.before) steps.push(step);
  return steps.reverse();
}

export interface Painting {
  /** The payload of a paint request. */
  readonly bytes: readonly number[];
  /** The cells that it paints, in order. Some may not have been asked for, where that is cheaper than passing them. */
  readonly cells: readonly number[];
}

/** Paints as many of `cells`, which are in rising order, as fit in `maxBytes`. That must be at least 8. */
export function paintingOf(screen: Screen, cells: readonly number[], maxBytes: number): Painting {
  const planned = cells.slice(0, MAX_CELLS_IN_PACKET);
  const steps = cheapestSteps(screen, planned);
  const bytes = MOVE.bytes(screen, 0, planned[0]);
  const painted: number[] = [];
  for (const [index, { kind, start }] of steps.entries()) {
    const end = steps.at(index + 1)?.start ?? planned[planned.length - 1] + 1;
    const room = maxBytes - bytes.length - HEAD_BYTES - kind.extraBytes;
    if (kind === MOVE) {
      if (room < HEAD_BYTES) break;
      bytes.push(...kind.bytes(screen, start, end));
      continue;
    }
    const cellsInRoom = kind.bytesPerCell === 0 ? Infinity : Math.floor(room / kind.bytesPerCell);
    const count = Math.min(end - start, cellsInRoom, MAX_CELLS_IN_PACKET - painted.length);
    if (room < 0 || count === 0) break;
    bytes.push(...kind.bytes(screen, start, start + count));
    for (let cell = start; cell < start + count; cell++) painted.push(cell);
    if (start + count < end) break;
  }
  return { bytes, cells: painted };
}
