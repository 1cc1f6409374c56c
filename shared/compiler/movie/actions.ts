// The commands that move or erase much of the screen at once, before the printing of a change begins.
import { minBy, upTo } from "../../base/numbers.js";
import { BOTTOM_ROW, cellAt, COLUMNS, CORNER, STATUS_ROW } from "../../machine/screen/geometry.js";
import { copyScreen, isEmptyAt, type Screen } from "../../machine/screen/screen.js";
import { DOWN, ERASE_ROW_END, ERASE_SCREEN_END, ESC, ESCAPE } from "../../machine/terminal/codes.js";
import type { LineCommand } from "../../machine/terminal/parser.js";
import { lineSequence, moveSequence } from "../../machine/terminal/sequences.js";
import { moveBytes, parkingBytes } from "../cursor-moves.js";
import { Goal } from "../goal.js";
import { type MachineState, stateAfter } from "../machine-state.js";
import { printWithoutLines } from "../search.js";

/** Gives its bytes for any cursor and pen, since the wait that comes before a change is chosen after it. */
export type Action = (state: MachineState, portable: boolean) => ArrayLike<number>;

export function perform(
  actions: readonly Action[],
  start: MachineState,
  portable: boolean,
): { bytes: number[]; end: MachineState } {
  let [bytes, end]: [number[], MachineState] = [[], start];
  for (const action of actions) {
    const next = Array.from(action(end, portable));
    bytes = bytes.concat(next);
    end = stateAfter(end, next);
  }
  return { bytes, end };
}

function atCell(cell: number, bytes: readonly number[]): Action {
  return ({ cursor }, portable) => [...moveBytes(cursor, cell, portable), ...bytes];
}

function onRow(row: number, bytes: readonly number[]): Action {
  return ({ cursor }) => [...parkingBytes(cursor, row), ...bytes];
}

function times(count: number, bytes: readonly number[]): number[] {
  return upTo(count).flatMap(() => bytes);
}

export function eraseRowFrom(cell: number): Action {
  return atCell(cell, [ERASE_ROW_END]);
}

export const eraseStatusLine = eraseRowFrom(cellAt(STATUS_ROW, 0));

export function usesStatusLine(screen: Screen): boolean {
  return upTo(COLUMNS).some((column) => !isEmptyAt(screen, cellAt(STATUS_ROW, column)));
}

/** Erases to the end of the screen, from whichever of these cells is nearest. They lie above the status line. */
export function eraseScreenFrom(cells: readonly number[]): Action {
  return (state, portable) => {
    const moves = cells.map((cell) => moveBytes(state.cursor, cell, portable));
    const bytes = [...minBy(moves, ({ length }) => length), ERASE_SCREEN_END];
    // Some firmware preserves the status line.
    return portable && usesStatusLine(state.screen) ? [...bytes, ...moveSequence(STATUS_ROW, 0), ERASE_ROW_END] : bytes;
  };
}

export function deleteRows(row: number, count: number): Action {
  return onRow(row, times(count, [ESC, ESCAPE.deleteRow]));
}

export function insertRows(row: number, count: number): Action {
  return atCell(cellAt(row, 0), times(count, [ESC, ESCAPE.insertRow]));
}

/** Line feeds on the bottom row, which move the status line up too. */
export function scrollScreen(count: number): Action {
  return onRow(BOTTOM_ROW, times(count, [DOWN]));
}

/**
 * Inserting a row takes the text from the cursor on to the start of the new row, and what stays behind is then deleted.
 * Row 23 is lost.
 */
export function shiftRowLeft(row: number, columns: number): Action {
  return atCell(cellAt(row, columns), [ESC, ESCAPE.insertRow, ESC, ESCAPE.deleteRow]);
}

export function drawLines(lines: readonly LineCommand[]): Action {
  return () => lines.flatMap(({ from, to, lit }) => lineSequence(from, to, lit));
}

/** Printing the corner would scroll, so its whole row is printed a row too high, and pushed down. Row 22 is lost. */
export function printBottomRow(screen: Screen): Action[] {
  const [above, bottom] = [cellAt(BOTTOM_ROW - 1, 0), cellAt(BOTTOM_ROW, 0)];
  const printAbove: Action = (state, portable) => {
    const raised = copyScreen(state.screen);
    raised.codes.set(screen.codes.subarray(bottom, CORNER + 1), above);
    raised.attributes.set(screen.attributes.subarray(bottom, CORNER + 1), above);
    return printWithoutLines(new Goal(raised, state, true), { portable }).bytes;
  };
  return [printAbove, insertRows(BOTTOM_ROW - 1, 1)];
}
