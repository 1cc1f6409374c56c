import { SOLID } from "../machine/screen/cell.js";
import { CELLS } from "../machine/screen/geometry.js";
import { COST, countBits, byteTable } from "./costs.js";
import { BYTE, type Forecast } from "./forecast.js";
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
const LINE_COST = COST.line * BYTE;
// The inner loop reads no imports. Unbundled, as in the tests, each such read is a call.
const NEEDS_NO_PRINTING = BY_SKIPPING;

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
  readonly #changedCells = new Uint16Array(CELLS);
  #cost = 0;
  #uncovered = 0;
  #committedCost = 0;
  #committedUncovered = 0;

  constructor(goal: Goal, forecast: Forecast) {
    this.#goal = goal;
    this.#forecast = forecast;
    for (let cell = 0; cell < CELLS; cell++) this.#updateCell(cell);
    for (let cell = 0; cell < CELLS; cell++) this.#updateForecast(cell);
    this.commit();
  }

  /** The estimate, in bytes. */
  get cost(): number {
    return this.#cost / BYTE;
  }

  /** The bytes added by the changes that are not yet committed. */
  get costChange(): number {
    const uncovered = (this.#uncovered - this.#committedUncovered) / WHOLE_CELL;
    return (this.#cost - this.#committedCost) / BYTE + this.uncoveredPenalty * uncovered;
  }

  add(stroke: Stroke): void {
    this.#applyStroke(stroke, 1);
  }

  remove(stroke: Stroke): void {
    this.#applyStroke(stroke, -1);
  }

  commit(): void {
    this.#copyDirty(this.#records, this.#committedRecords);
    this.#committedCost = this.#cost;
    this.#committedUncovered = this.#uncovered;
  }

  rollBack(): void {
    this.#copyDirty(this.#committedRecords, this.#records);
    this.#cost = this.#committedCost;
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

  #applyStroke({ cells, masks, layer }: Stroke, change: number): void {
    let changed = 0;
    for (let at = 0; at < cells.length; at++) {
      const cell = cells[at];
      this.#records[cell * RECORD_SIZE + layer] += change * NIBBLES[masks[at]];
      if (this.#updateCell(cell)) this.#changedCells[changed++] = cell;
    }
    for (let at = 0; at < changed; at++) this.#updateForecast(this.#changedCells[at]);
    this.#cost += change * LINE_COST;
    this.work += 3 * cells.length + 12;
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
    this.#markDirty(cell);

    if (!goal.hasGlyph(cell)) {
      const pattern = goal.patterns[cell];
      const correctionCost = CORRECTION_COSTS[((over & ~erased) ^ pattern) & (over | erased)];
      this.#cost += correctionCost - records[record + CORRECTION_COST];
      records[record + CORRECTION_COST] = correctionCost;
      const start = goal.startPatterns[cell];
      const uncovered =
        ways & NEEDS_NO_PRINTING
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
      const step = forecast.stepAfter(records[record + STEP], records[record + WAYS]);
      const before = records[record + RECORD_SIZE + STEP];
      this.#markDirty(++cell);
      records[record + RECORD_SIZE + STEP] = step;
      this.#cost += forecast.costOf(step) - forecast.costOf(before);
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
