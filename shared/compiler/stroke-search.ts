import { clamp } from "../base/numbers.js";
import type { Point } from "../machine/screen/geometry.js";
import { Board } from "./board.js";
import type { Candidates } from "./candidates.js";
import type { Forecast } from "./forecast.js";
import type { Goal } from "./goal.js";
import type { Rng } from "./rng.js";
import { ERASE, MAX_COORDINATE, OVER, type Stroke, strokeOf, UNDER, WIPE } from "./strokes.js";

/** Each greedy round adds the strokes that save more than its number of bytes. */
const MIN_GAINS = [48, 24, 12, 6, 3, 1, 0];
/** The last round looks again at strokes that lost no more than this. */
const MAX_RETRIED_LOSS = 3;
/** Annealing cools in stages between these temperatures, which are in bytes. */
const START_TEMPERATURE = 1;
const END_TEMPERATURE = 0.2;
const STAGES = 200;
const MAX_STRETCH = 8;
/** Tracing a new stroke takes as long as this much of the board's work, for each cell. */
const TRACING_WORK = 4;

const OTHER_LAYER = { [UNDER]: OVER, [OVER]: UNDER, [WIPE]: ERASE } as const;

/** Chooses among candidate strokes by what they do to the estimated size. */
export class StrokeSearch {
  strokes: Stroke[];
  readonly #board: Board;
  readonly #candidates: Candidates;

  constructor(goal: Goal, forecast: Forecast, candidates: Candidates, start: readonly Stroke[] = []) {
    this.#board = new Board(goal, forecast);
    this.#candidates = candidates;
    this.strokes = [...start];
    for (const stroke of start) this.#board.add(stroke);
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
        board.add(stroke);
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
      this.#board.remove(this.strokes[index]);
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
    const { strokes } = this;
    const board = this.#board;
    while (board.work < end) {
      const isAddition = strokes.length === 0 || rng.nextInt(10) < 3;
      const index = isAddition ? strokes.length : rng.nextInt(strokes.length);
      const added = isAddition ? [rng.pickNearFront(this.#candidates.all)] : this.#replacementsFor(strokes[index], rng);
      if (!isAddition) board.remove(strokes[index]);
      for (const stroke of added) board.add(stroke);
      if (this.#commitIf(rng.accepts(board.costChange, temperature))) strokes.splice(index, 1, ...added);
    }
  }

  /** Nothing, a variation, or one or two candidates that cross the same cells. */
  #replacementsFor(old: Stroke, rng: Rng): Stroke[] {
    const move = rng.nextInt(7);
    if (move < 1) return [];
    if (move < 4) {
      this.#board.work += TRACING_WORK * old.cells.length;
      return [mutate(old, rng)];
    }
    const overlapping = this.#candidates.pickOverlapping(old, rng);
    return move < 6 ? [overlapping] : [overlapping, this.#candidates.pickOverlapping(old, rng)];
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
      for (const stroke of outgoing) board.remove(stroke);
      for (const stroke of incoming) board.add(stroke);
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

/** The stroke in another layer, turned round, or with an end nudged or stretched. */
function mutate({ from, to, layer, cells, masks }: Stroke, rng: Rng): Stroke {
  const change = rng.nextInt(8);
  if (change === 0 && layer !== ERASE) return { from, to, layer: OTHER_LAYER[layer], cells, masks };
  if (change === 1) return strokeOf({ from: to, to: from, layer });
  const [end, other] = rng.nextInt(2) ? [from, to] : [to, from];
  const length = Math.max(1, Math.abs(end.x - other.x), Math.abs(end.y - other.y));
  const stretch = (rng.nextInt(2 * MAX_STRETCH + 1) - MAX_STRETCH) / length;
  const moved =
    change < 5
      ? shifted(end, rng.nextInt(3) - 1, rng.nextInt(3) - 1)
      : shifted(end, (end.x - other.x) * stretch, (end.y - other.y) * stretch);
  return strokeOf({
    from: end === from ? moved : from,
    to: end === from ? to : moved,
    layer: change === 7 && layer === OVER ? UNDER : layer,
  });
}

function shifted({ x, y }: Point, across: number, down: number): Point {
  return { x: clamp(x + Math.round(across), 0, MAX_COORDINATE), y: clamp(y + Math.round(down), 0, MAX_COORDINATE) };
}
