// The cheapest bytes that print a job's cells in a given order: a shortest path over cursor, pen and tab column.
import { minBy, upTo } from "../base/numbers.js";
import { blockCode, EIGHTH_PIXEL, FIRST_BLOCK, INVERSE, SPACE } from "../machine/screen/cell.js";
import { cellAt, CELLS, rowOf } from "../machine/screen/geometry.js";
import { ERASE_ROW_END, TAB } from "../machine/terminal/codes.js";
import { COST, switchCost, VIDEO } from "./costs.js";
import { canAdvance, parkingBytes, MoveFinder } from "./cursor-moves.js";
import { type Draft, extendDraft, prune, spacesInTab } from "./draft.js";
import { BY_PIXEL_COMMAND, BY_GLYPH, BY_INVERSE, BY_PLAIN, BY_SOLID, BY_SPACE } from "./goal.js";
import type { Job } from "./job.js";
import { penSequences } from "./machine-state.js";
import { MovableLines } from "./movable-lines.js";

const PEN_CHANGES = [0, INVERSE, VIDEO, INVERSE | VIDEO];
/**
 * Sending a movable line early is free, but each can be sent once. A small charge keeps them for where they save most.
 */
const EARLY_LINE_COST = 0.15;
/** Each moves the tab column on by five, so this many in a row reach every column. */
const MAX_EARLY_LINES = 7;
const NO_BYTES: readonly number[] = [];
const switchSequences: number[][] = [];

function withPen(draft: Draft, pen: number): Draft {
  if (pen === draft.pen) return draft;
  const bytes = (switchSequences[draft.pen * 2 * VIDEO + pen] ??= penSequences(draft.pen, pen));
  return extendDraft(draft, bytes, switchCost(draft.pen, pen), draft.cursor, pen);
}

/** An order of printing that a search has chosen. It leaves out the cells that pixel commands will draw. */
export interface Route {
  readonly cells: readonly number[];
  /** For each cell of the screen, how many of the route's are done when the last tab or erasure has covered it. */
  readonly coveredUntil: Int16Array;
}

class PrintPass {
  readonly #job: Job;
  readonly #route: readonly number[];
  readonly #choosesPixelCommands: boolean;
  readonly #beamWidth: number;
  readonly #ranks = new Int16Array(CELLS).fill(-1);
  readonly #movable: MovableLines;
  readonly #moveFinder: MoveFinder;
  /** Indexed by how many of the route's cells the drafts have done. */
  readonly #draftsByProgress: Draft[][];

