// An ANSI terminal: DOS's ANSI.SYS, with what xterm added that art and logs use.
import { clamp } from "../../base/numbers.js";
import { printable } from "../../base/wording.js";
import { SPACE } from "../../machine/screen/cell.js";
import { ROWS } from "../../machine/screen/geometry.js";
import { TAB_WIDTH } from "../../machine/terminal/cpm.js";
import { withDosSigns } from "../text/dos.js";
import { BLANK, type CharacterMapper } from "../text/stand-ins.js";
import { Canvas, type CanvasRow, type Mark } from "./canvas.js";
import { BLACK, changedPen, type Pen, PLAIN_PEN } from "./pen.js";
import { SEQUENCE } from "./sequences.js";

export interface Setup {
  readonly columns: number;
  /** ANSI.SYS goes to the next row as soon as one is full. Later terminals wait for another character. */
  readonly wrapsAtOnce: boolean;
  /** Whether rows are numbered from the art's top, as in its editor, or from the top of a screen that scrolls. */
  readonly isOnePage: boolean;
  /** Art shows signs for control codes, and is drawn on black. A log may be from a light terminal. */
  readonly isArt: boolean;
  readonly hasIceColours: boolean;
}

// eslint-disable-next-line no-control-regex
const TOKEN = new RegExp(`${SEQUENCE.source}|${/[\x08-\x0a\x0c\r]|[^\x08-\x0a\x0c\r\x1b]+/.source}`, "g");
/** A move this far below all that is drawn, such as ESC [ 255 B, means "to the bottom". */
const MAX_ROWS_SKIPPED = 200;
const MODE = { wrap: 7, cursor: 25, iceColours: 33 } as const;
/** The parts to erase. The next one is the rows that have scrolled away, which we keep. */
const [TO_END, TO_START, ALL] = [0, 1, 2];
/** What ESC ( 0 makes of the letters from "j" to "x". */
const VT100_LINES = "┘┐┌└┼─────├┤┴┬│";
/** The short sequences that do what a long one does. */
const LONG_FORMS: Readonly<Partial<Record<string, string>>> = { 7: "s", 8: "u", M: "A", D: "B", E: "E" };
const MAX_NAME_LENGTH = 12;

export class AnsiTerminal {
  readonly canvas: Canvas;
  /** The names of the sequences that were skipped. */
  readonly unknown = new Set<string>();
  hasIceColours: boolean;
  /** The last picture that was cleared away, if any was. */
  cleared: (CanvasRow | undefined)[] | undefined;
  hasFullRow = false;
  /** Whether anything went on from a full row without a line end. */
  runsOn = false;
  /** Whether two full rows in succession each had a line end. */
  endsFullRows = false;

  readonly #setup: Setup;
  readonly #mapper: CharacterMapper;
  /** One past the last column while a wrap is due. */
  #x = 0;
  #y = 0;
  /** The row at the top of the screen. */
  #top = 0;
  #scrolls: boolean;
  #saved = { x: 0, y: 0 };
  #pen: Pen = PLAIN_PEN;
  #wraps = true;
  #drawsLines = false;
  #lastMark: Mark | undefined;
  #lastFullRow = -Infinity;

  constructor(setup: Setup, mapper: CharacterMapper) {
    this.canvas = new Canvas(setup.columns);
    this.hasIceColours = setup.hasIceColours;
    this.#scrolls = !setup.isOnePage;
    this.#setup = setup;
    this.#mapper = mapper;
  }

  write(text: string): void {
    for (const { 0: token, groups } of text.matchAll(TOKEN)) {
      if (groups?.command) {
        if (!this.#obey(groups.command, groups.parameters)) this.#skip(token);
      } else if (token[0] === "\x1b") this.#obeyShort(token);
      else if (token === "\r" || token === "\n") this.#endLine(token);
      else if (token === "\b") this.#moveBy(-1, 0);
      else if (token === "\t") this.#moveBy(TAB_WIDTH - (this.#x % TAB_WIDTH), 0);
      else if (token === "\f") this.#formFeed();
      else this.#print(token);
    }
  }

  #print(text: string): void {
    const signs = this.#setup.isArt ? withDosSigns(text) : text;
    const shown = this.#drawsLines
      ? signs.replace(/[j-x]/g, (letter) => VT100_LINES[letter.charCodeAt(0) - "j".charCodeAt(0)])
      : signs;
    for (const standIn of this.#mapper.standInsOf(shown)) {
      const last = this.#lastMark;
      this.#put(last?.standIn === standIn && last.pen === this.#pen ? last : { standIn, pen: this.#pen });
    }
  }

