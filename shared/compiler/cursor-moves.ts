// The ways to get the cursor to a cell.
import { minBy } from "../base/numbers.js";
import { SPACE } from "../machine/screen/cell.js";
import { BOTTOM_ROW, columnOf, COLUMNS, CORNER, rowOf, STATUS_ROW, STATUS_START } from "../machine/screen/geometry.js";
import { DOWN, HOME, LEFT, RETURN, RIGHT, TAB, UP } from "../machine/terminal/codes.js";
import { TAB_WIDTH } from "../machine/terminal/cpm.js";
import { moveSequence } from "../machine/terminal/sequences.js";
import { COST } from "./costs.js";
import { columnAfter, type Draft, extendDraft, firstDraft, spacesInTab } from "./draft.js";
import { CLEARED, UNKNOWN_CURSOR } from "./machine-state.js";

const NOWHERE = -1;
const STEPS = [DOWN, UP, RETURN, TAB, RIGHT, SPACE, LEFT, HOME];

/** Whether spaces may be printed from `start` up to `end`, as the draft stands. */
export type SpaceTest = (draft: Draft, start: number, end: number) => boolean;

/** Whether the cursor can pass over so many cells without scrolling or leaving the screen. */
export function canAdvance(cursor: number, count: number): boolean {
  return cursor + count <= (cursor < STATUS_START ? CORNER : UNKNOWN_CURSOR);
}

/** Finds every walk of single bytes that is shorter than a jump. */
export class MoveFinder {
  readonly #portable: boolean;
  readonly #allowsSpaces: SpaceTest;
  readonly #walk: number[] = [];

  constructor(portable: boolean, allowsSpaces: SpaceTest) {
    this.#portable = portable;
    this.#allowsSpaces = allowsSpaces;
  }

  /** Adds to `arrivals` one extended draft for each way of moving to the target. */
  addMoves(draft: Draft, target: number, arrivals: Draft[]): void {
    const [row, column] = [rowOf(target), columnOf(target)];
    if (draft.cursor !== UNKNOWN_CURSOR) this.#explore(draft, draft.cursor, draft.column, target, arrivals);
    arrivals.push(extendDraft(draft, moveSequence(row, column), COST.jump, target));
  }

  #explore(draft: Draft, cursor: number, column: number, target: number, arrivals: Draft[]): void {
    const walk = this.#walk;
    if (cursor === target) {
      arrivals.push(extendDraft(draft, walk.slice(), walk.length, target));
      return;
    }
    if (!mightReach(cursor, target, COST.jump - 1 - walk.length)) return;
    for (const byte of STEPS) {
      const next = this.#cursorAfter(draft, cursor, column, byte);
      if (next === NOWHERE || next === cursor || next === UNKNOWN_CURSOR) continue;
      walk.push(byte);
      this.#explore(draft, next, columnAfter(column, byte), target, arrivals);
      walk.pop();
    }
  }

  #cursorAfter(draft: Draft, cursor: number, column: number, byte: number): number {
    switch (byte) {
      case DOWN:
        return rowOf(cursor) < BOTTOM_ROW ? cursor + COLUMNS : NOWHERE;
      case UP:
        return cursor >= COLUMNS && cursor < STATUS_START ? cursor - COLUMNS : NOWHERE;
      case RETURN:
        return this.#portable && cursor >= STATUS_START ? NOWHERE : cursor - columnOf(cursor);
      case LEFT:
        return cursor === STATUS_START || (this.#portable && columnOf(cursor) === 0) ? NOWHERE : cursor - 1;
      case RIGHT:
        return !canAdvance(cursor, 1) || (this.#portable && columnOf(cursor) === COLUMNS - 1) ? NOWHERE : cursor + 1;
      case HOME:
        return this.#walk.length === 0 ? 0 : NOWHERE;
      default: {
        if (byte === TAB && this.#portable) return NOWHERE;
        const count = byte === TAB ? spacesInTab(column) : 1;
        return canAdvance(cursor, count) && this.#allowsSpaces(draft, cursor, cursor + count)
          ? cursor + count
          : NOWHERE;
      }
    }
  }
}

/** A quick test that cuts off most hopeless walks. */
function mightReach(cursor: number, target: number, steps: number): boolean {
  if (steps === 0) return false;
  // The nearest row to the target, give or take a wrap, and what is then left along it.
  const rows = Math.floor((target - cursor + steps) / COLUMNS);
  const ahead = target - cursor - rows * COLUMNS;
  const stepsLeft = steps - Math.abs(rows);
  if (stepsLeft >= 0 && ahead >= -stepsLeft && ahead <= stepsLeft * TAB_WIDTH) return true;
  const afterReturn = steps - 1 - Math.min(Math.abs(rowOf(target) - rowOf(cursor)), rowOf(target));
  return afterReturn >= 0 && (columnOf(target) <= afterReturn * TAB_WIDTH || columnOf(target) >= COLUMNS - afterReturn);
}

/** The shortest way to a cell that prints nothing. */
export function moveBytes(cursor: number, target: number, portable: boolean): readonly number[] {
  const arrivals: Draft[] = [];
  new MoveFinder(portable, () => false).addMoves(firstDraft({ ...CLEARED, cursor }), target, arrivals);
  return minBy(arrivals, ({ cost }) => cost).bytes;
}

/** The shortest way to any column of a row. With no row, the cursor may stay. */
export function parkingBytes(cursor: number, row: number | undefined): number[] {
  if (row === undefined) return [];
  const ways = [moveSequence(row, 0)];
  const rows = row - rowOf(cursor);
  if (rows === 0) return [];
  if (row !== STATUS_ROW) {
    ways.push([HOME, ...Array<number>(row).fill(DOWN)]);
    if (cursor < STATUS_START) ways.push(Array<number>(Math.abs(rows)).fill(rows > 0 ? DOWN : UP));
  }
  return minBy(ways, ({ length }) => length);
}
