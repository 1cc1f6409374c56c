import fc from "fast-check";
import { expect, test } from "vitest";
import { Goal } from "../../../../shared/compiler/goal.js";
import { stateAfter } from "../../../../shared/compiler/machine-state.js";
import { fullSearch, quickSearch, reassemble } from "../../../../shared/compiler/search.js";
import { CELLS, CORNER } from "../../../../shared/machine/screen/geometry.js";
import { differingCells } from "../../../../shared/machine/screen/screen.js";
import { randomDrawing } from "../../../support/drawings.js";
import { randomScreen } from "../../../support/random.js";

const screens = fc.oneof(
  fc.nat().map((seed) => randomScreen(seed)),
  fc.nat().map(randomDrawing),
);
const places = fc.record({ cursor: fc.nat(CELLS), pen: fc.nat(0x1f), column: fc.nat(0xff) });

test("every way of printing leads from any screen, cursor, pen and tab column to the goal", { tags: "slow" }, () => {
  const property = fc.property(screens, screens, places, places, fc.boolean(), (from, to, place, other, portable) => {
    // The corner cannot be printed on a screen that is showing; that takes an opening.
    [from.codes[CORNER], from.attributes[CORNER]] = [to.codes[CORNER], to.attributes[CORNER]];
    const [start, otherStart] = [place, other].map((state) => ({ ...state, screen: from }));
    const goal = new Goal(to, start);
    const printings = [...quickSearch(goal, { portable }), ...fullSearch(goal, { portable }, 0.02)];
    for (const { bytes } of printings) expect(differingCells(stateAfter(start, bytes).screen, to)).toEqual([]);
    const { bytes } = reassemble(printings.at(-1), otherStart);
    expect(differingCells(stateAfter(otherStart, bytes).screen, to)).toEqual([]);
  });
  fc.assert(property, { numRuns: 15, endOnFailure: true });
});
