import { decode } from "fast-png";
import { describe, expect, test } from "vitest";
import { exportDocument } from "../../../../shared/formats/export.js";
import { openFile } from "../../../../shared/formats/open.js";
import { WRITERS } from "../../../../shared/formats/registry.js";
import { raster } from "../../../../shared/machine/screen/raster.js";
import { newDocument } from "../../../../shared/model/document/document.js";
import { newLayer, placeLayer } from "../../../../shared/model/document/layer.js";
import { blankPlanes, flatten, planesOfScreen, setPixel, withDark } from "../../../../shared/model/document/planes.js";
import { layeredDrawing } from "../../../../shared/model/document/stack.js";
import { scsLibrary } from "../../../support/made-files.js";
import { layerOfPixels, lopsided } from "../../../support/paper.js";
import { randomScreen } from "../../../support/random.js";

function openWhole(width: number, bands: number, isInk = lopsided, negative = false) {
  const bytes = scsLibrary([{ name: "Map", width, bands, isInk }]);
  return openFile({ name: "A.DRW", bytes }, { oversize: "whole", negative });
}

function png(drawing, values = {}) {
  const { files, notices } = exportDocument(newDocument([drawing]), "a.png", { whole: true, ...values });
  return { ...decode(files[0].bytes), notices };
}

function sizeOf(...layers) {
  const { width, height } = png(layeredDrawing(layers));
  return [width / 4, height / 4];
}

function wrongDots({ width, data }, shadeAt: (x: number, y: number) => number) {
  let count = 0;
  for (let at = 0; at < data.length; at++) if (data[at] !== shadeAt(at % width, Math.floor(at / width))) count++;
  return count;
}

const dotAt = (x: number, y: number) =>
  placeLayer(
    layerOfPixels(1, 1, () => true),
    { x, y },
  );

describe("an SCS-Draw image opened whole", () => {
  test("is one layer with the image's name and size, and a notice says how to see it", () => {
    const { document, notices } = openWhole(362, 56);
    expect(document.screens).toMatchObject([
      { layers: [{ x: 0, y: 0, layer: { name: "Map", width: 362, height: 336 } }] },
    ]);
    expect(notices).toEqual([expect.stringMatching(/View > Show Whole Layer.*--whole/)]);
  });

  test.each([
    [362, 56],
    [301, 9],
    [33, 35],
  ])("of %i pixels by %i bands gives a PNG of every pixel at 4 dots", { tags: "slow" }, (width, bands) => {
    const image = png(openWhole(width, bands).document.screens[0]);
    expect([image.width, image.height, image.notices]).toEqual([4 * width, 24 * bands, []]);
    expect(wrongDots(image, (x, y) => (lopsided(x >> 2, y >> 2) ? 0 : 2))).toBe(0);
  });

  test("keeps its size in negative, where its edges are unlit", { tags: "slow" }, () => {
    const [drawing] = openWhole(362, 56, (x, y) => x === 9 && y === 9, true).document.screens;
    expect(png(drawing)).toMatchObject({ width: 1448, height: 1344 });
  });

  test("gives the same PNG after a move by less than a cell", { tags: "slow" }, () => {
    const [drawing] = openWhole(200, 20).document.screens;
    const moved = png(layeredDrawing([{ ...drawing.layers[0], x: -31, y: -7 }]));
    expect([moved.width, moved.height]).toEqual([800, 480]);
    expect(wrongDots(moved, (x, y) => (lopsided(x >> 2, y >> 2) ? 0 : 2))).toBe(0);
  });

  test.each(["scale", "crop", "spread"])("is offered by the notice of %s", (oversize) => {
    const bytes = scsLibrary([{ name: "Map", width: 200, bands: 2, isInk: lopsided }]);
    expect(openFile({ name: "A.DRW", bytes }, { oversize }).notices[0]).toContain("--oversize whole");
  });
});

describe("a whole PNG", () => {
  test(
    "takes in the screen and what lies off it, but no clear or dark margins and no hidden layer",
    { tags: "slow" },
    () => {
      const spot = layerOfPixels(160, 100, (x, y) => x === 5 && y === 5);
      const blackboard = withDark(blankPlanes());
      blackboard.dark.fill(0xff);
      expect(sizeOf(placeLayer(spot, { x: 100, y: 50 }))).toEqual([160, 100]);
      expect(sizeOf(placeLayer(newLayer(blackboard), { x: 100, y: 50 }))).toEqual([160, 100]);
      expect(sizeOf(placeLayer(spot, { x: 200, y: -20 }))).toEqual([206, 115]);
      expect(sizeOf(dotAt(-3, 0), { ...dotAt(500, 500), shown: false })).toEqual([163, 100]);
      expect(sizeOf(placeLayer(layerOfPixels(400, 100, (x, y) => x === 199 && y === 50)))).toEqual([200, 100]);
    },
  );

  test("shows glyphs and effects off the screen as it does on it, at any scale", { tags: "slow" }, () => {
    const planes = planesOfScreen(randomScreen(5, 0));
    const image = png(layeredDrawing([dotAt(0, 0), placeLayer(newLayer(planes), { x: 160, y: 100 })]), { scale: 2 });
    const dots = raster(flatten(planes));
    expect([image.width, image.height, new Set(dots).size]).toEqual([2560, 1600, 3]);
    const shadeAt = (x: number, y: number) =>
      x >= 640 && y >= 400 ? dots[(y - 400) * 640 + x - 640] : x < 4 && y < 4 ? 2 : 0;
    expect(wrongDots(image, (x, y) => shadeAt(x >> 1, y >> 1))).toBe(0);
  });

  test("shows what a program has changed in the screen's planes", () => {
    const drawing = layeredDrawing([dotAt(199, 0)]);
    setPixel(drawing, 1, 0, true);
    expect(wrongDots(png(drawing), (x, y) => (y < 4 && [1, 199].includes(x >> 2) ? 2 : 0))).toBe(0);
  });

  test("is refused past the limits, with what would fit", { tags: "slow" }, () => {
    expect(sizeOf(dotAt(1535, 0))).toEqual([1536, 100]);
    expect(() => sizeOf(dotAt(1536, 0))).toThrow("1,537 x 100 pixels, over the limit of 1,536 x 1,536");
    expect(() => png(openWhole(362, 56).document.screens[0], { scale: 6 })).toThrow("a scale of 5 would fit");
  });
});

describe("an export that leaves out what lies off the screen", () => {
  const about = (notices: readonly string[]) => notices.filter((notice) => notice.includes("off the screen"));
  const [inside, outside] = [159, 160].map((x) => layeredDrawing([dotAt(0, 0), dotAt(x, 0)]));

  test.each(WRITERS.map((writer) => [writer.id, writer] as const))(
    "says so once, if it is %s and does",
    { tags: "slow" },
    (id, writer) => {
      const noticesOf = (drawing) =>
        about(exportDocument(newDocument([drawing]), "A.OUT", { effort: "quick" }, writer).notices);
      expect(noticesOf(inside)).toEqual([]);
      expect(noticesOf(outside).map((notice) => notice.includes("--whole"))).toEqual(
        id === "kaypaint" ? [] : [id === "png"],
      );
    },
  );

  test("counts the screens in one notice", () => {
    expect(exportDocument(newDocument([outside, inside, outside]), "a.vram").notices).toEqual([
      "On 2 screens, part of the picture lies off the screen and is left out.",
    ]);
  });
});
