// Covers the pixels of one colour with few lines. Tracing offers lines, a set cover chooses among them, and the next
// round of tracing looks for lines through the pixels that the choice covers at the highest price.
import { COST } from "../costs.js";
import { Rng } from "../rng.js";
import { type Colour, DOWN, HIDDEN, isSlanted, opposite, PLACES, placeOf, placesOn, type Segment } from "./grid.js";
import { type PricedSet, SetCover } from "./set-cover.js";
import { BLOCKED, segmentOf, Tracer } from "./tracer.js";

export interface CoverWork {
  readonly rounds: number;
  /** The pixels that tracing may try in each round. */
  readonly tracing: number;
  /** The set cover's work in each round, for each line on offer. */
  readonly choosing: number;
}
const MAX_LINES_FOR_WORK = 1500;
const MAX_TRACING_PER_PIXEL = 1000;

/** A pixel's crowd is how many of the nine pixels around it, itself included, have its colour. */
const FULL_CROWD = 9;
/** The end of a line has a crowd no larger than this. */
const MAX_END_CROWD = 4;

// What a pixel adds to the weight of a line. In the first round, one with little company counts most.
const LONE_PIXEL_WEIGHT = 64;
const WEIGHT_BY_CROWD = [0, LONE_PIXEL_WEIGHT, LONE_PIXEL_WEIGHT, LONE_PIXEL_WEIGHT, 36, 20, 12, 8, 4, 1];
const LONG_LINE_WEIGHT = 14 * LONE_PIXEL_WEIGHT;
const GAP_WEIGHT = -200;
/** In later rounds, each chosen line shares this out among the pixels that it alone covers. */
const LINE_WEIGHT = 6000;
const UNCOVERED_WEIGHT = 1000;

// What a pixel adds to the tracer's credit, and what a line starts with.
const EDGE_CREDIT = 2;
const FILLED_CREDIT = -1;
const GAP_CREDIT = -8;
const FIRST_CREDIT = 8;
/** There are few chosen lines, so a wider look can be taken from their ends. */
const CHOSEN_END_CREDIT = 48;

/** Roughly, a gap pixel's share of the line that crosses it, in bytes. */
const GAP_COST = 1;

export class LineCover {
  readonly #grid: Uint8Array;
  readonly #colour: Colour;
  /** The places of the colour, the least crowded first. Their indexes here are the elements of the set cover. */
  readonly #pixels: number[];
  /** Tracing starts from so many of them: all but those inside a filled area. */
  readonly #startCount: number;
  readonly #elementAt = new Int16Array(PLACES).fill(-1);
  readonly #crowds = new Uint8Array(PLACES);
  readonly #credits = new Int8Array(PLACES).fill(BLOCKED);
  readonly #weights = new Int32Array(PLACES);
  readonly #offered: (Segment & PricedSet)[] = [];
  readonly #offeredLines = new Set<number>();
  readonly #rng = new Rng(0);
  #chosen: number[] = [];
  #tracer = new Tracer(this.#credits, this.#weights);
  #pixelsTraced = 0;

  /** With `allowsGaps`, a line may cross a few pixels of the other colour, which something must then put right. */
  constructor(grid: Uint8Array, colour: Colour, allowsGaps: boolean) {
    this.#grid = grid;
    this.#colour = colour;
    const byCrowd: number[][] = WEIGHT_BY_CROWD.map(() => []);
    for (let place = 0; place < PLACES; place++) {
      if (grid[place] === HIDDEN) {
        this.#credits[place] = FILLED_CREDIT;
      } else if (grid[place] === colour) {
        const crowd = crowdOf(grid, place);
        byCrowd[crowd].push(place);
        this.#crowds[place] = crowd;
        this.#weights[place] = WEIGHT_BY_CROWD[crowd];
        this.#credits[place] = crowd === FULL_CROWD ? FILLED_CREDIT : EDGE_CREDIT;
      } else if (allowsGaps && grid[place] === opposite(colour)) {
        this.#credits[place] = GAP_CREDIT;
        this.#weights[place] = GAP_WEIGHT;
      }
    }
    this.#pixels = ([] as number[]).concat(...byCrowd);
    this.#startCount = this.#pixels.length - byCrowd[FULL_CROWD].length;
    this.#pixels.forEach((place, element) => (this.#elementAt[place] = element));
  }

  get pixelCount(): number {
    return this.#pixels.length;
  }

