import { upTo } from "../base/numbers.js";
import { SOLID } from "../machine/screen/cell.js";
import { CELLS, columnOf } from "../machine/screen/geometry.js";
import { COST, countBits, byteTable } from "./costs.js";
import { BYTE, type Forecast, STARTS_ROW } from "./forecast.js";
import { BY_SKIPPING, type Goal } from "./goal.js";
import { ERASE, OVER, type Stroke, UNDER, WIPE } from "./strokes.js";

// The strokes over a cell's eight pixels are counted in the eight nibbles of one number. Sixteen strokes on one
// pixel would overflow, which only makes the estimate inexact until one is removed.
const NIBBLES = byteTable((mask) => parseInt(mask.toString(2), 16));

/** The pixels whose count is not zero, as a pattern. */
function maskOf(counts: number): number {
  const pairs = counts | (counts >>> 2);
  const nibbles = (pairs | (pairs >>> 1)) & 0x11111111;
  const quarters = (nibbles | (nibbles >>> 3)) & 0x03030303;
  const halves = (quarters | (quarters >>> 6)) & 0x000f000f;
  return (halves | (halves >>> 12)) & 0xff;
}

/** The unit of coverage. It is divisible by 1 to 8, so each pixel's share of a cell is a whole number. */
const WHOLE_CELL = 840;
const MOSTLY_LIT = 5;
const PIXEL_COUNTS = byteTable(countBits);
const LIT_SHARE = byteTable((pattern) => WHOLE_CELL / countBits(pattern));
const DARK_SHARE = byteTable((pattern) => WHOLE_CELL / countBits(pattern ^ SOLID));
const CORRECTION_COSTS = byteTable((wrong) => countBits(wrong) * COST.pixel * BYTE);
const ROW_STARTS = Uint8Array.from(upTo(CELLS), (cell) => (columnOf(cell) === 0 ? STARTS_ROW : 0));
const LINE_COST = COST.line * BYTE;
/** Other things being equal, a line is better after the printing: tabs may cross it, and it can be sent to align one. */
const UNDER_SURCHARGE = 2;
/** What any change takes, besides the work for its cells. */
const CHANGE_WORK = 30;

// The fields of a cell's record. Each layer's counts are at the layer's own number.
const [UNDER_COUNTS, OVER_COUNTS, ERASE_COUNTS, WIPE_COUNTS] = [UNDER, OVER, ERASE, WIPE];
const WAYS = 4;
const CORRECTION_COST = 5;
const UNCOVERED = 6;
/** The forecast's step over the cell before. */
const STEP = 7;
const RECORD_SIZE = 8;
const LAST_RECORD = CELLS * RECORD_SIZE;

/** Strokes laid over a goal, with a running estimate of the whole stream's size. Commit or roll back each change. */
export class Board {
  /** Roughly, the cells visited so far. Searches stop by this count, not by the clock. */
  work = 0;
  /**
   * Extra bytes charged for each cell's worth of pixels that no stroke covers. A hatched area saves nothing until
   * its last line is in, and this rewards the first.
   */
  uncoveredPenalty = 0;

  readonly #goal: Goal;
  readonly #forecast: Forecast;
  readonly #records = new Int32Array(LAST_RECORD + RECORD_SIZE);
  /** The records as they were last committed, and the cells in which they may since have changed. */
  readonly #committedRecords = this.#records.slice();
  readonly #dirty = new Uint16Array(CELLS + 1);
  readonly #isDirty = new Uint8Array(CELLS + 1);
  #dirtyCount = 0;
  /** The cells whose pixels a change has altered, and then just those of them whose ways it has. */
  readonly #stale: number[] = [];
  #staleCount = 0;
  /** The cost of the lines and of correcting their wrong pixels, and the forecast for the printing. */
  #lineCost = 0;
  #printCost = 0;
  #uncovered = 0;
  #committedLineCost = 0;
  #committedPrintCost = 0;
  #committedUncovered = 0;

  constructor(goal: Goal, forecast: Forecast) {
    this.#goal = goal;
    this.#forecast = forecast;
    this.#markDirty(0);
    for (let cell = 0; cell < CELLS; cell++) this.#updateCell(cell);
    for (let cell = 0; cell < CELLS; cell++) this.#updateForecast(cell);
    this.commit();
  }

