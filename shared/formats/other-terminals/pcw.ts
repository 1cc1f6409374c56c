// The terminal emulator of CP/M Plus on the Amstrad PCW8256, from the appendix of its manual.
import { clamp } from "../../base/numbers.js";
import { INVERSE, SPACE, UNDERLINE } from "../../machine/screen/cell.js";
import type { Rectangle } from "../../machine/screen/geometry.js";
import { DEL, DOWN, ESC, LEFT, RETURN } from "../../machine/terminal/codes.js";
import type { Display } from "./display.js";
import { coordinate, type ByteConsumer, type OtherTerminal } from "./terminal.js";

const COLUMNS = 90;
/** With the status line, which `ESC 0` gives up to the text. */
const ALL_ROWS = 32;
const SMALL_MODE: Rectangle = { x: 0, y: 0, width: 80, height: 24 };
const QUESTION_MARK = 0x3f;

class PcwModel {
  private rows = ALL_ROWS - 1;
  private saved = { row: 0, column: 0 };

  /** The sequences that end at their letter. */
  private readonly escapes: Readonly<Partial<Record<string, (display: Display) => void>>> = {
    0: () => this.useRows(ALL_ROWS),
    1: () => this.useRows(ALL_ROWS - 1),
    A: (display) => display.moveTo(display.row - 1, display.column),
    B: (display) => display.moveTo(display.row + 1, display.column),
    C: (display) => display.moveTo(display.row, display.column + 1),
    D: (display) => display.moveTo(display.row, display.column - 1),
    E: (display) => display.eraseRows(),
    H: (display) => display.moveTo(0, 0),
    I: (display) => (display.row > 0 ? display.row-- : display.insertRow(0)),
    J: (display) => {
      display.erase(display.row, display.column);
      display.eraseRows(display.row + 1);
    },
    K: (display) => display.erase(display.row, display.column),
    L: (display) => display.insertRow(display.row),
    M: (display) => display.deleteRow(display.row),
    N: (display) => display.deleteCharacter(),
    d: (display) => {
      display.eraseRows(0, display.row);
      display.erase(display.row, 0, display.column + 1);
    },
    // These two show and hide the cursor, which is no part of the picture.
    e: () => undefined,
    f: () => undefined,
    j: ({ row, column }) => (this.saved = { row, column }),
    k: (display) => display.moveTo(this.saved.row, this.saved.column),
    l: (display) => display.erase(display.row),
    o: (display) => display.erase(display.row, 0, display.column + 1),
    p: (display) => (display.attributes |= INVERSE),
    q: (display) => (display.attributes &= ~INVERSE),
    r: (display) => (display.attributes |= UNDERLINE),
    u: (display) => (display.attributes &= ~UNDERLINE),
    v: (display) => (display.wraps = true),
    w: (display) => (display.wraps = false),
    x: () => this.setViewport(SMALL_MODE),
    y: () => this.useRows(this.rows),
  };

  constructor(private readonly display: Display) {
    this.useRows(this.rows);
  }

  *execute(byte: number): ByteConsumer {
    const { display } = this;
    if (byte >= SPACE) this.print(byte);
    else if (byte === ESC) yield* this.escape(yield);
    else if (byte === RETURN) display.column = 0;
    else if (byte === DOWN) display.lineFeed();
    else if (byte === LEFT && display.column > 0) display.column--;
    else if (byte === LEFT && display.wraps && display.row > 0) display.moveTo(display.row - 1, COLUMNS);
  }

  private *escape(byte: number): ByteConsumer {
    const letter = String.fromCharCode(byte);
    const simple = this.escapes[letter];
    if (simple) {
      simple(this.display);
    } else if (letter === "Y") {
      this.display.moveTo(yield* coordinate(), yield* coordinate());
    } else if (letter === "X") {
      const [y, x] = [yield* coordinate(), yield* coordinate()];
      const [height, width] = [(yield* coordinate()) + 1, (yield* coordinate()) + 1];
      this.setViewport({ x, y, width, height });
    } else if ("23bc".includes(letter)) {
      yield;
      this.display.unsupported.add(letter === "2" ? "a national character set" : "a change of colour or screen mode");
    } else {
      this.print(byte);
    }
  }

  private print(code: number): void {
    const isAscii = code >= SPACE && code < DEL;
    if (!isAscii) this.display.unsupported.add("characters outside ASCII (shown as ?)");
    this.display.print(isAscii ? code : QUESTION_MARK);
  }

  private useRows(rows: number): void {
    this.rows = rows;
    this.setViewport({ x: 0, y: 0, width: COLUMNS, height: rows });
  }

  private setViewport(asked: Rectangle): void {
    const { display } = this;
    const [row, column] = [display.viewport.y + display.row, display.viewport.x + display.column];
    const [x, y] = [clamp(asked.x, 0, COLUMNS - 1), clamp(asked.y, 0, this.rows - 1)];
    const [width, height] = [clamp(asked.width, 1, COLUMNS - x), clamp(asked.height, 1, this.rows - y)];
    display.viewport = { x, y, width, height };
    display.moveTo(row - y, column - x);
  }
}

export const pcw: OtherTerminal = {
  id: "pcw",
  label: "Amstrad PCW8256",
  name: "the PCW",
  columns: COLUMNS,
  rows: ALL_ROWS,
  switches: [
    { bit: INVERSE, on: "\x1bp", off: "\x1bq" },
    { bit: UNDERLINE, on: "\x1br", off: "\x1bu" },
  ],
  substitutes: {},
  // Leaving 24 x 80 mode makes room for row 24, and keeps column 79 from wrapping.
  clear: "\x1by\x1bq\x1bu\x1bE\x1bH",
  move: "\x1bY",
  powerOn(display) {
    const model = new PcwModel(display);
    return (first) => model.execute(first);
  },
};
