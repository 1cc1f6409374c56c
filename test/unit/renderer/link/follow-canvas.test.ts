import { beforeEach, expect, it } from "vitest";
import { advancePlayback } from "../../../../renderer/editing/playback.js";
import { connect, disconnect } from "../../../../renderer/link/connection.js";
import { drawingOf, loadDocument, shownDocument } from "../../../../renderer/store/editor.js";
import { useShowFrame } from "../../../../renderer/store/link.js";
import { usePlayhead } from "../../../../renderer/store/playback.js";
import { moveTo } from "../../../../renderer/tools/gestures.js";
import { blankScreen } from "../../../../shared/machine/screen/screen.js";
import { flatten } from "../../../../shared/model/document/planes.js";
import { command, drag, draw, keys, nextTask, noticeTexts, path } from "../../../support/editor-driver.js";
import { serial, USB0 } from "../../../support/fake-link.js";
import { randomDocument } from "../../../support/random.js";

const lastGiven = () => serial.showOnLink.mock.lastCall![0];

async function onTube() {
  await nextTask();
  return lastGiven();
}

beforeEach(async () => {
  await connect(USB0);
  await nextTask();
});

it("the screen is handed over as the link starts, and a change in the same task as the press", () => {
  expect(lastGiven()).toEqual(blankScreen());
  drag(path("0,0"), { lift: false });
  expect(lastGiven()).not.toEqual(blankScreen());
});

it("the tube follows each kind of change", async () => {
  const changes = {
    "a stroke under way": () => drag(path("0,0 30,9"), { lift: false }),
    "cancelling it": () => keys("Escape"),
    "a shape": () => draw("rectangle", path("4,4 20,20")),
    "a floating block": () => (draw("select", path("0,0 30,30")), drag(path("10,10 50,50"))),
    typing: () => (command("add-layer"), keys("Escape"), draw("text", path("100,8")), keys("H", "i")),
    undo: () => keys("Control+z"),
    redo: () => keys("Control+y"),
    "hiding a layer": () => command("hide-layer"),
    "a new screen": () => command("add-screen"),
    "the screen before": () => command("previous-screen"),
    "another file": () => loadDocument(randomDocument(3)),
  };
  for (const [name, change] of Object.entries(changes)) {
    const before = lastGiven();
    change();
    expect(await onTube(), name).toEqual(flatten(drawingOf()));
    expect(lastGiven(), name).not.toEqual(before);
  }
});

it("hovering, selecting, onion skin and showing the whole layer send nothing", async () => {
  moveTo({ x: 9, y: 9 });
  command("onion-skin", "pixel-grid", "select-all", "whole-layer", "add-screen");
  await nextTask();
  expect(serial.showOnLink).toHaveBeenCalledTimes(1);
});

it("with the whole layer shown, the tube still shows the screen", async () => {
  command("whole-layer");
  draw("line", path("0,0 40,40"));
  expect(await onTube()).toEqual(flatten(drawingOf()));
  expect(lastGiven()).not.toEqual(blankScreen());
});

it("playback shows the played screen, and survives that screen's removal", async () => {
  draw("line", path("0,0 40,40"));
  command("add-screen");
  draw("line", path("0,40 40,0"));
  command("first-screen", "play-in-canvas");
  while (usePlayhead.getState() !== 1) advancePlayback(0.25);
  expect(await onTube()).toEqual(flatten(shownDocument().screens[1]));
  loadDocument({ ...shownDocument(), screens: [shownDocument().screens[0]] });
  expect(await onTube()).toEqual(flatten(drawingOf()));
});

it("the full-screen show comes before the canvas, until it ends", async () => {
  const frame = flatten(randomDocument(1).screens[0]);
  useShowFrame.setState(frame, true);
  expect(await onTube()).toEqual(frame);
  useShowFrame.setState(null);
  expect(await onTube()).toEqual(blankScreen());
});

it("changes that come while one is on its way are replaced by the newest", async () => {
  let answer!: () => void;
  serial.showOnLink.mockClear().mockReturnValueOnce(new Promise((resolve) => (answer = resolve)));
  drag(path("0,0 10,0 20,0 30,0 40,0"));
  await nextTask();
  expect(serial.showOnLink).toHaveBeenCalledTimes(1);
  answer();
  expect(await onTube()).toEqual(flatten(drawingOf()));
  expect(serial.showOnLink).toHaveBeenCalledTimes(2);
});

it("a screen that cannot be handed over is reported, and the next still goes", async () => {
  serial.showOnLink.mockRejectedValueOnce(new Error("It went wrong"));
  drag(path("0,0 10,0"));
  expect(await onTube()).toEqual(flatten(drawingOf()));
  expect(noticeTexts()).toEqual(["It went wrong"]);
});

it("nothing more is handed over once the link is off", async () => {
  drag(path("0,0 10,0"));
  disconnect();
  drag(path("0,9 10,9"));
  await nextTask();
  expect(serial.showOnLink).toHaveBeenCalledTimes(2);
});
