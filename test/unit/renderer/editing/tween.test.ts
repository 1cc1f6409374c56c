import { expect, it } from "vitest";
import { moveLayerTo } from "../../../../renderer/editing/moving.js";
import { selectOnlyScreen, selectScreensTo } from "../../../../renderer/editing/screen-selection.js";
import { canUndo, loadDocument, shown, shownDocument } from "../../../../renderer/store/editor.js";
import { upTo } from "../../../../shared/base/numbers.js";
import { type Drawing, newDocument, newDrawing } from "../../../../shared/model/document/document.js";
import { newLayer, placeLayer } from "../../../../shared/model/document/layer.js";
import { blankPlanes, setPixel } from "../../../../shared/model/document/planes.js";
import { layeredDrawing, layersOf } from "../../../../shared/model/document/stack.js";
import { writeText } from "../../../../shared/model/drawing/text.js";
import { answerForm, command, drag, keys, litPixels, noticeTexts, path } from "../../../support/editor-driver.js";

/** Lit in two corners. */
function sprite(width = 10, height = 10) {
  const planes = blankPlanes({ width, height });
  setPixel(planes, 0, 0, true);
  setPixel(planes, width - 1, height - 1, true);
  return planes;
}

function start(planes = sprite(), ...others: Drawing[]) {
  const layers = [placeLayer(newLayer(blankPlanes(), "Sky")), placeLayer(newLayer(planes, "Sprite"))];
  loadDocument(newDocument([layeredDrawing(layers), ...others]));
}

const tops = () => shownDocument().screens.map((screen) => layersOf(screen).at(-1)!);
const places = () =>
  tops()
    .map(({ x, y }) => `${x},${y}`)
    .join(" ");

async function animate(values = {}) {
  command("animate-layer");
  await answerForm(values);
}

it("from one screen it makes timed screens that share every layer, selected, in one step", async () => {
  start();
  const before = shownDocument();
  await animate({ count: 5, toX: 41, toY: -8, seconds: 0.1 });
  const { screens } = shownDocument();
  expect(places()).toBe("0,0 10,-2 21,-4 31,-6 41,-8");
  expect(new Set(screens.flatMap(layersOf).map(({ layer }) => layer)).size).toBe(2);
  expect([screens.map(({ seconds }) => seconds), shown().selectedScreens]).toEqual([Array(5).fill(0.1), upTo(5)]);
  command("undo");
  expect(shownDocument()).toBe(before);
});

it("a plain drawing is shared too, so that painting one step paints all", async () => {
  loadDocument(newDocument([newDrawing(sprite())]));
  await animate({ count: 2, toX: 20 });
  drag([[3, 3]]);
  expect(litPixels(shownDocument().screens[1])).toContainEqual([23, 3]);
});

it("between two screens side by side, it takes their places as the ends and puts the steps between", async () => {
  start();
  command("duplicate-screen-sharing");
  await answerForm({ layer1: true });
  moveLayerTo({ x: 30, y: 9 });
  selectScreensTo(0);
  await animate({ count: 4 });
  expect(places()).toBe("0,0 10,3 20,6 30,9");
});

it("over a range it adds no screens, keeps their durations, and shares the layer with those that lack it", async () => {
  start(sprite(), ...[1, 2, 3].map((seconds) => ({ ...newDrawing(), seconds })));
  keys("p");
  await answerForm({ stays: "time", seconds: 9 });
  keys("Alt+.", "Alt+.", "Home");
  command("choose-layer-above");
  await animate({ toX: 8 });
  expect(places()).toBe("0,0 4,0 8,0 0,0");
  expect(tops().map(({ layer }) => layer === tops()[0].layer)).toEqual([true, true, true, false]);
  expect(shownDocument().screens.map(({ seconds }) => seconds)).toEqual([9, 1, 2, 3]);
});

it("copies of the layer are moved where they are, and not doubled", async () => {
  start();
  keys("Shift+D", "Shift+D", "Control+Alt+a");
  await animate({ toX: 8 });
  expect([places(), shownDocument().screens.map((screen) => layersOf(screen).length)]).toEqual([
    "0,0 4,0 8,0",
    [2, 2, 2],
  ]);
});

it("a layer with text moves by whole cells", async () => {
  const planes = sprite();
  writeText(planes, 1, 0, "Hi");
  start(planes);
  await animate({ count: 4, toX: 9, toY: 15 });
  expect(places()).toBe("0,0 4,4 6,12 10,16");
});

it.each([
  [400, 100, "0,0 -120,0 -240,0"],
  [160, 300, "0,0 0,-100 0,-200"],
  [10, 10, "0,0 75,0 150,0"],
])("a layer of %i x %i is offered a move to its far edge", async (width, height, expected) => {
  start(sprite(width, height));
  await animate({ count: 3 });
  expect(places()).toBe(expected);
});

it.each([
  ["in", "0,0 4,0 16,0 36,0 64,0"],
  ["out", "0,0 28,0 48,0 60,0 64,0"],
  ["both", "0,0 9,0 32,0 55,0 64,0"],
])("easing %s spaces the steps", async (easing, expected) => {
  start();
  await animate({ count: 5, toX: 64, easing });
  expect(places()).toBe(expected);
});

it("an empty or locked layer is refused, with the reason", () => {
  command("animate-layer");
  expect([canUndo(), noticeTexts()]).toEqual([false, [expect.stringContaining("is empty")]]);
  start();
  command("lock-layer", "animate-layer");
  expect(noticeTexts()).toEqual([expect.stringContaining("is locked")]);
});

it("a second sprite is the one that moves, though the range ends on a screen that lacks it", async () => {
  start();
  await animate({ count: 3, toX: 20, toY: 0 });
  selectOnlyScreen(0);
  command("add-layer");
  drag(path("50,50 60,50"));
  selectScreensTo(2);
  await animate({ toX: 0, toY: 10 });
  expect(places()).toBe("0,0 0,5 0,10");
  expect(shownDocument().screens.map((screen) => layersOf(screen)[1].x)).toEqual([0, 10, 20]);
});

it("passing over a screen that lacks the current layer does not change which is current", () => {
  start(sprite(), newDrawing());
  keys("j");
  const { layerIndex } = shown();
  keys(".", ",");
  expect([layerIndex, shown().layerIndex]).toEqual([0, 0]);
});

it("a layer that is locked on one of the selected screens is not moved", () => {
  start(sprite(), layeredDrawing([placeLayer({ ...newLayer(sprite(), "Sprite"), locked: true })]), newDrawing());
  selectScreensTo(2);
  command("animate-layer");
  expect([noticeTexts(), canUndo()]).toEqual([[expect.stringContaining("locked on screen 2")], false]);
});

it("a tall layer pans by whole rows, and ends where it is told", async () => {
  start(sprite(160, 200));
  await animate({ count: 5, toY: -30 });
  expect(places()).toBe("0,0 0,-8 0,-16 0,-24 0,-30");
});
