import { ALL_ATTRIBUTES } from "../machine/screen/cell.js";
import { CELLS, columnOf, rowOf, STATUS_START } from "../machine/screen/geometry.js";
import { blankScreen, copyScreen, type Screen } from "../machine/screen/screen.js";
import { type CommandListener, sendThroughBdos } from "../machine/terminal/cpm.js";
import { attributeSequences, modeSequence } from "../machine/terminal/sequences.js";
import { Terminal } from "../machine/terminal/terminal.js";
import { VIDEO } from "./costs.js";

/** The cursor after the last cell of the status line, where firmware differs. */
export const UNKNOWN_CURSOR = CELLS;

/** Everything that decides what the next bytes of a stream will do. */
export interface MachineState {
  readonly screen: Screen;
  readonly cursor: number;
  readonly pen: number;
  /** The BDOS's column, which decides how far a tab goes. */
  readonly column: number;
}

export const CLEARED: MachineState = { screen: blankScreen(), cursor: 0, pen: 0, column: 0 };

export function penSequences(from: number, to: number): number[] {
  return [
    ...attributeSequences(from & ALL_ATTRIBUTES, to & ALL_ATTRIBUTES),
    ...((from ^ to) & VIDEO ? modeSequence("video", (to & VIDEO) !== 0) : []),
  ];
}

/** Replays bytes on the terminal model. `watch` is given the terminal, and returns a listener for its commands. */
export function stateAfter(
  state: MachineState,
  bytes: ArrayLike<number>,
  watch?: (terminal: Terminal) => CommandListener,
): MachineState {
  const terminal = new Terminal("2x", copyScreen(state.screen));
  const cursor = state.cursor === UNKNOWN_CURSOR ? STATUS_START : state.cursor;
  [terminal.row, terminal.column] = [rowOf(cursor), columnOf(cursor)];
  terminal.attributes = state.pen & ALL_ATTRIBUTES;
  terminal.videoMode = (state.pen & VIDEO) !== 0;
  const column = sendThroughBdos(Uint8Array.from(bytes), terminal, watch?.(terminal), state.column);
  return {
    screen: terminal.screen,
    // The model's cursor wraps to the start of the status line, so that place cannot be trusted.
    cursor: terminal.cursor === STATUS_START ? UNKNOWN_CURSOR : terminal.cursor,
    pen: terminal.attributes | (terminal.videoMode ? VIDEO : 0),
    column,
  };
}
