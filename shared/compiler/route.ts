// The order in which to print. Row by row is seldom best: a route can follow an outline down the screen with one-byte
// moves, and finish with one pen before it takes up the next. This is a travelling salesman's problem over runs.
import { upTo } from "../base/numbers.js";
import { INVERSE } from "../machine/screen/cell.js";
import { CELLS, COLUMNS, columnOf, rowOf, STATUS_ROW } from "../machine/screen/geometry.js";
import { TAB_WIDTH } from "../machine/terminal/cpm.js";
import type { Chance } from "./chance.js";
import { COST, switchCost, tableOf } from "./costs.js";
import { BYTE } from "./forecast.js";
import { BY_INVERSE, BY_PLAIN, BY_SOLID, BY_SPACE } from "./goal.js";
import type { Job } from "./job.js";
import { parkingBytes } from "./travel.js";

/** Neighbouring cells of one pen, which are always printed together. */
interface Run {
  readonly start: number;
  end: number;
  readonly pen: number;
}

/** Annealing's first and last temperatures. */
const HOT = 0.6 * BYTE;
const COLD = 0.1 * BYTE;
const STAGES = 100;
const SWITCH_FARES = tableOf((changes) => BYTE * switchCost(0, changes));
const JUMP = COST.jump * BYTE;
/** What it costs on average to tab over a gap, besides its length. */
const TAB_FARE = 14;
const FARTHEST_TAB = 2 * TAB_WIDTH + 2;
/** Trying a move takes as long as shifting this many runs. */
const TRIAL_WORK = 24;
/** A short tour is at its best long before the work allowed is done. */
const WORK_A_PAIR = 1000;

/** For each of the job's cells, a pen that prints it in one byte; the last one, where that will do. */
export function naturalPens({ cells, goal, ways }: Job): number[] {
  let pen = 0;
  return cells.map((cell, index) => {
    if (cells[index - 1] !== cell - 1) pen = 0;
    const wanted = ways[cell] & (BY_SPACE | BY_SOLID) || ways[cell];
    if (!(wanted & (pen & INVERSE ? BY_INVERSE | BY_SOLID : BY_PLAIN | BY_SPACE))) pen ^= INVERSE;
    return (pen = goal.toned(cell, pen));
  });
}

/** The first run is empty, and stands for the stream's start and end. */
function runsOf(route: readonly number[], pens: readonly number[]): Run[] {
  const runs: Run[] = [{ start: 0, end: 0, pen: 0 }];
  route.forEach((cell, rank) => {
    const last = runs[runs.length - 1];
    if (rank > 0 && last.end === cell && last.pen === pens[rank]) last.end++;
    else runs.push({ start: cell, end: cell + 1, pen: pens[rank] });
  });
  return runs;
}

/** Calls `reach` for the cells that can be had for less than a jump from the end of a run, with the likely cost. */
function walksFrom(job: Job, { end, pen }: Run, reach: (cell: number, cost: number) => void): void {
  const max = COST.jump - 1;
  for (let rows = -max; rows <= max; rows++) {
    const row = rowOf(end) + rows;
    if (row < 0 || (rows !== 0 && Math.max(row, rowOf(end)) >= STATUS_ROW)) continue;
    const spare = max - Math.abs(rows);
    const vertical = Math.abs(rows) * BYTE;
    const origin = end + rows * COLUMNS;
    for (let across = -spare; across <= spare; across++) reach(origin + across, vertical + Math.abs(across) * BYTE);
    for (let column = 0; column < spare; column++)
      reach(origin - columnOf(end) + column, vertical + (1 + column) * BYTE);
    if (job.rules.portable) continue;
    for (let gap = 1; gap <= FARTHEST_TAB; gap++) {
      const cell = origin + gap - 1;
      if (cell >= CELLS || !(job.takesSpace(cell, pen) || job.takesSpace(cell, pen ^ INVERSE))) break;
      const crossable = job.takesSpace(cell, pen);
      reach(cell + 1, vertical + TAB_FARE + gap + (crossable ? 0 : BYTE));
    }
  }
}

class Tour {
  readonly runs: readonly Run[];
  /** The runs in the order of their visit. */
  readonly order: Uint16Array;
  readonly #places: Uint16Array;
  readonly #pens: Uint8Array;
  /** From each run to each other. */
  readonly #fares: Uint8Array;
  readonly #nearAfter: number[][];
  readonly #nearBefore: number[][];

