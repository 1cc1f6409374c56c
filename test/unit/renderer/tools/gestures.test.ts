import { describe, expect, it } from "vitest";
import { gestureOf } from "../../../../renderer/store/activity.js";
import { useCursor } from "../../../../renderer/store/cursor.js";
import { drawingOf, editorState, isUnsaved, shown, shownDocument } from "../../../../renderer/store/editor.js";
import { toolValuesOf } from "../../../../renderer/store/toolbox.js";
import { chooseTool, setToolValues } from "../../../../renderer/tools/choices.js";
import { moveTo } from "../../../../renderer/tools/gestures.js";
import { hoverOutcome } from "../../../../renderer/tools/hover.js";
import { TOOLS } from "../../../../renderer/tools/registry.js";
import { addDotStamp, command, drag, draw, litPixels, resetEditor } from "../../../support/editor-driver.js";

describe.each(TOOLS.map(({ id }) => id))("the %s tool", (tool) => {
  function prepare() {
    draw("line", [
      [84, 40],
      [84, 60],
    ]);
    addDotStamp();
    chooseTool(tool);
    setToolValues({ ink: "flip" });
    moveTo({ x: 80, y: 48 });
    return editorState().history;
  }

  it("changes nothing while it hovers, or when Esc cancels it", () => {
    const before = prepare();
    moveTo({ x: 5, y: 5 });
    drag(
      [
        [72, 42],
        [100, 70],
      ],
      { lift: false },
    );
    command("cancel");
    expect(editorState().history).toBe(before);
    expect(gestureOf(shown())).toBeNull();
  });

  it("does by keyboard what it does by mouse, in at most one step", () => {
    prepare();
    const before = shown();
    command("pen");
    const dragged = gestureOf(shown()) !== null;
    if (dragged) command("leap-down-and-right", "pen");
    const [byKeys, { x, y }] = [shown(), useCursor.getState().at];
    expect(byKeys).not.toEqual(before);
    if (byKeys.document !== before.document) command("undo");
    expect(shownDocument()).toBe(before.document);

    resetEditor();
    prepare();
    drag([
      [80, 48],
      [x, y],
    ]);
    expect(shown()).toEqual(byKeys);
  });
});

it("a stroke that changes nothing is no step, and leaves the document clean", () => {
  draw("eraser", [
    [0, 0],
    [50, 50],
  ]);
  expect(isUnsaved()).toBe(false);
});

it("a drag far off the canvas draws the part that is on it", () => {
  draw(
    "rectangle",
    [
      [150, 90],
      [1e6, 1e6],
    ],
    { filled: true },
  );
  expect(litPixels()).toHaveLength(100);
});

it("each tool keeps its own pattern, ink and size, and all share the mirror", () => {
  chooseTool("fill");
  setToolValues({ pattern: "shade25", ink: "flip", symmetry: "across" });
  chooseTool("eraser");
  setToolValues({ size: 9 });
  draw("line", [
    [0, 0],
    [9, 0],
  ]);
  expect(litPixels()).toHaveLength(20);
  chooseTool("fill");
  expect(toolValuesOf()).toEqual({ pattern: "shade25", ink: "flip", symmetry: "across" });
});

it("the hover preview follows the options, and after an edit waits for the next move", () => {
  moveTo({ x: 20, y: 20 });
  command("larger-brush");
  expect(litPixels(drawingOf(hoverOutcome().preview))).toHaveLength(4);
  drag([[20, 20]]);
  expect(hoverOutcome()).toEqual({});
  moveTo({ x: 40, y: 20 });
  expect(litPixels(drawingOf(hoverOutcome().preview))).toHaveLength(8);
});
