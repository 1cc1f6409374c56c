import fc from "fast-check";
import { expect, test } from "vitest";
import { CLEARED } from "../../../../../shared/compiler/machine-state.js";
import { replay } from "../../../../../shared/compiler/movie/review.js";
import { waitFor } from "../../../../../shared/compiler/movie/waits.js";
import { CELLS } from "../../../../../shared/machine/screen/geometry.js";
import { differingCells } from "../../../../../shared/machine/screen/screen.js";
import { ownDrawings, randomDrawing } from "../../../../support/drawings.js";
import { randomScreen } from "../../../../support/random.js";

test("a wait takes its time and changes nothing, on any screen", { tags: "slow" }, () => {
  const screens = fc.oneof(
    fc.nat().map((seed) => randomScreen(seed)),
    fc.nat().map(randomDrawing),
  );
  const starts = fc.record({ screen: screens, cursor: fc.nat(CELLS), pen: fc.nat(0x1f), column: fc.nat(0xff) });
  const property = fc.property(starts, fc.nat(3000), fc.boolean(), (start, milliseconds, portable) => {
    const seconds = milliseconds / 1000;
    const { end, seconds: taken } = replay(start, waitFor(start, { seconds, tolerance: 0.005 }, portable).bytes);
    expect(differingCells(end.screen, start.screen)).toEqual([]);
    expect([end.screen.attributes, end.pen]).toEqual([start.screen.attributes, start.pen]);
    expect(Math.abs(taken - seconds)).toBeLessThan(0.006 + 0.01 * seconds);
  });
  fc.assert(property, { numRuns: 150, endOnFailure: true });
});

test.each(ownDrawings())("ten seconds on the drawing $name take at most 90 bytes each", ({ screen }) => {
  expect(waitFor({ ...CLEARED, screen }, { seconds: 10, tolerance: 0.02 }, false).bytes.length).toBeLessThanOrEqual(
    900,
  );
});