  constructor(job: Job, route: Route | undefined, beamWidth: number) {
    this.#job = job;
    this.#route = route?.cells ?? job.cells;
    this.#choosesPixelCommands = !route && !job.rules.portable;
    this.#beamWidth = beamWidth;
    this.#route.forEach((cell, rank) => (this.#ranks[cell] = rank));
    const busyUntil = this.#ranks.map((rank, cell) => Math.max(rank + 1, route?.coveredUntil[cell] ?? 0));
    this.#movable = new MovableLines(job, busyUntil);
    this.#moveFinder = new MoveFinder(job.rules.portable, (draft, start, end) =>
      this.#allowsSpaces(draft, draft.pen, start, end, draft.cellsDone),
    );
    this.#draftsByProgress = upTo(this.#route.length + 1).map(() => []);
  }

  run(start: Draft): Draft {
    this.#draftsByProgress[0].push(start);
    this.#route.forEach((cell, rank) => {
      const drafts = prune(this.#draftsByProgress[rank], this.#beamWidth);
      this.#draftsByProgress[rank] = [];
      if (this.#mayUsePixelCommand(cell))
        for (const draft of drafts)
          this.#addDraft(extendDraft(draft, NO_BYTES, COST.pixel, draft.cursor, draft.pen, rank + 1));
      const mayErase = this.#job.allowsSpace(cell, 0);
      for (const draft of this.#arrivals(drafts, cell)) {
        this.#print(draft, cell);
        if (mayErase) this.#eraseRowEnd(draft);
      }
    });
    const ends = this.#draftsByProgress[this.#route.length].map((draft) => this.#finished(draft));
    return minBy(ends, ({ cost }) => cost);
  }

  #addDraft(draft: Draft): void {
    this.#draftsByProgress[draft.cellsDone].push(draft);
  }

  #mayUsePixelCommand(cell: number): boolean {
    return this.#choosesPixelCommands && (this.#job.ways[cell] & BY_PIXEL_COMMAND) !== 0;
  }

  /** Spaces may fall where they look right, and on cells that are sure to be printed later. */
  #allowsSpaces({ linesSent }: Draft, pen: number, start: number, end: number, cellsDone: number): boolean {
    for (let cell = start; cell < end; cell++) {
      const printedLater = this.#ranks[cell] >= cellsDone && !this.#mayUsePixelCommand(cell);
      if (!printedLater && (this.#movable.firstOver[cell] < linesSent || !this.#job.allowsSpace(cell, pen)))
        return false;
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
      const pen = job.goal.printingPen(cell, job.ways[cell], draft.pen);
      if (pen !== draft.pen) leaving.push(withPen(draft, pen));
      if (cell > 0 && !job.allowsSpace(cell - 1, draft.pen) && job.allowsSpace(cell - 1, pen ^ INVERSE))
        leaving.push(withPen(draft, pen ^ INVERSE));
    }
    if (cell > 1 && job.ways[cell - 1] & job.ways[cell - 2] & (BY_SPACE | BY_SOLID)) this.#addEarlyLines(leaving);
    for (const draft of prune(leaving, this.#beamWidth)) {
      this.#moveFinder.addMoves(draft, cell, arrivals);
      // One tab may both cross the gap and print the cell.
      const isInReach = draft.cursor < cell && cell < draft.cursor + spacesInTab(draft.column);
      if (isInReach && !job.rules.portable && job.allowsSpace(cell, draft.pen)) this.#tab(draft);
    }
    if (job.ways[cell] & job.ways[cell + 1] & (BY_SPACE | BY_SOLID)) this.#addEarlyLines(arrivals);
    return prune(arrivals, this.#beamWidth);
  }

  #addEarlyLines(drafts: Draft[]): void {
    for (let draft of drafts.slice()) {
      for (let count = 0; count < MAX_EARLY_LINES; count++) {
        const { cursor, pen, cellsDone, linesSent } = draft;
        const line = this.#movable.lines.at(linesSent);
        if (!line || line.readyAfter > cellsDone) break;
        draft = extendDraft(draft, line.bytes, EARLY_LINE_COST, cursor, pen, cellsDone, linesSent + 1);
        drafts.push(draft);
      }
    }
  }

  #print(draft: Draft, cell: number): void {
    const { goal, rules } = this.#job;
    const ways = this.#job.ways[cell];
    if (ways & BY_GLYPH) {
      this.#put(
        withPen(draft, (draft.pen & VIDEO) | goal.screen.attributes[cell]),
        [goal.screen.codes[cell]],
        COST.byte,
      );
      return;
    }
    const pattern = goal.patterns[cell];
    for (const change of PEN_CHANGES) {
      const pen = goal.penFor(cell, draft.pen) ^ change;
      const eighthPixel = pen & INVERSE ? EIGHTH_PIXEL : 0;
      const penMatches = (ways & (pen & INVERSE ? BY_INVERSE : BY_PLAIN)) !== 0;
      if (this.#job.allowsSpace(cell, pen)) {
        if (change & VIDEO) continue;
        const ready = withPen(draft, pen);
        this.#put(ready, [SPACE], COST.byte);
        if (!rules.portable) this.#tab(ready);
      } else if (pen & VIDEO) {
        const pair = [FIRST_BLOCK | (pattern & EIGHTH_PIXEL ? 1 : 0), FIRST_BLOCK | pattern];
        if (!(pen & INVERSE)) this.#put(withPen(draft, pen), pair, COST.pair);
      } else if (penMatches || (change === 0 && !rules.portable)) {
        // With the wrong pen, the eighth pixel is corrected by a pixel command at the end.
        const code = blockCode((pattern & ~EIGHTH_PIXEL) | eighthPixel);
        this.#put(withPen(draft, pen), [code], penMatches ? COST.byte : COST.byte + COST.pixel);
      }
    }
  }

  #put(draft: Draft, bytes: readonly number[], cost: number): void {
    this.#addDraft(extendDraft(draft, bytes, cost, draft.cursor + 1, draft.pen, draft.cellsDone + 1));
  }

  #tab(draft: Draft): void {
    const { cursor, pen } = draft;
    const reach = spacesInTab(draft.column);
    if (reach === 1 || !canAdvance(cursor, reach)) return;
    const cellsDone = this.#cellsDoneAfterSpaces(draft, pen, cursor + reach);
    if (this.#allowsSpaces(draft, pen, cursor, cursor + reach, cellsDone))
      this.#addDraft(extendDraft(draft, [TAB], COST.byte, cursor + reach, pen, cellsDone));
  }

  /** Erasing leaves spaces with no attributes, whatever the pen, and the cursor stays. */
  #eraseRowEnd(draft: Draft): void {
    const { cursor, pen } = draft;
    const end = cellAt(rowOf(cursor) + 1, 0);
    const cellsDone = this.#cellsDoneAfterSpaces(draft, 0, end);
    if (this.#allowsSpaces(draft, 0, cursor, end, cellsDone))
      this.#addDraft(extendDraft(draft, [ERASE_ROW_END], COST.byte, cursor, pen, cellsDone));
  }

  #cellsDoneAfterSpaces({ cursor, cellsDone }: Draft, pen: number, end: number): number {
    const covers = (cell: number): boolean => cell >= cursor && cell < end && this.#job.allowsSpace(cell, pen);
    while (cellsDone < this.#route.length && covers(this.#route[cellsDone])) cellsDone++;
    return cellsDone;
  }

  #finished(draft: Draft): Draft {
    const { parkingRow } = this.#job.rules;
    const parking = parkingBytes(draft.cursor, parkingRow);
    const lines = this.#movable.lines.slice(draft.linesSent).flatMap(({ bytes }) => bytes);
    const last = parkingRow === undefined ? draft : withPen(draft, 0);
    return extendDraft(last, [...lines, ...parking], parking.length - draft.linesSent * EARLY_LINE_COST);
  }
}

/**
 * Goes on from `start` to the end of the stream, keeping at most `beamWidth` drafts alive at each cell. With no route it
 * prints row by row.
 */
export function printAlong(job: Job, route: Route | undefined, start: Draft, beamWidth: number): Draft {
  return new PrintPass(job, route, beamWidth).run(start);
}
