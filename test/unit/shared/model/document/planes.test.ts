import { expect, it } from "vitest";
import { newDrawing } from "../../../../../shared/model/document/document.js";
import { blankPlanes, flatten, samePlanes, setPixel } from "../../../../../shared/model/document/planes.js";
import { seeded } from "../../../../support/random.js";

it.each([
  [10, 8],
  [7, 5],
  [160, 4],
  [2, 100],
  [100, 160],
  [362, 336],
])("planes of %i x %i are flattened at the top left of the screen", (width, height) => {
  const [planes, screen, random] = [blankPlanes({ width, height }), blankPlanes(), seeded(width)];
  for (let count = 0; count < 200; count++) {
    const [x, y] = [random(width), random(height)];
    for (const each of [planes, screen]) setPixel(each, x, y, true);
  }
  for (const each of [planes, screen]) each.glyphs[0] = 0x41;
  expect(flatten(planes)).toEqual(flatten(screen));
  expect(samePlanes(newDrawing(planes), screen)).toBe(true);
});
