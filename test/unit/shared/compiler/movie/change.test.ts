import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { latin1Bytes } from "../../../../../shared/base/bytes.js";
import { upTo } from "../../../../../shared/base/numbers.js";
import { CLEARED, stateAfter } from "../../../../../shared/compiler/machine-state.js";
import { compileChange } from "../../../../../shared/compiler/movie/change.js";
import { DIM } from "../../../../../shared/machine/screen/cell.js";
import { cellAt, CELLS } from "../../../../../shared/machine/screen/geometry.js";
import { blankScreen, copyScreen, differingCells } from "../../../../../shared/machine/screen/screen.js";
import { randomDrawing } from "../../../../support/drawings.js";
import { Audience, randomChange } from "../../../../support/movies.js";
import { randomScreen, seeded } from "../../../../support/random.js";

/** Checks that the change is exact and calm, and returns it. */
function expectChange(start, screen, request = {}) {
  const change = compileChange(start, {
    screen,
    portable: false,
    effort: "quick",
    workShare: 0.1,
    seconds: Infinity,
    ...request,
  });
  const audience = new Audience([start.screen, screen]);
  audience.see(start.screen, 0);
  const end = stateAfter(start, change.bytes, (terminal) => () => audience.see(terminal.screen, 0));
  expect(differingCells(end.screen, screen)).toEqual([]);
  expect(audience.flicker).toBeLessThanOrEqual(120);
  expect(change.bytes).not.toContain(0x1a);
  return change;
}

describe.each([
  ["quick", 30],
  ["best", 4],
])("with %s effort, the change replays exactly and disturbs at most 120 steady cells", (effort, numRuns) => {
  const screens = fc.oneof(
    fc.nat().map((seed) => randomScreen(seed)),
    fc.nat().map(randomDrawing),
  );
  const starts = fc.record({ screen: screens, cursor: fc.nat(CELLS), pen: fc.nat(0x1f), column: fc.nat(0xff) });

  test("from any screen, cursor and pen to any other screen", { tags: "slow" }, () => {
    const property = fc.property(starts, screens, fc.boolean(), (start, screen, portable) => {
      expectChange(start, screen, { portable, effort });
    });
    fc.assert(property, { numRuns: numRuns / 2, endOnFailure: true });
  });

  test("from a screen to the same one scrolled, shifted or patched", { tags: "slow" }, () => {
    const property = fc.property(starts, fc.nat(), fc.boolean(), (start, seed, portable) => {
      expectChange(start, randomChange(start.screen, seed), { portable, effort });
    });
    fc.assert(property, { numRuns, endOnFailure: true });
  });
});

function page(rowAt: (row: number) => string) {
  const screen = blankScreen();
  for (const row of upTo(25)) screen.codes.set(latin1Bytes(rowAt(row).slice(0, 80)), cellAt(row, 0));
  return screen;
}

function gibberish(seed: number, length = 60) {
  const random = seeded(seed);
  return String.fromCharCode(...upTo(length).map(() => 0x21 + random(90)));
}

function sizeOf(from, to, request = {}) {
  return expectChange({ ...CLEARED, screen: from }, to, request).bytes.length;
}

test("a screen that stays costs nothing", () => {
  expect(sizeOf(randomScreen(1), randomScreen(1))).toBe(0);
});

describe.each([false, true])("a scroll costs little more than its new rows (portable: %s)", (portable) => {
  test.each([
    ["the whole screen, up", 0, 23, 1],
    ["the whole screen, down", 0, 23, -1],
    ["under a heading, by two rows", 3, 23, 2],
    ["a window above a footer", 5, 18, 1],
    ["a window, down", 13, 20, -1],
  ])("%s", { tags: "slow" }, (_, top, bottom, rows) => {
    const pageAt = (scrolled: number) =>
      page((row) => (row >= top && row <= bottom ? gibberish(100 + row + scrolled) : row % 21 === 1 ? "Menu" : ""));
    expect(sizeOf(pageAt(0), pageAt(rows), { portable })).toBeLessThanOrEqual(62 * Math.abs(rows) + 24);
  });
});

test("text in a frame scrolls, though the frame's bottom may not move", { tags: "slow" }, () => {
  const pageAt = (scrolled: number) =>
    page((row) => (row % 22 === 0 ? "=".repeat(80) : row < 22 ? gibberish(100 + row + scrolled, 30) : ""));
  expect(sizeOf(pageAt(0), pageAt(1))).toBeLessThan(140);
});

test("a ticker moves left in a few bytes", () => {
  const pageAt = (shift: number) => page((row) => (row === 21 ? gibberish(1, 100).slice(shift) : ""));
  expect(sizeOf(pageAt(0), pageAt(2))).toBeLessThanOrEqual(14);
});

test("the end of a row and of the screen are erased with one byte", () => {
  const full = page((row) => gibberish(row, 79));
  const shortRow = page((row) => gibberish(row, row === 5 ? 10 : 79));
  const shortPage = page((row) => (row < 9 ? gibberish(row, 79) : ""));
  expect([sizeOf(full, shortRow), sizeOf(full, shortPage)]).toEqual([5, 5]);
});

test.each([false, true])("the corner of a full screen changes without a scroll (portable: %s)", (portable) => {
  const from = page((row) => gibberish(row, 80));
  const to = copyScreen(from);
  to.codes[cellAt(23, 79)] = 0x7e;
  expect(sizeOf(from, to, { portable })).toBeLessThan(180);
});

test("a line is not drawn on blank cells that would make it dim", () => {
  const [from, to] = [blankScreen(), blankScreen()];
  from.attributes.fill(DIM, 0, 40);
  to.codes.fill(0x83, 0, 80);
  expect(sizeOf(from, to)).toBeLessThan(20);
});

test("a larger change is chosen where the smallest would run late", () => {
  const [from, to] = [page(() => ""), page((row) => (row === 20 ? "\x83".repeat(80) : ""))];
  const [smallest, onTime] = [Infinity, 0.075].map((seconds) =>
    expectChange({ ...CLEARED, screen: from }, to, { seconds }),
  );
  expect(smallest.bytes.length).toBe(6);
  expect(smallest.seconds).toBeGreaterThan(0.075);
  expect(onTime.seconds).toBeLessThanOrEqual(0.075);
});
