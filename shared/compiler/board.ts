import { SOLID } from "../machine/screen/cell.js";
import { CELLS } from "../machine/screen/geometry.js";
import { COST, countBits, tableOf } from "./costs.js";
import { BYTE, type Forecast } from "./forecast.js";
import { BY_SKIPPING, type Goal } from "./goal.js";
import { ERASE, OVER, type Stroke, UNDER } from "./strokes.js";

// The strokes over a cell's eight pixels are counted in the eight nibbles of one number. Sixteen strokes on one
// pixel would overflow, which only blurs the estimate until one is lifted.
const NIBBLES = tableOf((mask) => parseInt(mask.toString(2), 16));

function maskOf(counts: number): number {
  const pairs = counts | (counts >>> 2);
  const nibbles = (pairs | (pairs >>> 1)) & 0x11111111;
  const quarters = (nibbles | (nibbles >>> 3)) & 0x03030303;
  const halves = (quarters | (quarters >>> 6)) & 0x000f000f;
  return (halves | (halves >>> 12)) & 0xff;
}

/** Divisible by any number of pixels in a cell. */
const WHOLE_CELL = 840;
const MOSTLY_LIT = 5;
const PIXELS = tableOf(countBits);
const LIT_SHARE = tableOf((pattern) => WHOLE_CELL / countBits(pattern));
const DARK_SHARE = tableOf((pattern) => WHOLE_CELL / countBits(pattern ^ SOLID));
const DOTS_PRICE = tableOf((wrong) => countBits(wrong) * COST.dot * BYTE);
const LINE_PRICE = COST.line * BYTE;
// The inner loop reads no imports. Unbundled, as in the tests, each such read is a call.
const IS_DONE = BY_SKIPPING;

// The fields of a cell's record. Each layer's counts are at the layer's own number.
const [UNDER_COUNTS, OVER_COUNTS, ERASE_COUNTS] = [UNDER, OVER, ERASE];
const WAYS = 3;
const DOTS = 4;
const UNSUPPLIED = 5;
/** The forecast's step over the cell before. */
const STEP = 6;
const RECORD = 8;
const LAST_RECORD = CELLS * RECORD;

/** Strokes laid over a goal, with a running estimate of the whole stream's size. Changes last once they are kept. */
export class Board {
  /** Cells visited so far: the measure by which searches stop. */
  work = 0;
  /**
   * Extra bytes charged for each cell's worth of pixels that no stroke supplies. A hatched area saves nothing until
   * its last line is in, and this rewards the first.
   */
  eagerness = 0;

  readonly #goal: Goal;
  readonly #forecast: Forecast;
  readonly #records = new Int32Array(LAST_RECORD + RECORD);
  /** The records as they were last kept, and the cells in which they may since have changed. */
  readonly #keptRecords = this.#records.slice();
  readonly #touched = new Uint16Array(CELLS + 1);
  readonly #isTouched = new Uint8Array(CELLS + 1);
  #touchedCount = 0;
  readonly #repricing = new Uint16Array(CELLS);
  #eighths = 0;
  #unsupplied = 0;
  #keptEighths = 0;
  #keptUnsupplied = 0;

  constructor(goal: Goal, forecast: Forecast) {
    this.#goal = goal;
    this.#forecast = forecast;
    for (let cell = 0; cell < CELLS; cell++) this.#review(cell);
    for (let cell = 0; cell < CELLS; cell++) this.#reprice(cell);
    this.keep();
  }

  /** The bytes added by the changes that are not yet kept. */
  get loss(): number {
    const unsupplied = (this.#unsupplied - this.#keptUnsupplied) / WHOLE_CELL;
    return (this.#eighths - this.#keptEighths) / BYTE + this.eagerness * unsupplied;
  }

  lay(stroke: Stroke): void {
    this.#count(stroke, 1);
  }

  lift(stroke: Stroke): void {
    this.#count(stroke, -1);
  }

  keep(): void {
    this.#copyTouched(this.#records, this.#keptRecords);
    this.#keptEighths = this.#eighths;
    this.#keptUnsupplied = this.#unsupplied;
  }

  undo(): void {
    this.#copyTouched(this.#keptRecords, this.#records);
    this.#eighths = this.#keptEighths;
    this.#unsupplied = this.#keptUnsupplied;
  }

  #copyTouched(from: Int32Array, to: Int32Array): void {
    for (let index = 0; index < this.#touchedCount; index++) {
      const cell = this.#touched[index];
      this.#isTouched[cell] = 0;
      for (let at = cell * RECORD; at <= cell * RECORD + STEP; at++) to[at] = from[at];
    }
    this.#touchedCount = 0;
  }

  #touch(cell: number): void {
    if (this.#isTouched[cell]) return;
    this.#isTouched[cell] = 1;
    this.#touched[this.#touchedCount++] = cell;
  }

  #count({ cells, masks, layer }: Stroke, change: number): void {
    let changed = 0;
    for (let at = 0; at < cells.length; at++) {
      const cell = cells[at];
      this.#records[cell * RECORD + layer] += change * NIBBLES[masks[at]];
      if (this.#review(cell)) this.#repricing[changed++] = cell;
    }
    for (let at = 0; at < changed; at++) this.#reprice(this.#repricing[at]);
    this.#eighths += change * LINE_PRICE;
    this.work += 3 * cells.length + 12;
  }

  /** Takes in the strokes that now cross a cell, and tells whether that changes how it can be printed. */
  #review(cell: number): boolean {
    const goal = this.#goal;
    const records = this.#records;
    const record = cell * RECORD;
    const under = maskOf(records[record + UNDER_COUNTS]);
    const over = maskOf(records[record + OVER_COUNTS]);
    const erased = maskOf(records[record + ERASE_COUNTS]);
    const ways = goal.ways(cell, under, over | erased);
    this.#touch(cell);

    if (!goal.hasGlyph(cell)) {
      const pattern = goal.patterns[cell];
      const dots = DOTS_PRICE[((over & ~erased) ^ pattern) & (over | erased)];
      this.#eighths += dots - records[record + DOTS];
      records[record + DOTS] = dots;
      const unsupplied = ways & IS_DONE ? 0 : shareUnsupplied(pattern, under | over, erased);
      this.#unsupplied += unsupplied - records[record + UNSUPPLIED];
      records[record + UNSUPPLIED] = unsupplied;
    }
    if (ways === records[record + WAYS]) return false;
    records[record + WAYS] = ways;
    return true;
  }

  /** Runs the forecast on from a cell until it is back in the state that it had before. */
  #reprice(start: number): void {
    const forecast = this.#forecast;
    const records = this.#records;
    let cell = start;
    for (let record = start * RECORD; record < LAST_RECORD; record += RECORD) {
      const step = forecast.stepAfter(records[record + STEP], records[record + WAYS]);
      const before = records[record + RECORD + STEP];
      this.#touch(++cell);
      records[record + RECORD + STEP] = step;
      this.#eighths += forecast.costOf(step) - forecast.costOf(before);
      if (before === 0 || forecast.endAlike(step, before)) break;
    }
    this.work += cell - start;
  }
}

/** How much of a cell is still to do: its lit pixels, or on solid ground its dark ones. */
function shareUnsupplied(pattern: number, lit: number, erased: number): number {
  const toLight = LIT_SHARE[pattern] * PIXELS[pattern & ~lit];
  if (PIXELS[pattern] < MOSTLY_LIT) return toLight;
  return Math.min(toLight, DARK_SHARE[pattern] * PIXELS[~(pattern | erased) & 0xff]);
}
