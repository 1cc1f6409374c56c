import { SPACE } from "../../machine/screen/cell.js";
import type { Rectangle } from "../../machine/screen/geometry.js";

/** What another make of terminal shows: ASCII codes and a Screen's attribute bits, row by row. */
export interface ForeignScreen {
  readonly columns: number;
  readonly rows: number;
  readonly codes: Uint8Array;
  readonly attributes: Uint8Array;
}

export function blankForeignScreen(columns: number, rows: number): ForeignScreen {
  const cells = columns * rows;
  return { columns, rows, codes: new Uint8Array(cells).fill(SPACE), attributes: new Uint8Array(cells) };
}

export function isNonBlank({ codes, attributes }: ForeignScreen, cell: number): boolean {
  return codes[cell] !== SPACE || attributes[cell] !== 0;
}

/**
 * A screen of characters with a cursor, for a terminal's model to act on. Rows and columns count from the viewport's
 * corner.
 */
export class Display {
  readonly screen: ForeignScreen;
  viewport: Rectangle;
  row = 0;
  column = 0;
  attributes = 0;
  wraps = true;
  /** How often a line feed has pushed the top row off. */
  scrolls = 0;
  /** What the stream asked for that a Kaypro cannot show, such as "the Greek alphabet". */
  readonly unsupported = new Set<string>();

  constructor(columns: number, rows: number) {
    this.screen = blankForeignScreen(columns, rows);
    this.viewport = { x: 0, y: 0, width: columns, height: rows };
  }

  /** Stops at the viewport's edges. */
  moveTo(row: number, column: number): void {
    this.row = Math.max(0, Math.min(row, this.viewport.height - 1));
    this.column = Math.max(0, Math.min(column, this.viewport.width - 1));
  }

  print(code: number): void {
    const cell = this.cellAt(this.row, this.column);
    this.screen.codes[cell] = code;
    this.screen.attributes[cell] = this.attributes;
    if (this.column < this.viewport.width - 1) this.column++;
    else if (this.wraps) this.newLine();
  }

  lineFeed(): void {
    if (this.row < this.viewport.height - 1) {
      this.row++;
    } else {
      this.scrolls++;
      this.deleteRow(0);
    }
  }

  newLine(): void {
    this.column = 0;
    this.lineFeed();
  }

  /** From column `from` up to, but not including, `to`. */
  erase(row: number, from = 0, to = this.viewport.width): void {
    this.screen.codes.fill(SPACE, this.cellAt(row, from), this.cellAt(row, to));
    this.screen.attributes.fill(0, this.cellAt(row, from), this.cellAt(row, to));
  }

  eraseRows(from = 0, to = this.viewport.height): void {
    for (let row = from; row < to; row++) this.erase(row);
  }

  copyRow(from: number, to: number): void {
    this.copy(this.cellAt(from, 0), this.cellAt(to, 0), this.viewport.width);
  }

  insertRow(at: number): void {
    for (let row = this.viewport.height - 1; row > at; row--) this.copyRow(row - 1, row);
    this.erase(at);
  }

  deleteRow(at: number): void {
    for (let row = at + 1; row < this.viewport.height; row++) this.copyRow(row, row - 1);
    this.erase(this.viewport.height - 1);
  }

  deleteCharacter(): void {
    const cell = this.cellAt(this.row, this.column);
    this.copy(cell + 1, cell, this.viewport.width - 1 - this.column);
    this.erase(this.row, this.viewport.width - 1);
  }

  private cellAt(row: number, column: number): number {
    return (this.viewport.y + row) * this.screen.columns + this.viewport.x + column;
  }

  private copy(from: number, to: number, count: number): void {
    this.screen.codes.copyWithin(to, from, from + count);
    this.screen.attributes.copyWithin(to, from, from + count);
  }
}
