import { describe, expect, test } from "vitest";
import { blankScreen } from "../../../../../shared/machine/screen/screen.js";
import { layoutFor, previewPage, printerNamed } from "../../../../../shared/output/printing/print.js";
import { PRINTERS } from "../../../../../shared/output/printing/registry.js";
import { firstDifference, lopsided, marksWhere, screenOfPixels, screenOfText } from "../../../../support/paper.js";

const picture = screenOfPixels(lopsided);
const screens = [..."ABCDE"].map((letter) => screenOfText(letter));

/** Each page's screens, as letter@x,y. */
function places(count: number, options) {
  return layoutFor(screens.slice(0, count), printerNamed("pdf"), options).pages.map(({ placements }) =>
    placements
      .map(({ screen, x, y }) => `${String.fromCharCode(screen.codes[0])}@${+x.toFixed(2)},${+y.toFixed(2)}`)
      .join(" "),
  );
}

describe("a screen on a page", () => {
  test.each([
    [{}, (x, y) => lopsided(x, y)],
    [{ negative: true }, (x, y) => !lopsided(x, y)],
    [{ flip: "horizontal" }, (x, y) => lopsided(159 - x, y)],
    [{ flip: "vertical" }, (x, y) => lopsided(x, 99 - y)],
    [{ rotate: "90" }, (x, y) => lopsided(y, 99 - x)],
    [{ rotate: "180" }, (x, y) => lopsided(159 - x, 99 - y)],
    [{ rotate: "270" }, (x, y) => lopsided(159 - y, x)],
    [{ rotate: "90", flip: "horizontal" }, (x, y) => lopsided(159 - y, 99 - x)],
    [{ rotate: "270", flip: "vertical" }, (x, y) => lopsided(159 - y, 99 - x)],
  ])("has each pixel in its place with %o", { tags: "slow" }, (options, isInked) => {
    const { image, area } = previewPage([picture], "pdf", options, 0);
    const [across, down, indent] = Number(options.rotate ?? 0) % 180 ? [100, 160, 1.5] : [160, 100, 0];
    const dotsPerInch = image.width / area.width;
    const dotAt = (pixel: number, start = 0) => Math.floor((start + (pixel + 0.5) / 20) * dotsPerInch);
    const actual = marksWhere(across, down, (x, y) => image.dots[dotAt(y) * image.width + dotAt(x, indent)] > 0);
    expect(firstDifference(actual, marksWhere(across, down, isInked))).toBeUndefined();
  });

  test.each(PRINTERS.map(({ id }) => id))("keeps 8:5 and stays on the paper of %s at every size", (printer) => {
    for (const paper of ["letter", "a4"]) {
      for (const size of ["page", "full", "half", "third", "quarter"]) {
        const layout = layoutFor([picture], printerNamed(printer), { paper, size });
        expect(layout.pages).toHaveLength(1);
        const [{ x, width, height }] = layout.pages[0].placements;
        expect(width / height).toBeCloseTo(8 / 5);
        expect(layout.printable.x).toBeGreaterThan(0);
        expect(layout.printable.x + x + width).toBeLessThan(layout.paper.width);
      }
    }
  });
});

describe("several screens", () => {
  test("get a page each", () => {
    expect(places(2, {})).toEqual(["A@0,0", "B@0,0"]);
  });

  test("make a poster row by row", () => {
    expect(places(3, { layout: "poster", size: "half" })).toEqual(["A@0,0 B@4,0 C@0,2.5"]);
  });

  test("turn as one poster", () => {
    expect(places(3, { layout: "poster", size: "half", rotate: "90" })).toEqual(["C@1.5,0 A@4,0 B@4,4"]);
  });

  test("make a poster of several sheets, strip by strip, with no screen cut in two", () => {
    expect(places(5, { layout: "poster" })).toEqual(["A@0,0 C@0,5", "E@0,0", "B@0,0 D@0,5"]);
  });

  test("run down the paper as a banner", () => {
    expect(places(2, { layout: "banner" })).toEqual(["A@0,0", "A@0,-10 B@0,2.8", "B@0,-7.2"]);
  });

  test("repeat across and down", () => {
    expect(places(1, { size: "half", repeatAcross: 2, repeatDown: 2 })).toEqual(["A@0,0 A@4,0 A@0,2.5 A@4,2.5"]);
  });

  test("are refused past 4,000 pages", () => {
    const options = { scale: 8, repeatAcross: 16, repeatDown: 16 };
    expect(() => places(1, options)).toThrow("this would take 8,192 pages, over the limit of 4,000");
  });

  test("are refused past 500 pages on a period printer", () => {
    const options = { scale: 8, repeatAcross: 8, repeatDown: 4 };
    expect(() => previewPage([picture], "epson", options, 0)).toThrow("1,024 pages, over the limit of 500");
  });
});

test("a preview past the last page shows the last", () => {
  const { image, pages } = previewPage([blankScreen(), picture], "epson", {}, 9);
  expect(pages).toBe(2);
  expect(image.dots.some(Boolean)).toBe(true);
});

test("a preview draws text in the font that it is given", () => {
  const font = new Uint8Array(4096).fill(0xff, 0x41 * 16, 0x42 * 16);
  const { image } = previewPage([screenOfText("A")], "epson", {}, 0, { font });
  expect(image.dots.filter(Boolean)).toHaveLength(6 * 14);
});
