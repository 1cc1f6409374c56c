// Finds the lines that might be worth drawing. Which of them are is for the search to say.
import { EIGHTH_PIXEL, SOLID } from "../machine/screen/cell.js";
import { lineSlope } from "../machine/screen/firmware-line.js";
import { cellOfPixel, CELLS, HEIGHT, onScreen, pixelBit, type Point, WIDTH } from "../machine/screen/geometry.js";
import { countBits } from "./costs.js";
import type { Goal } from "./goal.js";
import { ERASE, FARTHEST, type Layer, type Line, OVER, type Stroke, UNDER } from "./strokes.js";

export interface Candidate extends Line {
  /** Roughly, how many cells the line supplies. */
  readonly worth: number;
}

/** For each pixel, what drawing it in one colour is worth: nothing over text, and WRONG over the other colour. */
type Ground = Float32Array;
const WRONG = -1;
/** A pixel that tabs, or the clear screen, give all but free. */
const IDLE = 1 / 64;
/** Having the eighth pixel drawn lets a cell be printed with either pen. */
const EIGHTH_BONUS = 0.5;

/** A pixel that another line has drawn already: worth next to nothing, but no sign that this line has strayed. */
const DRAWN = 2 * IDLE;

function groundFor(goal: Goal, lit: boolean, chosen: readonly Stroke[]): Ground {
  const drawn = new Uint8Array(CELLS);
  for (const { cells, masks, layer } of chosen)
    if ((layer !== ERASE) === lit) cells.forEach((cell, at) => (drawn[cell] |= masks[at]));
  const ground = new Float32Array(WIDTH * HEIGHT);
  for (let y = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; x++) {
      const cell = cellOfPixel(x, y);
      if (goal.hasGlyph(cell)) continue;
      const own = lit ? goal.patterns[cell] : goal.patterns[cell] ^ SOLID;
      const bit = pixelBit(x, y);
      const share = 1 / countBits(own & ~drawn[cell]) ** (lit ? 1 : 2) + (bit === EIGHTH_PIXEL ? EIGHTH_BONUS : 0);
      ground[y * WIDTH + x] = !(own & bit) ? WRONG : own === SOLID ? IDLE : drawn[cell] & bit ? DRAWN : share;
    }
  }
  return ground;
}

const STRAIGHT_WAYS: readonly Point[] = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: 1, y: 1 },
  { x: -1, y: 1 },
];
/** Runs this long, and this many in a row, are also tried as one line with its gaps mended. */
const JOINABLE_LENGTH = 4;
const MAX_JOINED = 4;

/** The unbroken runs on the way from an edge of the screen. */
function runsAlong(ground: Ground, layer: Layer, start: Point, way: Point): Candidate[] {
  const runs: Candidate[] = [];
  const pointAt = (step: number): Point => ({ x: start.x + step * way.x, y: start.y + step * way.y });
  let [first, last, worth] = [0, 0, 0];
  for (let step = 0, inside = true; inside; step++) {
    const x = start.x + step * way.x;
    const y = start.y + step * way.y;
    inside = onScreen(x, y);
    const value = inside ? ground[y * WIDTH + x] : WRONG;
    if (value > 0) {
      if (worth === 0) first = step;
      last = step;
      worth += value;
    } else if (value === WRONG && worth > 0) {
      if (last > first) runs.push({ from: pointAt(first), to: pointAt(last), layer, worth });
      worth = 0;
    }
  }
  return runs;
}

function lengthOf({ from, to }: Line): number {
  return Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) + 1;
}

function joinedRuns(allRuns: readonly Candidate[]): Candidate[] {
  const runs = allRuns.filter((run) => lengthOf(run) >= JOINABLE_LENGTH);
  const joined: Candidate[] = [];
  runs.forEach(({ from, layer }, first) => {
    let [worth, drawn] = [0, 0];
    for (let last = first; last < runs.length; last++) {
      worth += runs[last].worth;
      drawn += lengthOf(runs[last]);
      const whole = first === 0 && last === runs.length - 1;
      if (last === first || (last - first >= MAX_JOINED && !whole)) continue;
      const line = { from, to: runs[last].to, layer, worth: worth / 2 };
      if (layer === OVER) joined.push({ from, to: line.to, layer: UNDER, worth: line.worth });
      if (lengthOf(line) - drawn <= 2 * (last - first)) joined.push(line);
    }
  });
  return joined;
}

function straightLines(ground: Ground, layer: Layer, found: Candidate[]): void {
  for (const way of STRAIGHT_WAYS) {
    for (let y = 0; y < HEIGHT; y++) {
      for (let x = 0; x < WIDTH; x += y === 0 ? 1 : WIDTH - 1) {
        if (onScreen(x - way.x, y - way.y)) continue;
        const runs = runsAlong(ground, layer, { x, y }, way);
        found.push(...runs, ...joinedRuns(runs));
      }
    }
  }
}

