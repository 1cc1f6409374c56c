import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { upTo } from "../../../../shared/base/numbers.js";
import { compile, type CompileOptions } from "../../../../shared/compiler/compile.js";
import { encodePlainly } from "../../../../shared/compiler/plain.js";
import { BOTTOM_ROW, cellAt, CELLS } from "../../../../shared/machine/screen/geometry.js";
import { blankScreen, differingCells, type Screen } from "../../../../shared/machine/screen/screen.js";
import { showPrompt, typeFile } from "../../../../shared/machine/terminal/cpm.js";
import { Terminal } from "../../../../shared/machine/terminal/terminal.js";
import { randomDrawing } from "../../../support/drawings.js";
import { randomScreen } from "../../../support/random.js";

const seeds = fc.nat();
const placings = fc.record({
  target: fc.constantFrom("stock", "84", "any"),
  prompt: fc.constantFrom("below", "status-line"),
});

function expectExact(screen: Screen, options: Partial<CompileOptions>) {
  const compiled = compile(screen, options);
  expect(compiled.notices.join()).not.toContain("failed its check");
  expect(compiled.bytes.indexOf(0x1a)).toBe(compiled.bytes.length - 1);
  expect(differingCells(screen, compiled.screen)).toEqual(compiled.changedCells);
  for (const rom of options.target === "84" ? (["2x"] as const) : (["2x", "universal"] as const)) {
    const terminal = typeFile(compiled.bytes, new Terminal(rom, randomScreen(1)));
    expect(differingCells(terminal.screen, compiled.screen)).toEqual([]);
    expect(terminal).toMatchObject({ attributes: 0, videoMode: false, cursorVisible: true });
    expect(showPrompt(terminal)).toMatchObject({ row: compiled.promptRow, scrolls: 0 });
  }
}

describe.each([
  ["quick", 40],
  ["best", 4],
] as const)("with %s effort, an export replays as its screen", (effort, numRuns) => {
  test.each([
    ["random cells", (seed: number) => randomScreen(seed, 0)],
    ["drawings made with the tools", randomDrawing],
  ])("for %s", { tags: "slow" }, (_, screenOf) => {
    fc.assert(
      fc.property(seeds, placings, (seed, placing) => expectExact(screenOf(seed), { ...placing, effort })),
      { numRuns, endOnFailure: true },
    );
  });

  test("for cells at the corners, where the cursor wraps or scrolls", { tags: "slow" }, () => {
    const places = [0, 79, 80, cellAt(22, 79), cellAt(23, 0), cellAt(23, 78), cellAt(23, 79), cellAt(24, 0), CELLS - 1];
    const codes = fc.oneof(fc.constantFrom(0x20, 0x80, 0x81, 0xff), fc.nat(0xff));
    const cells = fc.array(fc.tuple(fc.constantFrom(...places), codes, fc.oneof(fc.nat(1), fc.nat(15))));
    fc.assert(
      fc.property(cells, placings, (mask, placing) => {
        const screen = blankScreen();
        for (const [cell, code, attributes] of mask) [screen.codes[cell], screen.attributes[cell]] = [code, attributes];
        expectExact(screen, { ...placing, effort });
      }),
      { numRuns: 3 * numRuns },
    );
  });

  test("for a screen that is solid to its last cell", { tags: "slow" }, () => {
    const screen = blankScreen();
    screen.attributes.fill(1);
    expectExact(screen, { effort });
  });

  test("and is the same bytes whatever was compiled before", { tags: "slow" }, () => {
    const first = compile(randomDrawing(3), { effort }).bytes;
    compile(randomDrawing(4), { effort });
    expect(compile(randomDrawing(3), { effort }).bytes).toEqual(first);
  });
});

test.each(upTo(5))("the plain encoder shows random screen %i", (seed) => {
  const terminal = typeFile(encodePlainly(randomScreen(seed), BOTTOM_ROW), new Terminal("2x", randomScreen(9)));
  expect(differingCells(terminal.screen, randomScreen(seed))).toEqual([]);
  expect(terminal).toMatchObject({ row: BOTTOM_ROW, attributes: 0, scrolls: 0 });
});
