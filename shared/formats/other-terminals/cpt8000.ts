// The display driver of CompuPak, the CP/M of the CPT 8000 word processor, from its overview.
import { SPACE } from "../../machine/screen/cell.js";
import { DEL, DOWN, ESC, HOME, LEFT, RETURN, RIGHT, UP } from "../../machine/terminal/codes.js";
import type { Display } from "./display.js";
import { coordinate, type ByteConsumer, type OtherTerminal } from "./terminal.js";

const LINE_START = 0x06;
const RETYPE = 0x12;
const REVERSE_SCREEN = 0x14;
const ERASE_TO_NEXT_LINE = 0x15;
const ERASE_LINE = 0x18;
const END_OF_MESSAGE = 0x23;

/** The Kaypro glyph that is most like what the CPT shows for each code: ¡ æ ¶ † ↓ ¶ ↑ ½. */
const SHOWN_AS: Readonly<Partial<Record<string, string>>> = {
  "\\": "!",
  "^": "a",
  _: "\x1e",
  "`": "+",
  "{": "\x0b",
  "|": "\x1e",
  "}": "^",
  "~": "/",
};

const CONTROLS: Readonly<Partial<Record<number, (display: Display) => void>>> = {
  [LINE_START]: (display) => (display.column = 0),
  [LEFT]: (display) => display.moveTo(display.row, display.column - 1),
  [DOWN]: (display) => display.lineFeed(),
  [UP]: (display) => display.moveTo(display.row - 1, display.column),
  [RIGHT]: (display) => display.print(SPACE),
  [RETURN]: (display) => display.newLine(),
  [RETYPE]: (display) => display.copyRow(display.row, Math.min(display.row + 1, display.viewport.height - 1)),
  [REVERSE_SCREEN]: (display) => display.unsupported.add("a reversal of the whole screen"),
  [ERASE_TO_NEXT_LINE]: (display) => {
    display.erase(display.row, display.column);
    display.newLine();
  },
  [ERASE_LINE]: (display) => {
    display.erase(display.row);
    display.column = 0;
  },
  [HOME]: (display) => display.moveTo(0, 0),
};

function print(display: Display, code: number): void {
  const other = code >= DEL ? "?" : SHOWN_AS[String.fromCharCode(code)];
  if (other) display.unsupported.add("the CPT's own characters (shown as the nearest glyph, or ?)");
  display.print(other?.charCodeAt(0) ?? code);
}

function* escape(display: Display, letter: string): ByteConsumer {
  if (letter === "=") {
    display.moveTo(yield* coordinate(), yield* coordinate());
  } else if (letter === "*") {
    display.eraseRows();
    display.moveTo(0, 0);
  } else if (letter === "E") {
    display.unsupported.add("a message for the status line");
    while ((yield) !== END_OF_MESSAGE);
  } else {
    display.unsupported.add("sequences that the CPT lacks");
  }
}

export const cpt8000: OtherTerminal = {
  id: "cpt8000",
  label: "CPT 8000 CompuPak",
  name: "the CPT",
  columns: 80,
  rows: 53,
  switches: [],
  substitutes: { "\\": "/", "^": "'", _: "-", "`": "'", "{": "(", "|": "!", "}": ")", "~": "-" },
  clear: "\x1b*",
  move: "\x1b=",
  powerOn: (display) =>
    function* (byte): ByteConsumer {
      if (byte >= SPACE) print(display, byte);
      else if (byte === ESC) yield* escape(display, String.fromCharCode(yield));
      else CONTROLS[byte]?.(display);
    },
};
