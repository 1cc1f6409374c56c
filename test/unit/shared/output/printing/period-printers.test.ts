import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DIM, INVERSE } from "../../../../../shared/machine/screen/cell.js";
import { blankScreen } from "../../../../../shared/machine/screen/screen.js";
import { wheelStrikes } from "../../../../../shared/output/printing/daisy-wheel.js";
import { layoutFor, previewPage, printerNamed } from "../../../../../shared/output/printing/print.js";
import {
  firstDifference,
  lopsided,
  marksWhere,
  printed,
  screenOfPixels,
  screenOfText,
} from "../../../../support/paper.js";
import { diablo, type Mark, ninePin, okidata, rotary } from "../../../../support/printers.js";
import { randomScreen } from "../../../../support/random.js";

const INTERPRETERS = {
  epson: (bytes, { density }) => ninePin(bytes, density === "double" ? 120 : 60),
  okidata,
  diablo,
  "cpt-rotary": (bytes, { pitch = 10 }) => rotary(bytes, Number(pitch)),
};
const WHEELS = ["diablo", "cpt-rotary"];
const STAR = 0x2a;
const picture = screenOfPixels(lopsided);
const solid = screenOfPixels(() => true);

async function onPaper(screens, printer: string, options = {}): Promise<Mark[][]> {
  return INTERPRETERS[printer]((await printed(screens, printer, options)).bytes, options);
}

/** The laid-out pages, with those of a banner joined. */
function laidOut(screens, printer: string, options) {
  const layout = layoutFor(screens, printerNamed(printer), options);
  const sheets: Mark[][] = [];
  let [sheet, top]: [Mark[], number] = [[], 0];
  layout.pages.forEach((page, index) => {
    const isWheel = WHEELS.includes(printer);
    const map = isWheel ? wheelStrikes(page, layout, "*") : previewPage(screens, printer, options, index).image;
    const inkAt = (x: number, y: number) => map.dots[y * map.width + x];
    for (const [x, y, ink] of marksWhere(map.width, map.height, inkAt)) sheet.push([x, top + y, isWheel ? ink : 1]);
    top += map.height;
    if (page.continuesOnNextPage) return;
    sheets.push(sheet);
    [sheet, top] = [[], 0];
  });
  return sheets;
}

async function expectLaidOut(screens, printer: string, options) {
  const [actual, expected] = [await onPaper(screens, printer, options), laidOut(screens, printer, options)];
  expect(actual.length).toBe(expected.length);
  actual.forEach((sheet, index) => expect(firstDifference(sheet, expected[index])).toBeUndefined());
}

const anyOptions = fc.record({
  paper: fc.constantFrom("letter", "a4"),
  layout: fc.constantFrom("pages", "poster"),
  size: fc.constantFrom("page", "full", "half", "third", "quarter"),
  rotate: fc.constantFrom("0", "90", "180", "270"),
  flip: fc.constantFrom("none", "horizontal", "vertical"),
  repeatDown: fc.integer({ min: 1, max: 2 }),
  negative: fc.boolean(),
  density: fc.constantFrom("single", "double"),
  pitch: fc.constantFrom("10", "12", "15"),
  widePaper: fc.boolean(),
});

