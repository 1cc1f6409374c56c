import { describe, expect, test } from "vitest";
import { latin1Bytes } from "../../../../shared/base/bytes.js";
import { upTo } from "../../../../shared/base/numbers.js";
import { BLINK, DIM, INVERSE, UNDERLINE } from "../../../../shared/machine/screen/cell.js";
import { cellAt } from "../../../../shared/machine/screen/geometry.js";
import { looksLit } from "../../../../shared/model/document/planes.js";
import * as made from "../../../support/made-files.js";

const { list, open } = made;

describe("ARTIE", () => {
  test.each([1600, 1919, 1920])("a screen of %i cells opens without its stale tail", (cells) => {
    const { format, notices, text, screen } = open("ANY", made.artieScreen(cells + 1));
    expect([format, notices, text]).toEqual(["artie", [], "ART\u{1fb82}"]);
    expect([...screen.attributes.subarray(0, 4)]).toEqual([INVERSE, INVERSE, INVERSE, 0]);
  });

  test("a run of 2,000 cells fills the screen without scrolling it", () => {
    const { screen } = open("ANY", latin1Bytes(`A${"\x81".repeat(1998)}Z`));
    expect([screen.codes[0], screen.codes[1999]]).toEqual([0x41, 0x5a]);
  });

  test.each([
    [1, 2],
    [10, 26],
    [3, 27],
  ])("a detail of %i rows and %i columns is a stamp, shown at the top left", (rows, columns) => {
    const { document, screen } = open("SIGN.ARD", made.artieDetail(rows, columns));
    expect(document.stamps).toMatchObject([{ name: "SIGN", width: 2 * columns, height: 4 * rows }]);
    expect([screen.attributes[0], screen.codes[cellAt(rows - 1, columns - 1)]]).toEqual([DIM, 0x83]);
  });
});

describe("DDRAW", () => {
  test("a screen keeps the pixels that its text hides", () => {
    const { format, drawing } = open("HOUSE", made.ddrawScreen());
    expect([format, drawing.glyphs[0], drawing.patterns[0], drawing.patterns[1999]]).toEqual([
      "ddraw",
      0x44,
      0x1a,
      0xff,
    ]);
  });

  test("the subpictures in use become stamps", () => {
    expect(open("P.BLK", made.ddrawSubpictures()).document.stamps).toMatchObject([
      { name: "P 2", width: 6, height: 8, patterns: Uint8Array.of(1, 2, 3, 4, 5, 6) },
    ]);
  });
});

test("an Electric Easel picture keeps its place and effects", () => {
  const { format, screen } = open("A.PIC", made.easelPicture());
  const cells = [cellAt(1, 2), cellAt(1, 3), cellAt(2, 2), cellAt(2, 3)];
  expect(format).toBe("electric-easel");
  expect(cells.map((cell) => screen.codes[cell])).toEqual([0x45, 0x8f, 0x20, 0x5a]);
  expect(cells.map((cell) => screen.attributes[cell])).toEqual([INVERSE, DIM, 0, BLINK | UNDERLINE]);
});

describe("SCS-Draw", () => {
  const isInk = (x: number, y: number) => (x * 3 + y * 5) % 7 === 0;
  const small = { name: "Small", width: 130, bands: 2, isInk };
  const large = made.scsLibrary([{ name: "Large", width: 320, bands: 20, isInk: (x, y) => x >= 200 && y >= 104 }]);

  test("a library of several pages lists every image", () => {
    const names = upTo(45).map((index) => `Image no ${index}`);
    expect(list("ANY", made.scsLibrary(names.map((name) => ({ ...small, name })))).names).toEqual(names);
  });

  test.each([false, true])("an image is dark on lit, or the reverse (negative: %s)", (negative) => {
    const { drawing } = open("A.DRW", made.scsLibrary([small]), { entry: "small", negative });
    const wanted = (x: number, y: number) => x < 130 && y < 12 && isInk(x, y) === negative;
    expect(upTo(160).flatMap((x) => upTo(100).filter((y) => looksLit(drawing, x, y) !== wanted(x, y)))).toEqual([]);
  });

  test.each([
    ["scale", 1, 0, [100, 52], "scaled to 160 x 60"],
    ["spread", 4, 3, [40, 4], "spread over 4 screens"],
  ])("a large image keeps its far corner with %s", (oversize, count, index, [x, y], notice) => {
    const { document, notices } = open("A.DRW", large, { oversize, negative: true });
    const lit = (across: number, down: number) => looksLit(document.screens[index], across, down);
    expect([lit(x, y), lit(x - 1, y), lit(x, y - 1)]).toEqual([true, false, false]);
    expect([document.screens.length, notices]).toEqual([count, [expect.stringContaining(notice)]]);
  });

  test("cropping a large image gives a notice", () => {
    expect(open("A.DRW", large, { oversize: "crop", negative: true })).toMatchObject({
      text: "",
      notices: [expect.stringContaining("cropped")],
    });
  });

  test("pages that lead in a circle are refused", () => {
    expect(() => list("A.DRW", made.scsLibrary([small]).with(256, 2))).toThrow("its pages make no sense");
  });
});
