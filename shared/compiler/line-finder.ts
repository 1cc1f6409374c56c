// Finds and scores candidate lines. The stroke search chooses among them.
import { EIGHTH_PIXEL, SOLID } from "../machine/screen/cell.js";
import { lineSlope } from "../machine/screen/firmware-line.js";
import { cellOfPixel, CELLS, HEIGHT, onScreen, pixelBit, type Point, WIDTH } from "../machine/screen/geometry.js";
import { countBits } from "./costs.js";
import type { Goal } from "./goal.js";
import { ERASE, isLit, MAX_COORDINATE, type Layer, type Line, OVER, type Stroke, UNDER, WIPE } from "./strokes.js";

export interface Candidate extends Line {
  /** Roughly, how many cells the line saves from being printed. */
  readonly score: number;
}

/** For each pixel, the score for drawing it in one colour: 0 over text, and WRONG_COLOUR over the other colour. */
type ScoreMap = Float32Array;
const WRONG_COLOUR = -1;
/** A pixel in a cell that is all one colour, which tabs or clearing the screen give almost free. */
const SOLID_SCORE = 1 / 64;
/** Having the eighth pixel drawn lets a cell be printed with either pen. */
const EIGHTH_PIXEL_BONUS = 0.5;

/** A pixel that another line has drawn already. It gains almost nothing, but does not count as a wasted step. */
const DRAWN_SCORE = 2 * SOLID_SCORE;

/** For drawing a pixel in a cell that starts blank. `own` has the cell's pixels of the line's colour. */
function drawingScore(bit: number, own: number, drawn: number, lit: boolean): number {
  if (!(own & bit)) return WRONG_COLOUR;
  if (own === SOLID) return SOLID_SCORE;
  if (drawn & bit) return DRAWN_SCORE;
  return 1 / countBits(own & ~drawn) ** (lit ? 1 : 2) + (bit === EIGHTH_PIXEL ? EIGHTH_PIXEL_BONUS : 0);
}

/** For a pixel in a cell that already shows some, of which those in `changing` must change. */
function changingScore(bit: number, own: number, changing: number): number {
  if (!(own & bit)) return WRONG_COLOUR;
  return changing & bit ? 1 / countBits(changing) : SOLID_SCORE;
}

/** A wiping line follows lit pixels, and may cross those that stay, since later lines can light them again. */
function wipingScore(bit: number, start: number, changing: number): number {
  if (!(start & bit)) return WRONG_COLOUR;
  return changing & bit ? 1 / countBits(changing & start) : SOLID_SCORE;
}

function scoreMapFor(goal: Goal, layer: Layer, chosen: readonly Stroke[]): ScoreMap {
  const lit = isLit(layer);
  const drawn = new Uint8Array(CELLS);
  for (const stroke of chosen)
    if (isLit(stroke.layer) === lit) stroke.cells.forEach((cell, at) => (drawn[cell] |= stroke.masks[at]));
  const scores = new Float32Array(WIDTH * HEIGHT);
  for (let y = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; x++) {
      const cell = cellOfPixel(x, y);
      if (goal.hasGlyph(cell)) continue;
      const [start, pattern] = [goal.startPatterns[cell], goal.patterns[cell]];
      const own = lit ? pattern : pattern ^ SOLID;
      const changing = (start ^ pattern) & ~drawn[cell];
      const bit = pixelBit(x, y);
      scores[y * WIDTH + x] =
        layer === WIPE
          ? wipingScore(bit, start, changing)
          : start === 0
            ? drawingScore(bit, own, drawn[cell], lit)
            : changingScore(bit, own, changing);
    }
  }
  return scores;
}

const STRAIGHT_DIRECTIONS: readonly Point[] = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: 1, y: 1 },
  { x: -1, y: 1 },
];
/** Runs this long, and this many in a row, are also tried as one line whose gaps are corrected afterwards. */
const MIN_JOINED_LENGTH = 4;
const MAX_JOINED_RUNS = 4;

