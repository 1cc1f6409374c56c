// The order in which to print. Row by row is seldom best: a route can follow an outline down the screen with one-byte
// moves, and finish with one pen before it takes up the next. This is a travelling salesman's problem over runs.
import { upTo } from "../base/numbers.js";
import { INVERSE } from "../machine/screen/cell.js";
import { CELLS, COLUMNS, columnOf, rowOf, STATUS_ROW } from "../machine/screen/geometry.js";
import { TAB_WIDTH } from "../machine/terminal/cpm.js";
import { COST, switchCost, byteTable } from "./costs.js";
import { parkingBytes } from "./cursor-moves.js";
import { BYTE } from "./forecast.js";
import { BY_INVERSE, BY_PLAIN, BY_SOLID, BY_SPACE, type Goal } from "./goal.js";
import type { Job } from "./job.js";
import type { Rng } from "./rng.js";

/** Neighbouring cells of one pen, which are always printed together. */
interface Run {
  readonly start: number;
  end: number;
  readonly pen: number;
}

/** Annealing's first and last temperatures. */
const START_TEMPERATURE = 0.6 * BYTE;
const END_TEMPERATURE = 0.1 * BYTE;
const STAGES = 100;
const SWITCH_COSTS = byteTable((changes) => BYTE * switchCost(0, changes));
const JUMP_COST = COST.jump * BYTE;
/** What it costs on average to tab over a gap, besides its length. */
const TAB_COST = 14;
const MAX_TAB_GAP = 2 * TAB_WIDTH + 2;
/** Trying a move takes as long as shifting this many runs. */
const TRIAL_WORK = 24;
/** Limits the work for each pair of runs, because a short tour stops improving early. */
const MAX_WORK_PER_PAIR = 1000;

/** For each of the job's cells, a pen that prints it in one byte; the previous cell's pen, where that works. */
export function cheapestPens({ cells, goal, ways }: Job): number[] {
  let pen = 0;
  return cells.map((cell, index) => {
    if (cells[index - 1] !== cell - 1) pen = 0;
    const wanted = ways[cell] & (BY_SPACE | BY_SOLID) || ways[cell];
    if (!(wanted & (pen & INVERSE ? BY_INVERSE | BY_SOLID : BY_PLAIN | BY_SPACE))) pen ^= INVERSE;
    return (pen = goal.penFor(cell, pen));
  });
}

/** The first run is empty, and stands for the stream's start and end. */
function runsOf({ start }: Goal, route: readonly number[], pens: readonly number[]): Run[] {
  const runs: Run[] = [{ start: start.cursor, end: start.cursor, pen: start.pen }];
  route.forEach((cell, rank) => {
    const last = runs[runs.length - 1];
    if (rank > 0 && last.end === cell && last.pen === pens[rank]) last.end++;
    else runs.push({ start: cell, end: cell + 1, pen: pens[rank] });
  });
  return runs;
}

/** Calls `visit` for the cells that can be reached for less than a jump from the end of a run, with the likely cost. */
function walksFrom(job: Job, { end, pen }: Run, visit: (cell: number, cost: number) => void): void {
  const maxSteps = COST.jump - 1;
  for (let rows = -maxSteps; rows <= maxSteps; rows++) {
    const row = rowOf(end) + rows;
    if (row < 0 || (rows !== 0 && Math.max(row, rowOf(end)) >= STATUS_ROW)) continue;
    const stepsLeft = maxSteps - Math.abs(rows);
    const vertical = Math.abs(rows) * BYTE;
    const origin = end + rows * COLUMNS;
    for (let across = -stepsLeft; across <= stepsLeft; across++)
      visit(origin + across, vertical + Math.abs(across) * BYTE);
    for (let column = 0; column < stepsLeft; column++)
      visit(origin - columnOf(end) + column, vertical + (1 + column) * BYTE);
    if (job.rules.portable) continue;
    for (let gap = 1; gap <= MAX_TAB_GAP; gap++) {
      const cell = origin + gap - 1;
      if (cell >= CELLS || !(job.allowsSpace(cell, pen) || job.allowsSpace(cell, pen ^ INVERSE))) break;
      const crossable = job.allowsSpace(cell, pen);
      visit(cell + 1, vertical + TAB_COST + gap + (crossable ? 0 : BYTE));
    }
  }
}

class Tour {
  readonly runs: readonly Run[];
  /** The runs in the order of their visit. */
  readonly order: Uint16Array;
  readonly #positions: Uint16Array;
  readonly #pens: Uint8Array;
  /** From each run to each other. */
  readonly #moveCosts: Uint8Array;
  readonly #nearAfter: number[][];
  readonly #nearBefore: number[][];

