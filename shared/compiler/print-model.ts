// What the print pass will spend on each cell of a route. It knows the same moves, tabs and erasures, but takes each
// choice as it comes, and so is fast enough to judge a search. It leaves out video mode, the wrong pen and early lines.
import { upTo } from "../base/numbers.js";
import { ALL_ATTRIBUTES } from "../machine/screen/cell.js";
import { cellAt, CELLS, columnOf, COLUMNS, rowOf, ROWS, STATUS_START } from "../machine/screen/geometry.js";
import { TAB_WIDTH } from "../machine/terminal/cpm.js";
import { COST, countBits, switchCost } from "./costs.js";
import { canAdvance, parkingBytes } from "./cursor-moves.js";
import { spacesInTab } from "./draft.js";
import { BY_SOLID, BY_SPACE, type Goal } from "./goal.js";
import type { Rules } from "./job.js";
import {
  columnIn,
  costIn,
  COVERS_CELLS,
  cursorIn,
  penIn,
  reachIn,
  stateIn,
  type Step,
  stepOf,
  TO_ROW_END,
} from "./step.js";

/** In a route's links, this stands for the stream's start and its end. */
export const ENDS = CELLS;
export const NOT_IN_ROUTE = -1;

/** A route and its cells' ways (see goal.ts), by cell. The owner changes them in place. */
export interface LinkedRoute {
  readonly next: Int32Array;
  /** Rising along the route. */
  readonly ranks: Int32Array;
  readonly ways: Int32Array;
}

const MAX_WALK = COST.jump - 1;
/** The BDOS counts every byte of a sequence but its ESC. */
const JUMP_COLUMNS = COST.jump - 1;
const SWITCH_COLUMNS = COST.switch - 1;

/** A cursor move, as a step that holds only its cost and the tab column after it. */
function moveOf(cost: number, column: number): Step {
  return stepOf(cost, 0, 0, column, 0);
}

export class PrintModel {
  /** Roughly, the steps worked out so far. */
  work = 0;
  /** Whether a jump keeps count of the tab column. If not, a change to a route has no effect beyond the next jump. */
  countsJumps = false;
  readonly start: Step;
  /** Told of the cells that a tab or an erasure may cover. */
  onCover: ((start: number, end: number, rank: number) => void) | undefined;

  readonly #goal: Goal;
  readonly #rules: Rules;
  readonly #next: Int32Array;
  readonly #ranks: Int32Array;
  readonly #ways: Int32Array;
  readonly #parkingCosts: readonly number[];
  /** Of the step being worked out: the rank of the cell before it, and its COVERS_CELLS flag. */
  #rank = 0;
  #coversCells = 0;

