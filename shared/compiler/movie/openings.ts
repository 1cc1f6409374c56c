// An opening scrolls, erases or draws lines, to bring the screen nearer to the next one before any printing.
import { minBy, upTo } from "../../base/numbers.js";
import { BLANK_LOOK } from "../../machine/screen/cell.js";
import { CELLS, COLUMNS, CORNER, rowOf, STATUS_START } from "../../machine/screen/geometry.js";
import type { Screen } from "../../machine/screen/screen.js";
import type { LineCommand } from "../../machine/terminal/parser.js";
import { Board } from "../board.js";
import { COST, countBits } from "../costs.js";
import { ALONG_A_ROUTE } from "../forecast.js";
import { BY_SKIPPING, Goal } from "../goal.js";
import type { MachineState } from "../machine-state.js";
import { OVER, strokeOf } from "../strokes.js";
import {
  type Action,
  drawLines,
  eraseRowFrom,
  eraseScreenFrom,
  eraseStatusLine,
  perform,
  printBottomRow,
  usesStatusLine,
} from "./actions.js";
import { type FlickerMeter, looksOf, MAX_DISTURBED_CELLS } from "./review.js";
import { leftShifts, type Scrolling, verticalScrolls } from "./scrolls.js";

export interface Opening {
  readonly chosen: readonly Action[];
  /** The same, and then what the corner cell needs. */
  readonly actions: readonly Action[];
  readonly bytes: readonly number[];
  /** What it leaves to be printed. */
  readonly goal: Goal;
  /** Of the whole change, in bytes, if the printing uses no lines. */
  readonly estimate: number;
}

/** Scrolling and erasing are tried on the best opening so far, this many times. */
const MAX_ROUNDS = 3;
/** A line is worth its bytes if it puts this many pixels right. */
const MIN_PIXELS_FOR_LINE = 3;
const FIRST_LOWER_ROW = 12;

export class OpeningSearch {
  /** Those that do not flicker too much, starting with the one that does nothing. */
  readonly found: Opening[] = [];
  readonly #goal: Goal;
  readonly #wanted: Uint16Array;
  readonly #portable: boolean;
  readonly #flicker: FlickerMeter;