/** The unbroken runs of pixels along a ray that starts at an edge of the screen. */
function runsAlong(scores: ScoreMap, layer: Layer, start: Point, direction: Point): Candidate[] {
  const runs: Candidate[] = [];
  const pointAt = (step: number): Point => ({ x: start.x + step * direction.x, y: start.y + step * direction.y });
  let [first, last, score] = [0, 0, 0];
  for (let step = 0, inside = true; inside; step++) {
    const x = start.x + step * direction.x;
    const y = start.y + step * direction.y;
    inside = onScreen(x, y);
    const value = inside ? scores[y * WIDTH + x] : WRONG_COLOUR;
    if (value > 0) {
      if (score === 0) first = step;
      last = step;
      score += value;
    } else if (value === WRONG_COLOUR && score > 0) {
      if (last > first) runs.push({ from: pointAt(first), to: pointAt(last), layer, score });
      score = 0;
    }
  }
  return runs;
}

function lengthOf({ from, to }: Line): number {
  return Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) + 1;
}

function joinedRuns(allRuns: readonly Candidate[]): Candidate[] {
  const runs = allRuns.filter((run) => lengthOf(run) >= MIN_JOINED_LENGTH);
  const joined: Candidate[] = [];
  runs.forEach(({ from, layer }, first) => {
    let [score, drawn] = [0, 0];
    for (let last = first; last < runs.length; last++) {
      score += runs[last].score;
      drawn += lengthOf(runs[last]);
      const whole = first === 0 && last === runs.length - 1;
      if (last === first || (last - first >= MAX_JOINED_RUNS && !whole)) continue;
      const line = { from, to: runs[last].to, layer, score: score / 2 };
      if (layer === OVER) joined.push({ from, to: line.to, layer: UNDER, score: line.score });
      if (lengthOf(line) - drawn <= 2 * (last - first)) joined.push(line);
    }
  });
  return joined;
}

function straightLines(scores: ScoreMap, layer: Layer, found: Candidate[]): void {
  for (const direction of STRAIGHT_DIRECTIONS) {
    for (let y = 0; y < HEIGHT; y++) {
      for (let x = 0; x < WIDTH; x += y === 0 ? 1 : WIDTH - 1) {
        if (onScreen(x - direction.x, y - direction.y)) continue;
        const runs = runsAlong(scores, layer, { x, y }, direction);
        found.push(...runs, ...joinedRuns(runs));
      }
    }
  }
}

/** The firmware's slopes are in 65536ths. */
const SLOPE_BITS = 16;
const DIAGONAL = 1 << SLOPE_BITS;
/** A slanted line is abandoned after this many steps in a row that gain nothing, such as over text. */
const MAX_WASTED_STEPS = 24;
const WASTED_STEPS_PER_SOLID_PIXEL = 6;

/** Follows every slope from a pixel at once, splitting the range of slopes wherever they reach different pixels. */
class SlantTracer {
  work = 0;
  readonly #scores: ScoreMap;
  #from: Point = { x: 0, y: 0 };
  #along: Point = this.#from;
  #aside: Point = this.#from;
  #to: Point | undefined;
  #bestScore = 0;

  constructor(scores: ScoreMap) {
    this.#scores = scores;
  }

