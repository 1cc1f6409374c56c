import { beforeEach, expect, it } from "vitest";
import { addStamps, chosenStamp } from "../../../../renderer/editing/stamps.js";
import { shownDocument } from "../../../../renderer/store/editor.js";
import { blankPlanes, setPixel, withDark } from "../../../../shared/model/document/planes.js";
import { addDotStamp, command, drag, draw, keys, litPixels, path } from "../../../support/editor-driver.js";

// Three by three: lit at the top left and beside it, dark under those, and clear elsewhere.
beforeEach(() => {
  const stamp = { ...withDark(blankPlanes({ width: 3, height: 3 })), name: "Corner" };
  setPixel(stamp, 0, 0, true);
  setPixel(stamp, 1, 0, true);
  stamp.dark[0] = 0x0c;
  addStamps([stamp]);
});

it.each([
  ["Shift+H", "11,10 12,10"],
  ["Shift+V", "10,12 11,12"],
  ["Shift+R", "12,10 12,11"],
  ["Shift+L", "10,11 10,12"],
  ["Shift+H Shift+R", "12,11 12,12"],
])("%s flips or turns the stamp in hand as it is seen, and not the picture", (presses, lit) => {
  const before = shownDocument();
  keys(...presses.split(" "));
  expect(shownDocument()).toBe(before);
  drag(path("11,11"));
  expect(litPixels()).toEqual(path(lit));
});

it.each([
  ["none", 0],
  ["shape", 2],
  ["box", 7],
])("covering %s darkens %i pixels, of its own layer or of one below", (covers, darkened) => {
  draw("rectangle", path("0,0 19,19"), { filled: true });
  draw("stamp", path("5,5"), { covers });
  command("add-layer");
  drag(path("14,14"));
  expect(litPixels()).toHaveLength(400 - 2 * darkened);
});

it("when undo takes the chosen stamp away, the last one is in hand", () => {
  addDotStamp();
  command("undo");
  expect(chosenStamp()?.name).toBe("Corner");
});

it("stamps past the document's limit are refused, so that it can still be saved", () => {
  const large = { ...blankPlanes({ width: 1024, height: 1024 }), name: "Large" };
  expect(() => addStamps(Array(31).fill(large))).toThrow("32,000,000 pixels");
  expect(shownDocument().stamps).toHaveLength(1);
});
