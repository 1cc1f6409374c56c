import { beforeEach, expect, it } from "vitest";
import { pastePiece } from "../../../../renderer/editing/selection.js";
import { typeText } from "../../../../renderer/editing/typing.js";
import { caretOf } from "../../../../renderer/store/activity.js";
import { drawingOf, placeCaret, shown, shownDocument } from "../../../../renderer/store/editor.js";
import { useToolbox } from "../../../../renderer/store/toolbox.js";
import { leave, moveTo } from "../../../../renderer/tools/gestures.js";
import { flatten } from "../../../../shared/model/document/planes.js";
import { cutOut } from "../../../../shared/model/drawing/pieces.js";
import { command, draw, keys, litPixels, noticeTexts, resetEditor, rowText } from "../../../support/editor-driver.js";

beforeEach(() => draw("text", [[4, 0]]));

it("Enter returns to the column where typing began", () => {
  typeText("one");
  keys("Enter");
  typeText("two");
  expect([rowText(0), rowText(1)]).toEqual(["  one", "  two"]);
});

it("overwrites, or inserts and leaves the next column of a menu where it is", () => {
  typeText("cart    1");
  placeCaret(3);
  typeText("o");
  keys("Insert");
  typeText("u");
  expect(rowText(0)).toBe("  court   1");
  keys("Backspace", "Delete");
  expect(rowText(0)).toBe("  cot     1");
});

it("refuses to insert into a full row", () => {
  placeCaret(0);
  typeText("x".repeat(80));
  placeCaret(0);
  keys("Insert");
  typeText("y");
  expect([rowText(0), noticeTexts()[0]]).toEqual(["x".repeat(80), expect.stringContaining("full")]);
});

it("undoes a word at a time, and takes the caret back too", () => {
  typeText("two words");
  command("undo");
  typeText("more");
  expect(rowText(0)).toBe("  two more");
});

it("hides a cell's pixels under a glyph, and shows them again when it goes", () => {
  draw("pencil", [[4, 0]]);
  draw("text", [[4, 0]]);
  typeText("A");
  expect(flatten(drawingOf()).codes[2]).toBe(0x41);
  keys("Backspace");
  expect([rowText(0), litPixels()]).toEqual(["", [[4, 0]]]);
});

it("centres a line", () => {
  typeText("MENU");
  command("centre-line");
  typeText("!");
  expect(rowText(0)).toBe(`${" ".repeat(38)}MENU!`);
});

it("acts on the row last typed in while the mouse is away at a menu", () => {
  typeText("one");
  keys("Enter");
  typeText("two");
  keys("Escape");
  moveTo({ x: 0, y: 0 });
  leave();
  command("delete-row");
  expect([rowText(0), rowText(1)]).toEqual(["  one", ""]);
});

it("inserts and deletes rows and columns, and says when something falls off", () => {
  typeText("ab");
  keys("ArrowLeft");
  command("insert-column", "insert-row");
  expect([rowText(0), rowText(1)]).toEqual(["", "  a b"]);
  command("delete-row", "delete-column");
  expect(rowText(0)).toBe("  ab");
  placeCaret(1999);
  typeText("z");
  command("insert-row");
  expect(noticeTexts().join()).toContain("gone off the screen");
});

it("letters are text as soon as Text is chosen, and shortcuts again after Esc", () => {
  resetEditor();
  keys("t", "b", "e", "n");
  expect([rowText(0), useToolbox.getState().toolId, shownDocument().screens.length]).toEqual(["ben", "text", 1]);
  keys("Escape", "t", "d", "Escape", "b");
  expect([rowText(0), useToolbox.getState().toolId]).toEqual(["bend", "pencil"]);
});

it("Alt with an arrow inserts and deletes at the caret, and the page keys change screen, while typing goes on", () => {
  keys("a", "Alt+ArrowDown", "b");
  expect([rowText(0), rowText(1)]).toEqual(["   b", "  a"]);
  command("add-screen");
  keys("PageUp", "Alt+ArrowUp", "c");
  expect([shown().index, rowText(0)]).toEqual([0, "  a c"]);
});

it("Tab goes to the next tab stop, and Shift+Tab to the one before", () => {
  const cells = ["Tab", "Tab", "ArrowRight", "Shift+Tab", "Shift+Tab", "Shift+Tab", "Shift+Tab"].map((key) => {
    keys(key);
    return caretOf(shown())?.cell;
  });
  expect(cells).toEqual([8, 16, 17, 16, 8, 0, 0]);
});

it("undo brings back a word that was typed and then backspaced", () => {
  keys("H", "i", "Backspace", "Backspace", "Control+z");
  expect(rowText(0)).toBe("  Hi");
});

it("a copied piece is pasted at the caret, and typing goes on after it", () => {
  keys("H", "i", "Enter");
  pastePiece(cutOut(drawingOf(), { x: 4, y: 0, width: 4, height: 4 }), { x: 4, y: 0 });
  keys("n");
  expect([rowText(0), rowText(1)]).toEqual(["  Hi", "  Hin"]);
});
