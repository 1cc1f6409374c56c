import { describe, expect, test } from "vitest";
import { upTo } from "../../../../shared/base/numbers.js";
import { compile } from "../../../../shared/compiler/compile.js";
import { INVERSE, patternOf } from "../../../../shared/machine/screen/cell.js";
import { cellAt } from "../../../../shared/machine/screen/geometry.js";
import { blankScreen, differingCells } from "../../../../shared/machine/screen/screen.js";
import { showPrompt, typeFile } from "../../../../shared/machine/terminal/cpm.js";
import { Terminal } from "../../../../shared/machine/terminal/terminal.js";
import { randomDrawing } from "../../../support/drawings.js";

const effort = "quick";

function screenWith(row: number, codes: number[], attributes = 0) {
  const screen = blankScreen();
  screen.codes.set(codes, cellAt(row, 0));
  screen.attributes.fill(attributes, cellAt(row, 0), cellAt(row, codes.length));
  return screen;
}

describe("low glyphs", () => {
  test.each(["stock", "any"] as const)("get look-alikes on %s, with a warning that names the remedy", (target) => {
    const { screen, changedCells, notices } = compile(screenWith(2, [0x06, 0x1c, 0x19]), { target, effort });
    expect(String.fromCharCode(...screen.codes.subarray(160, 163))).toBe("+|\\");
    expect(changedCells).toEqual([160, 161, 162]);
    expect(notices).toEqual([
      expect.stringMatching(/3 cells \(row 2, column 0;.*Target 84 \(1984 ROMs\) or a \.COM program shows them/),
    ]);
  });

  test("are printed on 84, but for those that the ROM takes as controls", () => {
    const { changedCells, notices } = compile(screenWith(0, upTo(32)), { target: "84", effort });
    expect(changedCells).toEqual([0x00, 0x07, 0x08, 0x09, 0x0a, 0x0b, 0x0c, 0x0d, 0x17, 0x18, 0x1a, 0x1b, 0x1e]);
    expect(notices).toEqual([expect.stringContaining(". A .COM program shows them.")]);
  });

  test("keep their inverse look when a block stands in", () => {
    const { screen } = compile(screenWith(0, [0x10], INVERSE), { effort });
    expect(patternOf(screen.codes[0], screen.attributes[0])).toBe(0xf0);
  });
});

describe("target any", () => {
  test.each(upTo(8))("uses no line, pixel command or tab for drawing %i", { tags: "slow" }, (seed) => {
    const { bytes } = compile(randomDrawing(seed), { target: "any", effort });
    const kinds = new Set();
    typeFile(bytes, new Terminal(), ({ kind }) => kinds.add(kind));
    expect([kinds.has("line"), kinds.has("pixel"), bytes.includes(0x09)]).toEqual([false, false, false]);
  });

  test("clears a preserved status line, and leaves it preserved", () => {
    const terminal = new Terminal("2x", screenWith(24, [0x41]));
    terminal.statusPreserved = true;
    typeFile(compile(blankScreen(), { target: "any", effort }).bytes, terminal);
    expect(terminal).toMatchObject({ screen: blankScreen(), statusPreserved: true });
  });
});

describe("the prompt", () => {
  test.each([
    [0, 1],
    [10, 11],
    [22, 23],
    [24, 1],
  ])("after a mark on row %i lands on row %i", (row, promptRow) => {
    expect(compile(screenWith(row, [0x41]), { effort })).toMatchObject({ promptRow, notices: [] });
  });

  test("is reported when it covers the picture, and can go to the status line instead", () => {
    const screen = screenWith(23, [0x41]);
    expect(compile(screen, { effort }).notices).toEqual([expect.stringContaining("cover the start of row 23")]);
    expect(compile(screen, { effort, prompt: "status-line" })).toMatchObject({ promptRow: 24, notices: [] });
  });

  test.each([
    [23, "below", "status-line"],
    [24, "status-line", "below"],
  ] as const)("over row %i is advised to move from %s to %s, where it covers nothing", (row, prompt, other) => {
    const screen = screenWith(row, [0x41]);
    expect(compile(screen, { effort, prompt }).notices).toEqual([expect.stringContaining(`(--prompt ${other})`)]);
    expect(
      differingCells(showPrompt(typeFile(compile(screen, { effort, prompt: other }).bytes)).screen, screen),
    ).not.toContain(cellAt(row, 0));
    expect(compile(screen, { effort, prompt: other }).notices).toEqual([]);
  });

  test.each(["below", "status-line"] as const)(
    "placed %s has no room on a full screen, so a .COM is advised",
    (prompt) => {
      const screen = blankScreen();
      screen.codes.fill(0x41);
      const [notice] = compile(screen, { effort, prompt }).notices;
      expect(notice).toMatch(/uses both row 23 and the status line.*export a \.COM program/);
      expect(notice).not.toContain("--prompt");
    },
  );
});
