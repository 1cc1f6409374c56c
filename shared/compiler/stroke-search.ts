import { Board } from "./board.js";
import type { Candidates } from "./candidates.js";
import type { Forecast } from "./forecast.js";
import type { Goal } from "./goal.js";
import type { Rng } from "./rng.js";
import type { RouteSearch } from "./route.js";
import { randomChange, type StrokeChange } from "./stroke-changes.js";
import { MAX_COORDINATE, type Stroke } from "./strokes.js";

/** Each greedy round adds the strokes that save more than its number of bytes. */
const MIN_GAINS = [48, 24, 12, 6, 3, 1, 0];
/** The last round looks again at strokes that lost no more than this. */
const MAX_RETRIED_LOSS = 3;
/** Annealing cools in stages between these temperatures, which are in bytes. */
const START_TEMPERATURE = 1;
const END_TEMPERATURE = 0.2;
const STAGES = 200;
/** A change is tried on the route if the forecast is against it by less than this, and ever more rarely beyond. */
const FORECAST_ERROR = 6;

const NO_CHANGE: StrokeChange = { removed: [], added: [] };

/** Chooses among candidate strokes by what they do to the estimated size. */
export class StrokeSearch {
  strokes: Stroke[];
  readonly #goal: Goal;
  readonly #board: Board;
  readonly #candidates: Candidates;

  constructor(goal: Goal, forecast: Forecast, candidates: Candidates, start: readonly Stroke[] = []) {
    this.#goal = goal;
    this.#board = new Board(goal, forecast);
    this.#candidates = candidates;
    this.strokes = [...start];
    this.#board.change([], start);
    this.#board.commit();
  }

  /** Adds the strokes that save bytes, the best first, and drops those that no longer do. */
  addGreedily(uncoveredPenalty: number): this {
    const board = this.#board;
    board.uncoveredPenalty = uncoveredPenalty;
    const lastGains = new Float32Array(this.#candidates.all.length).fill(Infinity);
    this.#dropUseless();
    for (const minGain of MIN_GAINS) {
      this.#candidates.all.forEach((stroke, index) => {
        if (lastGains[index] <= (minGain > 0 ? minGain : -MAX_RETRIED_LOSS)) return;
        lastGains[index] = -Infinity;
        if (!board.mightPay(stroke)) return;
        board.change([], [stroke]);
        lastGains[index] = -board.costChange;
        if (this.#commitIf(lastGains[index] > minGain)) this.strokes.push(stroke);
      });
    }
    this.#dropUseless();
    return this;
  }

  #commitIf(isWanted: boolean): boolean {
    if (isWanted) this.#board.commit();
    else this.#board.rollBack();
    return isWanted;
  }

  #dropUseless(): void {
    for (let index = this.strokes.length - 1; index >= 0; index--) {
      this.#board.change([this.strokes[index]], []);
      if (this.#commitIf(this.#board.costChange <= 0)) this.strokes.splice(index, 1);
    }
  }

  /** Simulated annealing, with a penalty that falls to zero by half way. */
  anneal(work: number, uncoveredPenalty: number, rng: Rng): this {
    if (this.#candidates.all.length === 0) return this;
    const board = this.#board;
    for (let stage = STAGES; stage > 0; stage--) {
      const left = stage / STAGES;
      board.uncoveredPenalty = uncoveredPenalty * Math.max(0, 2 * left - 1);
      this.#annealStage(
        board.work + Math.ceil(work / STAGES),
        END_TEMPERATURE + (START_TEMPERATURE - END_TEMPERATURE) * left,
        rng,
      );
    }
    return this.addGreedily(0);
  }

  #annealStage(end: number, temperature: number, rng: Rng): void {
    const board = this.#board;
    while (board.work < end) {
      const change = this.#makeRandomChange(rng);
      if (this.#commitIf(board.costChange <= rng.allowance(temperature))) this.#apply(change);
    }
  }

  /** A stage of annealing in which the judge is a route for these strokes. It is kept in step with them. */
  annealOnRoute(routing: RouteSearch, work: number, temperature: number, rng: Rng): void {
    if (this.#candidates.all.length === 0) return;
    const board = this.#board;
    const { model } = routing.tour;
    const waysOf = (cell: number): number => board.waysOf(cell);
    board.uncoveredPenalty = 0;
    for (const end = board.work + model.work + work; board.work + model.work < end;) {
      const change = this.#makeRandomChange(rng);
      const allowance = rng.allowance(temperature);
      const isPromising = board.costChange <= allowance + FORECAST_ERROR + rng.allowance(FORECAST_ERROR);
      const isKept = isPromising && routing.tryWays(board.changedCells, waysOf, allowance - board.lineCostChange);
      if (this.#commitIf(isKept)) this.#apply(change);
    }
  }

  /** The change is on the board, for the caller to judge. */
  #makeRandomChange(rng: Rng): StrokeChange {
    const board = this.#board;
    let change = randomChange(this.#goal, this.strokes, this.#candidates, rng);
    if (change.removed.length === 0 && !board.mightPay(change.added[0])) change = NO_CHANGE;
    board.change(change.removed, change.added);
    return change;
  }

  #apply({ removed, added }: StrokeChange): void {
    for (const stroke of removed) this.strokes.splice(this.strokes.indexOf(stroke), 1);
    this.strokes.push(...added);
  }

  /** Takes over another search's strokes in each part of the screen where they do better than these. */
  mergeBest(others: readonly Stroke[], work: number, rng: Rng): this {
    const board = this.#board;
    board.uncoveredPenalty = 0;
    let unused = others;
    const end = board.work + work;
    while (board.work < end && this.strokes.length + unused.length > 0) {
      const isInRegion = randomRegion([...this.strokes, ...unused], rng);
      const [outgoing, incoming] = [this.strokes.filter(isInRegion), unused.filter(isInRegion)];
      board.work += 4 * (this.strokes.length + unused.length);
      board.change(outgoing, incoming);
      if (!this.#commitIf(board.costChange < 0)) continue;
      this.strokes = [...this.strokes.filter((stroke) => !isInRegion(stroke)), ...incoming];
      unused = [...unused.filter((stroke) => !isInRegion(stroke)), ...outgoing];
    }
    return this;
  }
}

/** Picks a rectangle of random size around a random stroke. Returns a test of whether a stroke's midpoint is in it. */
function randomRegion(strokes: readonly Stroke[], rng: Rng): (stroke: Stroke) => boolean {
  const centre = rng.pick(strokes);
  const [across, down] = [rng.nextInt(1 + rng.nextInt(MAX_COORDINATE)), rng.nextInt(1 + rng.nextInt(MAX_COORDINATE))];
  return ({ from, to }) =>
    Math.abs(from.x + to.x - centre.from.x - centre.to.x) <= across &&
    Math.abs(from.y + to.y - centre.from.y - centre.to.y) <= down;
}
