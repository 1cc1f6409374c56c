import { clamp } from "../base/numbers.js";
import type { Point } from "../machine/screen/geometry.js";
import { Board } from "./board.js";
import type { Candidates } from "./candidates.js";
import type { Chance } from "./chance.js";
import type { Forecast } from "./forecast.js";
import type { Goal } from "./goal.js";
import { ERASE, FARTHEST, OVER, type Stroke, strokeOf, UNDER } from "./strokes.js";

/** Greedy rounds take the strokes that save more than this many bytes, then the next. */
const GAINS = [48, 24, 12, 6, 3, 1, 0];
/** The last round looks again at strokes that lost no more than this. */
const NEAR_MISS = 3;
/** Annealing cools in stages between these temperatures, which are in bytes. */
const HOT = 1;
const COLD = 0.2;
const STAGES = 200;
const LONGEST_STRETCH = 8;
/** Tracing a new stroke takes as long as this much of the board's work, for each cell. */
const TRACING_WORK = 4;

/** Chooses among candidate strokes by what they do to the estimated size. */
export class StrokeSearch {
  strokes: Stroke[];
  readonly #board: Board;
  readonly #candidates: Candidates;

  constructor(goal: Goal, forecast: Forecast, candidates: Candidates, start: readonly Stroke[] = []) {
    this.#board = new Board(goal, forecast);
    this.#candidates = candidates;
    this.strokes = [...start];
    for (const stroke of start) this.#board.lay(stroke);
    this.#board.keep();
  }

  /** Adds the strokes that pay, the best first, and drops those that stop paying. */
  takeGreedily(eagerness: number): this {
    const board = this.#board;
    board.eagerness = eagerness;
    const lastGains = new Float32Array(this.#candidates.all.length).fill(Infinity);
    this.#dropUseless();
    for (const wanted of GAINS) {
      this.#candidates.all.forEach((stroke, index) => {
        if (lastGains[index] <= (wanted > 0 ? wanted : -NEAR_MISS)) return;
        board.lay(stroke);
        lastGains[index] = -board.loss;
        if (this.#settle(lastGains[index] > wanted)) this.strokes.push(stroke);
      });
    }
    this.#dropUseless();
    return this;
  }

  #settle(isWanted: boolean): boolean {
    if (isWanted) this.#board.keep();
    else this.#board.undo();
    return isWanted;
  }

  #dropUseless(): void {
    for (let index = this.strokes.length - 1; index >= 0; index--) {
      this.#board.lift(this.strokes[index]);
      if (this.#settle(this.#board.loss <= 0)) this.strokes.splice(index, 1);
    }
  }

  /** Simulated annealing, during which the eagerness fades away. */
  anneal(work: number, eagerness: number, chance: Chance): this {
    if (this.#candidates.all.length === 0) return this;
    const board = this.#board;
    for (let stage = STAGES; stage > 0; stage--) {
      const left = stage / STAGES;
      board.eagerness = eagerness * Math.max(0, 2 * left - 1);
      this.#wander(board.work + Math.ceil(work / STAGES), COLD + (HOT - COLD) * left, chance);
    }
    return this.takeGreedily(0);
  }

  #wander(end: number, temperature: number, chance: Chance): void {
    const { strokes } = this;
    const board = this.#board;
    while (board.work < end) {
      const isAddition = strokes.length === 0 || chance.below(10) < 3;
      const index = isAddition ? strokes.length : chance.below(strokes.length);
      const fresh = isAddition ? [chance.earlyOneOf(this.#candidates.all)] : this.#inPlaceOf(strokes[index], chance);
      if (!isAddition) board.lift(strokes[index]);
      for (const stroke of fresh) board.lay(stroke);
      if (this.#settle(chance.accepts(board.loss, temperature))) strokes.splice(index, 1, ...fresh);
    }
  }

  /** Nothing, a variation, or one or two candidates that cross the same cells. */
  #inPlaceOf(old: Stroke, chance: Chance): Stroke[] {
    const move = chance.below(7);
    if (move < 1) return [];
    if (move < 4) {
      this.#board.work += TRACING_WORK * old.cells.length;
      return [varied(old, chance)];
    }
    const rival = this.#candidates.rivalOf(old, chance);
    return move < 6 ? [rival] : [rival, this.#candidates.rivalOf(old, chance)];
  }

  /** Takes over another search's strokes in each part of the screen where they do better than these. */
  borrow(others: readonly Stroke[], work: number, chance: Chance): this {
    const board = this.#board;
    board.eagerness = 0;
    let spare = others;
    const end = board.work + work;
    while (board.work < end && this.strokes.length + spare.length > 0) {
      const isInPart = randomPart([...this.strokes, ...spare], chance);
      const [leaving, coming] = [this.strokes.filter(isInPart), spare.filter(isInPart)];
      board.work += 4 * (this.strokes.length + spare.length);
      for (const stroke of leaving) board.lift(stroke);
      for (const stroke of coming) board.lay(stroke);
      if (!this.#settle(board.loss < 0)) continue;
      this.strokes = [...this.strokes.filter((stroke) => !isInPart(stroke)), ...coming];
      spare = [...spare.filter((stroke) => !isInPart(stroke)), ...leaving];
    }
    return this;
  }
}

/** A test for the strokes whose middles lie in a rectangle of any size around one of them. */
function randomPart(strokes: readonly Stroke[], chance: Chance): (stroke: Stroke) => boolean {
  const centre = chance.oneOf(strokes);
  const [across, down] = [chance.below(1 + chance.below(FARTHEST)), chance.below(1 + chance.below(FARTHEST))];
  return ({ from, to }) =>
    Math.abs(from.x + to.x - centre.from.x - centre.to.x) <= across &&
    Math.abs(from.y + to.y - centre.from.y - centre.to.y) <= down;
}

/** The stroke in another layer, turned round, or with an end nudged or stretched. */
function varied({ from, to, layer, cells, masks }: Stroke, chance: Chance): Stroke {
  const change = chance.below(8);
  if (change === 0 && layer !== ERASE) return { from, to, layer: layer === OVER ? UNDER : OVER, cells, masks };
  if (change === 1) return strokeOf({ from: to, to: from, layer });
  const [end, other] = chance.below(2) ? [from, to] : [to, from];
  const length = Math.max(1, Math.abs(end.x - other.x), Math.abs(end.y - other.y));
  const stretch = (chance.below(2 * LONGEST_STRETCH + 1) - LONGEST_STRETCH) / length;
  const moved =
    change < 5
      ? shifted(end, chance.below(3) - 1, chance.below(3) - 1)
      : shifted(end, (end.x - other.x) * stretch, (end.y - other.y) * stretch);
  return strokeOf({
    from: end === from ? moved : from,
    to: end === from ? to : moved,
    layer: change === 7 && layer === OVER ? UNDER : layer,
  });
}

function shifted({ x, y }: Point, across: number, down: number): Point {
  return { x: clamp(x + Math.round(across), 0, FARTHEST), y: clamp(y + Math.round(down), 0, FARTHEST) };
}
