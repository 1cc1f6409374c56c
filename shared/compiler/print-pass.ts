// The cheapest bytes that print a job's cells in a given order: a shortest path over cursor, pen and tab column.
import { upTo } from "../base/numbers.js";
import { ALL_ATTRIBUTES, blockCode, EIGHTH_PIXEL, FIRST_BLOCK, INVERSE, SPACE } from "../machine/screen/cell.js";
import { CELLS } from "../machine/screen/geometry.js";
import { TAB } from "../machine/terminal/codes.js";
import { attributeSequences, modeSequence } from "../machine/terminal/sequences.js";
import { COST, switchCost, VIDEO } from "./costs.js";
import { type Draft, extended, survivors, tabReach } from "./draft.js";
import { BY_DOT, BY_GLYPH, BY_INVERSE, BY_PLAIN, BY_SOLID, BY_SPACE } from "./goal.js";
import type { Job } from "./job.js";
import { LooseLines } from "./loose-lines.js";
import { canAdvance, parkingBytes, Traveller } from "./travel.js";

const PEN_CHANGES = [0, INVERSE, VIDEO, INVERSE | VIDEO];
/** Sending a loose line early is free, but there are only so many: this keeps them for where they save most. */
const LOOSE_LINE_PRICE = 0.4;
const MAX_LOOSE_LINES = 4;
const NOTHING: readonly number[] = [];
const switchSequences: number[][] = [];

function switched(draft: Draft, pen: number): Draft {
  if (pen === draft.pen) return draft;
  const bytes = (switchSequences[draft.pen * 2 * VIDEO + pen] ??= [
    ...attributeSequences(draft.pen & ALL_ATTRIBUTES, pen & ALL_ATTRIBUTES),
    ...((draft.pen ^ pen) & VIDEO ? modeSequence("video", (pen & VIDEO) !== 0) : []),
  ]);
  return extended(draft, bytes, switchCost(draft.pen, pen), draft.cursor, pen);
}

class PrintPass {
  readonly #job: Job;
  readonly #route: readonly number[];
  readonly #breadth: number;
  readonly #ranks = new Int16Array(CELLS).fill(-1);
  readonly #loose: LooseLines;
  readonly #traveller: Traveller;
  /** The drafts that have done each number of the route's cells. */
  readonly #waiting: Draft[][];

  constructor(job: Job, route: readonly number[], breadth: number) {
    this.#job = job;
    this.#route = route;
    this.#breadth = breadth;
    route.forEach((cell, rank) => (this.#ranks[cell] = rank));
    this.#loose = new LooseLines(job, this.#ranks);
    this.#traveller = new Traveller(job.rules.portable, (draft, start, end) =>
      this.#takesSpaces(draft, start, end, draft.done),
    );
    this.#waiting = upTo(route.length + 1).map(() => []);
  }

  run(start: Draft): Draft {
    this.#waiting[0].push(start);
    this.#route.forEach((cell, rank) => {
      const drafts = survivors(this.#waiting[rank], this.#breadth);
      this.#waiting[rank] = [];
      if (this.#mayLeaveToDot(cell))
        for (const draft of drafts) this.#offer(extended(draft, NOTHING, COST.dot, draft.cursor, draft.pen, rank + 1));
      for (const draft of this.#arrivals(drafts, cell)) this.#print(draft, cell);
    });
    const ends = this.#waiting[this.#route.length].map((draft) => this.#finished(draft));
    return ends.reduce((best, end) => (end.cost < best.cost ? end : best));
  }

  #offer(draft: Draft): void {
    this.#waiting[draft.done].push(draft);
  }

  #mayLeaveToDot(cell: number): boolean {
    return !this.#job.rules.portable && (this.#job.ways[cell] & BY_DOT) !== 0;
  }

