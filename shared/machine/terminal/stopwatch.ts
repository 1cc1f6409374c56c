// How long TYPE takes on a Kaypro 2X, in T-states as the firmware rig counts them: no disk or video-chip waits.
import { EIGHTH_PIXEL, FIRST_BLOCK, isGlyph } from "../screen/cell.js";
import { BOTTOM_ROW, cellOfPixel, CELLS, COLUMNS, HEIGHT, pixelBit, rowOf, WIDTH } from "../screen/geometry.js";
import type { Screen } from "../screen/screen.js";
import { ERASE_ROW_END, ERASE_SCREEN_END, NUL } from "./codes.js";
import type { Command } from "./parser.js";
import { traceLineCommand } from "./pixel-command.js";
import type { Terminal } from "./terminal.js";

const T_STATES_PER_SECOND = 4_000_000;

const T_STATES = {
  openFile: 70_000,
  /** TYPE's own work on each byte of the file. The spaces of a tab share one. */
  fileByte: 1500,
  /** The BDOS and the ROM taking in a byte, before anything is done about it. */
  consoleByte: 1000,
  /** On top of that, for each byte of a sequence or of a video-mode pair. */
  sequenceByte: 150,
  printCell: 890,
  moveCursor: 400,
  /** The ROM finds a row's address by adding, so lower rows take longer. */
  findRow: 24,
  eraseCell: 340,
  /** Rows are copied upwards a little more quickly than downwards. */
  copyRowUp: 46_640,
  copyRowDown: 49_700,
  pixel: 1480,
  pixelOverText: 720,
  /** The eighth pixel is only read, unless the cell must be inverted. */
  eighthPixel: 1200,
  flipInverse: 670,
  pixelBelowScreen: 200,
  pixelBesideScreen: 250,
} as const;

/** To insert or delete a row, the ROM moves the rows below it, or from here up, the screen's start and the rows above. */
const LAST_ROW_MOVED_FROM_TOP = { insertRow: 11, deleteRow: 10 } as const;
/** What moving the screen's start takes besides, mostly to keep the status line in its place. */
const MOVING_START = { insertRow: 122_000, deleteRow: 47_300 } as const;

function workOfPixel({ codes }: Screen, x: number, y: number): number {
  if (y >= HEIGHT) return T_STATES.pixelBelowScreen;
  if (x >= WIDTH) return T_STATES.pixelBesideScreen;
  const cell = cellOfPixel(x, y);
  const onBlock = pixelBit(x, y) === EIGHTH_PIXEL ? T_STATES.eighthPixel : T_STATES.pixel;
  return rowOf(cell) * T_STATES.findRow + (isGlyph(codes[cell]) ? T_STATES.pixelOverText : onBlock);
}

/** What a line takes for a pixel that it leaves as it is. */
export function secondsForPixel(screen: Screen, x: number, y: number): number {
  return workOfPixel(screen, x, y) / T_STATES_PER_SECOND;
}

export const SECONDS_TO_ERASE_CELL = T_STATES.eraseCell / T_STATES_PER_SECOND;
export const SECONDS_TO_OPEN_FILE = T_STATES.openFile / T_STATES_PER_SECOND;

function workOfMovingRows(kind: "insertRow" | "deleteRow", row: number): number {
  const [above, below] =
    kind === "insertRow" ? [T_STATES.copyRowUp, T_STATES.copyRowDown] : [T_STATES.copyRowDown, T_STATES.copyRowUp];
  const copying =
    row <= LAST_ROW_MOVED_FROM_TOP[kind] ? MOVING_START[kind] + row * above : Math.max(0, BOTTOM_ROW - row) * below;
  return copying + COLUMNS * T_STATES.eraseCell;
}

/** Keeps the machine's time beside a new terminal. Tell it of each command just after the terminal has obeyed it. */
export class Stopwatch {
  readonly #terminal: Terminal;
  #workOfCommands: number = T_STATES.openFile;
  #offset = -1;
  #scrolls = 0;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  get seconds(): number {
    const { cellsPrinted, inverseFlips } = this.#terminal;
    const workOfCells = cellsPrinted * T_STATES.printCell + inverseFlips * T_STATES.flipInverse;
    return (this.#workOfCommands + workOfCells) / T_STATES_PER_SECOND;
  }

  readonly count = (command: Command, offset: number): void => {
    const { scrolls, statusPreserved } = this.#terminal;
    const fileBytes = offset - this.#offset;
    const scroll = COLUMNS * T_STATES.eraseCell + (statusPreserved ? T_STATES.copyRowDown : 0);
    this.#workOfCommands +=
      fileBytes * T_STATES.fileByte +
      Math.max(1, fileBytes) * T_STATES.consoleByte +
      (fileBytes > 1 ? fileBytes * T_STATES.sequenceByte : 0) +
      (scrolls - this.#scrolls) * scroll +
      this.#workOf(command);
    this.#offset = offset;
    this.#scrolls = scrolls;
  };

  #workOf(command: Command): number {
    const { row, column, cursor, screen, videoMode } = this.#terminal;
    switch (command.kind) {
      case "print":
        return videoMode && command.code >= FIRST_BLOCK ? T_STATES.sequenceByte : 0;
      case "control":
        if (command.code === ERASE_ROW_END) return (COLUMNS - column) * T_STATES.eraseCell;
        if (command.code === ERASE_SCREEN_END) return (CELLS - cursor) * T_STATES.eraseCell;
        return command.code === NUL ? 0 : T_STATES.moveCursor;
      case "move":
        return T_STATES.moveCursor + row * T_STATES.findRow;
      case "pixel":
        return workOfPixel(screen, command.at.x, command.at.y);
      case "line": {
        let work = 0;
        traceLineCommand(command.from, command.to, (x, y) => (work += workOfPixel(screen, x, y)));
        return work;
      }
      case "insertRow":
      case "deleteRow":
        return workOfMovingRows(command.kind, row);
      default:
        return 0;
    }
  }
}