  #put(mark: Mark): void {
    const { width } = this.canvas;
    if (this.#x === width) {
      this.runsOn = true;
      [this.#x, this.#y] = [0, this.#y + 1];
    }
    this.canvas.fill(this.#y, this.#x, this.#x + 1, (this.#lastMark = mark));
    if (this.#scrolls) this.#top = Math.max(this.#top, this.#y - (ROWS - 1));
    if (this.#wraps || this.#x < width - 1) this.#x++;
    this.hasFullRow ||= this.#x === width;
    if (this.#x === width && this.#setup.wrapsAtOnce) [this.#x, this.#y] = [0, this.#y + 1];
  }

  /** A line feed goes back to the margin too, since files from Unix have no carriage returns. */
  #endLine(control: string): void {
    if (this.#x === this.canvas.width) {
      this.endsFullRows ||= this.#lastFullRow === this.#y - 1;
      this.#lastFullRow = this.#y;
    }
    this.#x = 0;
    if (control === "\n") this.#y++;
  }

  /** Within a row of DOS art it is a sign. */
  #formFeed(): void {
    if (this.#setup.isArt && this.#x > 0) return this.#print("♀");
    this.#top = this.#y = Math.ceil(this.canvas.rows.length / ROWS) * ROWS;
    this.#x = 0;
  }

  #moveBy(across: number, down: number): void {
    this.runsOn ||= this.#x === this.canvas.width;
    this.#moveTo(Math.min(this.#x, this.canvas.width - 1) + across, this.#y + down);
  }

  #moveTo(x: number, y: number): void {
    const bottom = Math.max(this.#top + ROWS, this.canvas.rows.length, this.#y + 1) - 1;
    this.#x = clamp(x, 0, this.canvas.width - 1);
    this.#y = y > bottom + MAX_ROWS_SKIPPED ? bottom : Math.max(0, y);
  }

  /** To a row of the screen, counted from 1. Art that names a row below the screen is on one tall page. */
  #moveToRow(x: number, row: number): void {
    if (row > ROWS && row <= this.canvas.rows.length + MAX_ROWS_SKIPPED && this.#top === 0) this.#scrolls = false;
    this.#moveTo(x, this.#top + row - 1);
  }

  /** What erasing leaves: the pen's background. */
  #erased(): Mark | undefined {
    const { background } = this.#pen;
    return background === undefined || background === BLACK ? undefined : { standIn: BLANK, pen: { background } };
  }

  #eraseInRow(part: number): void {
    const [start, end] = [part === TO_END ? this.#x : 0, part === TO_START ? this.#x + 1 : this.canvas.width];
    this.canvas.fill(this.#y, start, end, this.#erased());
  }

  #eraseRows(start: number, end: number): void {
    const mark = this.#erased();
    for (let y = start; y < end; y++) this.canvas.fill(y, 0, this.canvas.width, mark);
  }

  #eraseInScreen(part: number): void {
    if (part > ALL) return;
    if (part === TO_START) {
      this.#eraseRows(this.#top, this.#y);
      return this.#eraseInRow(part);
    }
    const isAll = part === ALL || (this.#x === 0 && this.#y === this.#top);
    const start = isAll ? this.#top : this.#y + 1;
    const rows = this.canvas.cutRows(start);
    if (!isAll) this.#eraseInRow(part);
    else {
      if (rows.some((row) => row?.some((mark) => mark && mark.standIn.cell !== SPACE))) this.cleared = rows;
      // ANSI.SYS sends the cursor home, and other terminals are sent there next.
      this.#moveTo(0, this.#top);
    }
    if (this.#erased()) this.#eraseRows(start, this.#top + ROWS);
  }

  #setMode(mode: number, isOn: boolean): boolean {
    if (mode === MODE.wrap) this.#wraps = isOn;
    if (mode === MODE.iceColours) this.hasIceColours ||= isOn;
    return Object.values<number>(MODE).includes(mode);
  }

  /** False, if the sequence is unknown. */
  #obey(command: string, parameters: string): boolean {
    if (/^[?=]\d+$/.test(parameters) && (command === "h" || command === "l"))
      return this.#setMode(Number(parameters.slice(1)), command === "h");
    if (/[<-?]/.test(parameters)) return false;
    if (command === "m") {
      this.#pen = changedPen(this.#pen, parameters, (code) => this.#skip(`\x1b[${code}m`));
      if (this.#setup.isArt && this.#pen.foreground === BLACK)
        this.#pen = { ...this.#pen, background: this.#pen.background ?? BLACK };
      return true;
    }
    const values = parameters.split(";", 4).map((value) => Math.min(parseInt(value) || 0, Number.MAX_SAFE_INTEGER));
    return this.#move(command, values[0] || 1, values[1] || 1) || this.#edit(command, values);
  }

  #move(command: string, count: number, second: number): boolean {
    if (command === "A") this.#moveBy(0, -count);
    else if (command === "B" || command === "e") this.#moveBy(0, count);
    else if (command === "C" || command === "a") this.#moveBy(count, 0);
    else if (command === "D") this.#moveBy(-count, 0);
    else if (command === "E") this.#moveTo(0, this.#y + count);
    else if (command === "F") this.#moveTo(0, this.#y - count);
    else if (command === "G" || command === "`") this.#moveTo(count - 1, this.#y);
    else if (command === "H" || command === "f") this.#moveToRow(second - 1, count);
    else if (command === "d") this.#moveToRow(this.#x, count);
    else if (command === "s") this.#saved = { x: this.#x, y: this.#y };
    else if (command === "u") ({ x: this.#x, y: this.#y } = this.#saved);
    else return false;
    return true;
  }

  #edit(command: string, values: readonly number[]): boolean {
    const [first, red, green, blue] = values;
    const count = Math.min(first || 1, this.canvas.width);
    if (command === "J") this.#eraseInScreen(first);
    else if (command === "K") this.#eraseInRow(first);
    else if (command === "X") this.canvas.fill(this.#y, this.#x, this.#x + count, this.#erased());
    else if (command === "@" || command === "P")
      this.canvas.shiftColumns(this.#y, this.#x, command === "@" ? count : -count);
    else if (command === "L" || command === "M") this.canvas.shiftRows(this.#y, command === "L" ? count : -count);
    else if (command === "b") for (let done = 0; this.#lastMark && done < count; done++) this.#put(this.#lastMark);
    // PabloDraw's way to give any colour.
    else if (command === "t" && values.length === 4 && first <= 1)
      this.#pen = changedPen(this.#pen, `${first === 0 ? 48 : 38};2;${red};${green};${blue}`, () => undefined);
    else return false;
    return true;
  }

  #obeyShort(sequence: string): void {
    const name = sequence.slice(1);
    const long = LONG_FORMS[name];
    if (long) this.#move(long, 1, 1);
    else if (name === "(0" || name === "(B") this.#drawsLines = name === "(0";
    else if (name === "c") {
      this.#pen = PLAIN_PEN;
      this.#eraseInScreen(ALL);
    } else this.#skip(sequence);
  }

  #skip(sequence: string): void {
    // The text of a title or a link is no part of its name.
    const name = /^.(\]\d*|[PX^_]|\[[MN])/s.exec(sequence)?.[1] ?? sequence.slice(1);
    const short = name.length > MAX_NAME_LENGTH ? `${name[0]}...${name.slice(-1)}` : name;
    this.unknown.add(`ESC ${printable(short)}`.trim());
  }
}
