// How long TYPE takes on a Kaypro 2X, in T-states as the firmware rig counts them: no disk or video-chip waits.
import { isGlyph } from "../screen/cell.js";
import { BOTTOM_ROW, cellOfPixel, CELLS, COLUMNS, onScreen } from "../screen/geometry.js";
import { ERASE_ROW_END, ERASE_SCREEN_END, NUL } from "./codes.js";
import type { Command } from "./parser.js";
import { traceLineCommand } from "./pixel-command.js";
import type { Terminal } from "./terminal.js";

const T_STATES_PER_SECOND = 4_000_000;

const T_STATES = {
  openFile: 70_000,
  /** TYPE's own work on each byte of the file. The spaces of a tab share one. */
  fileByte: 1480,
  /** The BDOS and the ROM taking in a byte, before anything is done about it. */
  consoleByte: 1080,
  printCell: 780,
  moveCursor: 350,
  eraseCell: 340,
  copyCell: 590,
  startLine: 700,
  pixel: 1600,
  pixelOverText: 710,
  pixelOffScreen: 205,
} as const;

/** Rows copied besides those between the cursor and the top, where the ROM works from the top. */
const EXTRA_ROWS = { insertRow: 2.6, deleteRow: 1 } as const;

/** Keeps the machine's time beside a terminal. Tell it of each command just after the terminal has obeyed it. */
export class Stopwatch {
  readonly #terminal: Terminal;
  #tStates: number = T_STATES.openFile;
  #offset = -1;
  #cellsPrinted = 0;
  #scrolls = 0;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  get seconds(): number {
    return this.#tStates / T_STATES_PER_SECOND;
  }

  readonly count = (command: Command, offset: number): void => {
    const { cellsPrinted, scrolls, statusPreserved } = this.#terminal;
    const fileBytes = offset - this.#offset;
    const scroll = COLUMNS * (T_STATES.eraseCell + (statusPreserved ? T_STATES.copyCell : 0));
    this.#tStates +=
      fileBytes * T_STATES.fileByte +
      Math.max(1, fileBytes) * T_STATES.consoleByte +
      (cellsPrinted - this.#cellsPrinted) * T_STATES.printCell +
      (scrolls - this.#scrolls) * scroll +
      this.#workOf(command);
    this.#offset = offset;
    this.#cellsPrinted = cellsPrinted;
    this.#scrolls = scrolls;
  };

  #workOf(command: Command): number {
    const { row, column, cursor } = this.#terminal;
    switch (command.kind) {
      case "control":
        if (command.code === ERASE_ROW_END) return (COLUMNS - column) * T_STATES.eraseCell;
        if (command.code === ERASE_SCREEN_END) return (CELLS - cursor) * T_STATES.eraseCell;
        return command.code === NUL ? 0 : T_STATES.moveCursor;
      case "move":
        return 2 * T_STATES.moveCursor;
      case "pixel":
        return this.#workOfPixel(command.at.x, command.at.y);
      case "line": {
        let work: number = T_STATES.startLine;
        traceLineCommand(command.from, command.to, (x, y) => (work += this.#workOfPixel(x, y)));
        return work;
      }
      case "insertRow":
      case "deleteRow": {
        // The ROM copies whichever half of the screen is the smaller.
        const rows = row < BOTTOM_ROW / 2 ? row + EXTRA_ROWS[command.kind] : Math.max(0, BOTTOM_ROW - row);
        return COLUMNS * (rows * T_STATES.copyCell + T_STATES.eraseCell);
      }
      default:
        return 0;
    }
  }

  #workOfPixel(x: number, y: number): number {
    if (!onScreen(x, y)) return T_STATES.pixelOffScreen;
    return isGlyph(this.#terminal.screen.codes[cellOfPixel(x, y)]) ? T_STATES.pixelOverText : T_STATES.pixel;
  }
}
