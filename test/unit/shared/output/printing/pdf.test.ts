import { execFileSync } from "node:child_process";
import { PDFDocument } from "@cantoo/pdf-lib";
import { describe, expect, test } from "vitest";
import { raster } from "../../../../../shared/machine/screen/raster.js";
import { previewPage, printScreens, svgPages } from "../../../../../shared/output/printing/print.js";
import { firstDifference, marksWhere, printed, readPnm } from "../../../../support/paper.js";
import { randomScreen } from "../../../../support/random.js";
import { installed } from "../../../../support/tools.js";

const screens = [randomScreen(3, 0), randomScreen(8, 0)];

test.each([
  ["letter", 612, 792],
  ["a4", 595, 842],
])("a PDF on %s paper has pages of %i x %i points, and its title", async (paper, width, height) => {
  const title = "Grüße (1) \\ 画";
  const pdf = await PDFDocument.load((await printScreens(screens, "pdf", { paper }, { title })).bytes);
  const sizes = pdf.getPages().map((page) => [page.getWidth(), page.getHeight()].map(Math.round));
  expect(sizes).toEqual(screens.map(() => [width, height]));
  expect(pdf.getTitle()).toBe(title);
});

test("the same picture gives the same PDF, and a repeated screen is stored once", async () => {
  const { bytes } = await printed([screens[0]], "pdf");
  expect(Buffer.from(bytes).equals((await printed([screens[0]], "pdf")).bytes)).toBe(true);
  const repeated = await printed([screens[0]], "pdf", { size: "quarter", repeatAcross: 4, repeatDown: 8 });
  expect(repeated.bytes.length).toBeLessThan(bytes.length + 1000);
});

describe.skipIf(!installed("pdftoppm", "pdfimages"))("a PDF, as Poppler renders it,", () => {
  /** The page's tones, from 0 for paper to 2 for full ink, at a point in inches. */
  function render(input: Uint8Array, page: number, dotsPerInch: number) {
    const flags = `-gray -aaVector no -r ${dotsPerInch} -f ${page + 1} -l ${page + 1} -`.split(" ");
    const { darkness } = readPnm(execFileSync("pdftoppm", flags, { input, maxBuffer: 2 ** 26 }));
    return (x: number, y: number) => Math.round(2 * darkness(Math.floor(x * dotsPerInch), Math.floor(y * dotsPerInch)));
  }

  test("shows each of the screen's dots, with dim as grey, and nothing in the margins", async () => {
    const toneAt = render((await printed(screens, "pdf")).bytes, 1, 320);
    const dots = raster(screens[1]);
    const actual = marksWhere(680, 880, (x, y) => toneAt((x + 0.5) / 80, (y + 0.5) / 80));
    const expected = marksWhere(660, 440, (x, y) => x >= 20 && y >= 40 && dots[(y - 40) * 640 + x - 20]);
    expect(new Set(expected.map(([, , tone]) => tone))).toEqual(new Set([1, 2]));
    expect(firstDifference(actual, expected)).toBeUndefined();
  });

  test.each([
    [{ scale: 2, negative: true }, 1],
    [{ layout: "banner", flip: "vertical" }, 1],
    [{ layout: "poster", rotate: "270" }, 0],
  ])("matches the preview with %o", { tags: "slow" }, async (options, page) => {
    const toneAt = render((await printed(screens, "pdf", options)).bytes, page, 320);
    const { image, area } = previewPage(screens, "pdf", options, page);
    const step = area.width / image.width;
    const dotAt = (x: number, y: number) => image.dots[y * image.width + x];
    // The two round the edges of dots differently, so only the insides are compared.
    const isInside = (x: number, y: number) =>
      [-1, 0, 1].every((across) => [-1, 0, 1].every((down) => dotAt(x + across, y + down) === dotAt(x, y)));
    const everyThird = (toneOf: (x: number, y: number) => number) =>
      marksWhere(image.width / 3 - 1, image.height / 3 - 1, (column, row) => {
        const [x, y] = [3 * column + 1, 3 * row + 1];
        return isInside(x, y) && toneOf(x, y);
      });
    const expected = everyThird((x, y) => Math.round(dotAt(x, y) / 127.5));
    const actual = everyThird((x, y) => toneAt(area.x + (x + 0.5) * step, area.y + (y + 0.5) * step));
    expect(expected.length).toBeGreaterThan(500);
    expect(firstDifference(actual, expected)).toBeUndefined();
  });

  test("holds no bitmap, so it is sharp at any zoom", async () => {
    const listing = execFileSync("pdfimages", ["-list", "-"], { input: (await printed(screens, "pdf")).bytes });
    expect(listing.toString().trim().split("\n").slice(2)).toEqual([]);
  });
});

test("the system dialog's SVG pages cover the sheet and hold each of the screen's dots", () => {
  const { pages, paper } = svgPages(screens, {});
  expect(paper).toEqual({ width: 8.5, height: 11 });
  expect(pages).toHaveLength(2);
  expect(pages[1]).toContain('width="8.5in" height="11in"');
  expect(pages[1]).toContain('<svg x="0" y="0" width="8" height="5" viewBox="0 0 640 400">');
  const dots = new Uint8Array(640 * 400);
  for (const [, grey, path] of pages[1].matchAll(/fill="rgb\((\d+).*?d="(.*?)"/g)) {
    for (const box of path.matchAll(/M(\d+) (\d+)h(\d+)v(\d+)/g)) {
      const [x, y, width, height] = box.slice(1).map(Number);
      for (let row = y; row < y + height; row++) dots.fill(grey === "0" ? 2 : 1, row * 640 + x, row * 640 + x + width);
    }
  }
  expect(Buffer.from(dots).equals(raster(screens[1]))).toBe(true);
});
