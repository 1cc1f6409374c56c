// Finds, for every pixel, the firmware line through it whose pixels weigh most.
import { DIAGONAL_SLOPE, lineSlope } from "../../machine/screen/firmware-line.js";
import { DOWN, PLACES, pointAt, type Segment } from "./grid.js";

const PLACE_BITS = 16;

/**
 * A line earns credit on pixels that show it to be a line, and spends it where any line would fit, as in a filled
 * shape or under text. It is given up when it runs out.
 */
const MAX_CREDIT = 120;
export const BLOCKED = -128;

/** The step along a line, and the step aside that it sometimes takes too. */
const OCTANTS = [1, -1].flatMap((across) =>
  [DOWN, -DOWN].flatMap((down) => [
    { along: across, aside: down },
    { along: down, aside: across },
  ]),
);

/** The tracer names a line by one number, made of the places of its ends. */
export function segmentOf(line: number): Segment {
  return { from: pointAt(line >>> PLACE_BITS), to: pointAt(line & ((1 << PLACE_BITS) - 1)) };
}

/** Follows every slope from a pixel at once, splitting the range of slopes wherever they reach different pixels. */
export class Tracer {
  /** The pixels tried so far. */
  work = 0;
  /** For each place, the weight of the best line found through it, and that line. */
  readonly bestWeights = new Int32Array(PLACES);
  readonly bestLines = new Int32Array(PLACES);

  readonly #credits: Int8Array;
  readonly #weights: Int32Array;
  #start = 0;
  #along = 0;
  #aside = 0;
  #isBackwards = false;
  /** The line whose weight `#follow` last returned. */
  #line = 0;

  constructor(credits: Int8Array, weights: Int32Array) {
    this.#credits = credits;
    this.#weights = weights;
  }

  /** Tries the lines that start at a place, or those that end there. */
  trace(place: number, end: keyof Segment, credit: number): void {
    this.#start = place;
    this.#isBackwards = end === "to";
    for (const { along, aside } of OCTANTS) {
      this.#along = along;
      this.#aside = aside;
      // Seen from its end, a line has the pixels of one that starts a step earlier.
      if (this.#isBackwards) this.#follow(place, 1, 0, 1, DIAGONAL_SLOPE - 1, 0, credit);
      else this.#follow(place, 0, 0, 0, DIAGONAL_SLOPE, 0, credit);
    }
  }

  /** The slopes from `min` to `max` all reach `place`, which is `step` along and `offset` aside. Returns the best weight. */
  #follow(
    place: number,
    step: number,
    offset: number,
    min: number,
    max: number,
    before: number,
    credit: number,
  ): number {
    this.work++;
    const weight = before + this.#weights[place];
    const ahead = place + this.#along;
    const turn = (offset + 1) * DIAGONAL_SLOPE;
    const someStay = min * (step + 1) < turn;
    const someTurn = max * (step + 1) >= turn;
    const creditAhead = credit + this.#credits[ahead];
    const creditAside = someTurn ? credit + this.#credits[ahead + this.#aside] : BLOCKED;
    let best = 0;
    let line = 0;
    if (someStay && creditAhead >= 0) {
      const maxAhead = someTurn ? ((turn - 1) / (step + 1)) | 0 : max;
      best = this.#follow(ahead, step + 1, offset, min, maxAhead, weight, Math.min(creditAhead, MAX_CREDIT));
      line = this.#line;
    }
    if (creditAside >= 0) {
      const minAside = someStay ? ((turn + step) / (step + 1)) | 0 : min;
      const next = ahead + this.#aside;
      const turned = this.#follow(next, step + 1, offset + 1, minAside, max, weight, Math.min(creditAside, MAX_CREDIT));
      if (turned > best) {
        best = turned;
        line = this.#line;
      }
    }

    if (!this.#isBackwards) {
      if (weight >= best && isBetween(lineSlope(step, offset), min, max)) {
        best = weight;
        line = (this.#start << PLACE_BITS) | place;
      }
    } else if (creditAhead >= 0 && weight + this.#weights[ahead] >= best) {
      // A line's first step is never aside, so it starts one place further on.
      if (isBetween(backwardSlope(step, offset), min, max)) {
        best = weight + this.#weights[ahead];
        line = (ahead << PLACE_BITS) | this.#start;
        this.#record(ahead, best, line);
      }
    }
    this.#record(place, best, line);
    this.#line = line;
    return best;
  }

  #record(place: number, weight: number, line: number): void {
    if (weight <= this.bestWeights[place]) return;
    this.bestWeights[place] = weight;
    this.bestLines[place] = line;
  }
}

function isBetween(slope: number, min: number, max: number): boolean {
  return slope >= min && slope <= max;
}

/** The firmware rounds a slope down, which from the far end looks like rounding up. */
function backwardSlope(long: number, short: number): number {
  const slope = lineSlope(long, short);
  return slope * (long + 1) === DIAGONAL_SLOPE * (short + 1) ? slope - 1 : slope + 1;
}