  constructor(job: Job, runs: readonly Run[]) {
    const count = runs.length;
    this.runs = runs;
    this.order = Uint16Array.from(upTo(count));
    this.#places = this.order.slice();
    this.#pens = Uint8Array.from(runs, ({ pen }) => pen);
    this.#fares = new Uint8Array(count * count).fill(JUMP);
    this.#nearAfter = runs.map(() => []);
    this.#nearBefore = runs.map(() => []);
    const startingAt = new Map(runs.map(({ start }, index) => [start, index]));
    runs.forEach((run, from) =>
      walksFrom(job, run, (cell, cost) => {
        const to = startingAt.get(cell);
        if (!to || to === from || cost >= this.#fares[from * count + to]) return;
        this.#fares[from * count + to] = cost;
        this.#nearAfter[from].push(to);
        this.#nearBefore[to].push(from);
      }),
    );
    runs.forEach(({ end }, from) => {
      const cost = BYTE * parkingBytes(end, job.rules.parkingRow).length;
      this.#fares[from * count] = cost;
      if (cost === JUMP) return;
      this.#nearAfter[from].push(0);
      this.#nearBefore[0].push(from);
    });
  }

  #fare(from: number, to: number): number {
    return this.#fares[from * this.order.length + to] + SWITCH_FARES[this.#pens[from] ^ this.#pens[to]];
  }

  #after(place: number): number {
    return this.order[place + 1 === this.order.length ? 0 : place + 1];
  }

  #placeBefore(run: number): number {
    return (this.#places[run] || this.order.length) - 1;
  }

  anneal(work: number, chance: Chance): void {
    for (let stage = STAGES; stage > 0; stage--)
      this.#wander(Math.ceil(work / STAGES), COLD + ((HOT - COLD) * stage) / STAGES, chance);
  }

  /** Each trial cuts the tour after three places, and swaps the two stretches between. */
  #wander(work: number, temperature: number, chance: Chance): void {
    for (let left = work; left > 0; left -= TRIAL_WORK) {
      const one = chance.below(this.order.length);
      const two = this.#placeBefore(this.#likely(this.#nearAfter[this.order[one]], chance));
      const three = this.#thirdCut(one, two, chance);
      const first = Math.min(one, two, three);
      const last = Math.max(one, two, three);
      const middle = one + two + three - first - last;
      if (first === middle || middle === last) continue;
      if (!chance.accepts(this.#lossOfSwap(first, middle, last), temperature)) continue;
      this.#swap(first, middle, last);
      left -= last - first;
    }
  }

  /** Mostly one of the near runs, and now and then any run at all. */
  #likely(near: readonly number[], chance: Chance): number {
    return near.length > 0 && chance.below(8) > 0 ? chance.oneOf(near) : chance.below(this.order.length);
  }

  /** A place that stands a chance of making one of the other two new links cheap. */
  #thirdCut(one: number, two: number, chance: Chance): number {
    const style = chance.below(3);
    if (style === 0) return this.#places[this.#likely(this.#nearBefore[this.#after(one)], chance)];
    if (style === 1) return this.#placeBefore(this.#likely(this.#nearAfter[this.order[two]], chance));
    return this.#nextJump(two + 1);
  }

  /** The next place after which the tour pays for a jump anyway, if there is one near. */
  #nextJump(start: number): number {
    const end = Math.min(start + TRIAL_WORK, this.order.length - 1);
    let place = Math.min(start, end);
    while (place < end && this.#fare(this.order[place], this.#after(place)) < JUMP) place++;
    return place;
  }

  #lossOfSwap(first: number, middle: number, last: number): number {
    const { order } = this;
    const a = order[first];
    const b = order[middle];
    const c = order[last];
    const afterA = order[first + 1];
    const afterB = order[middle + 1];
    const afterC = this.#after(last);
    const joined = this.#fare(a, afterB) + this.#fare(c, afterA) + this.#fare(b, afterC);
    return joined - this.#fare(a, afterA) - this.#fare(b, afterB) - this.#fare(c, afterC);
  }

  #swap(first: number, middle: number, last: number): void {
    const { order } = this;
    const moved = order.slice(first + 1, middle + 1);
    order.copyWithin(first + 1, middle + 1, last + 1);
    order.set(moved, last + 1 - moved.length);
    for (let place = first + 1; place <= last; place++) this.#places[order[place]] = place;
  }
}

/** A better order for a route whose cells are printed with these pens. */
export function improveRoute(
  job: Job,
  route: readonly number[],
  pens: readonly number[],
  work: number,
  chance: Chance,
): number[] {
  const tour = new Tour(job, runsOf(route, pens));
  tour.anneal(Math.min(work, tour.runs.length ** 2 * WORK_A_PAIR), chance);
  return Array.from(tour.order, (index) => tour.runs[index]).flatMap(({ start, end }) =>
    upTo(end - start).map((step) => start + step),
  );
}
