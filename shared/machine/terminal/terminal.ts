import { ATTRIBUTE_BITS, blockCode, EIGHTH_PIXEL, FIRST_BLOCK, INVERSE, SPACE } from "../screen/cell.js";
import { BOTTOM_ROW, cellAt, CELLS, COLUMNS, ROWS, STATUS_ROW, STATUS_START } from "../screen/geometry.js";
import { blankScreen, copyScreen, isBlankAt, type Screen } from "../screen/screen.js";
import {
  DOWN,
  END_OF_FILE,
  ERASE_ROW_END,
  ERASE_SCREEN_END,
  HOME,
  LEFT,
  type Mode,
  RETURN,
  RIGHT,
  UP,
} from "./codes.js";
import { type Command, Parser } from "./parser.js";
import { setFirmwarePixel, traceLineCommand } from "./pixel-command.js";

/** Kaypro's own firmware: the 1984 ROMs, and the later Universal ROM. */
export type Rom = "2x" | "universal";

/** The Kaypro's screen firmware, from its power-on modes. It draws on `screen` in place. */
export class Terminal {
  row = 0;
  column = 0;
  attributes = 0;
  cursorVisible = true;
  videoMode = false;
  statusPreserved = false;
  cellsPrinted = 0;
  /** How often a pixel or line command has flipped a cell's inverse bit. */
  inverseFlips = 0;
  scrolls = 0;
  /** How many rows with something on them have scrolled off the top. */
  rowsLost = 0;

  readonly screen: Screen;
  readonly #rom: Rom;
  #parser = new Parser();
  #bookmark = { row: 0, column: 0 };
  /** The first byte of a video-mode pair, while the second is awaited. */
  #firstOfPair: number | undefined;

  constructor(rom: Rom = "2x", screen: Screen = blankScreen()) {
    this.#rom = rom;
    this.screen = screen;
  }

  get cursor(): number {
    return cellAt(this.row, this.column);
  }

  get inSequence(): boolean {
    return this.#parser.inSequence;
  }

  copy(): Terminal {
    const copy = Object.assign(new Terminal(this.#rom), this, { screen: copyScreen(this.screen) });
    copy.#parser = this.#parser.copy();
    copy.#bookmark = this.#bookmark;
    copy.#firstOfPair = this.#firstOfPair;
    return copy;
  }

  /** Takes one byte, and returns the command that it completed, if any. */
  write(byte: number): Command | undefined {
    const command = this.#parser.feed(byte);
    if (command) this.#execute(command);
    return command;
  }

  #execute(command: Command): void {
    switch (command.kind) {
      case "print":
        this.#print(command.code);
        break;
      case "control":
        this.#control(command.code);
        break;
      case "move":
        this.#move(command.row, command.column);
        break;
      case "mode":
        this.#switchMode(command.mode, command.on);
        break;
      case "pixel":
        this.#setPixel(command.at.x, command.at.y, command.lit);
        break;
      case "line":
        traceLineCommand(command.from, command.to, (x, y) => this.#setPixel(x, y, command.lit));
        break;
      case "insertRow":
        this.#insertRow();
        break;
      case "deleteRow":
        this.#deleteRow();
        break;
      case "unknown":
        break;
    }
  }

  #setPixel(x: number, y: number, lit: boolean): void {
    if (setFirmwarePixel(this.screen, x, y, lit)) this.inverseFlips++;
  }

  #print(code: number): void {
    if (code < SPACE && this.#rom === "universal") return;
    if (!this.videoMode || code < FIRST_BLOCK) {
      this.#put(code, this.attributes);
    } else if (this.#firstOfPair === undefined) {
      this.#firstOfPair = code;
    } else {
      const eighthPixel = this.#firstOfPair & 1 ? EIGHTH_PIXEL : 0;
      this.#firstOfPair = undefined;
      this.#put(blockCode(eighthPixel | (code & ~FIRST_BLOCK)), this.attributes | (eighthPixel ? INVERSE : 0));
    }
  }

  #put(code: number, attributes: number): void {
    this.cellsPrinted++;
    this.screen.codes[this.cursor] = code;
    this.screen.attributes[this.cursor] = attributes;
    this.#right();
  }