  constructor(goal: Goal, portable: boolean, flicker: FlickerMeter) {
    this.#goal = goal;
    this.#wanted = looksOf(goal.screen);
    this.#portable = portable;
    this.#flicker = flicker;
    this.found.push(this.#openingOf([]));
  }

  get best(): Opening {
    return minBy(this.found, ({ estimate }) => estimate);
  }

  tryScrollingAndErasing(): void {
    for (let round = 0, { best } = this; round < MAX_ROUNDS; round++, { best } = this) {
      const { chosen } = best;
      const showing = looksOf(this.#stateAfter(chosen).screen);
      for (const scrolling of verticalScrolls(showing, this.#wanted, this.#portable))
        this.#tryScrolling(chosen, scrolling);
      const shifts = this.#portable ? [] : this.#calmOnes(chosen, leftShifts(showing, this.#wanted));
      if (shifts.length > 0) this.#try([...chosen, ...shifts]);
      for (const erasure of this.#erasures(showing)) this.#try([...chosen, erasure]);
      if (this.best === best) return;
    }
  }

  /** Takes the old lines off, by drawing them dark or by erasing the screen, and draws the new ones. */
  tryLines(oldLines: readonly LineCommand[], newLines: readonly LineCommand[]): void {
    const { start, screen } = this.#goal;
    const darkened = oldLines.filter(({ lit }) => lit).map((line) => ({ ...line, lit: false }));
    const clearings = [
      drawLines(usefulLines(darkened, start, screen)),
      ...this.#erasures(looksOf(start.screen)).slice(0, 1),
    ];
    for (const clearing of clearings)
      this.#try([clearing, drawLines(usefulLines(newLines, this.#stateAfter([clearing]), screen))]);
  }

  #stateAfter(actions: readonly Action[]): MachineState {
    return perform(actions, this.#goal.start, this.#portable).end;
  }

  #try(actions: readonly Action[], maxDisturbed = MAX_DISTURBED_CELLS): void {
    const opening = this.#openingOf(actions);
    if (this.#flicker.peak(this.#goal.start, opening.bytes) <= maxDisturbed) this.found.push(opening);
  }

  /** When rows in the upper half move, KayPLUS pulls the status line into the picture and Pro-884 fills it with junk. */
  #tryScrolling(earlier: readonly Action[], { top, actions }: Scrolling): void {
    if (!this.#portable || top >= FIRST_LOWER_ROW) return this.#try([...earlier, ...actions]);
    const emptying = usesStatusLine(this.#stateAfter(earlier).screen) ? [eraseStatusLine] : [];
    this.#try([...earlier, ...emptying, ...actions, eraseStatusLine], MAX_DISTURBED_CELLS - COLUMNS);
  }

  /** Adds what the corner cell needs, since the printing cannot reach it. */
  #openingOf(chosen: readonly Action[]): Opening {
    const withActions = (actions: readonly Action[]): Omit<Opening, "estimate" | "chosen"> => {
      const { bytes, end } = perform(actions, this.#goal.start, this.#portable);
      return { actions, bytes, goal: this.#goal.from(end) };
    };
    let opening = withActions(chosen);
    if (!this.#reachesCorner(opening.goal)) opening = withActions([...chosen, eraseRowFrom(CORNER)]);
    if (!this.#reachesCorner(opening.goal)) opening = withActions([...chosen, ...printBottomRow(this.#goal.screen)]);
    return { ...opening, chosen, estimate: opening.bytes.length + new Board(opening.goal, ALONG_A_ROUTE).cost };
  }

  #reachesCorner(goal: Goal): boolean {
    if (!this.#portable) return goal.canGoUnprinted(CORNER);
    return (goal.ways(CORNER, goal.startPatterns[CORNER], 0) & BY_SKIPPING) !== 0;
  }

  /** Leaves out the actions that would flicker too much. */
  #calmOnes(earlier: readonly Action[], actions: readonly Action[]): Action[] {
    let state = this.#stateAfter(earlier);
    return actions.filter((action) => {
      const { bytes, end } = perform([action], state, this.#portable);
      if (this.#flicker.peak(state, bytes) > MAX_DISTURBED_CELLS) return false;
      state = end;
      return true;
    });
  }

  /** Erasing to the end of the screen: from as high as flicker allows, and from where it removes most that is wrong. */
  #erasures(showing: Uint16Array): Action[] {
    let [highest, best, bestGain] = [CELLS, CELLS, 0];
    for (let cell = CELLS - 1, disturbed = 0, gain = 0; cell >= 0; cell--) {
      if (showing[cell] === BLANK_LOOK) continue;
      if (this.#flicker.isSteady(cell) && ++disturbed > MAX_DISTURBED_CELLS) break;
      if (showing[cell] === this.#wanted[cell]) {
        gain--;
        continue;
      }
      highest = cell;
      if (this.#wanted[cell] === BLANK_LOOK && ++gain > bestGain) [best, bestGain] = [cell, gain];
    }
    const starts = new Set([highest, ...(bestGain > COST.jump ? [best] : [])]);
    return [...starts].filter((cell) => cell < STATUS_START).map((cell) => eraseScreenFrom(equalStarts(showing, cell)));
  }
}

/** The cell, and the starts of rows before it with only blank cells between. Erasing from any does the same. */
function equalStarts(showing: Uint16Array, cell: number): number[] {
  let first = cell;
  while (first > 0 && showing[first - 1] === BLANK_LOOK) first--;
  const rowStarts = upTo(rowOf(cell) + 1).map((row) => row * COLUMNS);
  return [cell, ...rowStarts.filter((start) => start >= first)];
}

/** Leaves out the lines that would put too few pixels right, such as those that are showing already. */
function usefulLines(lines: readonly LineCommand[], start: MachineState, wanted: Screen): LineCommand[] {
  const goal = new Goal(wanted, start);
  const showing = goal.startPatterns.slice();
  return lines.filter(({ from, to, lit }) => {
    const { cells, masks } = strokeOf({ from, to, layer: OVER });
    const drawnOn = (cell: number, at: number): number =>
      lit ? showing[cell] | masks[at] : showing[cell] & ~masks[at];
    const wrong = (cell: number, pattern: number): number => pattern ^ goal.patterns[cell];
    const putRight = cells.reduce(
      (total, cell, at) => total + countBits(wrong(cell, showing[cell]) & ~wrong(cell, drawnOn(cell, at))),
      0,
    );
    if (putRight < MIN_PIXELS_FOR_LINE) return false;
    cells.forEach((cell, at) => (showing[cell] = drawnOn(cell, at)));
    return true;
  });
}