  /** Begins the first round, or goes on with it until `work` is spent, and weighs the pixels. A lone one weighs 1. */
  probe(work: number): { all: number; onLongSlantedLines: number } {
    this.#traceUntil(work);
    const { bestWeights, bestLines } = this.#tracer;
    let [all, onLongSlantedLines] = [0, 0];
    for (const place of this.#pixels) {
      const weight = this.#weights[place] / LONE_PIXEL_WEIGHT;
      all += weight;
      if (bestWeights[place] >= LONG_LINE_WEIGHT && isSlanted(segmentOf(bestLines[place])))
        onLongSlantedLines += weight;
    }
    return { all, onLongSlantedLines };
  }

  /**
   * Goes on from the last call, if there was one. The inside of a filled shape may be left out, and so are the pixels
   * that tracing had no time to reach.
   */
  solve({ rounds, tracing: maxTracing, choosing }: CoverWork): Segment[] {
    const tracing = Math.min(maxTracing, MAX_TRACING_PER_PIXEL * this.#pixels.length);
    for (let round = 0; round < rounds; round++) {
      if (this.#chosen.length > 0) this.#startRound(tracing / 2);
      this.#traceUntil(tracing);
      if (!this.#offerBestLines()) break;
      const before = this.#cost;
      const work = choosing * Math.min(this.#offered.length, MAX_LINES_FOR_WORK);
      this.#chosen = new SetCover(this.#offered, this.#pixels.length).solve(this.#chosen, work, this.#rng);
      if (this.#cost === before) break;
    }
    return this.#chosenLines;
  }

  get #chosenLines(): (Segment & PricedSet)[] {
    return this.#chosen.map((index) => this.#offered[index]);
  }

  get #cost(): number {
    return this.#chosenLines.reduce((sum, { cost }) => sum + cost, 0);
  }

  #traceUntil(work: number): void {
    for (; this.#pixelsTraced < this.#startCount && this.#tracer.work < work; this.#pixelsTraced++) {
      const place = this.#pixels[this.#pixelsTraced];
      this.#tracer.trace(place, "from", FIRST_CREDIT);
      // That finds the lines that start inside a filled area, as rays do.
      if (this.#crowds[place] <= MAX_END_CROWD) this.#tracer.trace(place, "to", FIRST_CREDIT);
    }
  }

  /** Returns whether any was new. */
  #offerBestLines(): boolean {
    const before = this.#offered.length;
    for (const pixel of this.#pixels) {
      const line = this.#tracer.bestLines[pixel];
      if (line === 0 || this.#crowds[pixel] === FULL_CROWD || this.#offeredLines.has(line)) continue;
      const segment = segmentOf(line);
      const places = placesOn(segment);
      const elements = places.map((place) => this.#elementAt[place]).filter((element) => element >= 0);
      const gaps = places.filter((place) => this.#grid[place] === opposite(this.#colour)).length;
      this.#offeredLines.add(line);
      this.#offered.push({ ...segment, elements, cost: COST.line + gaps * GAP_COST });
    }
    return this.#offered.length > before;
  }

  /** Weighs the pixels anew, and spends up to `work` on tracing from the ends of the chosen lines. */
  #startRound(work: number): void {
    const chosen = this.#chosenLines;
    const counts = new Uint16Array(this.#pixels.length);
    for (const { elements } of chosen) for (const element of elements) counts[element]++;
    this.#pixels.forEach((place, element) => (this.#weights[place] = counts[element] === 0 ? UNCOVERED_WEIGHT : 1));
    for (const { elements } of chosen) {
      const own = elements.filter((element) => counts[element] === 1);
      for (const element of own) this.#weights[this.#pixels[element]] += Math.round(LINE_WEIGHT / own.length);
    }
    this.#tracer = new Tracer(this.#credits, this.#weights);
    // If the last round ran out of work, this one starts with the pixels that it missed.
    if (this.#pixelsTraced === this.#startCount) this.#pixelsTraced = 0;
    for (const { x, y } of chosen.flatMap(({ from, to }) => [from, to])) {
      if (this.#tracer.work >= work) return;
      this.#tracer.trace(placeOf(x, y), "from", CHOSEN_END_CREDIT);
      this.#tracer.trace(placeOf(x, y), "to", CHOSEN_END_CREDIT);
    }
  }
}

function crowdOf(grid: Uint8Array, place: number): number {
  let crowd = 0;
  for (let row = place - DOWN; row <= place + DOWN; row += DOWN)
    for (let at = row - 1; at <= row + 1; at++) if (grid[at] === grid[place]) crowd++;
  return crowd;
}
