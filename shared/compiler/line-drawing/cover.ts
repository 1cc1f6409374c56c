// Covers the pixels of one colour with few lines. Tracing offers lines, a set cover chooses among them, and the next
// round of tracing looks for lines through the pixels that the choice covers at the highest price.
import { COST } from "../costs.js";
import { Rng } from "../rng.js";
import { type Colour, DOWN, HIDDEN, isSlanted, PLACES, placesOn, type Segment } from "./grid.js";
import { type PricedSet, SetCover } from "./set-cover.js";
import { BLOCKED, segmentOf, Tracer } from "./tracer.js";

export interface CoverWork {
  /** In pixels tried, for each round and for all. */
  readonly roundTracing: number;
  readonly tracing: number;
  /** Of the set cover, in each round, for each line that it could leave out. */
  readonly choosing: number;
}

/** A pixel's crowd is how many of the nine pixels around it, itself included, have its colour. */
const FULL_CROWD = 9;
/** A pixel with little company says most about where a line runs. */
const WEIGHT_BY_CROWD = [0, 64, 64, 64, 36, 20, 12, 8, 4, 1];
/** The end of a line has a crowd no larger than this. */
const MAX_END_CROWD = 4;
const EDGE_CREDIT = 2;
const FILLED_CREDIT = -1;
/** As much as 14 pixels of a line that nothing touches. */
const LONG_LINE_WEIGHT = 14 * WEIGHT_BY_CROWD[3];
/** A line drawing has this share of its weight on long slanted lines, or else as much as 600 such pixels. */
const MIN_SHARE_ON_LONG_LINES = 0.3;
const MANY_LINES_WEIGHT = 600 * WEIGHT_BY_CROWD[3];
const PROBING_WORK = 100_000;
/** So few are solved in about the time that judging them would take. */
const FEW_PIXELS = 600;
/** In later rounds each chosen line shares this out among the pixels that it alone covers. */
const LINE_WEIGHT = 6000;
const MAX_ROUNDS = 6;
const MAX_LINES_FOR_WORK = 1500;

export class LineCover {
  /** The places of the colour, the least crowded first. Their indexes here are the elements of the set cover. */
  readonly #pixels: number[];
  readonly #elementAt = new Int16Array(PLACES).fill(-1);
  readonly #crowds = new Uint8Array(PLACES);
  readonly #credits: Int8Array;
  readonly #weights = new Int32Array(PLACES);
  readonly #offered = new Map<number, Segment & PricedSet>();
  #tracer: Tracer;
  #pixelsTraced = 0;

  constructor(grid: Uint8Array, colour: Colour) {
    this.#credits = new Int8Array(PLACES).fill(BLOCKED);
    const byCrowd: number[][] = WEIGHT_BY_CROWD.map(() => []);
    for (let place = 0; place < PLACES; place++) {
      if (grid[place] === HIDDEN) this.#credits[place] = FILLED_CREDIT;
      else if (grid[place] === colour) {
        const crowd = crowdOf(grid, place);
        byCrowd[crowd].push(place);
        this.#crowds[place] = crowd;
        this.#weights[place] = WEIGHT_BY_CROWD[crowd];
        this.#credits[place] = crowd === FULL_CROWD ? FILLED_CREDIT : EDGE_CREDIT;
      }
    }
    this.#pixels = ([] as number[]).concat(...byCrowd);
    this.#pixels.forEach((place, element) => (this.#elementAt[place] = element));
    this.#tracer = new Tracer(this.#credits, this.#weights);
  }

  /** Whether the picture is worth solving. This begins the first round, with the ends of lines. */
  findsLines(): boolean {
    if (this.#pixels.length <= FEW_PIXELS) return true;
    this.#traceUntil(PROBING_WORK);
    let [all, onLongLines] = [0, 0];
    for (const place of this.#pixels) {
      all += this.#weights[place];
      const isLong = this.#tracer.bestWeights[place] >= LONG_LINE_WEIGHT;
      if (isLong && isSlanted(segmentOf(this.#tracer.bestLines[place]))) onLongLines += this.#weights[place];
    }
    return onLongLines >= Math.min(MIN_SHARE_ON_LONG_LINES * all, MANY_LINES_WEIGHT);
  }

  /** Pixels that tracing had no time to reach are left out. */
  solve(work: CoverWork): Segment[] {
    const rng = new Rng(0);
    let chosen: number[] = [];
    for (let round = 0, left = work.tracing; round < MAX_ROUNDS && left > 0; round++) {
      if (round > 0) this.#startRound(chosen);
      this.#traceUntil(Math.min(left, work.roundTracing));
      left -= this.#tracer.work;
      if (!this.#offerBestLines()) break;
      const lines = [...this.#offered.values()];
      const before = costOf(chosen, lines);
      const choosing = work.choosing * Math.min(lines.length, MAX_LINES_FOR_WORK);
      chosen = new SetCover(lines, this.#pixels.length).solve(chosen, choosing, rng);
      if (costOf(chosen, lines) === before) break;
    }
    const lines = [...this.#offered.values()];
    return chosen.map((index) => lines[index]);
  }

  #traceUntil(work: number): void {
    for (; this.#pixelsTraced < this.#pixels.length && this.#tracer.work < work; this.#pixelsTraced++) {
      const place = this.#pixels[this.#pixelsTraced];
      this.#tracer.trace(place, false);
      // That finds the lines that start inside a filled area, as rays do.
      if (this.#crowds[place] <= MAX_END_CROWD) this.#tracer.trace(place, true);
    }
  }

  /** Returns whether any was new. */
  #offerBestLines(): boolean {
    const before = this.#offered.size;
    for (const pixel of this.#pixels) {
      const line = this.#tracer.bestLines[pixel];
      if (line === 0 || this.#crowds[pixel] === FULL_CROWD || this.#offered.has(line)) continue;
      const segment = segmentOf(line);
      const places = placesOn(segment);
      const elements = places.map((place) => this.#elementAt[place]).filter((element) => element >= 0);
      this.#offered.set(line, { ...segment, elements, cost: COST.line });
    }
    return this.#offered.size > before;
  }

  #startRound(chosen: readonly number[]): void {
    const lines = [...this.#offered.values()];
    const counts = new Uint16Array(this.#pixels.length);
    for (const index of chosen) for (const element of lines[index].elements) counts[element]++;
    this.#pixels.forEach(
      (place, element) => (this.#weights[place] = counts[element] === 0 ? LINE_WEIGHT / COST.line : 1),
    );
    for (const index of chosen) {
      const own = lines[index].elements.filter((element) => counts[element] === 1);
      for (const element of own) this.#weights[this.#pixels[element]] += Math.round(LINE_WEIGHT / own.length);
    }
    this.#tracer = new Tracer(this.#credits, this.#weights);
    this.#pixelsTraced = 0;
  }
}

function costOf(chosen: readonly number[], sets: readonly PricedSet[]): number {
  return chosen.reduce((sum, index) => sum + sets[index].cost, 0);
}

function crowdOf(grid: Uint8Array, place: number): number {
  let crowd = 0;
  for (let row = place - DOWN; row <= place + DOWN; row += DOWN)
    for (let at = row - 1; at <= row + 1; at++) if (grid[at] === grid[place]) crowd++;
  return crowd;
}
