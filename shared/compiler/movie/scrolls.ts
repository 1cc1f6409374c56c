// Finds the rows that have moved between two screens.
import { upTo } from "../../base/numbers.js";
import { BLANK_LOOK } from "../../machine/screen/cell.js";
import { BOTTOM_ROW, cellAt, COLUMNS, ROWS } from "../../machine/screen/geometry.js";
import { COST } from "../costs.js";
import { type Action, deleteRows, eraseScreenFrom, insertRows, scrollScreen, shiftRowLeft } from "./actions.js";

/** The look of each cell. */
type Looks = Uint16Array;

const ROW_COMMAND_BYTES = 2;
const MAX_SHIFT = COLUMNS / 2;
/** Stands for a blank row where the number of a row is wanted. */
const BLANK_ROW = ROWS;

/** Roughly, the bytes that make a wanted row from one that is showing, shifted left. */
function rowCost(wanted: Looks, row: number, showing: Looks, showingRow: number, shift = 0): number {
  let wrong = 0;
  for (let column = 0; column < COLUMNS; column++) {
    const isBlank = showingRow === BLANK_ROW || column + shift >= COLUMNS;
    if (wanted[cellAt(row, column)] !== (isBlank ? BLANK_LOOK : showing[cellAt(showingRow, column + shift)])) wrong++;
  }
  return wrong > 0 ? wrong + COST.jump : 0;
}

/** The rows from `top` to `bottom` move up by `rows`, or down if that is negative. */
interface Scroll {
  readonly top: number;
  readonly bottom: number;
  readonly rows: number;
  /** Roughly, in bytes. */
  readonly saving: number;
}

/** For each bottom row, the scroll that saves most. */
function bestScrolls(costs: readonly (readonly number[])[]): Scroll[] {
  return upTo(BOTTOM_ROW + 1).map((bottom) => {
    let best: Scroll = { top: 0, bottom, rows: 0, saving: -Infinity };
    for (let top = 0; top < bottom; top++) {
      for (let rows = top - bottom; rows <= bottom - top; rows++) {
        let saving = -COST.jump - ROW_COMMAND_BYTES * Math.abs(rows);
        for (let row = top; row <= bottom; row++) {
          const source = row + rows >= top && row + rows <= bottom ? row + rows : BLANK_ROW;
          saving += costs[row][row] - costs[row][source];
        }
        if (rows !== 0 && saving > best.saving) best = { top, bottom, rows, saving };
      }
    }
    return best;
  });
}

/** Moves everything from the top row to the screen's bottom. */
function scrollToBottom({ top, rows }: Scroll): Action[] {
  return [rows > 0 ? deleteRows(top, rows) : insertRows(top, -rows)];
}

/** The rows below move too, and are moved back. */
function scrollAndRestore({ top, bottom, rows }: Scroll): Action[] {
  const count = Math.abs(rows);
  const [deleted, inserted] = rows > 0 ? [top, bottom - count + 1] : [bottom - count + 1, top];
  return [deleteRows(deleted, count), insertRows(inserted, count)];
}

/** The rows below are erased first, which disturbs fewer cells than moving them does. */
function eraseAndScroll(scroll: Scroll): Action[] {
  return [eraseScreenFrom([cellAt(scroll.bottom + 1 + Math.min(0, scroll.rows), 0)]), ...scrollToBottom(scroll)];
}

export interface Scrolling {
  /** The highest row that moves. */
  readonly top: number;
  readonly actions: readonly Action[];
}

/** The most promising way of each kind to scroll up or down. */
export function verticalScrolls(showing: Looks, wanted: Looks, portable: boolean): Scrolling[] {
  const costs = upTo(ROWS).map((row) => upTo(BLANK_ROW + 1).map((source) => rowCost(wanted, row, showing, source)));
  const scrolls = bestScrolls(costs);
  const whole = scrolls[BOTTOM_ROW];
  const mostSaving = (extraCost: (scroll: Scroll) => number): Scroll[] =>
    scrolls
      .slice(0, BOTTOM_ROW)
      .map((scroll) => ({ ...scroll, saving: scroll.saving - extraCost(scroll) }))
      .filter(({ saving }) => saving > 0)
      .sort((a, b) => b.saving - a.saving)
      .slice(0, 1);
  const costOfErasingBelow = ({ bottom }: Scroll): number =>
    costs.reduce<number>(
      (total, sources, row) => total + (row > bottom ? sources[BLANK_ROW] - sources[row] : 0),
      COST.jump,
    );

  const by =
    (method: (scroll: Scroll) => Action[]) =>
    (scroll: Scroll): Scrolling => ({ top: scroll.top, actions: method(scroll) });
  const isFromTop = whole.saving > 0 && whole.top === 0 && whole.rows > 0;
  return [
    ...(whole.saving > 0 ? [whole] : []).map(by(scrollToBottom)),
    ...(isFromTop && !portable ? [whole] : []).map(by(({ rows }) => [scrollScreen(rows)])),
    ...mostSaving(({ rows }) => COST.jump + ROW_COMMAND_BYTES * Math.abs(rows)).map(by(scrollAndRestore)),
    ...mostSaving(costOfErasingBelow).map(by(eraseAndScroll)),
  ];
}

/** An action for each row that is worth shifting left. Rows may go at different speeds, as in a landscape. */
export function leftShifts(showing: Looks, wanted: Looks): Action[] {
  return upTo(BOTTOM_ROW).flatMap((row) => {
    const unshifted = rowCost(wanted, row, showing, row);
    if (unshifted === 0) return [];
    const costs = upTo(MAX_SHIFT + 1).map((shift) => rowCost(wanted, row, showing, row, shift));
    const shift = costs.indexOf(Math.min(...costs));
    return costs[shift] + COST.jump + 2 * ROW_COMMAND_BYTES < unshifted ? [shiftRowLeft(row, shift)] : [];
  });
}
