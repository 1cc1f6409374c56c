import { SPACE } from "../screen/cell.js";
import type { Point } from "../screen/geometry.js";
import { COORDINATE_BIAS, ESC, ESCAPE, FIRST_MODE_DIGIT, isPrintableLowGlyph, type Mode, MODES, TAB } from "./codes.js";

export interface LineCommand {
  readonly from: Point;
  readonly to: Point;
  readonly lit: boolean;
}

export type Command =
  | { readonly kind: "print"; readonly code: number }
  | { readonly kind: "control"; readonly code: number }
  | { readonly kind: "move"; readonly row: number; readonly column: number }
  | { readonly kind: "mode"; readonly mode: Mode; readonly on: boolean }
  | { readonly kind: "pixel"; readonly at: Point; readonly lit: boolean }
  | ({ readonly kind: "line" } & LineCommand)
  | { readonly kind: "insertRow" }
  | { readonly kind: "deleteRow" }
  /** A sequence that Kaypro's ROMs take in and do nothing with; `bytes` follow the ESC. */
  | { readonly kind: "unknown"; readonly bytes: readonly number[] };

interface Sequence {
  readonly argumentCount: number;
  /** Nothing, when the arguments mean nothing. */
  readonly parse?: (args: readonly number[]) => Command | undefined;
}

/** The firmware subtracts in eight bits, so a byte below the bias is a large coordinate. */
function coordinate(byte: number): number {
  return (byte - COORDINATE_BIAS) & 0xff;
}

function point(y: number, x: number): Point {
  return { x: coordinate(x), y: coordinate(y) };
}

function modeSwitch(on: boolean): Sequence {
  const parse = ([digit]: readonly number[]): Command | undefined => {
    const mode = MODES.find((_, index) => index === digit - FIRST_MODE_DIGIT);
    return mode && { kind: "mode", mode, on };
  };
  return { argumentCount: 1, parse };
}

function pixel(lit: boolean): Sequence {
  return { argumentCount: 2, parse: ([y, x]) => ({ kind: "pixel", at: point(y, x), lit }) };
}

function line(lit: boolean): Sequence {
  return {
    argumentCount: 4,
    parse: ([y1, x1, y2, x2]) => ({ kind: "line", from: point(y1, x1), to: point(y2, x2), lit }),
  };
}

const SEQUENCES: ReadonlyMap<number, Sequence> = new Map<number, Sequence>([
  [
    ESCAPE.move,
    {
      argumentCount: 2,
      parse: ([row, column]) => ({ kind: "move", row: coordinate(row), column: coordinate(column) }),
    },
  ],
  [ESCAPE.on, modeSwitch(true)],
  [ESCAPE.off, modeSwitch(false)],
  [ESCAPE.lightPixel, pixel(true)],
  [ESCAPE.clearPixel, pixel(false)],
  [ESCAPE.lightLine, line(true)],
  [ESCAPE.clearLine, line(false)],
  [ESCAPE.insertRow, { argumentCount: 0, parse: () => ({ kind: "insertRow" }) }],
  [ESCAPE.deleteRow, { argumentCount: 0, parse: () => ({ kind: "deleteRow" }) }],
  [ESCAPE.alphaSet, { argumentCount: 0 }],
  [ESCAPE.graphicSet, { argumentCount: 0 }],
]);
const ANY_OTHER_SEQUENCE: Sequence = { argumentCount: 4 };
const LETTER_BITS = 0x7f;

/** Tabs are the BDOS's business: to the ROM, one that gets past it is another low glyph. */
function prints(byte: number): boolean {
  return byte >= SPACE || byte === TAB || isPrintableLowGlyph(byte);
}

/** Groups the bytes that reach the ROM into commands. */
export class Parser {
  /** The bytes since ESC, while a sequence is open. */
  #open: number[] | undefined;

  get inSequence(): boolean {
    return this.#open !== undefined;
  }

  copy(): Parser {
    const copy = new Parser();
    copy.#open = this.#open?.slice();
    return copy;
  }

  /** The command that this byte completes, if any. */
  feed(byte: number): Command | undefined {
    if (this.#open) return this.#continueSequence(this.#open, byte);
    if (byte !== ESC) return { kind: prints(byte) ? "print" : "control", code: byte };
    this.#open = [];
    return undefined;
  }

  #continueSequence(bytes: number[], byte: number): Command | undefined {
    bytes.push(byte);
    const sequence = SEQUENCES.get(bytes[0] & LETTER_BITS) ?? ANY_OTHER_SEQUENCE;
    if (bytes.length <= sequence.argumentCount) return undefined;
    this.#open = undefined;
    return sequence.parse?.(bytes.slice(1)) ?? { kind: "unknown", bytes };
  }
}
