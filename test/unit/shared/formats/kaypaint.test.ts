import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sameBytes } from "../../../../shared/base/bytes.js";
import { upTo } from "../../../../shared/base/numbers.js";
import { encodeDocument } from "../../../../shared/formats/kaypaint/kaypaint.js";
import { type Document, newDocument } from "../../../../shared/model/document/document.js";
import { blankPlanes, setPixel } from "../../../../shared/model/document/planes.js";
import { open, utf16, utf8 } from "../../../support/made-files.js";
import { inRecords } from "../../../support/packers.js";
import { randomDocument, seeded } from "../../../support/random.js";
import { jsonBytes, storedJson } from "../../../support/stored-layers.js";

/** Any pixels, hidden or not, under any glyphs and attributes; a stamp of any size; a palette and a pattern. */
function fullDocument(seed: number): Document {
  const random = seeded(seed);
  const { screens, palette } = randomDocument(seed);
  screens[0].patterns.set(upTo(2000).map(() => random(256)));
  const stamp = { ...blankPlanes({ width: 1 + random(160), height: 1 + random(100) }), name: "猫 \\ \n \ud800" };
  for (let dot = 0; dot < 200; dot++) setPixel(stamp, random(stamp.width), random(stamp.height), true);
  stamp.glyphs[0] = random(128);
  stamp.attributes[stamp.attributes.length - 1] = random(16);
  return {
    screens,
    stamps: [stamp],
    palette: palette.map(() => ({ code: random(256), attributes: random(16) })),
    ownPattern: upTo(8).map(() => random(256)),
  };
}

const DOCUMENT = fullDocument(1);
const JSON_TEXT = new TextDecoder().decode(encodeDocument(DOCUMENT));
const changed = (change: object) => utf8(JSON.stringify({ ...JSON.parse(JSON_TEXT), ...change }));

test.each(upTo(8))("document %i opens exactly as it was saved", (seed) => {
  const document = seed === 0 ? newDocument() : fullDocument(seed);
  const opened = open("a.kaypaint", encodeDocument(document));
  expect([opened.document, opened.notices]).toEqual([document, []]);
});

describe.each(["a.kaypaint", "RENAMED.TXT"])("%s opens the same", (name) => {
  const { format, ...rest } = JSON.parse(JSON_TEXT);
  test.each([
    ["with a byte-order mark and CR LF", utf8(`\ufeff${JSON_TEXT.replaceAll("\n", "\r\n")}`)],
    ["in UTF-16", utf16(`\ufeff${JSON_TEXT}`)],
    ["after a stay on a CP/M disk", inRecords(utf8(JSON_TEXT))],
    ["on one line", changed({})],
    ["with its keys in another order", utf8(JSON.stringify({ ...rest, format }))],
  ])("%s", (_, bytes) => {
    expect(sameBytes(encodeDocument(open(name, bytes).document), utf8(JSON_TEXT))).toBe(true);
  });
});

// This fixture is never changed: every later version must open it whole.
test("a file of format version 1 opens with every feature", () => {
  const { screens, stamps, palette, ownPattern } = open(
    "a",
    readFileSync("test/fixtures/released/documents/version-1.kaypaint"),
  ).document;
  expect(screens.map(({ name, seconds, transition }) => [name, seconds, transition])).toEqual([
    ["Café", null, "cut"],
    ["Corner", 0.5, "wipe"],
    ["", 3600, "dissolve"],
  ]);
  const [first, second] = screens;
  expect([...first.patterns.subarray(0, 2)]).toEqual([0x42, 0x40]);
  expect([...first.glyphs.subarray(0, 6)]).toEqual([0x20, 0x41, 0x00, 0x7f, 0x22, 0x5c]);
  expect([...first.attributes.subarray(0, 16)]).toEqual(upTo(16));
  expect([second.glyphs[1920], second.patterns[1999]]).toEqual([0x53, 0x40]);
  expect(stamps).toEqual([
    {
      name: "Odd",
      width: 3,
      height: 5,
      patterns: Uint8Array.of(0x02, 0, 0, 0x02),
      glyphs: Uint8Array.of(0x20, 0x53, 0x20, 0x20),
      attributes: Uint8Array.of(0, 0, 4, 0),
    },
  ]);
  expect(palette.map(({ code }) => code)).toEqual([0, 27, 32, 65, 127, 128, 143, 213, 254, 255]);
  expect(palette.map(({ attributes }) => attributes)).toEqual([0, 1, 2, 3, 4, 5, 8, 10, 12, 15]);
  expect(ownPattern).toEqual(upTo(8).map((row) => 0x80 >> row));
});

test.each(readdirSync("test/fixtures/released/documents"))("%s keeps every row and field in version 2", (name) => {
  const bytes = readFileSync(`test/fixtures/released/documents/${name}`);
  const { document, notices } = open(name, bytes);
  expect([notices, document.screens.filter((screen) => "layers" in screen)]).toEqual([[], []]);
  const { screens, layers, ...rest } = storedJson(document);
  const joined = upTo(screens.length).map((index) => {
    const [{ name, seconds, transition }, { pixels, text, attributes }] = [screens[index], layers[index]];
    return { name, seconds, transition, pixels, text, attributes };
  });
  expect({ ...rest, screens: joined }).toEqual({ ...JSON.parse(bytes.toString()), version: 2 });
});

test("damage in a file of version 1 is named by its place in that file", () => {
  const stored = JSON.parse(readFileSync("test/fixtures/released/documents/version-1.kaypaint", "utf8"));
  stored.screens[1].pixels = ["#o"];
  expect(() => open("a.kaypaint", jsonBytes(stored))).toThrow("is damaged at screens.1.pixels:");
});

test("a document of a newer version is refused, whatever it holds", () => {
  expect(() => open("a.kaypaint", changed({ version: 3, screens: "other", layers: [] }))).toThrow(
    "a.kaypaint: a newer KayPaint wrote this (format version 3; this one reads up to 2)",
  );
});

test.each([
  [{ screens: [] }, "screens"],
  [{ palette: [] }, "palette"],
  [{ extra: 1 }, "its top level"],
  [{ version: 0 }, "version"],
  [{ layers: [{ ...JSON.parse(JSON_TEXT).layers[0], pixels: ["#".repeat(161)] }] }, "layers.0"],
  [{ layers: [{ ...JSON.parse(JSON_TEXT).layers[0], text: ["é"] }] }, "layers.0.text"],
  [{ layers: [] }, "screens.0.layers.0"],
  [{ layers: Array(2).fill(JSON.parse(JSON_TEXT).layers[0]) }, "layers.1.id"],
  [{ layers: Array(20_000).fill({}) }, "layers.0.id"],
  [{ screens: [{ ...JSON.parse(JSON_TEXT).screens[0], layers: [] }] }, "screens.0.layers"],
  [{ screens: [{ ...JSON.parse(JSON_TEXT).screens[0], layers: [{ layer: "1.1", x: 0.5 }] }] }, "screens.0.layers.0.x"],
  [{ ownPattern: Array(200_000).fill(0) }, "ownPattern"],
  [{ palette: Array(200_000).fill(0) }, "palette"],
])("damage %# is named by its place", (change, place) => {
  expect(() => open("a.kaypaint", changed(change))).toThrow(`is damaged at ${place}:`);
});

test("other JSON is named as such", () => {
  expect(() => open("a.kaypaint", utf8('{"name": "x"}'))).toThrow("JSON, but not a KayPaint document");
});
