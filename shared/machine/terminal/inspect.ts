// A stream as steps that can be listed, played and scrubbed.
import { clamp, upTo } from "../../base/numbers.js";
import { BOTTOM_ROW, cellAt, cellOfPixel, COLUMNS, onScreen, STATUS_ROW } from "../screen/geometry.js";
import type { Screen } from "../screen/screen.js";
import { secondsOnLine } from "./baud.js";
import { ERASE_ROW_END, ERASE_SCREEN_END } from "./codes.js";
import { sendThroughBdos, typedPart } from "./cpm.js";
import { describeStep, END_OF_FILE_WORDING, kindOfPrint, type Wording } from "./describe.js";
import type { Command } from "./parser.js";
import { traceLineCommand } from "./pixel-command.js";
import { Stopwatch } from "./stopwatch.js";
import { Terminal } from "./terminal.js";

/** One command, or a short run of printed bytes. */
export interface Step extends Wording {
  readonly offset: number;
  readonly length: number;
  /** The machine's time from the start of TYPE to the end of this step. */
  readonly seconds: number;
}

export interface Frame {
  readonly screen: Screen;
  /** The cell that the cursor is in. */
  readonly cursor: number;
  readonly cursorVisible: boolean;
  /** The cells that the last step touched. */
  readonly touched: readonly number[];
}

/** The machine as it was before a step, to replay from. */
interface Checkpoint {
  readonly step: number;
  readonly terminal: Terminal;
  readonly bdosColumn: number;
}

/** Short enough to read in a listing, and to play smoothly at 300 baud. */
const MAX_BYTES_IN_RUN = 16;
const STEPS_BETWEEN_CHECKPOINTS = 256;

export class Inspection {
  readonly steps: readonly Step[];
  readonly #stream: Uint8Array;
  readonly #checkpoints: Checkpoint[] = [{ step: 0, terminal: new Terminal(), bdosColumn: 0 }];

  constructor(file: Uint8Array) {
    this.#stream = typedPart(file);
    const steps = listSteps(this.#stream);
    if (file.length > this.#stream.length)
      steps.push({
        ...END_OF_FILE_WORDING,
        offset: this.#stream.length,
        length: 1,
        seconds: steps.at(-1)?.seconds ?? 0,
      });
    this.steps = steps;
  }

  /** When the first `count` steps are done: on the machine, or over a line that the machine may lag behind. */
  secondsAfter(count: number, baud?: number): number {
    return count > 0 ? secondsAtEnd(this.steps[Math.min(count, this.steps.length) - 1], baud) : 0;
  }

  /** How many steps are done at a time, for playing. */
  stepsDoneAt(seconds: number, baud?: number): number {
    let [low, high] = [0, this.steps.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (secondsAtEnd(this.steps[middle], baud) <= seconds) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The screen after the first `count` steps. */
  frameAfter(count: number): Frame {
    const end = clamp(count, 0, this.steps.length);
    const { terminal, bdosColumn } = this.#machineBefore(Math.max(0, end - 1));
    const touched = new Set<number>();
    let { cursor, cellsPrinted } = terminal;
    const note = (command: Command): void => {
      if (terminal.cellsPrinted > cellsPrinted) touched.add(cursor);
      touchCells(command, terminal, (cell) => touched.add(cell));
      ({ cursor, cellsPrinted } = terminal);
    };
    if (end > 0) sendThroughBdos(this.#bytesOf(end - 1, end), terminal, note, bdosColumn);
    return { screen: terminal.screen, cursor, cursorVisible: terminal.cursorVisible, touched: [...touched] };
  }

  #bytesOf(firstStep: number, endStep: number): Uint8Array {
    const offsetOf = (step: number): number => this.steps.at(step)?.offset ?? this.#stream.length;
    return this.#stream.subarray(offsetOf(firstStep), offsetOf(endStep));
  }

  #machineBefore(step: number): Checkpoint {
    const checkpoints = this.#checkpoints;
    const nearest = Math.floor(step / STEPS_BETWEEN_CHECKPOINTS);
    for (let next = checkpoints.length; next <= nearest; next++)
      checkpoints.push(this.#replayed(checkpoints[next - 1], next * STEPS_BETWEEN_CHECKPOINTS));
    return this.#replayed(checkpoints[nearest], step);
  }

  #replayed(from: Checkpoint, step: number): Checkpoint {
    const terminal = from.terminal.copy();
    const bdosColumn = sendThroughBdos(this.#bytesOf(from.step, step), terminal, undefined, from.bdosColumn);
    return { step, terminal, bdosColumn };
  }
}

function secondsAtEnd({ offset, length, seconds }: Step, baud: number | undefined): number {
  return baud === undefined ? seconds : Math.max(seconds, secondsOnLine(offset + length, baud));
}

/** The step being gathered. It ends before `end`. */
interface OpenStep {
  readonly command: Command | undefined;
  readonly offset: number;
  end: number;
  cellsPrinted: number;
  seconds: number;
}

function listSteps(stream: Uint8Array): Step[] {
  const terminal = new Terminal();
  const stopwatch = new Stopwatch(terminal);
  const steps: Step[] = [];
  let open: OpenStep = { command: undefined, offset: 0, end: 0, cellsPrinted: 0, seconds: stopwatch.seconds };
  let printedBefore = 0;

  const begin = (next: Command | undefined): void => {
    const { command, offset, end, cellsPrinted, seconds } = open;
    if (end > offset) {
      const { code, meaning } = describeStep(command, stream.subarray(offset, end), cellsPrinted - printedBefore);
      steps.push({ code, meaning, offset, length: end - offset, seconds });
    }
    printedBefore = cellsPrinted;
    open = { command: next, offset: end, end, cellsPrinted, seconds };
  };
  const continuesRun = (command: Command, offset: number): boolean =>
    command.kind === "print" &&
    open.command?.kind === "print" &&
    offset - open.offset < MAX_BYTES_IN_RUN &&
    kindOfPrint(stream[offset]) === kindOfPrint(stream[open.offset]);

  sendThroughBdos(stream, terminal, (command, offset) => {
    // The spaces of a tab all come from one byte.
    if (offset >= open.end && !continuesRun(command, offset)) begin(command);
    stopwatch.count(command, offset);
    open.end = offset + 1;
    open.cellsPrinted = terminal.cellsPrinted;
    open.seconds = stopwatch.seconds;
  });
  begin(undefined);
  open.end = stream.length;
  begin(undefined);
  return steps;
}

/** Names the cells that a command has just drawn on or erased, other than by printing. */
function touchCells(command: Command, terminal: Terminal, touch: (cell: number) => void): void {
  const { cursor, row, statusPreserved } = terminal;
  const touchPixel = (x: number, y: number): void => {
    if (onScreen(x, y)) touch(cellOfPixel(x, y));
  };
  const touchThroughRow = (lastRow: number): void =>
    upTo(cellAt(Math.max(row, lastRow), COLUMNS) - cursor).forEach((step) => touch(cursor + step));

  if (command.kind === "pixel") touchPixel(command.at.x, command.at.y);
  else if (command.kind === "line") traceLineCommand(command.from, command.to, touchPixel);
  else if (command.kind === "insertRow" || command.kind === "deleteRow") touchThroughRow(BOTTOM_ROW);
  else if (command.kind === "control" && command.code === ERASE_ROW_END) touchThroughRow(row);
  else if (command.kind === "control" && command.code === ERASE_SCREEN_END)
    touchThroughRow(statusPreserved ? BOTTOM_ROW : STATUS_ROW);
}
