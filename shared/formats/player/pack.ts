// Packs pictures into the steps that `unpack` in player.z80 follows.
import { FIRST_BLOCK, INVERSE, SPACE } from "../../machine/screen/cell.js";
import { CELLS } from "../../machine/screen/geometry.js";
import type { Screen } from "../../machine/screen/screen.js";
import { symbols } from "./player.z80";

const END_OF_STEPS = 0;
const MAX_NEAR_COPY_DISTANCE = 0xff;
/** How many earlier places are tried for each copy. It bounds the time. */
const MAX_CANDIDATES = 64;
/** A step that saves less does not pay for breaking a run of literal bytes. */
const MIN_SAVING = 1;
/** Keeping bytes takes no time, and copying them does. In a hurry, a copy stops where this many could be kept. */
const LONG_KEEP = 24;

export function word(value: number): number[] {
  return [value & 0xff, value >> 8];
}

/**
 * The two planes that the player paints from. Inverse changes from block to block while a code's bit 7
 * hardly ever does, so the two swap planes. That leaves long runs in the second plane.
 */
export function pictureOf({ codes, attributes }: Screen): Uint8Array {
  const picture = new Uint8Array(2 * CELLS);
  let blockBit = 0;
  for (let cell = 0; cell < CELLS; cell++) {
    // A space and an empty block look the same, so an empty cell is whichever keeps the run going.
    const empty = codes[cell] === SPACE || codes[cell] === FIRST_BLOCK;
    const code = empty ? blockBit || SPACE : codes[cell];
    blockBit = code & FIRST_BLOCK;
    picture[cell] = (code & ~FIRST_BLOCK) | (attributes[cell] & INVERSE ? FIRST_BLOCK : 0);
    picture[CELLS + cell] = blockBit | (attributes[cell] >> 1);
  }
  return picture;
}

/** `picture`, but with the bytes of `before` wherever a cell has not changed, so that there is less to unpack. */
export function withOnlyCells(picture: Uint8Array, cells: readonly number[], before: Uint8Array): Uint8Array {
  const patched = before.slice();
  for (const cell of cells) for (const at of [cell, CELLS + cell]) patched[at] = picture[at];
  return patched;
}

export interface Step {
  readonly kind: number;
  /** How many bytes of the picture it makes, or how many cells it covers. */
  readonly count: number;
  readonly bytes: readonly number[];
}

function step(kind: number, count: number, operand: readonly number[] = []): Step {
  const head = count <= symbols.count_mask ? [kind | count] : [kind, ...word(count)];
  return { kind, count, bytes: [...head, ...operand] };
}

export function bytesOfSteps(steps: readonly Step[]): number[] {
  return [...steps.flatMap(({ bytes }) => bytes), END_OF_STEPS];
}

function saving({ count, bytes }: Step): number {
  return count - bytes.length;
}

function literalSteps(bytes: Uint8Array): Step[] {
  const steps: Step[] = [];
  for (let at = 0; at < bytes.length; at += symbols.count_mask) {
    const part = bytes.subarray(at, at + symbols.count_mask);
    steps.push(step(symbols.literal, part.length, [...part]));
  }
  return steps;
}

function matchLength(picture: Uint8Array, at: number, source: Uint8Array, from: number): number {
  let length = 0;
  while (at + length < picture.length && picture[at + length] === source[from + length]) length++;
  return length;
}

/** For each place, the nearest earlier one that starts with the same two bytes, or -1. */
function previousMatches(picture: Uint8Array): Int16Array {
  const latest = new Int16Array(0x10000).fill(-1);
  const earlier = new Int16Array(picture.length).fill(-1);
  for (let at = 0; at < picture.length - 1; at++) {
    const pair = (picture[at] << 8) | picture[at + 1];
    earlier[at] = latest[pair];
    latest[pair] = at;
  }
  return earlier;
}

/** For each place, how far it is to the next at which many bytes are as they were. */
function distancesToLongKeep(picture: Uint8Array, before: Uint8Array): Uint16Array {
  const distances = new Uint16Array(picture.length + 1);
  for (let at = picture.length - 1, same = 0; at >= 0; at--) {
    same = picture[at] === before[at] ? same + 1 : 0;
    distances[at] = same >= LONG_KEEP ? 0 : distances[at + 1] + 1;
  }
  return distances;
}

/** `before` is the picture that the player will still hold, if that is certain. `hurried` puts speed before size. */
export function packPicture(picture: Uint8Array, before?: Uint8Array, hurried = false): Step[] {
  const earlier = previousMatches(picture);
  const longestCopies = before && hurried ? distancesToLongKeep(picture, before) : undefined;
  const bestStep = (at: number): Step => {
    let best = step(symbols.keep, before ? matchLength(picture, at, before, at) : 0);
    for (let from = earlier[at], tried = 0; from >= 0 && tried < MAX_CANDIDATES; from = earlier[from], tried++) {
      if (picture[from + best.count] !== picture[at + best.count]) continue;
      const count = Math.min(matchLength(picture, at, picture, from), longestCopies?.[at] ?? Infinity);
      const distance = at - from;
      const copy =
        distance <= MAX_NEAR_COPY_DISTANCE
          ? step(symbols.near_copy, count, [distance])
          : step(symbols.far_copy, count, word(distance));
      if (saving(copy) > saving(best)) best = copy;
    }
    return best;
  };

  const steps: Step[] = [];
  let literalsFrom = 0;
  for (let at = 0; at < picture.length;) {
    const best = bestStep(at);
    // One more literal byte is worth it where a better step starts just after.
    if (saving(best) < MIN_SAVING || saving(bestStep(at + 1)) > saving(best)) {
      at++;
    } else {
      steps.push(...literalSteps(picture.subarray(literalsFrom, at)), best);
      literalsFrom = at += best.count;
    }
  }
  return [...steps, ...literalSteps(picture.subarray(literalsFrom))];
}

/** Steps that paint `cells`, which are in order. `hurried` paints no others; otherwise one run takes in all between. */
export function paintSteps(cells: readonly number[], hurried: boolean): Step[] {
  const runs: { start: number; end: number }[] = [];
  for (const cell of cells) {
    const run = runs.at(-1);
    if (run && (run.end === cell || !hurried)) run.end = cell + 1;
    else runs.push({ start: cell, end: cell + 1 });
  }
  return runs.flatMap(({ start, end }, index) => {
    const gap = start - (index > 0 ? runs[index - 1].end : 0);
    return [...(gap > 0 ? [step(symbols.keep, gap)] : []), step(symbols.paint_cells, end - start)];
  });
}
