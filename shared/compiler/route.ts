// The order in which to print. Row by row is seldom best: a route can follow an outline down the screen with one-byte
// moves, finish with one pen before it takes up the next, and tab across what it will print later. This is a travelling
// salesman's problem, solved by annealing.
import { upTo } from "../base/numbers.js";
import { INVERSE } from "../machine/screen/cell.js";
import { CELLS, columnOf, COLUMNS, CORNER } from "../machine/screen/geometry.js";
import { TAB_WIDTH } from "../machine/terminal/cpm.js";
import { COST } from "./costs.js";
import { BY_PIXEL_COMMAND, BY_SKIPPING, BY_SOLID, BY_SPACE } from "./goal.js";
import type { Job } from "./job.js";
import { ENDS } from "./print-model.js";
import type { Rng } from "./rng.js";
import { cursorIn } from "./step.js";
import { Tour } from "./tour.js";

/** How far the cursor gets with at most so many one-byte moves. */
function walksOf(length: number): number[] {
  const span = upTo(2 * length + 1).map((step) => step - length);
  return span.flatMap((down) =>
    span.filter((across) => Math.abs(down) + Math.abs(across) <= length).map((across) => down * COLUMNS + across),
  );
}

const CLOSEST = [...new Set([0, 1, 2].flatMap(walksOf))];
const TAB_GAPS = upTo(2 * TAB_WIDTH + 2).slice(COST.jump);
/** Where a move cheaper than a jump may lead. The closest are listed again, and so are picked more often. */
const NEAR = [
  ...[0, 1, 2, 3].flatMap(walksOf),
  ...TAB_GAPS,
  ...TAB_GAPS.filter((gap) => gap <= TAB_WIDTH + 1).flatMap((gap) => [gap - COLUMNS, gap + COLUMNS]),
];
/** How many cells to look at for one that suits, before settling for any. */
const MAX_LOOKS = 12;
const MAX_LOOKS_ALONG = 40;
const THIRD_CUTS_TRIED = 5;
/** Choosing a cut takes as long as this many of the model's steps. */
const CUT_WORK = 4;
/** One cut in so many may split a run. */
const SPLIT_RARITY = 24;

/** Routes to start from: row by row, and pen by pen with inverse last and first. */
export function startingRoutes({ cells, goal, ways }: Job): (readonly number[])[] {
  const pens = new Uint8Array(CELLS);
  for (const cell of cells)
    pens[cell] = goal.printingPen(cell, ways[cell], ways[cell] & BY_SOLID ? INVERSE : (pens[cell - 1] ?? 0));
  return [cells, ...[0, INVERSE].map((first) => cells.toSorted((a, b) => (pens[a] ^ first) - (pens[b] ^ first)))];
}

export class RouteSearch {
  readonly tour: Tour;
  readonly #portable: boolean;
  readonly #rng: Rng;
  /** As the stage began: the cells that ended a run of neighbours, and those of them that a jump followed. */
  #runEnds: number[] = [ENDS];
  #jumps: number[] = [ENDS];

  constructor(job: Job, route: readonly number[], rng: Rng) {
    this.tour = new Tour(job, route);
    this.#portable = job.rules.portable;
    this.#rng = rng;
  }

