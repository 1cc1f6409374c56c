import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compile } from "../../../../shared/compiler/compile.js";
import { spanning } from "../../../../shared/machine/screen/geometry.js";
import { blankScreen } from "../../../../shared/machine/screen/screen.js";
import { line, rectangle } from "../../../../shared/model/drawing/shapes.js";
import { ownDrawings, Sketch } from "../../../support/drawings.js";
import { benchmarkScreens, hasReference } from "../../../support/reference.js";

/** Bytes in the file. Lower them when the compiler improves. */
const HELD = {
  menu: { quick: 280, best: 236, any: 507 },
  chart: { quick: 543, best: 510, any: 954 },
  sailboat: { quick: 623, best: 547, any: 871 },
  stringArt: { quick: 139, best: 139, any: 1075 },
  nightSign: { quick: 484, best: 373, any: 1442 },
  doodle: { quick: 689, best: 556, any: 761 },
  swatches: { quick: 1058, best: 1017, any: 2232 },
};

test.each(ownDrawings())("the drawing $name does not grow", { tags: "slow" }, ({ name, screen }) => {
  expect(compile(screen, { effort: "quick" }).bytes.length).toBeLessThanOrEqual(HELD[name].quick);
  expect(compile(screen).bytes.length).toBeLessThanOrEqual(HELD[name].best);
  expect(compile(screen, { target: "any" }).bytes.length).toBeLessThanOrEqual(HELD[name].any);
});

test.skipIf(!hasReference).each([
  ["drawn", 0.49],
  ["painted", 0.77],
  ["bitmap", 0.67],
])(
  "the benchmark's %s screens take at most %d of a single pass, and none loses to its rivals",
  { tags: "slow" },
  (kind, share) => {
    let [compiled, allowed] = [0, 0];
    for (const { name, screen, original, singlePass } of benchmarkScreens().filter((entry) => entry.kind === kind)) {
      const size = compile(screen).bytes.length - 1;
      expect(size, name).toBeLessThanOrEqual(Math.min(original ?? Infinity, singlePass + 4));
      compiled += size;
      allowed += share * singlePass;
    }
    expect(compiled).toBeLessThanOrEqual(allowed);
  },
);

test("lines that are cut by a blank row are drawn whole, and the row is erased", () => {
  const sketch = new Sketch();
  for (let x = 5; x < 160; x += 20) {
    sketch.draw(({ ink }) => line({ x, y: 0 }, { x, y: 39 }, ink));
    sketch.draw(({ ink }) => line({ x, y: 44 }, { x, y: 87 }, ink));
  }
  const [clearing, lines, erasing, parkingAndEnd] = [2, 8 * 6, 4 + 1, 4 + 1];
  expect(compile(sketch.screen).bytes.length).toBeLessThanOrEqual(clearing + lines + erasing + parkingAndEnd);
});

test("an empty screen is only cleared", () => {
  expect([...compile(blankScreen()).bytes]).toEqual([0x1e, 0x17, 0x1a]);
});

describe.each([
  ["quick", 60],
  ["best", 4],
] as const)("with %s effort, besides clearing, parking and the closing 1Ah", (effort, numRuns) => {
  const OVERHEAD = 2 + 4 + 1;
  const points = fc.record({ x: fc.nat(159), y: fc.nat(99) });
  const sizeOf = (gesture) => compile(new Sketch().draw(gesture).screen, { effort }).bytes.length - OVERHEAD;

  test("a lone line costs at most 6 bytes", { tags: "slow" }, () => {
    const property = fc.property(points, points, (from, to) => {
      expect(sizeOf(({ ink }) => line(from, to, ink))).toBeLessThanOrEqual(6);
    });
    fc.assert(property, { numRuns, endOnFailure: true });
  });

  test("an outlined rectangle costs at most 24", { tags: "slow" }, () => {
    const property = fc.property(points, points, (from, to) => {
      expect(sizeOf(({ ink }) => rectangle(spanning(from, to), false, ink))).toBeLessThanOrEqual(24);
    });
    fc.assert(property, { numRuns, endOnFailure: true });
  });
});