  /** Spaces may fall where they look right, and on cells that are sure to be printed later. */
  #takesSpaces({ pen, linesSent }: Draft, start: number, end: number, done: number): boolean {
    for (let cell = start; cell < end; cell++) {
      const printedLater = this.#ranks[cell] >= done && !this.#mayLeaveToDot(cell);
      if (!printedLater && (this.#loose.firstOver[cell] < linesSent || !this.#job.takesSpace(cell, pen))) return false;
    }
    return true;
  }

  /** The drafts with the cursor brought to a cell. */
  #arrivals(drafts: Draft[], cell: number): Draft[] {
    if (drafts.every(({ cursor }) => cursor === cell)) return drafts;
    const job = this.#job;
    const arrivals: Draft[] = [];
    const leaving: Draft[] = [];
    for (const draft of drafts) {
      if (draft.cursor === cell) {
        arrivals.push(draft);
        continue;
      }
      leaving.push(draft);
      // Switching before the gap instead of after it may let tabs cross.
      const toned = job.goal.toned(cell, draft.pen);
      if (cell > 0 && !job.takesSpace(cell - 1, draft.pen))
        for (const pen of [toned, toned ^ INVERSE])
          if (job.takesSpace(cell - 1, pen)) leaving.push(switched(draft, pen));
    }
    if (cell > 1 && job.ways[cell - 1] & job.ways[cell - 2] & (BY_SPACE | BY_SOLID)) this.#addLooseLines(leaving, 1);
    for (const draft of survivors(leaving, this.#breadth)) this.#traveller.travel(draft, cell, arrivals);
    if (job.ways[cell] & job.ways[cell + 1] & (BY_SPACE | BY_SOLID)) this.#addLooseLines(arrivals, MAX_LOOSE_LINES);
    return survivors(arrivals, this.#breadth);
  }

  #addLooseLines(drafts: Draft[], max: number): void {
    for (let draft of drafts.slice()) {
      for (let count = 0; count < max; count++) {
        const { cursor, pen, done, linesSent } = draft;
        const line = this.#loose.lines.at(linesSent);
        if (!line || line.readyAfter > done) break;
        draft = extended(draft, line.bytes, LOOSE_LINE_PRICE, cursor, pen, done, linesSent + 1);
        drafts.push(draft);
      }
    }
  }

  #print(draft: Draft, cell: number): void {
    const { goal, rules } = this.#job;
    const ways = this.#job.ways[cell];
    if (ways & BY_GLYPH) {
      this.#put(
        switched(draft, (draft.pen & VIDEO) | goal.screen.attributes[cell]),
        [goal.screen.codes[cell]],
        COST.byte,
      );
      return;
    }
    const pattern = goal.patterns[cell];
    for (const change of PEN_CHANGES) {
      const pen = goal.toned(cell, draft.pen) ^ change;
      const eighthPixel = pen & INVERSE ? EIGHTH_PIXEL : 0;
      const suits = (ways & (pen & INVERSE ? BY_INVERSE : BY_PLAIN)) !== 0;
      if (this.#job.takesSpace(cell, pen)) {
        if (change & VIDEO) continue;
        const ready = switched(draft, pen);
        this.#put(ready, [SPACE], COST.byte);
        if (!rules.portable) this.#tab(ready);
      } else if (pen & VIDEO) {
        const pair = [FIRST_BLOCK | (pattern & EIGHTH_PIXEL ? 1 : 0), FIRST_BLOCK | pattern];
        if (!(pen & INVERSE)) this.#put(switched(draft, pen), pair, COST.pair);
      } else if (suits || (change === 0 && !rules.portable)) {
        // With the wrong pen, the eighth pixel is put right by a dot at the end.
        const code = blockCode((pattern & ~EIGHTH_PIXEL) | eighthPixel);
        this.#put(switched(draft, pen), [code], suits ? COST.byte : COST.byte + COST.dot);
      }
    }
  }

  #put(draft: Draft, bytes: readonly number[], cost: number): void {
    this.#offer(extended(draft, bytes, cost, draft.cursor + 1, draft.pen, draft.done + 1));
  }

  #tab(draft: Draft): void {
    const { cursor, pen } = draft;
    const reach = tabReach(draft.column);
    if (reach === 1 || !canAdvance(cursor, reach)) return;
    const covers = (cell: number): boolean =>
      cell >= cursor && cell < cursor + reach && this.#job.takesSpace(cell, pen);
    let done = draft.done;
    while (done < this.#route.length && covers(this.#route[done])) done++;
    if (this.#takesSpaces(draft, cursor, cursor + reach, done))
      this.#offer(extended(draft, [TAB], COST.byte, cursor + reach, pen, done));
  }

  #finished(draft: Draft): Draft {
    const parking = parkingBytes(draft.cursor, this.#job.rules.parkingRow);
    const lines = this.#loose.lines.slice(draft.linesSent).flatMap(({ bytes }) => bytes);
    return extended(switched(draft, 0), [...lines, ...parking], parking.length - draft.linesSent * LOOSE_LINE_PRICE);
  }
}

/** Goes on from `start` to the end of the stream, keeping at most `breadth` drafts alive at each cell. */
export function printAlong(job: Job, route: readonly number[], start: Draft, breadth: number): Draft {
  return new PrintPass(job, route, breadth).run(start);
}
