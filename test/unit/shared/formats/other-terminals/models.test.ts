// Each case is a statement of the terminal's manual.
import { describe, expect, test } from "vitest";
import { cpt8000 } from "../../../../../shared/formats/other-terminals/cpt8000.js";
import { pcw } from "../../../../../shared/formats/other-terminals/pcw.js";
import { typeOn } from "../../../../../shared/formats/other-terminals/terminal.js";
import { INVERSE, UNDERLINE } from "../../../../../shared/machine/screen/cell.js";

/** In these streams "$" stands for ESC. */
const typed = (terminal, stream: string) => typeOn(terminal, Buffer.from(stream.replaceAll("$", "\x1b"), "latin1"));
const at = (row: number, column: number) => String.fromCharCode(32 + row, 32 + column);
const spaces = (count: number) => " ".repeat(count);

/** The rows that have something on them, by number. */
function rowsAfter(terminal, stream: string) {
  const { codes, columns, rows } = typed(terminal, stream).display.screen;
  const textOf = (row: number) => String.fromCharCode(...codes.subarray(row * columns, (row + 1) * columns)).trimEnd();
  return Object.fromEntries(Array.from({ length: rows }, (_, row) => [row, textOf(row)]).filter(([, text]) => text));
}

describe("on the PCW", () => {
  const grid = `abc\r\ndef\r\nghi$Y${at(1, 1)}`;

  test.each([
    ["CR stays on its row and LF in its column", "ab\rc\nd", { 0: "cb", 1: " d" }],
    ["other control codes are ignored", "a\x07\x0b\x0c\x18\x1eb", { 0: "ab" }],
    ["ESC A to D move, and stop at the edges", "$A$Da$B$Cb$A$D$Dc", { 0: "ac", 1: "  b" }],
    ["ESC E clears without moving", "ab$Ec", { 0: "  c" }],
    ["ESC H goes home", `${grid}$Hx`, { 0: "xbc", 1: "def", 2: "ghi" }],
    ["ESC I scrolls down from the top", "a$Ib", { 0: " b", 1: "a" }],
    ["ESC J erases to the end of the page", `${grid}$J`, { 0: "abc", 1: "d" }],
    ["ESC K erases to the end of the line", `${grid}$K`, { 0: "abc", 1: "d", 2: "ghi" }],
    ["ESC L inserts a line", `${grid}$Lx`, { 0: "abc", 1: " x", 2: "def", 3: "ghi" }],
    ["ESC M deletes a line", `${grid}$Mx`, { 0: "abc", 1: "gxi" }],
    ["ESC N deletes a character", `${grid}$N`, { 0: "abc", 1: "df", 2: "ghi" }],
    ["ESC d erases up to and including the cursor", `${grid}$d`, { 1: "  f", 2: "ghi" }],
    ["ESC l erases the line", `${grid}$lx`, { 0: "abc", 1: " x", 2: "ghi" }],
    ["ESC o erases the line up to the cursor", `${grid}$o`, { 0: "abc", 1: "  f", 2: "ghi" }],
    ["ESC j and k save and restore the cursor", "a$j\r\nb$kc", { 0: "ac", 1: "b" }],
    ["ESC Y stops at the edges, above the status line", `$w$Y${at(60, 94)}a`, { 30: `${spaces(89)}a` }],
    ["ESC 0 gives the status line to the text", `$0$Y${at(60, 0)}a`, { 31: "a" }],
    ["the last column wraps", `$Y${at(0, 89)}ab`, { 0: `${spaces(89)}a`, 1: "b" }],
    ["the last column is overwritten after ESC w", `$w$Y${at(0, 89)}ab`, { 0: `${spaces(89)}b` }],
    ["BS wraps back, but not from the top row", "\ba\r\n\bb", { 0: `a${spaces(88)}b` }],
    ["LF on the bottom row scrolls", `a\r\nb$Y${at(30, 0)}\nc`, { 0: "b", 30: "c" }],
    ["ESC x makes the screen 24 x 80", `$x$w$Y${at(30, 89)}a`, { 23: `${spaces(79)}a` }],
    ["a viewport holds moves and erasing", `${grid}$X${at(1, 1)}${at(1, 0)}$E$w$Hx`, { 0: "abc", 1: "dxf", 2: "g i" }],
    ["ESC before any other character shows it", "$*$=", { 0: "*=" }],
    ["parameters are not shown", "$2a$3b$b?$c\0$e$fx", { 0: "x" }],
    ["TYPE expands tabs and stops at 1Ah", "a\tb\x1ac", { 0: `a${spaces(7)}b` }],
  ])("%s", (_, stream, rows) => {
    expect(rowsAfter(pcw, stream)).toEqual(rows);
  });

  test("inverse and underline switch apart", () => {
    const { attributes } = typed(pcw, "$pa$rb$qc$ud").display.screen;
    expect([...attributes.subarray(0, 4)]).toEqual([INVERSE, INVERSE | UNDERLINE, UNDERLINE, 0]);
  });
});

describe("on the CPT", () => {
  test.each([
    ["CR also moves down", "ab\rc", { 0: "ab", 1: "c" }],
    ["LF keeps the column", "ab\nc", { 0: "ab", 1: "  c" }],
    ["06h returns to the start of the line", "ab\x06c", { 0: "cb" }],
    ["08h moves left and 0Bh up", "\nab\b\x0bc", { 0: " c", 1: "ab" }],
    ["0Ch acts as the space bar", "abc\x06\x0c", { 0: " bc" }],
    ["12h copies the line down, leaving the cursor", "ab\x12c", { 0: "abc", 1: "ab" }],
    ["15h clears the rest of the line and starts the next", "abc\b\b\x15d", { 0: "a", 1: "d" }],
    ["18h clears the line and returns", "abc\x18d", { 0: "d" }],
    ["1Eh goes home", "ab\r\x1ec", { 0: "cb" }],
    ["ESC * clears and goes home", "\rab$*c", { 0: "c" }],
    ["ESC = takes the row, then the column", `$=${at(52, 3)}a`, { 52: "   a" }],
    ["a message for the status line stays off the screen", "a$E7RIBBON#b", { 0: "ab" }],
    ["the 53rd line is the last", `a\rb$=${at(52, 0)}\rc`, { 0: "b", 52: "c" }],
  ])("%s", (_, stream, rows) => {
    expect(rowsAfter(cpt8000, stream)).toEqual(rows);
  });

  test("eight ASCII characters show as something else", () => {
    const ascii = Array.from({ length: 94 }, (_, index) => 33 + index);
    const changed = ascii.filter((code) => typeOn(cpt8000, Uint8Array.of(code)).display.screen.codes[0] !== code);
    expect(String.fromCharCode(...changed)).toBe("\\^_`{|}~");
  });
});
