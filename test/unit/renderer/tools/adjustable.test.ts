import { describe, expect, it } from "vitest";
import { finishGesture, shownDocument } from "../../../../renderer/store/editor.js";
import { setToolValues } from "../../../../renderer/tools/choices.js";
import { currentHandles, grabHandle, moveTo } from "../../../../renderer/tools/gestures.js";
import { upTo } from "../../../../shared/base/numbers.js";
import { command, drag, draw, keys, litPixels, type Pixel, resetEditor } from "../../../support/editor-driver.js";

/** What a tool draws over a dot, on a fresh screen. */
function drawn(tool: string, points: Pixel[], values = {}) {
  resetEditor();
  draw("pencil", [[20, 20]]);
  draw(tool, points, values);
  return litPixels();
}

function dragHandle(index: number, across: number, down: number) {
  moveTo({ x: 100, y: 50 });
  grabHandle(index);
  moveTo({ x: 100 + across, y: 50 + down });
  finishGesture();
}

describe.each(["line", "rectangle", "ellipse", "bar", "frame"])("a %s", (tool) => {
  it("is adjusted by its handle as if it had been drawn there, and undo takes that back", () => {
    const wanted = drawn(tool, [
      [20, 20],
      [70, 48],
    ]);
    const first = drawn(tool, [
      [20, 20],
      [60, 60],
    ]);
    dragHandle(0, 10, -12);
    expect(litPixels()).toEqual(wanted);
    command("undo");
    expect([litPixels(), currentHandles().length > 0]).toEqual([first, true]);
  });

  it("is moved by the keyboard, and what it covered comes back", () => {
    const wanted = drawn(tool, [
      [36, 20],
      [76, 60],
    ]);
    drawn(tool, [
      [20, 20],
      [60, 60],
    ]);
    keys(...currentHandles().map(() => "h"), ...Array(tool === "frame" ? 1 : 2).fill("Shift+ArrowRight"), "Enter");
    expect(litPixels()).toEqual(wanted);
  });

  it.each(["Escape", "Control+s", "b", "n", "Shift+3", "Control+Shift+n"])(
    "loses its handles at %s, and stays",
    (key) => {
      const wanted = drawn(tool, [
        [20, 20],
        [60, 60],
      ]);
      keys(key);
      expect([currentHandles(), litPixels(shownDocument().screens[0])]).toEqual([[], wanted]);
    },
  );
});

it.each([
  ["rectangle", { size: 3, pattern: "shade50", filled: true }],
  ["line", { size: 4 }],
  ["bar", { depth: 12, full: true }],
  ["frame", { frameStyle: "heavy" }],
])("a %s takes changes of its options", (tool, values) => {
  const wanted = drawn(
    tool,
    [
      [20, 20],
      [60, 60],
    ],
    values,
  );
  drawn(tool, [
    [20, 20],
    [60, 60],
  ]);
  setToolValues(values);
  expect(litPixels()).toEqual(wanted);
});

it("another ink is for the next shape", () => {
  const wanted = drawn("rectangle", [
    [20, 20],
    [60, 60],
  ]);
  setToolValues({ ink: "clear" });
  expect([litPixels(), currentHandles()]).toEqual([wanted, []]);
});

it("only the last shape is adjusted", () => {
  const first = drawn("line", [
    [0, 0],
    [9, 0],
  ]);
  drag([
    [0, 40],
    [9, 40],
  ]);
  dragHandle(0, -5, 0);
  expect(litPixels()).toEqual([...first, ...upTo(5).map((x) => [x, 40])]);
});
