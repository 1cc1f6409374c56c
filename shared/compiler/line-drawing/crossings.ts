// Gaps in lines were left by later lines of the other colour. This finds those, and an order for all, by taking the
// picture apart from the top: a line comes off once nothing hides any of it, and earlier lines may then cross its pixels.
import { clamp } from "../../base/numbers.js";
import { lineLength, lineSlope } from "../../machine/screen/firmware-line.js";
import type { Point } from "../../machine/screen/geometry.js";
import type { LineCommand } from "../../machine/terminal/parser.js";
import { Rng } from "../rng.js";
import { MAX_COORDINATE } from "../strokes.js";
import { type Colour, DOWN, HIDDEN, LIT, PLACES, placeOf, placesOn, pointAt, type Segment } from "./grid.js";

// What a place is to a crossing line.
const FREE = 0;
const GAP = 1;
/** A pixel of a line that has not come off yet. */
const TAKEN = 2;

/** A pixel command is cheaper for one. */
const MIN_GAPS = 2;
/** The best few lines from gap to gap are each nudged so many times, and their ends stretched this far. */
const STARTS = 12;
const NUDGES = 400;
const MAX_STRETCH = 24;
/** Bounds the work, in lines tried from gap to gap. */
const MAX_PAIRS = 2_500_000;

interface Crossing extends Segment {
  readonly gaps: number;
}

/** How many gaps a line draws; none, if it would spoil a pixel. This is the inner loop, so it calls nothing a pixel. */
function gapsDrawn(states: Uint8Array, from: Point, to: Point): number {
  const across = Math.abs(to.x - from.x);
  const down = Math.abs(to.y - from.y);
  const stepX = Math.sign(to.x - from.x);
  const stepY = DOWN * Math.sign(to.y - from.y);
  const along = across >= down ? stepX : stepY;
  const aside = across >= down ? stepY : stepX;
  const long = Math.max(across, down);
  const slope = lineSlope(long, Math.min(across, down));
  let gaps = 0;
  for (let step = 0, place = placeOf(from.x, from.y); step <= long; step++, place += along) {
    const state = states[place + ((step * slope) >> 16) * aside];
    if (state === TAKEN) return 0;
    if (state === GAP) gaps++;
  }
  return gaps;
}

/** `end`, moved along its line and perhaps a pixel off it. It moves outwards more often than inwards. */
function stretched(end: Point, other: Point, rng: Rng): Point {
  const distance = (rng.nextInt(2 * MAX_STRETCH) - MAX_STRETCH / 2) / (1 + rng.nextInt(4));
  const share = distance / lineLength(end, other);
  const moved = (axis: "x" | "y"): number =>
    clamp(Math.round(end[axis] + (end[axis] - other[axis]) * share + rng.pick([-0.6, 0, 0.6])), 0, MAX_COORDINATE);
  return { x: moved("x"), y: moved("y") };
}

function nudged({ from, to }: Segment, rng: Rng): Segment {
  if (rng.nextInt(8) === 0) return { from: to, to: from };
  return rng.nextInt(2) ? { from: stretched(from, to, rng), to } : { from, to: stretched(to, from, rng) };
}

function improved(start: Crossing, states: Uint8Array, rng: Rng): Crossing {
  let best = start;
  for (let count = 0; count < NUDGES; count++) {
    const { from, to } = nudged(best, rng);
    const gaps = gapsDrawn(states, from, to);
    if (gaps >= best.gaps) best = { from, to, gaps };
  }
  return best;
}

function mostGapsFirst(crossings: readonly Crossing[]): Crossing[] {
  return crossings.toSorted((a, b) => b.gaps - a.gaps);
}

function bestCrossing(ends: readonly Point[], states: Uint8Array, rng: Rng): Crossing {
  const gapToGap = ends.map((from) => {
    let best = { from, to: from, gaps: 1 };
    for (const to of ends) {
      const gaps = gapsDrawn(states, from, to);
      if (gaps > best.gaps) best = { from, to, gaps };
    }
    return best;
  });
  const starts = mostGapsFirst(gapToGap).slice(0, STARTS);
  return mostGapsFirst(starts.map((start) => improved(start, states, rng)))[0];
}

/** The segments as lines of a colour, in order with the lines that draw their gaps. A few gaps may be left undrawn. */
export function withCrossings(segments: readonly Segment[], grid: Uint8Array, colour: Colour): LineCommand[] {
  const [rng, states] = [new Rng(0), new Uint8Array(PLACES)];
  for (const place of segments.flatMap(placesOn))
    if (grid[place] !== HIDDEN) states[place] = grid[place] === colour ? TAKEN : GAP;
  const isGap = (place: number): boolean => states[place] === GAP;

  const fromTheTop: LineCommand[] = [];
  const takeOff = ({ from, to }: Segment, lit: boolean): void => {
    for (const place of placesOn({ from, to })) states[place] = FREE;
    fromTheTop.push({ from, to, lit });
  };
  const left = segments.map((segment) => ({ segment, gaps: placesOn(segment) }));
  for (let pairs = 0; left.length > 0;) {
    for (const line of left) line.gaps = line.gaps.filter(isGap);
    const [leastHidden] = left.sort((a, b) => a.gaps.length - b.gaps.length);
    const ends = leastHidden.gaps.length > 0 ? [...new Set(left.flatMap(({ gaps }) => gaps))].map(pointAt) : [];
    pairs += ends.length ** 2;
    const crossing = ends.length > 0 && pairs <= MAX_PAIRS && bestCrossing(ends, states, rng);
    if (crossing && crossing.gaps >= MIN_GAPS) {
      takeOff(crossing, colour !== LIT);
    } else {
      takeOff(leastHidden.segment, colour === LIT);
      left.shift();
    }
  }
  return fromTheTop.reverse();
}
