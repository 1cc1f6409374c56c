import fc from "fast-check";
import { expect, it } from "vitest";
import { boundsOf } from "../../../../../shared/machine/screen/rectangles.js";
import { differingCells } from "../../../../../shared/machine/screen/screen.js";
import { flatten } from "../../../../../shared/model/document/planes.js";
import { liftBlock, placeBlock } from "../../../../../shared/model/drawing/block.js";
import {
  added,
  edgesOf,
  isSelected,
  plottedSelection,
  type Selection,
  subtracted,
} from "../../../../../shared/model/drawing/selection.js";
import { rectangle } from "../../../../../shared/model/drawing/shapes.js";
import { randomPlanes } from "../../../../support/layers.js";
import { seeded } from "../../../../support/random.js";

const AREA = boundsOf({ width: 24, height: 20 });
const PIXELS: { x: number; y: number }[] = [];
rectangle(AREA, true, (x, y) => PIXELS.push({ x, y }));

const box = fc.record({
  x: fc.nat(15),
  y: fc.nat(11),
  width: fc.integer({ min: 1, max: 9 }),
  height: fc.integer({ min: 1, max: 9 }),
});
const shape = fc.oneof(
  box,
  fc
    .array(box, { minLength: 2, maxLength: 5 })
    .map((boxes) => plottedSelection(AREA, (plot) => boxes.forEach((each) => rectangle(each, false, plot)))!),
);

const pixelsOf = (selection: Selection | null) => PIXELS.filter((pixel) => selection && isSelected(selection, pixel));

it("adding and subtracting work pixel by pixel, at any offset", () => {
  fc.assert(
    fc.property(shape, shape, (a, b) => {
      expect(pixelsOf(added(a, b))).toEqual(PIXELS.filter((at) => isSelected(a, at) || isSelected(b, at)));
      expect(pixelsOf(subtracted(a, b))).toEqual(PIXELS.filter((at) => isSelected(a, at) && !isSelected(b, at)));
    }),
  );
});

it("shapes that add up to a rectangle are one, and one less itself is nothing", () => {
  const left = { x: 1, y: 1, width: 3, height: 5 };
  expect(added(left, { ...left, x: 4 })).toEqual({ ...left, width: 6 });
  expect(subtracted(left, left)).toBeNull();
});

it("the outline is as long as the sides that selected pixels do not share", () => {
  fc.assert(
    fc.property(shape, (selection) => {
      const openSides = pixelsOf(selection).flatMap(({ x, y }) =>
        [-1, 1]
          .flatMap((step) => [
            { x: x + step, y },
            { x, y: y + step },
          ])
          .filter((at) => !isSelected(selection, at)),
      );
      const length = edgesOf(selection, AREA).reduce((sum, { width, height }) => sum + width + height, 0);
      expect(length).toBe(openSides.length);
    }),
  );
});

it.each(["replace", "cover"] as const)(
  "any shape, lifted and put back to %s, looks as it did",
  { tags: "slow" },
  (placing) => {
    fc.assert(
      fc.property(fc.nat(), shape, (seed, selection) => {
        const planes = randomPlanes(seeded(seed), AREA);
        const back = placeBlock(liftBlock(planes, selection), placing);
        expect(differingCells(flatten(back), flatten(planes))).toEqual([]);
      }),
      { numRuns: 300 },
    );
  },
);
