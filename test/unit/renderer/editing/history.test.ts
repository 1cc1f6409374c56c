import { beforeEach, describe, expect, it } from "vitest";
import { fillSlot } from "../../../../renderer/editing/glyphs.js";
import { gestureOf } from "../../../../renderer/store/activity.js";
import { canUndo, isUnsaved, shown, shownDocument } from "../../../../renderer/store/editor.js";
import { command, drag, draw, keys, litPixels } from "../../../support/editor-driver.js";

it("adding, moving and deleting screens undo like strokes, and show the screen that changed", () => {
  const lit = () => shownDocument().screens.map((screen) => litPixels(screen).length);
  draw("pencil", [[0, 0]]);
  command("add-screen", "move-screen-earlier");
  expect(lit()).toEqual([0, 1]);
  command("next-screen", "delete-screen");
  expect(lit()).toEqual([0]);
  command("undo");
  expect([lit(), shown().index]).toEqual([[0, 1], 1]);
  command("undo", "undo");
  expect(lit()).toEqual([1]);
});

it("five thousand strokes can all be undone", { tags: "slow" }, () => {
  for (let stroke = 0; stroke < 5000; stroke++) drag([[stroke % 160, Math.floor(stroke / 160)]]);
  command(...Array(4999).fill("undo"));
  expect(litPixels()).toEqual([[0, 0]]);
});

it("undo and redo go to the screen that they change", () => {
  draw("pencil", [[0, 0]]);
  command("add-screen");
  drag([[1, 1]]);
  command("previous-screen", "undo");
  expect([shown().index, litPixels()]).toEqual([1, []]);
  command("previous-screen", "redo");
  expect([shown().index, litPixels()]).toEqual([1, [[1, 1]]]);
  command("previous-screen");
  drag([[2, 2]]);
  command("next-screen", "undo");
  expect([shown().index, litPixels()]).toEqual([0, [[0, 0]]]);
});

it("undoing a change to no screen stays on the screen in view", () => {
  command("add-screen");
  fillSlot({ code: 0x41 });
  command("previous-screen", "undo");
  expect([shown().index, shownDocument().palette[0].code]).toEqual([0, 0x80]);
});

describe("a stroke of the keyboard's pen", () => {
  beforeEach(() => keys("b", "Enter", ...Array(12).fill("ArrowRight")));

  it.each(["tool-line", "paint-on-dim", "add-screen", "select-all", "next-ink", "slot-3", "export"])(
    "is kept by %s",
    (id) => {
      command(id);
      expect([litPixels(shownDocument().screens[0]).length, gestureOf(shown())]).toEqual([13, null]);
    },
  );

  it("is kept by a click of the mouse, and does not run on to it", () => {
    drag([[0, 0]]);
    expect(litPixels()).toHaveLength(14);
  });

  it("goes on after a zoom", () => {
    keys("+", "ArrowRight");
    expect(litPixels()).toHaveLength(14);
  });

  it("is taken back by undo, and brought back by redo", () => {
    keys("Control+z");
    expect(litPixels()).toEqual([]);
    keys("Control+y");
    expect(litPixels()).toHaveLength(13);
  });

  it("is dropped by Esc, which leaves the document clean", () => {
    expect(isUnsaved()).toBe(true);
    keys("Escape");
    expect([litPixels(), isUnsaved(), canUndo()]).toEqual([[], false, false]);
  });
});
