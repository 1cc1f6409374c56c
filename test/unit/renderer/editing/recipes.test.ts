import { expect, it } from "vitest";
import { importChart } from "../../../../renderer/dialogs/insert/charts.js";
import { changeRecipe, changeRecipeValues, currentRecipe } from "../../../../renderer/editing/recipes.js";
import { addScreens } from "../../../../renderer/editing/screens.js";
import {
  drawingOf,
  finishGesture,
  loadDocument,
  settle,
  shown,
  shownDocument,
} from "../../../../renderer/store/editor.js";
import { placementOf, stackOf } from "../../../../renderer/store/layers.js";
import { useNotices } from "../../../../renderer/store/notices.js";
import { isRecipePanelOpen } from "../../../../renderer/store/recipe-panel.js";
import { useToolbox } from "../../../../renderer/store/toolbox.js";
import { currentHandles, grabHandle, moveTo } from "../../../../renderer/tools/gestures.js";
import { latin1Bytes } from "../../../../shared/base/bytes.js";
import { LIMITS } from "../../../../shared/base/limits.js";
import { upTo } from "../../../../shared/base/numbers.js";
import { decodeDocument, encodeDocument } from "../../../../shared/formats/kaypaint/kaypaint.js";
import { drawChart } from "../../../../shared/generators/charts/chart.js";
import { samePlanes } from "../../../../shared/model/document/planes.js";
import type { LettersRecipe } from "../../../../shared/model/document/recipe.js";
import { layeredDrawing } from "../../../../shared/model/document/stack.js";
import { command, drag, draw, keys, litPixels, noticeTexts } from "../../../support/editor-driver.js";

const names = () => stackOf(shown()).map(({ layer }) => layer.name);
const addWords = (letters: string) => draw("letters", [[80, 50]], { letters });
const type = (text: string) => changeRecipe({ ...(currentRecipe() as LettersRecipe), text }, "text");
const csv = (text: string) => ({ name: "sales.csv", bytes: new TextEncoder().encode(text) });

function dragCorner(...distances: [number, number][]) {
  moveTo({ x: 0, y: 0 });
  grabHandle(0);
  for (const [x, y] of distances) moveTo({ x, y });
  finishGesture();
}

it("big letters arrive as a layer named after their words, with the Move tool and their settings", () => {
  drag([[1, 1]]);
  addWords("Hello");
  expect([names(), useToolbox.getState().toolId, isRecipePanelOpen(shown())]).toEqual([
    ["Layer 1", "Hello"],
    "move",
    true,
  ]);
  keys("Escape");
  expect(isRecipePanelOpen(shown())).toBe(false);
  keys("u");
  expect(isRecipePanelOpen(shown())).toBe(true);
  keys("j");
  expect(isRecipePanelOpen(shown())).toBe(false);
});

it("a run of typing is one step to undo, and the layer's name follows it", () => {
  addWords("A");
  for (const text of ["B", "Be"]) type(text);
  settle();
  type("Bee");
  command("undo");
  expect(names()).toEqual(["Be"]);
  command("undo");
  expect(names()).toEqual(["A"]);
});

it("a change keeps a moved layer where it is, and reaches every screen that shares it", () => {
  addWords("A");
  keys("ArrowRight", "ArrowDown");
  const before = litPixels();
  addScreens([layeredDrawing(stackOf(shown()))]);
  type("WWW");
  expect(litPixels(shownDocument().screens[0])).toEqual(litPixels());
  expect(litPixels()).not.toEqual(before);
  type("A");
  expect(shownDocument().screens.map((screen) => litPixels(screen))).toEqual([before, before]);
});

it("a locked layer has no handles, and refuses a change", () => {
  addWords("A");
  command("lock-layer");
  type("B");
  expect([names(), currentHandles(), noticeTexts()]).toEqual([["A"], [], [expect.stringContaining("locked")]]);
});

it("a chart is not selected as it arrives, so Backspace leaves it", () => {
  command("select-all", "chart");
  const placed = shownDocument();
  keys("Backspace", "Delete");
  expect([shown().selection, shownDocument() === placed]).toEqual([null, true]);
});

it("a chart that is dragged too small for its bars stays as it last fitted", () => {
  importChart(
    csv(
      upTo(40)
        .map((row) => `r${row},${row}`)
        .join("\n"),
    ),
  );
  dragCorner([-40, 0], [-96, 0]);
  expect([names(), placementOf(shown()).layer.width]).toEqual([["sales"], 120]);
});

it("a table that cannot be charted arrives empty, is saved, and is drawn once a setting mends it", () => {
  importChart(csv("a;1,234\nb;2,345"));
  expect([litPixels(), isRecipePanelOpen(shown())]).toEqual([[], true]);
  loadDocument(decodeDocument(encodeDocument(shownDocument())));
  changeRecipeValues({ decimal: "comma" });
  expect(samePlanes(drawingOf(), drawChart("a,1.234\nb,2.345").planes)).toBe(true);
});

it("a table that is too long to keep is charted as plain paint, with a notice", () => {
  importChart(csv(`a,1\nb,2${"\n".repeat(LIMITS.recipeData)}`));
  expect([currentRecipe(), noticeTexts()]).toEqual([null, [expect.stringMatching(/^sales.csv: .*plain paint/)]]);
});

it("an ARTIE font is saved with its letters, and is offered again", () => {
  const font = {
    name: "Dots",
    height: 1,
    gap: 1,
    shapes: new Map([
      [" ", ["."]],
      ["A", ["##"]],
    ]),
  };
  useToolbox.setState({ loadedFonts: [font] });
  draw("letters", [[80, 50]], { letters: "A", letterFont: "font-3" });
  useToolbox.setState({ loadedFonts: [] });
  loadDocument(decodeDocument(encodeDocument(shownDocument())));
  draw("letters", [[10, 10]]);
  expect(litPixels()).toEqual([
    [9, 10],
    [10, 10],
    [79, 50],
    [80, 50],
  ]);
});

it("a table whose code page is in doubt can be read again in the other, from its notice", () => {
  importChart({ name: "sales.csv", bytes: latin1Bytes("Po\xe8,5\nRok,7") });
  expect(currentRecipe()).toMatchObject({ data: "Poè,5\nRok,7" });
  useNotices.getState().notices[0].action!.run();
  expect(currentRecipe()).toMatchObject({ data: "Poč,5\nRok,7" });
});
