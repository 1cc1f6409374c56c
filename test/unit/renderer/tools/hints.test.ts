import { describe, expect, it } from "vitest";
import { addEmptyLayer, duplicateLayer, mergeDown, toggleShown } from "../../../../renderer/editing/layers.js";
import { moveLayerTo } from "../../../../renderer/editing/moving.js";
import { duplicateScreen } from "../../../../renderer/editing/sharing.js";
import { drawingOf, finishGesture, redoStep, showWholeLayer, undoStep } from "../../../../renderer/store/editor.js";
import { chooseTool, setToolValues } from "../../../../renderer/tools/choices.js";
import { grabHandle, moveTo } from "../../../../renderer/tools/gestures.js";
import { differingCells } from "../../../../shared/machine/screen/screen.js";
import { hintsOf } from "../../../../shared/model/document/hints.js";
import { flatten } from "../../../../shared/model/document/planes.js";
import { drag, draw, path } from "../../../support/editor-driver.js";
import { screenOfLines } from "../../../support/line-drawings.js";

function hints() {
  return hintsOf(drawingOf()).map(({ from, to, lit }) => `${lit ? "L" : "D"} ${from.x},${from.y} ${to.x},${to.y}`);
}

function expectHintsToDrawThePicture() {
  expect(hints()).not.toEqual([]);
  expect(differingCells(screenOfLines(hintsOf(drawingOf())), flatten(drawingOf()))).toEqual([]);
}

describe("the lines that a tool leaves as hints draw just what it drew", () => {
  it.each([
    ["line", {}],
    ["line", { size: 2 }],
    ["line", { size: 3, symmetry: "both" }],
    ["line", { symmetry: "across" }],
    ["pencil", { symmetry: "down" }],
    ["rectangle", {}],
    ["bar", { direction: "down-left" }],
    ...["line", "rounded", "heavy", "solid"].map((frameStyle) => ["frame", { frameStyle }]),
  ])("%s with %o", (tool, values) => {
    draw(tool, path("12,9 40,70 71,33"), values);
    expectHintsToDrawThePicture();
  });

  it("with light and dark lines in turn", () => {
    draw("line", path("0,0 90,50"));
    draw("line", path("0,50 90,0"), { ink: "clear" });
    draw("eraser", path("30,0 30,50"));
    draw("line", path("45,0 45,50"), { ink: "light" });
    expectHintsToDrawThePicture();
    expect(hints().at(-2)).toBe("D 30,0 30,50");
  });
});

it.each([
  ["ellipse", {}],
  ["line", { pattern: "own" }],
  ["line", { size: 9 }],
  ["frame", { frameStyle: "stars" }],
])("%s with %o is not made of lines, and leaves no hints", (tool, values) => {
  draw(tool, path("12,9 71,33"), values);
  expect(hints()).toEqual([]);
});

it("hints are added when the drag ends, and not at each move", () => {
  chooseTool("line");
  drag(path("1,1 20,5 30,9"), { lift: false });
  expect(hints()).toEqual([]);
  drag([[99, 99]], { lift: false });
  expect(hints()).toEqual(["L 1,1 30,9"]);
});

it("undo takes a hint back, and redo brings it again", () => {
  draw("line", path("1,1 30,9"));
  draw("line", path("5,40 70,9"));
  undoStep();
  expect(hints()).toEqual(["L 1,1 30,9"]);
  redoStep();
  expect(hints()).toEqual(["L 1,1 30,9", "L 5,40 70,9"]);
});

it("an adjusted shape's hints take the place of its earlier ones", () => {
  draw("line", path("1,60 30,69"));
  draw("line", path("10,10 50,30"));
  moveTo({ x: 50, y: 30 });
  grabHandle(0);
  moveTo({ x: 90, y: 20 });
  finishGesture();
  expect(hints()).toEqual(["L 1,60 30,69", "L 10,10 90,20"]);
  setToolValues({ size: 9 });
  expect(hints()).toEqual(["L 1,60 30,69"]);
});

it("hints move with their layer, and stay in place when it grows", () => {
  draw("line", path("1,1 30,9"));
  moveLayerTo({ x: 21, y: 14 });
  draw("line", path("0,0 40,3"));
  expect(hints()).toEqual(["L 22,15 51,23", "L 0,0 40,3"]);
});

it("a line drawn while the whole layer is shown is remembered in the screen's pixels", () => {
  showWholeLayer(true);
  draw("line", path("30,30 90,55"));
  expectHintsToDrawThePicture();
});

it("hints are copied and merged with their layers, and those of a hidden layer do not count", () => {
  draw("line", path("1,1 30,9"));
  duplicateLayer();
  moveLayerTo({ x: 3, y: 20 });
  addEmptyLayer();
  draw("line", path("90,90 100,2"));
  toggleShown(0);
  expect(hints()).toEqual(["L 4,21 33,29", "L 90,90 100,2"]);
  toggleShown(0);
  mergeDown();
  mergeDown();
  duplicateScreen();
  expect(drawingOf().layers).toHaveLength(1);
  expect(hints()).toEqual(["L 1,1 30,9", "L 4,21 33,29", "L 90,90 100,2"]);
});