  /** The estimate, in bytes. */
  get cost(): number {
    return (this.#lineCost + this.#printCost) / BYTE;
  }

  /** The bytes added by the change that is not yet committed. */
  get costChange(): number {
    const uncovered = (this.#uncovered - this.#committedUncovered) / WHOLE_CELL;
    return (
      this.lineCostChange + (this.#printCost - this.#committedPrintCost) / BYTE + this.uncoveredPenalty * uncovered
    );
  }

  /** The part of that which is spent on the lines themselves. */
  get lineCostChange(): number {
    return (this.#lineCost - this.#committedLineCost) / BYTE;
  }

  /** The cells to which the last change gave other ways of printing. */
  get changedCells(): readonly number[] {
    return this.#stale.slice(0, this.#staleCount);
  }

  waysOf(cell: number): number {
    return this.#records[cell * RECORD_SIZE + WAYS];
  }

  /** A quick test: a stroke cannot pay for itself unless it draws something new in a cell that costs bytes. */
  mightPay({ cells, masks, layer }: Stroke): boolean {
    const records = this.#records;
    this.work += 4 + (cells.length >> 2);
    for (let at = 0; at < cells.length; at++) {
      const record = cells[at] * RECORD_SIZE;
      const isFree = records[record + WAYS] & BY_SKIPPING && records[record + CORRECTION_COST] === 0;
      if (!isFree && masks[at] & ~maskOf(records[record + layer])) return true;
    }
    return false;
  }

  change(removed: readonly Stroke[], added: readonly Stroke[]): void {
    // Adding comes first, so that a pixel on both an old stroke and a new one is never seen to change.
    this.#staleCount = 0;
    for (const stroke of added) this.#count(stroke, 1);
    for (const stroke of removed) this.#count(stroke, -1);
    const stale = this.#stale;
    let changed = 0;
    for (let index = 0; index < this.#staleCount; index++)
      if (this.#updateCell(stale[index])) stale[changed++] = stale[index];
    for (let index = 0; index < changed; index++) this.#updateForecast(stale[index]);
    this.#staleCount = changed;
    this.work += CHANGE_WORK;
  }

  commit(): void {
    this.#copyDirty(this.#records, this.#committedRecords);
    this.#committedLineCost = this.#lineCost;
    this.#committedPrintCost = this.#printCost;
    this.#committedUncovered = this.#uncovered;
  }

  rollBack(): void {
    this.#copyDirty(this.#committedRecords, this.#records);
    this.#lineCost = this.#committedLineCost;
    this.#printCost = this.#committedPrintCost;
    this.#uncovered = this.#committedUncovered;
  }

  #copyDirty(from: Int32Array, to: Int32Array): void {
    for (let index = 0; index < this.#dirtyCount; index++) {
      const cell = this.#dirty[index];
      this.#isDirty[cell] = 0;
      for (let at = cell * RECORD_SIZE; at <= cell * RECORD_SIZE + STEP; at++) to[at] = from[at];
    }
    this.#dirtyCount = 0;
  }

  #markDirty(cell: number): void {
    if (this.#isDirty[cell]) return;
    this.#isDirty[cell] = 1;
    this.#dirty[this.#dirtyCount++] = cell;
  }

  #count({ cells, masks, layer }: Stroke, change: number): void {
    const records = this.#records;
    for (let at = 0; at < cells.length; at++) {
      const cell = cells[at];
      const before = records[cell * RECORD_SIZE + layer];
      const after = before + change * NIBBLES[masks[at]];
      records[cell * RECORD_SIZE + layer] = after;
      this.#markDirty(cell);
      if (masks[at] & ~maskOf(change > 0 ? before : after)) this.#stale[this.#staleCount++] = cell;
    }
    this.#lineCost += change * (LINE_COST + (layer === UNDER ? UNDER_SURCHARGE : 0));
    this.work += cells.length;
  }

  /** Updates a cell's record from the strokes that now cross it. Returns whether its ways of printing changed. */
  #updateCell(cell: number): boolean {
    const goal = this.#goal;
    const records = this.#records;
    const record = cell * RECORD_SIZE;
    const kept = goal.startPatterns[cell] && goal.startPatterns[cell] & ~maskOf(records[record + WIPE_COUNTS]);
    const under = kept | maskOf(records[record + UNDER_COUNTS]);
    const over = maskOf(records[record + OVER_COUNTS]);
    const erased = maskOf(records[record + ERASE_COUNTS]);
    const ways = goal.ways(cell, under, over | erased);
    this.work += 2;

    if (!goal.hasGlyph(cell)) {
      const pattern = goal.patterns[cell];
      const correctionCost = CORRECTION_COSTS[((over & ~erased) ^ pattern) & (over | erased)];
      this.#lineCost += correctionCost - records[record + CORRECTION_COST];
      records[record + CORRECTION_COST] = correctionCost;
      const start = goal.startPatterns[cell];
      const uncovered =
        ways & BY_SKIPPING
          ? 0
          : start === 0
            ? uncoveredShare(pattern, under | over, erased)
            : unchangedShare(start ^ pattern, ((under | over) & ~erased) ^ pattern);
      this.#uncovered += uncovered - records[record + UNCOVERED];
      records[record + UNCOVERED] = uncovered;
    }
    if (ways === records[record + WAYS]) return false;
    records[record + WAYS] = ways;
    return true;
  }

  /** Reruns the forecast from a cell. Once it reaches the same state as last time, later cells cannot change. */
  #updateForecast(start: number): void {
    const forecast = this.#forecast;
    const records = this.#records;
    let cell = start;
    for (let record = start * RECORD_SIZE; record < LAST_RECORD; record += RECORD_SIZE) {
      const step = forecast.stepAfter(records[record + STEP], records[record + WAYS] | ROW_STARTS[cell]);
      const before = records[record + RECORD_SIZE + STEP];
      this.#markDirty(++cell);
      records[record + RECORD_SIZE + STEP] = step;
      this.#printCost += forecast.costOf(step) - forecast.costOf(before);
      if (before === 0 || forecast.reachSameState(step, before)) break;
    }
    this.work += cell - start;
  }
}

/** Of the pixels that must change in a cell that was already drawn, the share that is still wrong. */
function unchangedShare(changing: number, wrong: number): number {
  return LIT_SHARE[changing] * PIXEL_COUNTS[changing & wrong];
}

/** The share of a cell's lit pixels that no stroke covers; in a mostly lit cell, of its dark ones if that is less. */
function uncoveredShare(pattern: number, lit: number, erased: number): number {
  const toLight = LIT_SHARE[pattern] * PIXEL_COUNTS[pattern & ~lit];
  if (PIXEL_COUNTS[pattern] < MOSTLY_LIT) return toLight;
  return Math.min(toLight, DARK_SHARE[pattern] * PIXEL_COUNTS[~(pattern | erased) & 0xff]);
}