describe.each(Object.keys(INTERPRETERS))("%s", (printer) => {
  test("puts on paper exactly the laid-out pages", { tags: "slow" }, async () => {
    const property = fc.asyncProperty(fc.nat(), anyOptions, (seed, options) =>
      expectLaidOut([randomScreen(seed, 0), randomScreen(seed + 1, 0)], printer, options),
    );
    await fc.assert(property, { numRuns: 4, endOnFailure: true });
  });

  test("runs a banner over the perforations with no gap and one form feed", { tags: "slow" }, async () => {
    const screens = [screenOfPixels((x, y) => y === 50 || x === 0), blankScreen(), screenOfText("End")];
    await expectLaidOut(screens, printer, { layout: "banner" });
    expect(await onPaper(screens, printer, { layout: "banner" })).toHaveLength(1);
  });

  test("cuts a page wider than the carriage into strips, losing nothing", { tags: "slow" }, async () => {
    const [left, right] = await onPaper([picture], printer, { scale: 2 });
    const halves = [0, 80].map((from) => screenOfPixels((x, y) => lopsided(from + (x >> 1), y >> 1)));
    for (const [index, strip] of [left, right].entries()) {
      const [upperHalf] = await onPaper([halves[index]], printer);
      expect(firstDifference(strip.slice(0, upperHalf.length), upperHalf)).toBeUndefined();
    }
    expect((await printed([picture], printer, { scale: 2 })).notices[0]).toMatch(/16 inches wide.* 2 strips/);
  });

  test("skips blank runs and bands", { tags: "slow" }, async () => {
    const corners = screenOfPixels((x, y) => x % 159 === 0 && y % 99 === 0);
    expect((await printed([corners], printer)).bytes.length).toBeLessThan(printer === "diablo" ? 1300 : 700);
    expect((await printed([blankScreen()], printer)).bytes.length).toBeLessThan(10);
  });

  test("prints dim with half the ink", { tags: "slow" }, async () => {
    const [[bright], [dim]] = [
      await onPaper([solid], printer),
      await onPaper([screenOfPixels(() => true, DIM)], printer),
    ];
    expect(dim.length).toBe(bright.length / 2);
  });

  test("gives every glyph that shows some ink, dim or not", { tags: "slow" }, () => {
    const codes = Array.from({ length: 128 }, (_, code) => code).filter((code) => code !== 0x20);
    for (const attributes of [0, DIM]) {
      const screen = screenOfText(String.fromCharCode(...codes), { attributes });
      const layout = layoutFor([screen], printerNamed(printer), {});
      const { width, height, dots } = WHEELS.includes(printer)
        ? wheelStrikes(layout.pages[0], layout, "*")
        : previewPage([screen], printer, {}, 0).image;
      const inked = new Set(
        marksWhere(width, height, (x, y) => dots[y * width + x]).map(
          ([x, y]) => Math.floor(((y + 0.5) * 25) / height) * 80 + Math.floor(((x + 0.5) * 80) / width),
        ),
      );
      expect(codes.filter((_, cell) => !inked.has(cell))).toEqual([]);
    }
  });

  test("says when the picture is too small for its dots", { tags: "slow" }, async () => {
    expect((await printed([picture], printer, { size: "quarter" })).notices[0]).toMatch(/smaller than the printer's/);
    expect((await printed([screenOfText("Hi")], printer, { size: "half" })).notices[0]).toMatch(/too few dots/);
  });
});

describe("dot-matrix printers", () => {
  test.each([
    ["epson", {}, 480],
    ["epson", { density: "double" }, 960],
    ["okidata", {}, 576],
  ])(
    "%s with %o prints 8 x 5 inches as %i columns and 360 pin rows",
    { tags: "slow" },
    async (printer, options, columns) => {
      const expected = marksWhere(columns, 360, (x, y) =>
        lopsided(Math.floor(((2 * x + 1) * 80) / columns), Math.floor(((2 * y + 1) * 50) / 360)),
      );
      const sheets = await onPaper([picture], printer, options);
      expect(sheets).toHaveLength(1);
      expect(firstDifference(sheets[0], expected)).toBeUndefined();
    },
  );

  test("the Okidata is sent each column of value 03 twice", async () => {
    // At this size the first two rows of pixels fall on the top two pins.
    const screen = screenOfPixels((x, y) => x < 5 && y < 2);
    const options = { size: "third", repeatAcross: 3 };
    const { bytes } = await printed([screen], "okidata", options);
    expect([...bytes.subarray(0, 16)]).toEqual([0x1c, 3, ...new Array(12).fill(3), 3, 2]);
    await expectLaidOut([screen], "okidata", options);
  });
});

describe.each(WHEELS)("the daisy wheel of %s", (printer) => {
  test("strikes the shading character once for each pixel, and says how often", { tags: "slow" }, async () => {
    const { bytes, notices } = await printed([picture], printer, { shading: "#" });
    const [sheet] = INTERPRETERS[printer](bytes, {});
    const pixels = sheet.map(([x, y, ink]): Mark => [Math.floor(x / 3), Math.floor((y + 0.5) / 2.4), ink]);
    const expected = marksWhere(160, 100, (x, y) => lopsided(x, y) && 0x23);
    expect(firstDifference(pixels, expected)).toBeUndefined();
    expect(notices).toEqual([`The wheel will make ${expected.length.toLocaleString("en-US")} strikes.`]);
  });

  test("types upright text with its own letters, a tenth of an inch apart", async () => {
    const [sheet] = await onPaper([screenOfText("Hi, you", { row: 2, column: 10 })], printer);
    expect(String.fromCharCode(...sheet.map(([, , ink]) => ink))).toBe("Hi,you");
    expect(sheet.map(([x]) => x)).toEqual([63, 69, 75, 87, 93, 99]);
  });

  test.each([
    ["turned", 0, { rotate: "90" }],
    ["enlarged", 0, { scale: 2 }],
    ["inverse", INVERSE, {}],
  ])("draws %s text with full stops", { tags: "slow" }, async (_, attributes, options) => {
    const [sheet] = await onPaper([screenOfText("Hi", { attributes })], printer, options);
    expect(new Set(sheet.map(([, , ink]) => String.fromCharCode(ink)))).toEqual(new Set("."));
  });

  test("says that dim text prints at full strength", async () => {
    const { notices } = await printed([screenOfText("Hi", { attributes: DIM })], printer);
    expect(notices).toContain("On a daisy wheel, dim text prints at full strength.");
  });

  test.each([" ", "", "é", "\t"])("refuses %j as the shading character", async (shading) => {
    await expect(printed([picture], printer, { shading })).rejects.toThrow("--shading takes one visible ASCII");
  });
});

test("the Diablo enters graphics again after each CR", async () => {
  const edges = screenOfPixels((x) => x === 0 || x === 159);
  const { bytes } = await printed([edges], "diablo");
  expect(bytes.filter((byte) => byte === 0x0d).length).toBeGreaterThan(99);
  expect(new Set(diablo(bytes)[0].map(([x]) => x))).toEqual(new Set([1, 478]));
});

test("the Rotary splits moves of over 80 steps", async () => {
  const corner = screenOfPixels((x, y) => x === 159 && y === 99);
  expect(await onPaper([corner], "cpt-rotary")).toEqual([[[478, 238, STAR]]]);
});

test.each(["10", "12", "15"])(
  "the Rotary stays within 132 characters on wide paper at %s pitch",
  { tags: "slow" },
  async (pitch) => {
    const options = { pitch, widePaper: true, size: "page" };
    await expectLaidOut([solid], "cpt-rotary", options);
    const [sheet] = await onPaper([solid], "cpt-rotary", options);
    expect(Math.ceil((sheet[sheet.length - 1][0] * Number(pitch)) / 60)).toBe(130);
  },
);