  constructor(goal: Goal, rules: Rules, { next, ranks, ways }: LinkedRoute) {
    this.#goal = goal;
    this.#rules = rules;
    [this.#next, this.#ranks, this.#ways] = [next, ranks, ways];
    this.#parkingCosts = upTo(ROWS + 1).map((row) => parkingBytes(cellAt(row, 0), rules.parkingRow).length);
    this.start = stepOf(0, goal.start.cursor, goal.start.pen & ALL_ATTRIBUTES, goal.start.column, 0);
  }

  /** The step over `cell`, which comes between `before` and `after` in the route. `last` is the step over `before`. */
  stepAfter(last: Step, before: number, cell: number, after: number): Step {
    this.work++;
    const pen = penIn(last);
    if (cursorIn(last) === cell && cell !== ENDS) {
      const isPrinted = !(this.#ways[cell] & (BY_SPACE | BY_SOLID)) && this.#penFor(cell, pen) === pen;
      if (isPrinted) return this.#printed(COST.byte, cell, pen, columnIn(last));
    }
    if (cell === ENDS) return this.#lastStep(last);
    if (this.#isCovered(last, cell)) return stateIn(last);
    this.work += 3;
    this.#rank = this.#ranks[before];
    this.#coversCells = 0;
    return (this.#byErasing(last, cell, after) || this.#byPrinting(last, cell, after)) | this.#coversCells;
  }

  #lastStep(last: Step): Step {
    const switches = this.#rules.parkingRow === undefined ? 0 : switchCost(penIn(last), 0);
    return moveOf(this.#parkingCosts[rowOf(cursorIn(last))] + switches, 0);
  }

  /** Whether the last tab or erasure has put the cell right. */
  #isCovered(last: Step, cell: number): boolean {
    const cursor = cursorIn(last);
    if (reachIn(last) === TO_ROW_END) return cell >= cursor && cell < endOfRow(cursor) && this.#allowsSpace(cell, 0);
    return cell < cursor && cell >= cursor - reachIn(last) && this.#allowsSpace(cell, penIn(last));
  }

  /** Zero, if erasing to the end of the row is not possible or does not pay. */
  #byErasing(last: Step, cell: number, after: number): Step {
    if (!this.#allowsSpace(cell, 0)) return 0;
    const pen = penIn(last);
    const end = endOfRow(cell);
    const pays =
      (after > cell && after < end && this.#allowsSpace(after, 0)) ||
      !this.#allowsSpace(cell, pen) ||
      roughMoveCost(cell, after) < roughMoveCost(cell + 1, after);
    if (!pays || !this.#mayCover(cell, end, 0)) return 0;
    const move = this.#move(cursorIn(last), cell, pen, columnIn(last));
    return stepOf(costIn(move) + COST.byte, cell, pen, columnIn(move), TO_ROW_END);
  }

  #byPrinting(last: Step, cell: number, after: number): Step {
    const cursor = cursorIn(last);
    const oldPen = penIn(last);
    const pen = this.#penFor(cell, oldPen);
    const cost = switchCost(oldPen, pen);
    const switchColumns = SWITCH_COLUMNS * countBits(oldPen ^ pen);
    const column = columnIn(last) + switchColumns;
    let move = this.#move(cursor, cell, pen, column);
    if (pen !== oldPen && costIn(move) > COST.byte) {
      // The switch may come after the move instead.
      const other = this.#move(cursor, cell, oldPen, columnIn(last));
      if (costIn(other) < costIn(move)) move = moveOf(costIn(other), columnIn(other) + switchColumns);
    }
    if (!this.#rules.portable && this.#allowsSpace(cell, pen)) {
      // A tab from where the cursor is may reach the cell; otherwise one may start there.
      const early = spacesInTab(column);
      if (cursor < cell && cell < cursor + early && this.#tabPays(cursor, early, pen, cell, after, costIn(move)))
        return stepOf(cost + COST.byte, cursor + early, pen, TAB_WIDTH, early);
      const reach = spacesInTab(columnIn(move));
      if (reach > 1 && this.#tabPays(cell, reach, pen, cell, after, 0))
        return stepOf(cost + costIn(move) + COST.byte, cell + reach, pen, TAB_WIDTH, reach);
    }
    return this.#printed(cost + costIn(move) + COST.byte, cell, pen, columnIn(move));
  }

  #printed(cost: number, cell: number, pen: number, column: number): Step {
    return stepOf(cost, cell + 1, pen, this.#rules.portable ? 0 : column + 1, 0);
  }

  /** `saving` is what the tab saves in getting to the cell. */
  #tabPays(start: number, reach: number, pen: number, cell: number, after: number, saving: number): boolean {
    const end = start + reach;
    let last = cell;
    for (; after > last && after < end && this.#allowsSpace(after, pen); after = this.#next[after]) last = after;
    this.work += 2;
    const pays = roughMoveCost(end, after) <= saving + last - cell + roughMoveCost(last + 1, after);
    return pays && this.#mayTab(start, reach, pen);
  }

  #move(cursor: number, target: number, pen: number, column: number): Step {
    if (cursor === target) return moveOf(0, column);
    const { portable } = this.#rules;
    let best = moveOf(COST.jump, (this.countsJumps ? column : 0) + JUMP_COLUMNS);
    const rowChange = rowOf(target) - rowOf(cursor);
    if (Math.abs(rowChange) > MAX_WALK || (rowChange !== 0 && Math.max(cursor, target) >= STATUS_START)) return best;

    const rows = portable ? rowChange : rowsToward(cursor, target);
    const across = target - cursor - rows * COLUMNS;
    const vertical = Math.abs(rows);
    // A line feed resets the tab column, and a backspace takes one off.
    const walked = rows > 0 ? 0 : Math.max(0, column + Math.min(across, 0));
    if (vertical + Math.abs(across) <= MAX_WALK) best = moveOf(vertical + Math.abs(across), walked);
    best = this.#orByTabs(best, vertical, target - across, across, pen, walked);
    if (rows !== 0) {
      const tabsFirst = this.#orByTabs(best, vertical, cursor, across, pen, column);
      if (tabsFirst !== best) best = rows > 0 ? moveOf(costIn(tabsFirst), 0) : tabsFirst;
    }

    const margin = columnOf(target);
    const returning = COST.byte + Math.abs(rowChange);
    const returned = rowChange > 0 ? 0 : column;
    if (returning + margin < costIn(best)) best = moveOf(returning + margin, returned);
    return this.#orByTabs(best, returning, target - margin, margin, pen, returned);
  }

  /** The better of a move and one that spends `cost` on other steps, and tabs about `across` cells from `start`. */
  #orByTabs(best: Step, cost: number, start: number, across: number, pen: number, column: number): Step {
    if (across < 2 || across > MAX_WALK * TAB_WIDTH || this.#rules.portable) return best;
    for (let reach = spacesInTab(column); ++cost < costIn(best); reach += TAB_WIDTH) {
      const total = cost + Math.abs(across - reach);
      if (total < costIn(best) && this.#mayTab(start, reach, pen))
        best = moveOf(total, TAB_WIDTH + Math.min(0, across - reach));
    }
    return best;
  }

  #mayTab(start: number, reach: number, pen: number): boolean {
    return canAdvance(start, reach) && this.#mayCover(start, start + reach, pen);
  }

  /** Spaces may fall where they look right, and on cells that are printed later. */
  #mayCover(start: number, end: number, pen: number): boolean {
    for (let cell = start; cell < end; cell++) {
      const isPrintedLater = this.#next[cell] !== NOT_IN_ROUTE && this.#ranks[cell] > this.#rank;
      if (!isPrintedLater && !this.#allowsSpace(cell, pen)) return false;
    }
    this.#coversCells = COVERS_CELLS;
    this.onCover?.(start, end, this.#rank);
    return true;
  }

  #allowsSpace(cell: number, pen: number): boolean {
    return this.#goal.allowsSpace(cell, this.#ways[cell], pen);
  }

  #penFor(cell: number, pen: number): number {
    return this.#goal.printingPen(cell, this.#ways[cell], pen);
  }
}

function endOfRow(cell: number): number {
  return cell - columnOf(cell) + COLUMNS;
}

/** The rows to go down, so that the target is then ahead or only a few cells behind. */
function rowsToward(cursor: number, target: number): number {
  return Math.floor((target - cursor + MAX_WALK) / COLUMNS);
}

/** About what a move costs, if a tab can be used for it. */
function roughMoveCost(cursor: number, target: number): number {
  const rows = rowsToward(cursor, target);
  const across = target - cursor - rows * COLUMNS;
  const tabbing = 2 + Math.floor(Math.abs(across) / TAB_WIDTH);
  return Math.min(COST.jump, Math.abs(rows) + (across < 0 ? -across : Math.min(across, tabbing)));
}