  constructor(job: Job, runs: readonly Run[]) {
    const count = runs.length;
    this.runs = runs;
    this.order = Uint16Array.from(upTo(count));
    this.#positions = this.order.slice();
    this.#pens = Uint8Array.from(runs, ({ pen }) => pen);
    this.#moveCosts = new Uint8Array(count * count).fill(JUMP_COST);
    this.#nearAfter = runs.map(() => []);
    this.#nearBefore = runs.map(() => []);
    const startingAt = new Map(runs.map(({ start }, index) => [start, index]));
    runs.forEach((run, from) =>
      walksFrom(job, run, (cell, cost) => {
        const to = startingAt.get(cell);
        if (!to || to === from || cost >= this.#moveCosts[from * count + to]) return;
        this.#moveCosts[from * count + to] = cost;
        this.#nearAfter[from].push(to);
        this.#nearBefore[to].push(from);
      }),
    );
    runs.forEach(({ end }, from) => {
      const cost = BYTE * parkingBytes(end, job.rules.parkingRow).length;
      this.#moveCosts[from * count] = cost;
      if (cost === JUMP_COST || job.rules.parkingRow === undefined) return;
      this.#nearAfter[from].push(0);
      this.#nearBefore[0].push(from);
    });
  }

  #cost(from: number, to: number): number {
    return this.#moveCosts[from * this.order.length + to] + SWITCH_COSTS[this.#pens[from] ^ this.#pens[to]];
  }

  #runAfter(position: number): number {
    return this.order[position + 1 === this.order.length ? 0 : position + 1];
  }

  #positionBefore(run: number): number {
    return (this.#positions[run] || this.order.length) - 1;
  }

  anneal(work: number, rng: Rng): void {
    for (let stage = STAGES; stage > 0; stage--)
      this.#annealStage(
        Math.ceil(work / STAGES),
        END_TEMPERATURE + ((START_TEMPERATURE - END_TEMPERATURE) * stage) / STAGES,
        rng,
      );
  }

  /** Each trial cuts the tour at three positions, and swaps the two segments between them. */
  #annealStage(work: number, temperature: number, rng: Rng): void {
    for (let left = work; left > 0; left -= TRIAL_WORK) {
      const one = rng.nextInt(this.order.length);
      const two = this.#positionBefore(this.#pickNeighbour(this.#nearAfter[this.order[one]], rng));
      const three = this.#thirdCut(one, two, rng);
      const first = Math.min(one, two, three);
      const last = Math.max(one, two, three);
      const middle = one + two + three - first - last;
      if (first === middle || middle === last) continue;
      if (!rng.accepts(this.#costChangeOfSwap(first, middle, last), temperature)) continue;
      this.#swap(first, middle, last);
      left -= last - first;
    }
  }

  /** Mostly one of the near runs, and now and then any run at all. */
  #pickNeighbour(near: readonly number[], rng: Rng): number {
    return near.length > 0 && rng.nextInt(8) > 0 ? rng.pick(near) : rng.nextInt(this.order.length);
  }

  /** A position that is likely to make one of the other two new links cheap. */
  #thirdCut(one: number, two: number, rng: Rng): number {
    const strategy = rng.nextInt(3);
    if (strategy === 0) return this.#positions[this.#pickNeighbour(this.#nearBefore[this.#runAfter(one)], rng)];
    if (strategy === 1) return this.#positionBefore(this.#pickNeighbour(this.#nearAfter[this.order[two]], rng));
    return this.#nextJump(two + 1);
  }

  /** The next position after which the tour pays for a jump anyway, if there is one near. */
  #nextJump(start: number): number {
    const end = Math.min(start + TRIAL_WORK, this.order.length - 1);
    let position = Math.min(start, end);
    while (position < end && this.#cost(this.order[position], this.#runAfter(position)) < JUMP_COST) position++;
    return position;
  }

  #costChangeOfSwap(first: number, middle: number, last: number): number {
    const { order } = this;
    const a = order[first];
    const b = order[middle];
    const c = order[last];
    const afterA = order[first + 1];
    const afterB = order[middle + 1];
    const afterC = this.#runAfter(last);
    const joined = this.#cost(a, afterB) + this.#cost(c, afterA) + this.#cost(b, afterC);
    return joined - this.#cost(a, afterA) - this.#cost(b, afterB) - this.#cost(c, afterC);
  }

  #swap(first: number, middle: number, last: number): void {
    const { order } = this;
    const moved = order.slice(first + 1, middle + 1);
    order.copyWithin(first + 1, middle + 1, last + 1);
    order.set(moved, last + 1 - moved.length);
    for (let position = first + 1; position <= last; position++) this.#positions[order[position]] = position;
  }
}

/** A better order for a route whose cells are printed with these pens. */
export function improveRoute(
  job: Job,
  route: readonly number[],
  pens: readonly number[],
  work: number,
  rng: Rng,
): number[] {
  const tour = new Tour(job, runsOf(job.goal, route, pens));
  tour.anneal(Math.min(work, tour.runs.length ** 2 * MAX_WORK_PER_PAIR), rng);
  return Array.from(tour.order, (index) => tour.runs[index]).flatMap(({ start, end }) =>
    upTo(end - start).map((step) => start + step),
  );
}
