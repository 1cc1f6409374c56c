// TYPE cannot pause, so a movie waits by sending commands that take long and change nothing.
import { concatBytes, repeatBytes } from "../../base/bytes.js";
import { minBy, upTo } from "../../base/numbers.js";
import { isGlyph, patternOf } from "../../machine/screen/cell.js";
import {
  cellAt,
  cellOfPixel,
  COLUMNS,
  HEIGHT,
  onScreen,
  pixelBit,
  type Point,
  rowOf,
  ROWS,
  STATUS_ROW,
  WIDTH,
} from "../../machine/screen/geometry.js";
import { isEmptyAt, type Screen } from "../../machine/screen/screen.js";
import { ERASE_ROW_END, ERASE_SCREEN_END, NUL } from "../../machine/terminal/codes.js";
import { lineSequence } from "../../machine/terminal/sequences.js";
import { SECONDS_TO_ERASE_CELL, secondsForPixel } from "../../machine/terminal/stopwatch.js";
import { moveBytes } from "../cursor-moves.js";
import type { MachineState } from "../machine-state.js";
import { MAX_COORDINATE } from "../strokes.js";
import { replay } from "./review.js";

export interface Wait {
  readonly bytes: Uint8Array;
  readonly seconds: number;
}

/** How long to wait, give or take `tolerance`. Both are in seconds. */
export interface Delay {
  readonly seconds: number;
  readonly tolerance: number;
}

const NO_WAIT: Wait = { bytes: new Uint8Array(), seconds: 0 };

function timed(state: MachineState, bytes: readonly number[]): Wait {
  return { bytes: Uint8Array.from(bytes), seconds: replay(state, bytes).seconds };
}

function repeated({ bytes, seconds }: Wait, count: number): Wait {
  return { bytes: repeatBytes(bytes, count), seconds: count * seconds };
}

function joined(first: Wait, second: Wait): Wait {
  return { bytes: concatBytes(first.bytes, second.bytes), seconds: first.seconds + second.seconds };
}

/** It works on any screen, but a second takes 1,600 bytes. */
function waitByNuls(state: MachineState, { seconds, tolerance }: Delay): Wait {
  const nul = timed(state, [NUL]);
  return repeated(nul, Math.max(0, Math.ceil((seconds - tolerance) / nul.seconds)));
}

/** The first of the cells before `end` that erasing would leave as they are. */
function startOfEmptyCells(screen: Screen, first: number, end: number): number {
  let start = end;
  while (start > first && isEmptyAt(screen, start - 1)) start--;
  return start;
}

/** Erases the empty cells from `first` to `end` again and again, starting later where that fits the time better. */
function waitByErasing(state: MachineState, first: number, end: number, delay: Delay, portable: boolean): Wait {
  // Pro-884 takes 17h on the status line for the whole screen.
  const commandAt = (cell: number): number => (rowOf(cell) === rowOf(end - 1) ? ERASE_ROW_END : ERASE_SCREEN_END);
  const movingTo = (cell: number): Wait => timed(state, moveBytes(state.cursor, cell, portable));
  const erasingAt = (cursor: number): Wait => timed({ ...state, cursor }, [commandAt(cursor)]);

  const longest = erasingAt(first).seconds;
  const fitted = (move: Wait): { start: number; count: number } => {
    const left = delay.seconds - move.seconds;
    const count = Math.max(1, Math.ceil((left - delay.tolerance) / longest));
    const spareCells = Math.max(0, Math.round((longest - left / count) / SECONDS_TO_ERASE_CELL));
    return { start: Math.min(first + spareCells, end - 1), count };
  };
  // The move's own time depends on where it goes, so the first fit is only a guess.
  const { start, count } = fitted(movingTo(fitted(movingTo(first)).start));
  return joined(movingTo(start), repeated(erasingAt(start), count));
}

function waitsByErasing(state: MachineState, delay: Delay, portable: boolean): Wait[] {
  const rowEnds = upTo(ROWS).map((row) => {
    const end = cellAt(row, COLUMNS);
    return { first: startOfEmptyCells(state.screen, row === STATUS_ROW ? 0 : end - COLUMNS, end), end };
  });
  const { first, end } = minBy(rowEnds, (cells) => cells.first - cells.end);
  return first < end ? [waitByErasing(state, first, end, delay, portable)] : [];
}

/** A level or upright line over pixels that are already of its colour, are under text, or are off the screen. */
interface IdleLine {
  readonly from: Point;
  readonly step: Point;
  readonly length: number;
  readonly lit: boolean;
  readonly seconds: number;
}

function isIdle({ codes, attributes }: Screen, x: number, y: number, lit: boolean): boolean {
  if (!onScreen(x, y)) return true;
  const cell = cellOfPixel(x, y);
  return isGlyph(codes[cell]) || ((patternOf(codes[cell], attributes[cell]) & pixelBit(x, y)) !== 0) === lit;
}

function slowestIdleLine(screen: Screen): IdleLine {
  const rays = [
    ...upTo(HEIGHT).map((y) => ({ edge: { x: 0, y }, step: { x: 1, y: 0 } })),
    ...upTo(WIDTH + 1).map((x) => ({ edge: { x, y: 0 }, step: { x: 0, y: 1 } })),
  ];
  let best: IdleLine = { from: rays[0].edge, step: rays[0].step, length: 0, lit: false, seconds: 0 };
  for (const { edge, step } of rays) {
    for (const lit of [false, true]) {
      for (let at = 0, start = 0, seconds = 0; at <= MAX_COORDINATE + 1; at++) {
        const [x, y] = [edge.x + at * step.x, edge.y + at * step.y];
        if (at <= MAX_COORDINATE && isIdle(screen, x, y, lit)) {
          seconds += secondsForPixel(screen, x, y);
          continue;
        }
        if (seconds > best.seconds)
          best = { from: pointAlong(edge, step, start), step, length: at - start, lit, seconds };
        [start, seconds] = [at + 1, 0];
      }
    }
  }
  return best;
}

function pointAlong({ x, y }: Point, step: Point, count: number): Point {
  return { x: x + count * step.x, y: y + count * step.y };
}

/** Draws the slowest idle line again and again, and a part of it for the time that is left. */
function waitByLines(state: MachineState, { seconds, tolerance }: Delay): Wait {
  const { from, step, length, lit } = slowestIdleLine(state.screen);
  const lineOf = (pixels: number): Wait => timed(state, lineSequence(from, pointAlong(from, step, pixels - 1), lit));
  const whole = lineOf(length);
  const most = repeated(whole, Math.floor((seconds + tolerance) / whole.seconds));
  const left = seconds - most.seconds;

  let pixels = 1;
  for (let time = lineOf(1).seconds; time < left && pixels < length; pixels++) {
    const { x, y } = pointAlong(from, step, pixels);
    time += secondsForPixel(state.screen, x, y);
  }
  return joined(most, shortest([waitByNuls(state, { seconds: left, tolerance }), lineOf(pixels)]));
}

function shortest(waits: readonly Wait[]): Wait {
  return minBy(waits, ({ bytes }) => bytes.length);
}

/** The fewest bytes that pass the time and leave the screen as it is. They may move the cursor and the tab column. */
export function waitFor(state: MachineState, delay: Delay, portable: boolean): Wait {
  if (delay.seconds <= delay.tolerance) return NO_WAIT;
  const waits = [...waitsByErasing(state, delay, portable), ...(portable ? [] : [waitByLines(state, delay)])];
  return shortest([...waits, waitByNuls(state, delay)]);
}