  /** One stage of annealing. The temperature is in bytes. */
  anneal(work: number, temperature: number): void {
    const { tour } = this;
    const rng = this.#rng;
    const end = tour.model.work + work;
    tour.recount();
    const runEnds = tour.cells.filter((cell) => this.#endsRun(cell));
    this.#runEnds = [ENDS, ...runEnds];
    this.#jumps = [ENDS, ...runEnds.filter((cell) => tour.costAfter(cell) > COST.jump || tour.next[cell] === ENDS)];
    while (tour.model.work < end) {
      tour.model.work += CUT_WORK;
      const allowance = rng.allowance(temperature);
      if (rng.nextInt(16) === 0 && !this.#portable) this.#tryPixelCommand(allowance);
      else this.#trySwap(this.#pick(this.#runEnds), allowance);
    }
  }

  /** Follows a change of strokes, which has given these cells new ways, if that adds no more bytes than allowed. */
  tryWays(cells: readonly number[], waysOf: (cell: number) => number, allowance: number): boolean {
    const { tour } = this;
    if (cells.length === 0) return allowance >= 0;
    for (const cell of cells) tour.setWays(cell, waysOf(cell));
    for (const cell of cells) if (!(tour.ways[cell] & BY_SKIPPING) && !tour.has(cell)) this.#insert(cell);
    return tour.keepIfWithin(allowance);
  }

  /** Takes a cell out of the route, for a pixel command to draw, or puts one back. */
  #tryPixelCommand(allowance: number): void {
    const { tour } = this;
    const cell = this.#rng.nextInt(2) ? this.#pick(this.#runEnds) : this.#rng.nextInt(CELLS);
    if (!(tour.ways[cell] & BY_PIXEL_COMMAND)) return;
    if (tour.has(cell)) tour.remove(cell);
    else if (!this.#insert(cell)) return;
    tour.keepIfWithin(allowance);
  }

  /** Puts a cell where it costs least, unless a pixel command costs less still. */
  #insert(cell: number): boolean {
    const { tour } = this;
    if (cell === CORNER) return false;
    let best: number | undefined;
    let least = tour.ways[cell] & BY_PIXEL_COMMAND ? COST.pixel : Infinity;
    const consider = (before: number): void => {
      const cost = tour.costOfInserting(cell, before);
      if (cost < least) [best, least] = [before, cost];
    };
    for (let index = 0; index < CLOSEST.length && least > COST.byte; index++) {
      const [before, after] = [cell - 1 - CLOSEST[index], cell + 1 + CLOSEST[index]];
      if (tour.has(before) && this.#endsRun(before)) consider(before);
      if (tour.has(after) && this.#endsRun(tour.previous[after])) consider(tour.previous[after]);
    }
    if (tour.ways[cell] & (BY_SPACE | BY_SOLID)) {
      // One tab or erasure may cover it together with the nearest cell on either side.
      const [before, after] = [this.#nearestInRow(cell, -1), this.#nearestInRow(cell, 1)];
      if (tour.has(before)) consider(before);
      if (tour.has(after)) consider(tour.previous[after]);
    }
    for (let tries = 0; tries < 4 && least > COST.jump + COST.byte; tries++) consider(this.#pick(this.#jumps));
    tour.model.work += 2 * CUT_WORK;
    if (best !== undefined) tour.insert(cell, best);
    return best !== undefined;
  }

  #nearestInRow(cell: number, direction: number): number {
    do cell += direction;
    while (!this.tour.has(cell) && cell > 0 && columnOf(cell) > 0);
    return cell;
  }

  /** Cuts the route after `a` and in two other places, and swaps the pieces between the cuts. */
  #trySwap(a: number, allowance: number): void {
    const { tour } = this;
    const { next, ranks } = tour;
    const b = this.#rng.nextInt(8) ? this.#cutAfterMoveFrom(a) : this.#anyCut();
    const firstChange = tour.costOfLink(a, next[b]) - tour.costAfter(a);
    if (a === b || firstChange > allowance) return;
    for (let tries = 0; tries < THIRD_CUTS_TRIED; tries++) {
      tour.model.work += CUT_WORK;
      const c = this.#thirdCut(a, b);
      const isInRingOrder =
        Number(ranks[a] < ranks[b]) + Number(ranks[b] < ranks[c]) + Number(ranks[c] < ranks[a]) === 2;
      if (!isInRingOrder) continue;
      const removed = tour.costAfter(b) + tour.costAfter(c);
      if (firstChange + tour.costOfLink(c, next[a]) + tour.costOfLink(b, next[c]) - removed > allowance) continue;
      const first = ranks[c] < ranks[b] ? c : ranks[b] < ranks[a] ? b : a;
      const until = next[first === a ? c : first === b ? a : b];
      tour.swap(a, b, c);
      if (tour.keepIfWithin(allowance, first, until)) return;
    }
  }

  /** A cut that is likely to make one of the other two new links cheap, or that is at a jump anyway. */
  #thirdCut(a: number, b: number): number {
    const strategy = this.#rng.nextInt(4);
    if (strategy === 0) return this.#cutBeforeMoveTo(this.tour.next[a]);
    if (strategy === 1) return this.#cutAfterMoveFrom(b);
    return strategy === 2 ? this.#nextCutAlong(b) : this.#anyCut();
  }

  #cutAfterMoveFrom(from: number): number {
    const { tour } = this;
    const cursor = cursorIn(tour.stepOver(from));
    for (let looks = 0; looks < MAX_LOOKS; looks++) {
      const to = cursor + this.#rng.pick(NEAR);
      if (tour.has(to) && tour.previous[to] !== from && this.#suitsCut(tour.previous[to])) return tour.previous[to];
    }
    return this.#anyCut();
  }

  #cutBeforeMoveTo(to: number): number {
    const { tour } = this;
    for (let looks = 0; looks < MAX_LOOKS; looks++) {
      const from = to - 1 - this.#rng.pick(NEAR);
      if (tour.has(from) && tour.next[from] !== to && this.#suitsCut(from)) return from;
    }
    return this.#anyCut();
  }

  /** Where the route next moves the cursor, or next jumps. */
  #nextCutAlong(cell: number): number {
    const { tour } = this;
    const cheap = this.#rng.nextInt(2) ? COST.byte : COST.jump;
    let looks = 0;
    do cell = tour.next[cell];
    while (++looks < MAX_LOOKS_ALONG && cell !== ENDS && tour.costAfter(cell) <= cheap);
    tour.model.work += looks >> 2;
    return cell;
  }

  #anyCut(): number {
    return this.#pick(this.#rng.nextInt(4) ? this.#jumps : this.#runEnds);
  }

  #suitsCut(cell: number): boolean {
    return this.#endsRun(cell) || this.#rng.nextInt(SPLIT_RARITY) === 0;
  }

  #endsRun(cell: number): boolean {
    return this.tour.next[cell] !== cell + 1 || this.tour.costAfter(cell) > COST.byte;
  }

  #pick(cells: readonly number[]): number {
    const cell = this.#rng.pick(cells);
    return this.tour.has(cell) ? cell : ENDS;
  }
}
