// Estimates what it will cost to print a screen's cells. The stroke search asks millions of times, so it must be fast.
//
// The estimate is a shortest path from the first cell to the last. Each cell is passed in one of seven modes, and
// `costsAfter` turns the cheapest cost of each mode before a cell into the cheapest after it. `Forecast` caches that
// function, so that a cell takes one table look-up. Dim, blink and underline are ignored: no stroke can change them.
import { TAB_WIDTH } from "../machine/terminal/cpm.js";
import { COST } from "./costs.js";
import {
  BY_GLYPH,
  BY_INVERSE,
  BY_PIXEL_COMMAND,
  BY_PLAIN,
  BY_SKIPPING,
  BY_SOLID,
  BY_SPACE,
  WAY_COMBINATIONS,
} from "./goal.js";

/** Estimates count in eighths of a byte, so that one cell of a tab costs a whole number. */
export const BYTE = TAB_WIDTH;
const TAB_CELL = BYTE / TAB_WIDTH;
/** Charged once for a run of tabs, which seldom ends just where it should. */
const TAB_START = 2 * BYTE;
const SWITCH = COST.switch * BYTE;
const PIXEL_COMMAND = COST.pixel * BYTE;
const IMPOSSIBLE = Infinity;
/** Added to the ways of the first cell of each row. */
export const STARTS_ROW = WAY_COMBINATIONS;

/** For each mode, the cost of the cheapest stream so far that passed the last cell in that mode. */
interface Costs {
  /** Printing with inverse off, with inverse on, and in video mode. */
  readonly plain: number;
  readonly inverse: number;
  readonly video: number;
  /** Tabbing with inverse off, which leaves blank cells, and with inverse on, which leaves solid ones. */
  readonly plainTab: number;
  readonly inverseTab: number;
  /** Moving the cursor past cells without printing them. */
  readonly skip: number;
  /** Erasing, which goes on to the end of the row. */
  readonly erase: number;
}

/** What a skip costs on average. That depends on the order in which the cells will be printed. */
interface SkipCosts {
  /** For the cursor move, however many cells it passes. */
  readonly move: number;
  /** The pen is taken to be plain after a skip. This is the extra for going on with inverse. */
  readonly thenInverse: number;
}

/** Extends the shortest paths over one cell, which can be printed in the given `ways` (see goal.ts). */
function costsAfter(before: Costs, ways: number, skipCosts: SkipCosts): Costs {
  // Tabbing and printing share a pen, so changing between them needs no switch.
  const inverseOff = Math.min(before.plain, before.plainTab);
  const inverseOn = Math.min(before.inverse, before.inverseTab);
  const { video } = before;
  const skip = ways & STARTS_ROW ? Math.min(before.skip, before.erase + skipCosts.move) : before.skip;

  // The cheapest way to be in each mode at the cell. Between inverse and video, one goes off and the other on.
  const toPlain = Math.min(inverseOff, inverseOn + SWITCH, video + SWITCH, skip);
  const toInverse = Math.min(inverseOn, inverseOff + SWITCH, video + 2 * SWITCH, skip + skipCosts.thenInverse);
  const toVideo = Math.min(video, inverseOff + SWITCH, inverseOn + 2 * SWITCH, skip + SWITCH);
  const toPlainTab = Math.min(before.plainTab, toPlain + TAB_START);
  const toInverseTab = Math.min(before.inverseTab, toInverse + TAB_START);
  const toSkip = Math.min(skip, Math.min(inverseOff, inverseOn, video + SWITCH) + skipCosts.move);
  const startErasing = ways & BY_SKIPPING ? IMPOSSIBLE : Math.min(inverseOff, inverseOn, video, skip) + BYTE;
  const toErase = Math.min(ways & STARTS_ROW ? IMPOSSIBLE : before.erase, startErasing);

  return {
    plain: toPlain + costToPrint(ways, BY_PLAIN),
    inverse: toInverse + costToPrint(ways, BY_INVERSE),
    video: toVideo + costInVideoMode(ways),
    plainTab: toPlainTab + (ways & BY_SPACE ? TAB_CELL : IMPOSSIBLE),
    inverseTab: toInverseTab + (ways & BY_SOLID ? TAB_CELL : IMPOSSIBLE),
    skip: toSkip + costToSkip(ways),
    erase: ways & BY_SPACE ? toErase : IMPOSSIBLE,
  };
}

function costToPrint(ways: number, pen: typeof BY_PLAIN | typeof BY_INVERSE): number {
  // A cell that is already right takes one byte too: cursor right.
  if (ways & (pen | BY_SKIPPING)) return BYTE;
  // The wrong pen gets a block's eighth pixel wrong, which a pixel command corrects. A glyph has no such cure.
  return ways & BY_GLYPH ? IMPOSSIBLE : BYTE + PIXEL_COMMAND;
}

