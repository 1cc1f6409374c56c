// What one layer's state means for work on another.
import { expect, it } from "vitest";
import { typeText } from "../../../../renderer/editing/typing.js";
import { shown } from "../../../../renderer/store/editor.js";
import { placementOf, stackOf } from "../../../../renderer/store/layers.js";
import { command, drag, draw, keys, litPixels, noticeTexts, path } from "../../../support/editor-driver.js";

function fillScreen() {
  draw("rectangle", path("0,0 159,99"), { filled: true });
}

it("a drag anywhere inside a title's handles moves the title, and not what shows between its letters", () => {
  fillScreen();
  draw("letters", path("80,50"), { letters: "I   I", letterScale: 3 });
  const { y } = placementOf(shown());
  drag(path("80,50 80,70"));
  expect(stackOf(shown()).map((placement) => placement.y)).toEqual([0, y + 20]);
});

it("the Move tool does not pick a locked layer", () => {
  fillScreen();
  command("lock-layer", "add-layer");
  draw("pencil", path("0,0"));
  draw("move", path("50,50 60,50"));
  expect([stackOf(shown()).map(({ x }) => x), noticeTexts()]).toEqual([[0, 10], []]);
});

it.each([
  ["flip-across", "159,10 140,10"],
  ["flip-down", "0,89 19,89"],
])("%s takes along what is off the screen", (id, ends) => {
  draw("line", path("0,10 19,10"));
  draw("move", path("10,10 0,10"));
  command(id, id === "flip-across" ? "align-right" : "align-left");
  expect(litPixels()).toHaveLength(20);
  expect(litPixels()).toEqual(expect.arrayContaining(path(ends)));
});

it("Clear Screen leaves a locked layer, and says so", () => {
  draw("pencil", path("1,1"));
  command("lock-layer", "add-layer");
  drag(path("9,9"));
  command("clear-screen");
  expect([litPixels(), noticeTexts()]).toEqual([[[1, 1]], ["Locked layers are not cleared."]]);
});

it("lifting a part off a shared layer says that the other screens lose it", () => {
  draw("pencil", path("1,1"));
  keys("Control+Shift+D", "Control+a", "Control+Shift+J");
  expect(noticeTexts()).toEqual([expect.stringContaining("has left the other screens")]);
});

it("the warning of lost settings stays until Undo has brought them back", () => {
  draw("letters", path("80,50"));
  draw("text", path("0,0"));
  typeText("two words");
  command("undo");
  expect(noticeTexts()).toEqual([expect.stringContaining("plain paint")]);
  command("undo");
  expect([noticeTexts(), placementOf(shown()).layer.recipe?.kind]).toEqual([[], "letters"]);
});
