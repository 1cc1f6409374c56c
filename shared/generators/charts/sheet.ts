// What every kind of chart draws on.
import { foldToAscii } from "../../base/fold-to-ascii.js";
import { clamp } from "../../base/numbers.js";
import { counted, someOf } from "../../base/wording.js";
import { DIM } from "../../machine/screen/cell.js";
import { cellOfPixel, type Plot, type Size } from "../../machine/screen/geometry.js";
import {
  blankPlanes,
  columnsOf,
  isEmptyCell,
  NO_GLYPH,
  type Planes,
  rowsOf,
  setPixel,
} from "../../model/document/planes.js";
import { writeText } from "../../model/drawing/text.js";
import { quoted } from "./table.js";

export class Sheet {
  readonly planes: Planes;
  readonly columns: number;
  readonly lastRow: number;
  private readonly otherNotices: string[] = [];
  private readonly shortened = new Set<string>();
  private readonly folded = new Set<string>();

  constructor(size: Size) {
    this.planes = blankPlanes(size);
    this.columns = columnsOf(size);
    this.lastRow = rowsOf(size) - 1;
  }

  /** Lights pixels. A cell is dim or bright as a whole, so the last ink in it decides. */
  ink(dim = false): Plot {
    return (x, y) => {
      if (x < 0 || y < 0 || x >= this.planes.width || y >= this.planes.height) return;
      setPixel(this.planes, x, y, true);
      this.planes.attributes[cellOfPixel(x, y, this.columns)] = dim ? DIM : 0;
    };
  }

  readonly erase: Plot = (x, y) => setPixel(this.planes, x, y, false);

  /** Whether a pixel's cell is empty and has no text beside it, where a dot would pass for a decimal point. */
  isClearAt(x: number, y: number): boolean {
    const cell = cellOfPixel(x, y, this.columns);
    return isEmptyCell(this.planes, cell) && [cell - 1, cell + 1].every((at) => this.planes.glyphs[at] === NO_GLYPH);
  }

  /** The user's text in the Kaypro's characters. */
  ascii(text: string): string {
    const { text: plain, changed } = foldToAscii(text.replace(/\p{Cc}/gu, " "));
    if (changed) this.folded.add(text);
    return plain;
  }

  truncate(text: string, room: number): string {
    if (text.length <= room) return text;
    this.shortened.add(text);
    return `${text.slice(0, room - 1)}.`;
  }

  write(row: number, column: number, text: string, attributes = 0): void {
    writeText(this.planes, row, column, text, attributes);
  }

  /** Writes text with its middle at pixel `x`, or as near as the edges allow. */
  centre(row: number, x: number, text: string, attributes = 0): void {
    this.write(row, clamp(Math.floor((x - text.length + 1) / 2), 0, this.columns - text.length), text, attributes);
  }

  addNotice(notice: string): void {
    this.otherNotices.push(notice);
  }

  get notices(): string[] {
    const about = (texts: Set<string>, what: string): string[] =>
      texts.size > 0 ? [`${what} ${counted(texts.size, "label")}: ${someOf([...texts].map(quoted))}.`] : [];
    return [
      ...this.otherNotices,
      ...about(this.folded, "Replaced characters that the Kaypro lacks in"),
      ...about(this.shortened, "Shortened"),
    ];
  }
}