  /** The best slanted line that steps `along` at each pixel and `aside` at some. */
  best(from: Point, along: Point, aside: Point, layer: Layer): Candidate | undefined {
    this.#from = from;
    this.#along = along;
    this.#aside = aside;
    this.#to = undefined;
    this.#bestScore = 0;
    this.#follow(0, 0, 1, DIAGONAL - 1, 0, 0);
    const to = this.#to as Point | undefined;
    return to && { from, to, layer, score: this.#bestScore };
  }

  /** The slopes from `minSlope` to `maxSlope` all reach the pixel that is `step` along and `offset` aside. */
  #follow(step: number, offset: number, minSlope: number, maxSlope: number, score: number, wastedSteps: number): void {
    this.work++;
    const x = this.#from.x + step * this.#along.x + offset * this.#aside.x;
    const y = this.#from.y + step * this.#along.y + offset * this.#aside.y;
    if (x < 0 || y < 0 || x > MAX_COORDINATE || y > MAX_COORDINATE) return;
    const isOffScreen = !onScreen(x, y);
    const value = isOffScreen ? 0 : this.#scores[y * WIDTH + x];
    if (value === WRONG_COLOUR || wastedSteps > MAX_WASTED_STEPS) return;
    score += value;
    wastedSteps = value > SOLID_SCORE ? 0 : wastedSteps + (value === SOLID_SCORE ? WASTED_STEPS_PER_SOLID_PIXEL : 1);
    if (score > this.#bestScore && offset > 0) {
      const slope = lineSlope(step, offset);
      if (slope >= minSlope && slope <= maxSlope) {
        this.#to = { x, y };
        this.#bestScore = score;
      }
    }
    if (isOffScreen) {
      // Off the screen the line only looks for an end that gives its slope.
      if (score <= this.#bestScore) return;
      wastedSteps = 0;
    }
    const splitSlope = Math.ceil(((offset + 1) << SLOPE_BITS) / (step + 1));
    if (minSlope < splitSlope)
      this.#follow(step + 1, offset, minSlope, Math.min(maxSlope, splitSlope - 1), score, wastedSteps);
    if (maxSlope >= splitSlope)
      this.#follow(step + 1, offset + 1, Math.max(minSlope, splitSlope), maxSlope, score, wastedSteps);
  }
}

const OCTANTS = [1, -1].flatMap((forward) =>
  [1, -1].flatMap((sideways) => [
    { along: { x: forward, y: 0 }, aside: { x: 0, y: sideways } },
    { along: { x: 0, y: forward }, aside: { x: sideways, y: 0 } },
  ]),
);

/** Pixels with the fewest neighbours of their colour come first: those are the ends of lines. */
function startingPixels(scores: ScoreMap): number[] {
  const byNeighbours: number[][] = Array.from({ length: 10 }, () => []);
  for (let pixel = 0; pixel < scores.length; pixel++) {
    if (scores[pixel] <= SOLID_SCORE || scores[pixel] === DRAWN_SCORE) continue;
    let neighbours = 0;
    for (let row = pixel - WIDTH; row <= pixel + WIDTH; row += WIDTH)
      for (let at = Math.max(0, row - 1); at <= row + 1 && at < scores.length; at++) if (scores[at] > 0) neighbours++;
    byNeighbours[neighbours].push(pixel);
  }
  return byNeighbours.flat();
}

function slantedLines(scores: ScoreMap, layer: Layer, work: number, found: Candidate[]): void {
  const tracer = new SlantTracer(scores);
  for (const pixel of startingPixels(scores)) {
    if (tracer.work > work) return;
    const from = { x: pixel % WIDTH, y: Math.floor(pixel / WIDTH) };
    for (const { along, aside } of OCTANTS) {
      const line = tracer.best(from, along, aside, layer);
      if (line) found.push(line);
    }
  }
}

/**
 * At most `count` lines to go with those `chosen`, the most promising first. `work` bounds the pixels tried for slanted
 * ones.
 */
export function findLines(goal: Goal, count: number, work: number, chosen: readonly Stroke[]): Candidate[] {
  const found: Candidate[] = [];
  const layers: Layer[] = goal.startsBlank ? [OVER, ERASE] : [OVER, ERASE, WIPE];
  for (const layer of layers) {
    const scores = scoreMapFor(goal, layer, chosen);
    straightLines(scores, layer, found);
    slantedLines(scores, layer, layer === OVER ? work : work / 3, found);
  }
  const minScore =
    Float64Array.from(found, ({ score }) => score)
      .sort()
      .at(-count) ?? 0;
  return found
    .filter(({ score }) => score >= minScore)
    .sort((a, b) => b.score - a.score)
    .slice(0, count);
}
