import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { latin1Bytes } from "../../../../shared/base/bytes.js";
import { encodeDocument } from "../../../../shared/formats/kaypaint/kaypaint.js";
import { newDocument } from "../../../../shared/model/document/document.js";
import { newLayer, placeLayer } from "../../../../shared/model/document/layer.js";
import { layeredDrawing } from "../../../../shared/model/document/stack.js";
import { kaypaint, scratch } from "../../../support/cli.js";
import { open, streamOf, utf8 } from "../../../support/made-files.js";
import { crunched, library } from "../../../support/packers.js";
import { smallLayeredDocument } from "../../../support/stored-layers.js";

function saved(name: string, bytes: Uint8Array) {
  const path = scratch()(name);
  writeFileSync(path, bytes);
  return path;
}

const infoOf = async (...args: string[]) => JSON.parse((await kaypaint("info", "--json", ...args)).stdout);
const LIBRARY = library({ "A.TZT": crunched("A.TXT", streamOf("One")), "B.DOC": utf8("%PDF-1.4\n") });

test("the size for each target is that of the file that convert writes", { tags: "slow" }, async () => {
  const path = saved("A.TXT", streamOf("Hello"));
  const { format, screens } = await infoOf(path);
  expect(format).toBe("stream");
  for (const target of ["stock", "84", "any"]) {
    await kaypaint("convert", path, `${path}.txt`, "--target", target);
    expect(screens[0].targets[target]).toEqual({ bytes: readFileSync(`${path}.txt`).length, records: 1, warnings: [] });
  }
});

test("it tells what a target would lose", { tags: "slow" }, async () => {
  const { targets } = (await infoOf(saved("A.TXT", latin1Bytes("\x1e\x17Thin\x1bB1\x01\x1bC1")))).screens[0];
  expect([targets.stock.warnings, targets["84"].warnings]).toEqual([[expect.stringContaining("row 0, column 4")], []]);
});

test("a library's entries are listed, with the reason for any that does not open", async () => {
  const path = saved("P.LBR", LIBRARY);
  expect((await infoOf(path)).entries).toMatchObject([
    { name: "A.TXT", bytes: streamOf("One").length, format: "stream", screens: 1 },
    { name: "B.DOC", bytes: expect.any(Number), error: expect.stringMatching(/^this is a PDF/) },
  ]);
  expect((await kaypaint("info", path)).stdout).toMatch(
    /^P.LBR: CP\/M library, 384 bytes\n +A.TXT +\d+ bytes +.*, 1 screen\n/,
  );
});

test("--entry describes one member", { tags: "slow" }, async () => {
  const info = await infoOf(saved("P.LBR", LIBRARY), "--entry", "a.txt");
  expect(info).toMatchObject({ name: "P.LBR", entry: "A.TXT", format: "stream", screens: [{ name: "" }] });
});

test(
  "the default target comes first, and sizes found with quick effort are called that",
  { tags: "slow" },
  async () => {
    const path = saved("A.TXT", utf8("A\fB\fC\fD"));
    expect((await kaypaint("info", path)).stdout).toMatch(/\nScreen 1\n {2}stock .*--effort quick/s);
    expect(await infoOf(path, "--screen", "3")).toMatchObject({ effort: "best", screens: [{ number: 3 }] });
  },
);

test("names from a file cannot act on the terminal", async () => {
  const { document, drawing } = open("A.TXT", streamOf("Hi"));
  const path = saved("a.kaypaint", encodeDocument({ ...document, screens: [{ ...drawing, name: "\x1b[2J\x9bA\nB" }] }));
  expect((await kaypaint("info", path)).stdout).toContain("Screen 1: ?[2J?A?B\n");
});

test(
  "each layer has a line, and is counted as shared even when one screen is asked for",
  { tags: "slow" },
  async () => {
    const path = saved("a.kaypaint", encodeDocument(smallLayeredDocument()));
    expect((await kaypaint("info", path, "--screen", "1")).stdout.split("\n").slice(-5)).toEqual([
      "  Layers, from the bottom up:",
      '    "Photo": 8 x 6 at (0, 0), locked, shared by 2 screens, picture recipe',
      '    "Title": 8 x 6 at (-3, 5), letters recipe',
      '    "Sales": 8 x 6 at (20, 8), hidden, chart recipe',
      "",
    ]);
    const size = { width: 8, height: 6, hidden: false };
    expect((await infoOf(path)).screens[1].layers).toEqual([
      { name: "Photo", ...size, x: 1, y: 2, locked: true, shared: true, screens: 2, recipe: "picture" },
      { name: "Paint", ...size, x: 0, y: 0, locked: false, shared: false, screens: 1, recipe: null },
    ]);
  },
);

test("a plain screen's layer is left out of the text, and is in the JSON", { tags: "slow" }, async () => {
  const path = saved("A.TXT", streamOf("Hello"));
  expect((await kaypaint("info", path)).stdout).not.toMatch(/layer/i);
  expect((await infoOf(path)).screens[0].layers).toMatchObject([{ name: "Layer 1", width: 160, height: 100 }]);
});

test(
  "in a long show a screen's layers take one line, and their names cannot act on the terminal",
  { tags: "slow" },
  async () => {
    const layers = ["Sky\x1b[2J\n", "B", "C", "D", "E", "F"].map((name) => placeLayer(newLayer(undefined, name)));
    const path = saved("a.kaypaint", encodeDocument(newDocument(Array(11).fill(layeredDrawing(layers)))));
    const lines = (await kaypaint("info", path)).stdout.split("\n").filter((line) => /layer/i.test(line));
    expect(lines).toEqual([
      ...Array(11).fill('  6 layers: "Sky?[2J?", "B", "C", "D", "E" and 1 more'),
      "--screen N tells more of a screen's layers.",
    ]);
  },
);

test("a file that does not open is one line and exit 1", async () => {
  const result = await kaypaint("info", saved("A.TXT", new Uint8Array()));
  expect(result).toMatchObject({ code: 1, stdout: "", stderr: "kaypaint: A.TXT: the file is empty\n" });
});
