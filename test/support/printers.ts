// Printers, as their command sets describe them. They share no code with the encoders, and throw on anything else.

const [STX, ETX, BS, LF, FF, CR, SO, ESC, FS, SPACE] = [2, 3, 8, 10, 12, 13, 14, 27, 28, 32];

/** Column, row, and the character struck or 1 for a pin. */
export type Mark = [x: number, y: number, ink: number];

function inReadingOrder(mask: Mark[]) {
  return mask.sort((a, b) => a[1] - b[1] || a[0] - b[0]);
}

/** A head over paper, and the bytes that are still to come. */
class Machine {
  x = 0;
  y = 0;
  private at = 0;
  private sheet: Mark[] = [];
  private readonly sheets: Mark[][] = [];

  constructor(private readonly bytes: Uint8Array) {}

  next() {
    if (this.at >= this.bytes.length) throw new Error("the stream ends inside a command");
    return this.bytes[this.at++];
  }

  mark(ink: number, below = 0) {
    this.sheet.push([this.x, this.y + below, ink]);
  }

  formFeed() {
    this.sheets.push(this.sheet);
    this.sheet = [];
    this.y = 0;
  }

  refuse(byte: number): never {
    throw new Error(`unexpected ${byte.toString(16)}h before offset ${this.at}`);
  }

  /** The marks between each form feed and the next. */
  run(obey: (byte: number) => unknown) {
    while (this.at < this.bytes.length) obey(this.next());
    if (this.sheet.length > 0) this.formFeed();
    return this.sheets.map(inReadingOrder);
  }
}

const isType = (byte: number) => byte > SPACE && byte < 0x7f;

/** Rows are 1/72 inch. `ESC *`, which a Gemini lacks, is taken only with `epsonOnly`. */
export function ninePin(bytes: Uint8Array, columnsPerInch = 60, { epsonOnly = false } = {}) {
  const head = new Machine(bytes);
  let lineFeed = 12;
  const graphics = (density: number) => {
    if (density !== columnsPerInch) throw new Error(`graphics at ${density} columns to the inch`);
    for (let count = head.next() + 256 * head.next(); count > 0; count--, head.x++) {
      if (head.x >= 8 * density) throw new Error("past the carriage");
      const pins = head.next();
      for (let pin = 0; pin < 8; pin++) if (pins & (0x80 >> pin)) head.mark(1, pin);
    }
  };
  const escape = (letter: string) => {
    if (letter === "@") lineFeed = 12;
    else if (letter === "A") lineFeed = head.next();
    else if (letter === "K") graphics(60);
    else if (letter === "L") graphics(120);
    else if (letter === "*" && epsonOnly) graphics([60, 120][head.next()]);
    else head.refuse(letter.charCodeAt(0));
  };
  return head.run((byte) => {
    if (byte === ESC) escape(String.fromCharCode(head.next()));
    else if (byte === SPACE) head.x += columnsPerInch / 10;
    else if (byte === CR) head.x = 0;
    else if (byte === LF) [head.x, head.y] = [0, head.y + lineFeed];
    else if (byte === FF) head.formFeed();
    else head.refuse(byte);
  });
}

/** Columns and rows are 1/72 inch. */
export function okidata(bytes: Uint8Array) {
  const head = new Machine(bytes);
  let [isElite, inGraphics] = [false, false];
  const column = (pins: number) => {
    if (head.x >= 8 * 72) throw new Error("past the carriage");
    for (let pin = 0; pin < 7; pin++) if (pins & (1 << pin)) head.mark(1, pin);
    head.x++;
  };
  const command = (byte: number) => {
    if (byte === ETX) column(ETX);
    else if (byte === STX) inGraphics = false;
    else if (byte === SO) [head.x, head.y] = [0, head.y + 7];
    else head.refuse(byte);
  };
  const sheets = head.run((byte) => {
    if (inGraphics) return byte === ETX ? command(head.next()) : column(byte);
    if (byte === FS) isElite = true;
    else if (byte === ETX && isElite) inGraphics = true;
    else if (byte === SPACE && isElite) head.x += 6;
    else if (byte === FF) head.formFeed();
    else head.refuse(byte);
  });
  if (inGraphics) throw new Error("left in graphics");
  return sheets;
}

/** Columns are 1/60 inch and rows 1/48. Outside graphics it moves as pica type does, at 6 lines to the inch. */
export function diablo(bytes: Uint8Array) {
  const head = new Machine(bytes);
  let inGraphics = false;
  const sheets = head.run((byte) => {
    if (byte === ESC) {
      const letter = head.next();
      if (letter !== 0x33 && letter !== 0x34) head.refuse(letter);
      inGraphics = letter === 0x33;
    } else if (isType(byte)) {
      head.mark(byte);
      if (!inGraphics) head.x += 6;
    } else if (byte === SPACE) head.x += inGraphics ? 1 : 6;
    else if (byte === BS) head.x -= inGraphics ? 1 : 6;
    else if (byte === LF) head.y += inGraphics ? 1 : 8;
    else if (byte === CR) [head.x, inGraphics] = [0, false];
    else if (byte === FF) head.formFeed();
    else head.refuse(byte);
    if (head.x < 0 || head.x >= 132 * 6) throw new Error("past the carriage");
  });
  if (inGraphics) throw new Error("left in graphics");
  return sheets;
}

/** Columns are 1/60 inch and rows 1/48. As on the machine, what passes the 132nd character piles up there. */
export function rotary(bytes: Uint8Array, pitch = 10) {
  const head = new Machine(bytes);
  const advance = 60 / pitch;
  const move = (direction: number, amount: number) => {
    if (amount < SPACE || amount > 0x6f) throw new Error(`a move of ${amount - 31} steps`);
    if (direction === 0x31) head.x += amount - 31;
    else if (direction === 0x32) head.x -= amount - 31;
    else if (direction === 0x33) head.y -= amount - 31;
    else if (direction === 0x34) head.y += amount - 31;
    else head.refuse(direction);
  };
  return head.run((byte) => {
    if (isType(byte)) head.mark(byte);
    if (isType(byte) || byte === SPACE) head.x += advance;
    else if (byte === ESC) move(head.next(), head.next());
    else if (byte === CR) head.x = 0;
    else if (byte === FF) head.formFeed();
    else head.refuse(byte);
    head.x = Math.min(head.x, 131 * advance);
  });
}