/** The firmware's slopes are in 65536ths. */
const SLOPE_BITS = 16;
const DIAGONAL = 1 << SLOPE_BITS;
/** How many pixels of text a slanted line may cross without gain; idle pixels count several times. */
const PATIENCE = 24;
const IDLE_TEDIUM = 6;

/** Follows every slope from a pixel at once, splitting the range of slopes wherever their pixels part. */
class SlantTracer {
  work = 0;
  readonly #ground: Ground;
  #from: Point = { x: 0, y: 0 };
  #along: Point = this.#from;
  #aside: Point = this.#from;
  #to: Point | undefined;
  #worth = 0;

  constructor(ground: Ground) {
    this.#ground = ground;
  }

  /** The best slanted line that steps `along` at each pixel and `aside` at some. */
  best(from: Point, along: Point, aside: Point, layer: Layer): Candidate | undefined {
    this.#from = from;
    this.#along = along;
    this.#aside = aside;
    this.#to = undefined;
    this.#worth = 0;
    this.#follow(0, 0, 1, DIAGONAL - 1, 0, 0);
    const to = this.#to as Point | undefined;
    return to && { from, to, layer, worth: this.#worth };
  }

  /** The slopes from `min` to `max` all reach the pixel that is `step` along and `offset` aside. */
  #follow(step: number, offset: number, min: number, max: number, worth: number, tedium: number): void {
    this.work++;
    const x = this.#from.x + step * this.#along.x + offset * this.#aside.x;
    const y = this.#from.y + step * this.#along.y + offset * this.#aside.y;
    if (x < 0 || y < 0 || x > FARTHEST || y > FARTHEST) return;
    const beyond = !onScreen(x, y);
    const value = beyond ? 0 : this.#ground[y * WIDTH + x];
    if (value === WRONG || tedium > PATIENCE) return;
    worth += value;
    tedium = value > IDLE ? 0 : tedium + (value === IDLE ? IDLE_TEDIUM : 1);
    if (worth > this.#worth && offset > 0) {
      const slope = lineSlope(step, offset);
      if (slope >= min && slope <= max) {
        this.#to = { x, y };
        this.#worth = worth;
      }
    }
    if (beyond) {
      // Off the screen the line only looks for an end that gives its slope.
      if (worth <= this.#worth) return;
      tedium = 0;
    }
    const parting = Math.ceil(((offset + 1) << SLOPE_BITS) / (step + 1));
    if (min < parting) this.#follow(step + 1, offset, min, Math.min(max, parting - 1), worth, tedium);
    if (max >= parting) this.#follow(step + 1, offset + 1, Math.max(min, parting), max, worth, tedium);
  }
}

const OCTANTS = [1, -1].flatMap((forward) =>
  [1, -1].flatMap((sideways) => [
    { along: { x: forward, y: 0 }, aside: { x: 0, y: sideways } },
    { along: { x: 0, y: forward }, aside: { x: sideways, y: 0 } },
  ]),
);

/** Pixels with the fewest neighbours of their colour come first: those are the ends of lines. */
function startingPixels(ground: Ground): number[] {
  const byNeighbours: number[][] = Array.from({ length: 10 }, () => []);
  for (let pixel = 0; pixel < ground.length; pixel++) {
    if (ground[pixel] <= IDLE || ground[pixel] === DRAWN) continue;
    let neighbours = 0;
    for (let row = pixel - WIDTH; row <= pixel + WIDTH; row += WIDTH)
      for (let at = Math.max(0, row - 1); at <= row + 1 && at < ground.length; at++) if (ground[at] > 0) neighbours++;
    byNeighbours[neighbours].push(pixel);
  }
  return byNeighbours.flat();
}

function slantedLines(ground: Ground, layer: Layer, work: number, found: Candidate[]): void {
  const tracer = new SlantTracer(ground);
  for (const pixel of startingPixels(ground)) {
    if (tracer.work > work) return;
    const from = { x: pixel % WIDTH, y: Math.floor(pixel / WIDTH) };
    for (const { along, aside } of OCTANTS) {
      const line = tracer.best(from, along, aside, layer);
      if (line) found.push(line);
    }
  }
}

/** At most `count` lines to go with those `chosen`, the most promising first. `work` bounds the pixels tried for slanted ones. */
export function findLines(goal: Goal, count: number, work: number, chosen: readonly Stroke[]): Candidate[] {
  const found: Candidate[] = [];
  for (const layer of [OVER, ERASE] as const) {
    const ground = groundFor(goal, layer === OVER, chosen);
    straightLines(ground, layer, found);
    slantedLines(ground, layer, layer === OVER ? work : work / 3, found);
  }
  const min =
    Float64Array.from(found, ({ worth }) => worth)
      .sort()
      .at(-count) ?? 0;
  return found
    .filter(({ worth }) => worth >= min)
    .sort((a, b) => b.worth - a.worth)
    .slice(0, count);
}
