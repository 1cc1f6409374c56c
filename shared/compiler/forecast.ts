// A guess at what the printing will cost, fast enough to ask millions of times.
//
// It is a shortest path through the cells with six states. Only the differences between the six costs matter to
// the cells that follow, and few sets of differences ever occur, so each set becomes a state of an automaton that
// is built as it is used. A cell then costs one table look-up.
import { TAB_WIDTH } from "../machine/terminal/cpm.js";
import { COST } from "./costs.js";
import {
  BY_PIXEL_COMMAND,
  BY_GLYPH,
  BY_INVERSE,
  BY_PLAIN,
  BY_SKIPPING,
  BY_SOLID,
  BY_SPACE,
  WAY_COMBINATIONS,
} from "./goal.js";

/** Estimates count in eighths of a byte, which is what a cell of a tab costs. */
export const BYTE = TAB_WIDTH;
const SWITCH = COST.switch * BYTE;
const DOT = COST.pixel * BYTE;
/** Tabs seldom end just where they should. */
const TAB_MISFIT = 16;
const NEVER = 0xff;

/** What it costs to leap to a cell elsewhere, and on top of that to land with inverse on. */
interface Leaping {
  readonly move: number;
  readonly inverse: number;
}

/** The cheapest way to have passed a cell while printing with each pen, while tabbing, and while leaping. */
type Costs = readonly [plain: number, inverse: number, video: number, spaces: number, solids: number, leap: number];

function costsAfter([plain, inverse, video, spaces, solids, leap]: Costs, ways: number, leaping: Leaping): Costs {
  const [off, on] = [Math.min(plain, spaces), Math.min(inverse, solids)];
  const toPlain = Math.min(off, on + SWITCH, video + SWITCH, leap);
  const toInverse = Math.min(on, off + SWITCH, video + 2 * SWITCH, leap + leaping.inverse);
  const toVideo = Math.min(video, off + SWITCH, on + 2 * SWITCH, leap + SWITCH);
  const wrongPen = ways & BY_GLYPH ? NEVER : BYTE + DOT;
  const isPair = !(ways & (BY_SKIPPING | BY_SPACE | BY_GLYPH));
  const inVideo = isPair ? COST.pair * BYTE : ways & (BY_PLAIN | BY_SKIPPING) ? BYTE : NEVER;
  return [
    toPlain + (ways & (BY_PLAIN | BY_SKIPPING) ? BYTE : wrongPen),
    toInverse + (ways & (BY_INVERSE | BY_SKIPPING) ? BYTE : wrongPen),
    toVideo + inVideo,
    ways & BY_SPACE ? Math.min(spaces, toPlain + TAB_MISFIT) + 1 : NEVER,
    ways & BY_SOLID ? Math.min(solids, toInverse + TAB_MISFIT) + 1 : NEVER,
    Math.min(leap, Math.min(off, on, video + SWITCH) + leaping.move) +
      (ways & BY_SKIPPING ? 0 : ways & BY_PIXEL_COMMAND ? DOT : NEVER),
  ];
}

/** A state this far behind the best can never be worth having. */
const HOPELESS = 2 * SWITCH + COST.jump * BYTE;
const COST_BITS = 8;
const COST_MASK = (1 << COST_BITS) - 1;
const STEPS_A_STATE = WAY_COMBINATIONS;

export class Forecast {
  readonly #leaping: Leaping;
  /** State 0 comes before the first cell. */
  readonly #states: Costs[];
  readonly #numbers = new Map<number, number>();
  #steps = new Int32Array(WAY_COMBINATIONS << 10);

  constructor(leaping: Leaping) {
    this.#leaping = leaping;
    this.#states = [[0, SWITCH, SWITCH, HOPELESS, HOPELESS, leaping.move]];
  }

  /** The step over a cell that has these ways. A step holds the state reached and the cost added; the first is 0. */
  stepAfter(last: number, ways: number): number {
    const state = last >> COST_BITS;
    return this.#steps[state * STEPS_A_STATE + ways] || this.#learn(state, ways);
  }

  costOf(step: number): number {
    return step & COST_MASK;
  }

  endAlike(step: number, other: number): boolean {
    return step >> COST_BITS === other >> COST_BITS;
  }

  #learn(state: number, ways: number): number {
    const after = costsAfter(this.#states[state], ways, this.#leaping);
    const min = Math.min(...after);
    const step = (this.#numberOf(after.map((cost) => Math.min(cost - min, HOPELESS))) << COST_BITS) | min;
    this.#steps[state * STEPS_A_STATE + ways] = step;
    return step;
  }

  #numberOf(costs: readonly number[]): number {
    const key = costs.reduce((sum, cost) => sum * (HOPELESS + 1) + cost, 0);
    const known = this.#numbers.get(key);
    if (known !== undefined) return known;
    const number = this.#states.push(costs as Costs) - 1;
    this.#numbers.set(key, number);
    if (number * STEPS_A_STATE >= this.#steps.length) {
      const larger = new Int32Array(2 * this.#steps.length);
      larger.set(this.#steps);
      this.#steps = larger;
    }
    return number;
  }
}

/** For printing from top to bottom, where every leap is a jump. */
export const ROW_BY_ROW = new Forecast({ move: COST.jump * BYTE, inverse: 2 * SWITCH });
/** For printing along a route, which finds a shorter way to many cells and visits those of one pen together. */
export const ALONG_A_ROUTE = new Forecast({ move: 3.25 * BYTE, inverse: 0.5 * BYTE });
