import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { newLayer, placeLayer } from "../../../../../shared/model/document/layer.js";
import { planesOfScreen } from "../../../../../shared/model/document/planes.js";
import { layeredDrawing } from "../../../../../shared/model/document/stack.js";
import { picturesToPrint } from "../../../../../shared/output/printing/pictures.js";
import { layoutFor, previewPage, printerNamed, svgPages } from "../../../../../shared/output/printing/print.js";
import {
  firstDifference,
  layerOfPixels,
  lopsided,
  marksWhere,
  printed,
  readPnm,
  screenOfText,
} from "../../../../support/paper.js";
import { diablo, type Mark, ninePin, okidata, rotary } from "../../../../support/printers.js";
import { installed } from "../../../../support/tools.js";

/** A frame, so that a lost edge shows, around a lopsided pattern. */
const framed = (width: number, height: number) => (x: number, y: number) =>
  x === 0 || y === 0 || x === width - 1 || y === height - 1 || lopsided(x, y);

const drawingOf = (width: number, height: number, at = { x: -3, y: -5 }) =>
  layeredDrawing([placeLayer(layerOfPixels(width, height, framed(width, height)), at)]);
const wholeOf = (...drawings) => picturesToPrint(drawings, true).screens;
const map = wholeOf(drawingOf(362, 336));

function inkedAt(marks: Mark[]) {
  const inked = new Set(marks.map(([x, y]) => y * 4096 + x));
  return (x: number, y: number) => inked.has(Math.floor(y) * 4096 + Math.floor(x));
}

describe.each([
  ["epson", ninePin, 60],
  ["okidata", okidata, 72],
])("%s", (printer, interpret, across) => {
  test.each([
    ["0", 362, 336, (x, y) => [x, y]],
    ["90", 336, 362, (x, y) => [y, 335 - x]],
  ])(
    "fits every pixel of 362 x 336 on a page, turned by %s, as the preview does",
    { tags: "slow" },
    async (rotate, width, height, source) => {
      const sheets = interpret((await printed(map, printer, { rotate })).bytes);
      expect(sheets).toHaveLength(1);
      const [isInked, pixel] = [inkedAt(sheets[0]), 8 / width];
      const actual = marksWhere(width, height, (x, y) => isInked((x + 0.5) * pixel * across, (y + 0.5) * pixel * 72));
      expect(
        firstDifference(
          actual,
          marksWhere(width, height, (x, y) => framed(362, 336)(...source(x, y))),
        ),
      ).toBeUndefined();
      const { image } = previewPage(map, printer, { rotate }, 0);
      expect(
        firstDifference(
          sheets[0],
          marksWhere(image.width, image.height, (x, y) => image.dots[y * image.width + x] > 0),
        ),
      ).toBeUndefined();
    },
  );

  test("prints in strips rather than give a pixel less than a dot", { tags: "slow" }, async () => {
    const { bytes, notices } = await printed(wholeOf(drawingOf(700, 20)), printer);
    const [left, right] = interpret(bytes).map(inkedAt);
    const isInked = (x: number, y: number) => (x < 8 * across ? left(x, y) : right(x - 8 * across, y));
    const actual = marksWhere(700, 20, (x, y) => isInked(x, ((y + 0.5) * 72) / across));
    expect(firstDifference(actual, marksWhere(700, 20, framed(700, 20)))).toBeUndefined();
    expect(notices).toEqual([expect.stringContaining("2 strips")]);
  });
});

describe.each([
  ["diablo", diablo],
  ["cpt-rotary", rotary],
])("%s", (printer, interpret) => {
  const expected = marksWhere(362, 336, framed(362, 336));

  test("strikes once for each lit pixel, at full size, on three strips of two pages", { tags: "slow" }, async () => {
    const sheets = interpret((await printed(map, printer)).bytes);
    expect(sheets).toHaveLength(6);
    const actual = sheets
      .flatMap((sheet, page) =>
        sheet.map(([x, y]): Mark => [
          160 * (page >> 1) + Math.floor(x / 3),
          210 * (page & 1) + Math.floor((y + 0.5) / 2.4),
          1,
        ]),
      )
      .sort((a, b) => a[1] - b[1] || a[0] - b[0]);
    expect(firstDifference(actual, expected)).toBeUndefined();
  });

  test("can fit it on one page, with the same strikes", { tags: "slow" }, async () => {
    expect(interpret((await printed(map, printer, { size: "page" })).bytes).map(({ length }) => length)).toEqual([
      expected.length,
    ]);
  });

  test("types text that lies off the screen in its place", { tags: "slow" }, async () => {
    const text = placeLayer(newLayer(planesOfScreen(screenOfText("Hi"))), { x: 170, y: 120 });
    const dot = placeLayer(
      layerOfPixels(1, 1, () => true),
      { x: -1, y: 0 },
    );
    const [, right] = interpret((await printed(wholeOf(layeredDrawing([dot, text])), printer)).bytes);
    // The cells' centres are 12 and 14 pixels into the second strip, and 122 down.
    expect(right).toEqual([
      [36, 292, 0x48],
      [42, 292, 0x69],
    ]);
  });
});

test.skipIf(!installed("pdftoppm"))("a PDF shows every pixel inside its margins", { tags: "slow" }, async () => {
  const input = (await printed(map, "pdf")).bytes;
  // At 181 dots to the inch a pixel is 4 dots.
  const { darkness } = readPnm(execFileSync("pdftoppm", "-gray -r 181 -".split(" "), { input, maxBuffer: 2 ** 26 }));
  const actual = marksWhere(362, 336, (x, y) => darkness(47 + 4 * x, 92 + 4 * y) > 0.5);
  expect(firstDifference(actual, marksWhere(362, 336, framed(362, 336)))).toBeUndefined();
});

test("the system's printer gets all of it on one page", () => {
  expect(svgPages(map, {}).pages).toEqual([
    expect.stringContaining('width="8" height="7.42541" viewBox="0 0 1448 1344"'),
  ]);
});

test("pictures of several sizes keep their shapes at one scale, each within its page", () => {
  const screens = wholeOf(drawingOf(320, 40), drawingOf(40, 400), drawingOf(8, 8, { x: 0, y: 0 }));
  const { pages } = layoutFor(screens, printerNamed("pdf"), {});
  const inches = pages.map(({ width, height, placements: [placed] }) =>
    [placed.width, placed.height, width - placed.x, height].map((length) => +length.toFixed(3)),
  );
  expect(inches).toEqual([
    [8, 1, 8, 1],
    [1, 10, 1, 10],
    [4, 2.5, 4, 2.5],
  ]);
});

test("a job is refused past its limit, with what would fit", () => {
  const dots = [0, 1535].map((at) =>
    placeLayer(
      layerOfPixels(1, 1, () => true),
      { x: at, y: at },
    ),
  );
  expect(() => picturesToPrint(Array(14).fill(layeredDrawing(dots)), true)).toThrow("the first 13 would fit");
});
