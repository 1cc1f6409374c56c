// A file's size hardly depends on what a cell shows, but on how runs of cells are sent. This plans those runs.
import { upTo } from "../../../base/numbers.js";
import { COST, switchCost, VIDEO } from "../../../compiler/costs.js";
import { DIM, INVERSE, isGlyph, SOLID } from "../../../machine/screen/cell.js";
import { DARK_LOOK, lookOfBlock } from "./looks.js";
import type { Rule } from "./subject.js";

/** A way to send a run of cells. */
export interface RunKind {
  /** The pen that it needs, as the compiler numbers them, or null if any will do. */
  readonly pen: number | null;
  readonly bytesToStart: number;
  readonly bytesPerCell: number;
  /** Lines cannot run on into the next row, as printing and moving do. */
  readonly endsWithRow?: boolean;
  /** All its cells look the same. */
  readonly isPlain?: boolean;
  readonly allows: Rule;
}

/** With inverse fixed, a block's bottom left pixel is too. A dark cell is a space, dim or not. */
function printed(pen: number): RunKind {
  const allows: Rule = ({ attributes }, index) => attributes === pen || (index === DARK_LOOK && pen === DIM);
  return { pen, bytesToStart: 0, bytesPerCell: COST.byte, allows };
}

/** Video mode sends any block. */
function inPairs(dim: number): RunKind {
  const allows: Rule = ({ code, attributes }, index) =>
    index === DARK_LOOK || (isGlyph(code) ? attributes : attributes & DIM) === dim;
  return { pen: VIDEO | dim, bytesToStart: 0, bytesPerCell: COST.pair, allows };
}

/** A tab prints up to eight spaces, and a few more are needed to reach a tab stop and to end the run. */
const TABBED = { bytesToStart: 3, bytesPerCell: COST.byte / 8 };
const SKIPPED = { bytesToStart: COST.jump, bytesPerCell: 0 };

/** One pattern throughout: ground that is tabbed with `pen`, or skipped if that is null, with `lines` drawn over it. */
function plain(pattern: number, pen: number | null, lines = 0): RunKind {
  const { bytesToStart, bytesPerCell } = pen === null ? SKIPPED : TABBED;
  const look = lookOfBlock(pattern, ((pen ?? 0) & DIM) !== 0);
  return {
    pen,
    bytesToStart: bytesToStart + lines * COST.line,
    bytesPerCell,
    endsWithRow: lines > 0,
    isPlain: true,
    allows: (_, index) => index === look,
  };
}

/** Patterns with whole rows of pixels lit. */
const [ONE_ROW, TWO_ROWS, THREE_ROWS] = [0x0c, 0x33, 0xf3];
/** What a cell takes on average when it may have any look. */
export const BYTES_PER_FREE_CELL = 2.6;

export const PORTABLE_KINDS: readonly RunKind[] = [
  ...[0, INVERSE, DIM, DIM | INVERSE].map(printed),
  ...[0, DIM].map(inPairs),
  { pen: VIDEO, bytesToStart: 0, bytesPerCell: BYTES_PER_FREE_CELL, allows: () => true },
  plain(0, null),
];

export const TABBED_KINDS: readonly RunKind[] = [plain(SOLID, INVERSE), plain(SOLID, DIM | INVERSE)];

export const STRIPED_KINDS: readonly RunKind[] = [
  plain(TWO_ROWS, null, 2),
  plain(THREE_ROWS, INVERSE, 1),
  plain(ONE_ROW, DIM, 1),
  plain(TWO_ROWS, DIM, 2),
];

/** A kind of run, with the error that each cell has in such a run. */
export interface Candidate {
  readonly kind: RunKind;
  readonly errors: Float32Array;
}

export interface Plan {
  /** For each cell. */
  readonly kinds: readonly RunKind[];
  /** By the plan's own rough count. */
  readonly bytes: number;
  readonly error: number;
}

const PENS = [0, INVERSE, DIM, DIM | INVERSE, VIDEO, VIDEO | DIM];

/** A run, and the pen that the terminal has during it. */
interface State extends Candidate {
  readonly pen: number;
}

function mustStart({ endsWithRow = false }: RunKind, cell: number, columns: number): boolean {
  return cell === 0 || (endsWithRow && cell % columns === 0);
}

function bytesOfPath(path: readonly State[], columns: number): number {
  return path.reduce((bytes, state, cell) => {
    const before = path[cell - 1];
    const starts = state !== before || mustStart(state.kind, cell, columns);
    return (
      bytes + state.kind.bytesPerCell + (starts ? state.kind.bytesToStart + switchCost(before?.pen ?? 0, state.pen) : 0)
    );
  }, 0);
}

/** The plan with the least error, counting `price` for each byte: a shortest path through the cells in their order. */
function cheapestPlan(states: readonly State[], columns: number, price: number): Plan {
  const cells = states[0].errors.length;
  const cameFrom = new Uint8Array(cells * states.length);
  const penOf = states.map(({ pen }) => PENS.indexOf(pen));
  const switches = PENS.map((to) => PENS.map((from) => price * switchCost(from, to)));
  const costs = Float64Array.from(states, ({ pen }) => price * switchCost(0, pen));
  // For each pen: the cheapest way to have it in hand for a new run.
  const [entryCosts, entryStates] = [new Float64Array(PENS.length), new Uint8Array(PENS.length)];
  for (let cell = 0; cell < cells; cell++) {
    entryCosts.fill(Infinity);
    for (let pen = 0; pen < PENS.length; pen++) {
      for (let from = 0; from < states.length; from++) {
        const cost = costs[from] + switches[pen][penOf[from]];
        if (cost >= entryCosts[pen]) continue;
        entryCosts[pen] = cost;
        entryStates[pen] = from;
      }
    }
    states.forEach(({ kind, errors }, at) => {
      const starting = entryCosts[penOf[at]] + price * kind.bytesToStart;
      const goesOn = !mustStart(kind, cell, columns) && costs[at] <= starting;
      cameFrom[cell * states.length + at] = goesOn ? at : entryStates[penOf[at]];
      costs[at] = (goesOn ? costs[at] : starting) + price * kind.bytesPerCell + errors[cell];
    });
  }
  let at = costs.indexOf(Math.min(...costs));
  const path = upTo(cells)
    .reverse()
    .map((cell) => {
      const state = states[at];
      at = cameFrom[cell * states.length + at];
      return state;
    })
    .reverse();
  const error = path.reduce((sum, { errors }, cell) => sum + errors[cell], 0);
  return { kinds: path.map(({ kind }) => kind), bytes: bytesOfPath(path, columns), error };
}

/** From a byte that is worth nearly nothing to one that is worth more than any cell. */
const [MIN_PRICE, MAX_PRICE] = [1e-6, 1e4];
const BISECTIONS = 14;

/** The best plan within `bytes`, or else the smallest. */
export function planRuns(candidates: readonly Candidate[], columns: number, bytes: number): Plan {
  const states = candidates.flatMap((candidate) =>
    (candidate.kind.pen === null ? PENS : [candidate.kind.pen]).map((pen) => ({ ...candidate, pen })),
  );
  let [low, high] = [MIN_PRICE, MAX_PRICE];
  let best = cheapestPlan(states, columns, high);
  for (let step = 0; step < BISECTIONS; step++) {
    const price = Math.sqrt(low * high);
    const plan = cheapestPlan(states, columns, price);
    if (plan.bytes > bytes) low = price;
    else [high, best] = [price, plan];
  }
  return best;
}