  #control(code: number): void {
    switch (code) {
      case LEFT:
        this.#left();
        break;
      case DOWN:
        this.#down();
        break;
      case UP:
        if (this.row > 0 && this.row !== STATUS_ROW) this.row--;
        break;
      case RIGHT:
        this.#right();
        break;
      case RETURN:
        this.column = 0;
        break;
      case HOME:
        this.#move(0, 0);
        break;
      case ERASE_ROW_END:
        this.#erase(this.cursor, cellAt(this.row + 1, 0));
        break;
      case ERASE_SCREEN_END:
        this.#erase(this.cursor, this.row === STATUS_ROW ? CELLS : this.#scrollingEnd);
        break;
      case END_OF_FILE:
        this.#clear();
        break;
    }
  }

  #switchMode(mode: Mode, on: boolean): void {
    switch (mode) {
      case "cursor":
        this.cursorVisible = on;
        break;
      case "preserve":
        this.statusPreserved = on;
        break;
      case "video":
        this.videoMode = on;
        this.#firstOfPair = undefined;
        break;
      case "bookmark":
        if (on) this.#bookmark = { row: this.row, column: this.column };
        else this.#move(this.#bookmark.row, this.#bookmark.column);
        break;
      default:
        this.attributes = on ? this.attributes | ATTRIBUTE_BITS[mode] : this.attributes & ~ATTRIBUTE_BITS[mode];
    }
  }

  /** One past the last cell that scrolling and clearing reach. */
  get #scrollingEnd(): number {
    return this.statusPreserved ? STATUS_START : CELLS;
  }

  #move(row: number, column: number): void {
    if (row >= ROWS || column >= COLUMNS) return;
    this.row = row;
    this.column = column;
  }

  #left(): void {
    if (this.column > 0) this.column--;
    else if (this.row > 0) this.#move(this.row === STATUS_ROW ? STATUS_ROW : this.row - 1, COLUMNS - 1);
  }

  #right(): void {
    if (++this.column < COLUMNS) return;
    this.column = 0;
    this.#down();
  }

  #down(): void {
    if (this.row < BOTTOM_ROW) this.row++;
    else if (this.row === BOTTOM_ROW) this.#scroll();
  }

  #scroll(): void {
    this.scrolls++;
    if (this.screen.codes.subarray(0, COLUMNS).some((_, cell) => !isBlankAt(this.screen, cell))) this.rowsLost++;
    this.#closeRow(0, this.#scrollingEnd);
  }

  #clear(): void {
    this.#erase(0, this.#scrollingEnd);
    this.#move(0, 0);
    this.attributes = 0;
  }

  #insertRow(): void {
    const nextRow = cellAt(this.row + 1, 0);
    if (this.row < BOTTOM_ROW) {
      this.#copy(nextRow + COLUMNS, nextRow, STATUS_START - COLUMNS);
      this.#erase(nextRow, nextRow + COLUMNS);
      this.#copy(nextRow, this.cursor, nextRow);
    }
    this.#erase(this.cursor, nextRow);
  }

  #deleteRow(): void {
    this.column = 0;
    this.#closeRow(this.cursor, this.row === STATUS_ROW ? CELLS : STATUS_START);
  }

  /** Drops the row at `start`, moving up the rows that follow as far as `end`. */
  #closeRow(start: number, end: number): void {
    this.#copy(start, start + COLUMNS, end);
    this.#erase(end - COLUMNS, end);
  }

  #copy(to: number, start: number, end: number): void {
    this.screen.codes.copyWithin(to, start, end);
    this.screen.attributes.copyWithin(to, start, end);
  }

  #erase(start: number, end: number): void {
    this.screen.codes.fill(SPACE, start, end);
    this.screen.attributes.fill(0, start, end);
  }
}
