import fc from "fast-check";
import { expect, test } from "vitest";
import { planesOfText } from "../../../../../shared/formats/text/from-text.js";
import { textOfPlanes } from "../../../../../shared/formats/text/to-text.js";
import { open, utf8 } from "../../../../support/made-files.js";
import { openFixture } from "../../../../support/text-files.js";

const shown = (text: string) => textOfPlanes(planesOfText(text, "glyphs").planes);

test("a box with wide characters in it keeps its right edge", () => {
  expect(openFixture("wide-characters.txt").text.split("\n").slice(1, 4)).toEqual([
    "▐ ????   ▐",
    "▐ ?? go  ▐",
    "▐ plain  ▐",
  ]);
});

// prettier-ignore
const WIDTHS: [string, number][] = [
  ["東", 2], ["한", 2], ["한".normalize("NFD"), 2], ["Ａ", 2], ["\u3000", 2], ["ｶ", 1], ["Ж", 1], ["㎏", 2], ["㍱", 2],
  ["🚀", 2], ["👍🏽", 2], ["👨‍👩‍👧", 2], ["🇳🇴", 2], ["❤️", 2], ["❤", 1], ["1️⃣", 2], ["✅", 2], ["🏳️‍🌈", 2],
  ["e\u0301", 1], ["q\u0323\u0307", 1], ["ก็", 1], ["\u200b", 0], ["\xad", 0], ["\u2060", 0],
  ["…", 1], ["ß", 1], ["æ", 1], ["½", 1], ["©", 1], ["€", 1], ["™", 1], ["ﬃ", 1], ["a", 1], [" ", 1],
];

test.each(WIDTHS)("%s takes %i columns in a box with no room to spare", (character, width) => {
  expect(shown(`│x${character}x│`)).toHaveLength(width + 4);
});

test("any mix of characters leaves every edge of a table where it was", { tags: "slow" }, () => {
  const field = fc.array(fc.constantFrom(...WIDTHS), { maxLength: 6 });
  fc.assert(
    fc.property(fc.array(field, { minLength: 1, maxLength: 4 }), (fields) => {
      const line = fields.map((each) => `│${each.map(([character]) => character).join("")}`).join("");
      const widths = fields.map((each) => each.reduce((sum, [, width]) => sum + width, 0));
      const parts = shown(`${line}│`).split("│").slice(1, -1);
      expect(parts.map((part) => part.length)).toEqual(widths);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  ["the padding after it", "│ Straße   │", "│ Strasse  │"],
  ["the padding before it", "│    12 € │", "│  12 EUR │"],
  ["a rule", "┌─ Maß ──────┐", "┌- Mass -----┐"],
  ["a box of ASCII", "+-------+\n| Wait… |\n| ½ cup |", "+-------+\n|Wait...|\n|1/2 cup|"],
  ["the gap before a column", "Straße    12\nWeg       13", "Strasse   12\nWeg       13"],
  ["a tab", "Größe\t1\nAlter\t2", "Grosse  1\nAlter   2"],
  ["a row of dots", "Maß ...... 1 │", "Mass ..... 1 │"],
])("a spelling takes its room from %s", (_, text, result) => {
  expect(shown(text)).toBe(result);
});

test("a spelling with no room is cut short, with a notice", () => {
  const { planes, notices } = planesOfText("│5€│©│", "glyphs");
  expect([textOfPlanes(planes), notices[1]]).toEqual(["│5E│c│", expect.stringContaining("€ became E, © became c")]);
});

test("prose keeps its words whole, and its spaces", () => {
  expect(shown("Süße Grüße… ½ Maß.  Æsop © 5 € | x\nand the next line of it goes on and on")).toMatch(
    /^Susse Grusse\.\.\. 1\/2 Mass\. {2}AEsop \(c\) 5 EUR \| x\n/,
  );
});

test("a line that its spellings make too long wraps between words", () => {
  expect(shown(`${"x".repeat(73)} Straße`)).toBe(`${"x".repeat(73)}\nStrasse`);
});

test.each([
  ["bold", "N\bNA\bAM\bME\bE\n", "NAME"],
  ["underline", "_\bf_\bi_\bl_\be and a\b_\n", "file and a"],
  ["both, and a bullet", "+\bo _\bx\bx\n", "o x"],
  ["a whole word", "word\b\b\b\b____ on\n", "word on"],
  ["a second pass", "A title\r  _____\r\nBold\rBold\rBold\r\n", "A title\nBold"],
  ["a first pass", "_____\rTitle of it\n", "Title of it"],
])("text overstruck for %s opens plain, with a notice", (_, text, plain) => {
  expect(open("ls.1", utf8(text))).toMatchObject({
    format: "text",
    text: plain,
    notices: [expect.stringContaining("strikes")],
  });
});

test.each(["one\rtwo\nthree\r\n", "Title\r-----\nText\n", "same\rsame\r", "a\ra\ra\ra\ra\n"])(
  "the returns in %j end lines",
  (text) => {
    expect(open("A.TXT", utf8(text)).text).toBe(text.replace(/\r\n?/g, "\n").trimEnd());
  },
);
