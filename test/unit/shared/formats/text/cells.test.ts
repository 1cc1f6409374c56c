import { describe, expect, test } from "vitest";
import { upTo } from "../../../../../shared/base/numbers.js";
import { planesOfText } from "../../../../../shared/formats/text/from-text.js";
import { textOfPlanes } from "../../../../../shared/formats/text/to-text.js";
import { INVERSE } from "../../../../../shared/machine/screen/cell.js";
import { blankCells, looksLit, type Planes } from "../../../../../shared/model/document/planes.js";

function pixelsOf(planes: Planes) {
  const rowAt = (y: number) => upTo(planes.width).map((x) => (looksLit(planes, x, y) ? "#" : "."));
  return upTo(planes.height)
    .map((y) => rowAt(y).join(""))
    .join(" ");
}

describe("pasted text", () => {
  test("takes just the cells that it needs, with tabs every eight columns", () => {
    const { planes, notices } = planesOfText("a\tb  \r\n\r\n c\r\n");
    expect([planes.width, planes.height, textOfPlanes(planes), notices]).toEqual([18, 12, "a       b\n\n c", []]);
  });

  test.each([
    ["▘", "#. #. .. .."],
    ["▟", ".# .# ## ##"],
    ["▂", ".. .. .. ##"],
    ["\u{1cd00}", ".. #. .. .."],
    ["\u{1cde5}", ".# ## ## ##"],
    ["\u{1fb00}", "#. .. .. .."],
    ["\u{1fb3b}", ".# ## ## ##"],
    ["⠁", "#. .. .. .."],
    ["⡘", ".# .# .. #."],
    ["┼", ".# ## .# .#"],
  ])("shows %s as the pixels %s", (character, pixels) => {
    expect(pixelsOf(planesOfText(character).planes)).toBe(pixels);
  });

  test.each(["┌─┐\n└─┘", "╔═╗\n╚═╝", "╭━╮\n╰━╯"])("draws the box %j as a closed line", (box) => {
    const rows = ["......", ".#####", ".#...#", ".#...#", ".#...#", ".#####", "......", "......"];
    expect(pixelsOf(planesOfText(box).planes)).toBe(rows.join(" "));
  });

  test("draws boxes in the thin glyphs when asked", () => {
    expect([...planesOfText("╔═╗│", "glyphs").planes.glyphs]).toEqual([0x06, 0x2d, 0x03, 0x00]);
  });

  test.each(["NFC", "NFD"])("folds accents in form %s, with a notice", (form) => {
    const { planes, notices } = planesOfText("“Café” – Straße".normalize(form));
    expect(textOfPlanes(planes)).toBe('"Cafe" - Strasse');
    expect(notices).toEqual([expect.stringContaining("é became e")]);
  });

  test("names the characters that have no likeness", () => {
    const { planes, notices } = planesOfText("猫!");
    expect([textOfPlanes(planes), notices]).toEqual(["??!", [expect.stringContaining("nothing like 猫")]]);
  });

  test("never passes on control characters or ANSI sequences", () => {
    const { planes, notices } = planesOfText("\x1b[1;31mRed\x1b[0m\x07\x1a");
    expect([textOfPlanes(planes), notices.length]).toEqual(["Red", 2]);
  });

  test("is cut to a screenful, with a notice", () => {
    const { planes, notices } = planesOfText("x".repeat(2001));
    expect([planes.width, planes.height]).toEqual([160, 100]);
    expect(notices.join(" ")).toContain("Only the first of the text's 2 screens");
  });
});

describe("copied text", () => {
  test.each(["octants", "braille"] as const)("in %s pastes back as the same 256 patterns", (blocks) => {
    const planes = blankCells(16, 16);
    planes.patterns.set(upTo(256));
    expect(planesOfText(textOfPlanes(planes, blocks))).toEqual({ planes, notices: [] });
  });

  test("pastes back as the same printable characters", () => {
    const planes = blankCells(48, 2);
    planes.glyphs.set(upTo(96).map((index) => 0x20 + index));
    expect(planesOfText(textOfPlanes(planes))).toEqual({ planes, notices: [] });
  });

  test("has a visible character for each low glyph", () => {
    const planes = blankCells(32, 1);
    planes.glyphs.set(upTo(32));
    expect(textOfPlanes(planes)).toMatch(/^[^\p{C}\s]{32}$/u);
  });

  test("shows inverse pixels as they look, and a glyph in place of the pixels that it hides", () => {
    const planes = blankCells(3, 1);
    planes.patterns.set([0x0f, 0, 0xff]);
    planes.attributes.set([INVERSE, INVERSE, 0]);
    planes.glyphs[2] = 0x41;
    expect(textOfPlanes(planes)).toBe("▄█A");
  });
});