/** Video mode takes two bytes for any block. Spaces and glyphs take one as usual, with inverse off. */
function costInVideoMode(ways: number): number {
  const needsBlock = !(ways & (BY_SKIPPING | BY_SPACE | BY_GLYPH));
  return needsBlock ? COST.pair * BYTE : costToPrint(ways, BY_PLAIN);
}

function costToSkip(ways: number): number {
  if (ways & BY_SKIPPING) return 0;
  return ways & BY_PIXEL_COMMAND ? PIXEL_COMMAND : IMPOSSIBLE;
}

/**
 * Two switches and a jump lead from the cheapest mode to any other, so it never matters how much further behind one is.
 */
const MAX_LAG = 2 * SWITCH + COST.jump * BYTE;

/**
 * Only the differences between the modes matter to later cells. With the cheapest cost taken out and the rest capped,
 * few sets of costs ever occur, which is what makes them worth caching. Such a set is a "state".
 */
function stateOf(costs: Costs, cheapest: number): Costs {
  const lag = (cost: number): number => Math.min(cost - cheapest, MAX_LAG);
  return {
    plain: lag(costs.plain),
    inverse: lag(costs.inverse),
    video: lag(costs.video),
    plainTab: lag(costs.plainTab),
    inverseTab: lag(costs.inverseTab),
    skip: lag(costs.skip),
    // Erasing cannot start in every cell, so a cap would flatter it.
    erase: costs.erase - cheapest > SWITCH ? IMPOSSIBLE : costs.erase - cheapest,
  };
}

/**
 * The result of passing a cell, packed to fit a typed array: the index of the state reached, then the cost added.
 * No cell leads to state 0, so a step of 0 means "before the first cell" or "not yet worked out".
 */
type Step = number;
const COST_BITS = 8;
const COST_MASK = (1 << COST_BITS) - 1;

/** Each combination of ways, with STARTS_ROW and without. */
const STEPS_PER_STATE = 2 * WAY_COMBINATIONS;
const INITIAL_CAPACITY = 1024 * STEPS_PER_STATE;

/** `costsAfter` as a state machine, whose table is filled in as it is used. A screen costs the sum of its steps. */
export class Forecast {
  readonly #skipCosts: SkipCosts;
  readonly #states: Costs[];
  readonly #stateIndexes = new Map<string, number>();
  /** A row for each state, with a step for each combination of ways. */
  #steps = new Int32Array(INITIAL_CAPACITY);

  constructor(skipCosts: SkipCosts) {
    this.#skipCosts = skipCosts;
    // State 0: a stream starts with the plain pen.
    this.#states = [
      {
        plain: 0,
        inverse: SWITCH,
        video: SWITCH,
        plainTab: MAX_LAG,
        inverseTab: MAX_LAG,
        skip: skipCosts.move,
        erase: IMPOSSIBLE,
      },
    ];
  }

  /** The step over the next cell, which can be printed in the given `ways`. */
  stepAfter(previous: Step, ways: number): Step {
    const state = previous >> COST_BITS;
    return this.#steps[state * STEPS_PER_STATE + ways] || this.#computeStep(state, ways);
  }

  costOf(step: Step): number {
    return step & COST_MASK;
  }

  /** If so, the same cells cost the same after either step. */
  reachSameState(step: Step, other: Step): boolean {
    return step >> COST_BITS === other >> COST_BITS;
  }

  #computeStep(state: number, ways: number): Step {
    const costs = costsAfter(this.#states[state], ways, this.#skipCosts);
    const cheapest = Math.min(...(Object.values(costs) as number[]));
    const step = (this.#indexOf(stateOf(costs, cheapest)) << COST_BITS) | cheapest;
    this.#steps[state * STEPS_PER_STATE + ways] = step;
    return step;
  }

  /** Adds the state if it is new. */
  #indexOf(state: Costs): number {
    const key = Object.values(state).join();
    const known = this.#stateIndexes.get(key);
    if (known !== undefined) return known;

    const index = this.#states.push(state) - 1;
    this.#stateIndexes.set(key, index);
    if (index * STEPS_PER_STATE >= this.#steps.length) {
      const larger = new Int32Array(2 * this.#steps.length);
      larger.set(this.#steps);
      this.#steps = larger;
    }
    return index;
  }
}

/**
 * For printing from top to bottom: every skip is a jump, and each stretch of inverse needs a switch on and a switch
 * off.
 */
export const ROW_BY_ROW = new Forecast({ move: COST.jump * BYTE, thenInverse: 2 * SWITCH });

/** For printing along a route, which finds a shorter way to many cells and visits those of one pen together. */
export const ALONG_A_ROUTE = new Forecast({ move: 3.25 * BYTE, thenInverse: 0.5 * BYTE });
