import { existsSync, readFileSync, writeFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { upTo } from "../../../../../shared/base/numbers.js";
import { compile } from "../../../../../shared/compiler/compile.js";
import { decodeDocument } from "../../../../../shared/formats/kaypaint/kaypaint.js";
import { drawChart } from "../../../../../shared/generators/charts/chart.js";
import { scaleFor } from "../../../../../shared/generators/charts/scale.js";
import { DIM } from "../../../../../shared/machine/screen/cell.js";
import { cellOfPixel } from "../../../../../shared/machine/screen/geometry.js";
import { flatten, looksLit, type Planes, samePlanes } from "../../../../../shared/model/document/planes.js";
import { kaypaint, scratch } from "../../../../support/cli.js";

const TYPES = ["bar", "bar3d", "line", "pie"];
const linesOf = ({ glyphs }: Planes) =>
  upTo(25).map((row) => String.fromCharCode(...glyphs.subarray(row * 80, row * 80 + 80)));
const textOf = (planes: Planes) => linesOf(planes).join("\n");
const table = (rows: number[][]) => rows.map((values, row) => `R${row}x,${values.join(",")}`).join("\n");

/** The bright pixels above a label, and the height of a number on the axis. */
function measure(planes: Planes) {
  const lines = linesOf(planes);
  return {
    above(label: string) {
      const row = lines.findIndex((line) => line.includes(label));
      const x = 2 * lines[row].indexOf(label) + label.length;
      return upTo(4 * row).filter((y) => looksLit(planes, x, y) && !(planes.attributes[cellOfPixel(x, y)] & DIM));
    },
    yOf: (tick: string) => 4 * lines.findIndex((line) => line.slice(0, 5).trim() === tick) + 2,
  };
}

test.each(TYPES)("a %s chart shows its title and labels as text", (type) => {
  const { planes, notices } = drawChart("Fruit,Sold\nApples,30\nPears,20\nPlums,10", { type, title: "Harvest" });
  for (const words of ["Harvest", "Apples", "Pears", "Plums"]) expect(textOf(planes)).toContain(words);
  expect(notices).toEqual([]);
});

test("bars run from zero to their numbers on the axis, up and down", () => {
  const { above, yOf } = measure(drawChart("Up,40\nDown,-20").planes);
  expect([above("Up")[0], above("Up").at(-1)]).toEqual([yOf("40"), yOf("0")]);
  expect([above("Down")[0], above("Down").at(-1)]).toEqual([yOf("0"), yOf("-20")]);
});

test("a line's markers are level with their numbers on the axis", () => {
  const { above, yOf } = measure(drawChart("Up,40\nDown,-20", { type: "line" }).planes);
  expect([above("Up")[1], above("Down")[1]]).toEqual([yOf("40"), yOf("-20")]);
});

test("a pie's solid first slice covers its share of the disc", () => {
  const solidCells = (text: string) =>
    drawChart(text, { type: "pie" }).planes.patterns.filter((pattern, cell) => pattern === 0xff && cell % 80 < 52)
      .length;
  expect(solidCells("A,1\nB,3") / solidCells("A,4\nB,0")).toBeCloseTo(0.25, 1);
  expect(textOf(drawChart("A,1\nB,3", { type: "pie" }).planes)).toMatch(/A +25% +1[^]*B +75% +3/);
});

test.each(["bar", "bar3d", "line"])("each of six series in a %s chart has its own look in the legend", (type) => {
  const { planes } = drawChart("x,A,B,C,D,E,F\none,1,2,3,4,5,6", { type });
  const swatches = [..."ABCDEF"].map((name) => {
    const cell = 22 * 80 + linesOf(planes)[22].indexOf(name) - 5;
    return String([planes.patterns.subarray(cell, cell + 4), planes.attributes[cell]]);
  });
  expect(new Set(swatches).size).toBe(6);
});

test("any chart can be TYPEd on a stock machine, with room for the prompt", { tags: "slow" }, () => {
  const value = fc
    .tuple(fc.integer({ min: -9999, max: 9999 }), fc.integer({ min: -9, max: 9 }))
    .map(([digits, power]) => Number(`${digits}e${power}`));
  const rows = fc
    .integer({ min: 1, max: 3 })
    .chain((width) =>
      fc.array(fc.array(value, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 8 }),
    );
  fc.assert(
    fc.property(rows, fc.constantFrom(...TYPES), fc.string(), (values, type, title) => {
      const text = table(type === "pie" ? values.map(([first]) => [Math.abs(first) + 1]) : values);
      const { planes } = drawChart(text, { type, title, decimal: "point" });
      expect(compile(flatten(planes), { effort: "quick" }).notices).toEqual([]);
    }),
  );
});

test("the axis holds every value and has at least two numbers, each on a row of its own", { tags: "slow" }, () => {
  const whole = fc.integer({ min: -1e6, max: 1e6 });
  fc.assert(
    fc.property(
      whole,
      fc.integer({ min: 1, max: 1e6 }),
      fc.integer({ min: -9, max: 8 }),
      fc.integer({ min: 14, max: 20 }),
      (start, span, power, rows) => {
        const [min, max] = [start, start + span].map((value) => value * 10 ** power);
        const { heightOf, ticks } = scaleFor(min, max, rows, power >= 0);
        expect(heightOf(min)).toBeGreaterThan(-0.01);
        expect(heightOf(max)).toBeLessThan(rows + 0.01);
        expect(new Set(ticks.map(({ text }) => text)).size).toBe(Math.max(2, ticks.length));
        for (const { value } of ticks) expect(heightOf(value)).toBeCloseTo(Math.round(heightOf(value)));
      },
    ),
    { numRuns: 500 },
  );
});

test.each([
  ["Zürich,1", {}, /Kaypro lacks .*"Zürich"/],
  [`${"Long".repeat(30)},1`, {}, /Shortened 1 label/],
  [table(upTo(300).map((row) => [row])), { type: "line" }, /only one label in \d+/],
  [table(upTo(10).map((row) => [row])), { type: "pie" }, /3 smallest .*"Other"/],
  [
    upTo(24)
      .map((row) => `1984-${row + 10},1`)
      .join("\n"),
    { type: "line" },
    /only one label in 3/,
  ],
  ["x,A,B\none,1,2", { type: "pie" }, /only the first, "A"/],
])("what does not fit gets a notice (%#)", (text, given, notice) => {
  expect(drawChart(text, given).notices).toEqual([expect.stringMatching(notice)]);
});

test.each([
  [table(upTo(100).map((row) => [row])), {}, /room for \d+ bars, not 100/],
  ["one,1,2,3,4,5,6,7", {}, /7 series/],
  ["A,1\nB,-1", { type: "pie" }, /cell B2 .*negative/],
  ["A,0", { type: "pie" }, /above zero/],
])("what cannot be drawn is refused with its cause (%#)", (text, given, cause) => {
  expect(() => drawChart(text, given)).toThrow(cause);
});

describe("kaypaint chart", () => {
  const text = "Ville;Prix\r\nSète;1,5 €\r\nNîmes;2 €\r\n";

  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16 without a mark", Buffer.from(text, "utf16le").swap16()],
    ["Windows 1252", Buffer.from(text.replaceAll("€", "\x80"), "latin1")],
  ])("draws the same chart from %s", async (_, bytes) => {
    const path = scratch();
    writeFileSync(path("data.csv"), bytes);
    const { code } = await kaypaint(
      "chart",
      path("data.csv"),
      path("out.kaypaint"),
      "--type",
      "pie",
      "--title",
      "Prix",
    );
    const wanted = drawChart("Ville,Prix\nSete,1.5\nNimes,2", { type: "pie", title: "Prix" }).planes;
    expect(code).toBe(0);
    expect(samePlanes(decodeDocument(readFileSync(path("out.kaypaint"))).screens[0], wanted)).toBe(true);
  });

  test("names the file and the cell of bad data, and writes nothing", async () => {
    const path = scratch();
    writeFileSync(path("data.csv"), "A,1\nB,two");
    expect(await kaypaint("chart", path("data.csv"), path("OUT.TXT"))).toMatchObject({
      code: 1,
      stderr: 'kaypaint: data.csv: cell B2 (line 2) is "two", which is not a number\n',
    });
    expect(existsSync(path("OUT.TXT"))).toBe(false);
  });

  test("calls an unknown type bad usage, before it reads the data", async () => {
    expect((await kaypaint("chart", "absent.csv", "OUT.TXT", "--type", "donut")).code).toBe(2);
  });
});
