// Replays a part of a movie, to see where it ends, how long it takes and how much it flickers.
import { upTo } from "../../base/numbers.js";
import { cellOfPixel, CELLS } from "../../machine/screen/geometry.js";
import { lookAt, type Screen } from "../../machine/screen/screen.js";
import { ERASE_ROW_END, ERASE_SCREEN_END } from "../../machine/terminal/codes.js";
import type { CommandListener } from "../../machine/terminal/cpm.js";
import type { Command } from "../../machine/terminal/parser.js";
import { SECONDS_TO_OPEN_FILE, Stopwatch } from "../../machine/terminal/stopwatch.js";
import type { Terminal } from "../../machine/terminal/terminal.js";
import { type MachineState, stateAfter } from "../machine-state.js";

/** Between two screens, at most this many of the cells that they agree on may be wrong at any moment. */
export const MAX_DISTURBED_CELLS = 120;

export interface Replayed {
  readonly end: MachineState;
  readonly seconds: number;
}

export function looksOf(screen: Screen): Uint16Array {
  const looks = new Uint16Array(CELLS);
  for (let cell = 0; cell < CELLS; cell++) looks[cell] = lookAt(screen, cell);
  return looks;
}

export function replay(start: MachineState, bytes: ArrayLike<number>): Replayed {
  let stopwatch: Stopwatch | undefined;
  const end = stateAfter(start, bytes, (terminal) => (stopwatch = new Stopwatch(terminal)).count);
  return { end, seconds: (stopwatch?.seconds ?? 0) - SECONDS_TO_OPEN_FILE };
}

function changesManyCells(command: Command): boolean {
  if (command.kind === "control") return command.code === ERASE_ROW_END || command.code === ERASE_SCREEN_END;
  return command.kind === "line" || command.kind === "insertRow" || command.kind === "deleteRow";
}

/** Counts how many of the cells that two screens agree on are disturbed on the way from one to the other. */
export class FlickerMeter {
  readonly #looks: Uint16Array;
  readonly #isSteady: readonly boolean[];

  constructor(from: Screen, to: Screen) {
    this.#looks = looksOf(to);
    this.#isSteady = upTo(CELLS).map((cell) => lookAt(from, cell) === this.#looks[cell]);
  }

  isSteady(cell: number): boolean {
    return this.#isSteady[cell];
  }

  /** The most that are wrong at any moment while the bytes are shown. */
  peak(start: MachineState, bytes: ArrayLike<number>): number {
    const isDisturbed = new Uint8Array(CELLS);
    let [count, peak] = [0, 0];
    const check = (screen: Screen, first: number, end: number): void => {
      for (let cell = first; cell < end; cell++) {
        const disturbed = this.#isSteady[cell] && lookAt(screen, cell) !== this.#looks[cell] ? 1 : 0;
        count += disturbed - isDisturbed[cell];
        isDisturbed[cell] = disturbed;
      }
      peak = Math.max(peak, count);
    };
    const watch = (terminal: Terminal): CommandListener => {
      let { cursor, scrolls } = terminal;
      return (command) => {
        const cell = command.kind === "pixel" ? cellOfPixel(command.at.x, command.at.y) : cursor;
        if (changesManyCells(command) || terminal.scrolls > scrolls) check(terminal.screen, 0, CELLS);
        else check(terminal.screen, cell, cell + 1);
        ({ cursor, scrolls } = terminal);
      };
    };
    check(start.screen, 0, CELLS);
    stateAfter(start, bytes, watch);
    return peak;
  }
}
