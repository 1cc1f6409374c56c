import { expect, test } from "vitest";
import { LIMITS } from "../../../../../shared/base/limits.js";
import { fitChart, newChartRecipe } from "../../../../../shared/generators/recipes/chart.js";
import { fitLetters, newLettersRecipe } from "../../../../../shared/generators/recipes/letters.js";
import { cropRecipe, resizeRecipe, uncropRecipe } from "../../../../../shared/generators/recipes/resize.js";
import { type Rectangle, wholeCells } from "../../../../../shared/machine/screen/geometry.js";
import { encloses } from "../../../../../shared/machine/screen/rectangles.js";
import { fitsInLayer } from "../../../../../shared/model/document/layer.js";
import type { Recipe } from "../../../../../shared/model/document/recipe.js";
import { seeded } from "../../../../support/random.js";

const at = (x: number, y: number, width: number, height: number) => ({ x, y, width, height });
const pictureOf = (greys: number[], box: Rectangle, crop = box): Recipe => ({
  kind: "picture",
  source: { width: 2, height: 2, greys: Uint8Array.from(greys) },
  values: {},
  box,
  crop,
});
const photo = pictureOf([0, 90, 180, 255], at(10, 10, 40, 20));
const pixelArt = pictureOf([0, 255, 255, 0], at(10, 10, 4, 4));
const title = newLettersRecipe("T", "Small", {}, { x: 22, y: 24 });
const chart = newChartRecipe("A,1\nB,2");
const [TOP_LEFT, BOTTOM_RIGHT, RIGHT] = [
  { x: -1, y: -1 },
  { x: 1, y: 1 },
  { x: 1, y: 0 },
];

test("a picture keeps its shape from a corner, unless it is free, and stretches from a side", () => {
  expect(resizeRecipe(photo, TOP_LEFT, { x: -25, y: 0 }).box).toEqual(at(-10, 0, 60, 30));
  expect(resizeRecipe(photo, TOP_LEFT, { x: -25, y: 0 }, true).box).toEqual(at(-15, 10, 65, 20));
  expect(resizeRecipe(photo, RIGHT, { x: 7, y: 7 }).box).toEqual(at(10, 10, 47, 20));
});

test("pixel art grows by whole numbers, unless it is free", () => {
  expect([false, true].map((free) => resizeRecipe(pixelArt, RIGHT, { x: 3, y: 0 }, free).box.width)).toEqual([8, 7]);
});

test("letters take whole scales, across and down apart", () => {
  expect(resizeRecipe(title, BOTTOM_RIGHT, { x: 7, y: 6 })).toMatchObject({
    values: { scaleAcross: 3, scaleDown: 2 },
    box: at(20, 20, 11, 16),
  });
});

test("a chart takes whole cells, down to its least size", () => {
  expect(resizeRecipe(chart, TOP_LEFT, { x: 10, y: 9 }).box).toEqual(at(10, 8, 150, 84));
  expect(resizeRecipe(chart, BOTTOM_RIGHT, { x: -500, y: -500 }).box).toEqual(at(0, 0, 64, 48));
});

test("a crop stays within the box, grows with it, and can be undone", () => {
  const cropped = cropRecipe(photo, TOP_LEFT, { x: 20, y: -9 });
  expect(cropped).toMatchObject({ box: photo.box, crop: at(30, 10, 20, 20) });
  expect(resizeRecipe(cropped, RIGHT, { x: 20, y: 0 })).toMatchObject({
    box: at(-10, 10, 80, 20),
    crop: at(30, 10, 40, 20),
  });
  expect(uncropRecipe(cropped)).toEqual(photo);
});

test.each([photo, pixelArt, title, chart])(
  "any drags on a $kind keep the opposite side put, and stay within the limits",
  { tags: "slow" },
  (first) => {
    const random = seeded(4);
    let recipe: Recipe = first;
    for (let step = 0; step < 2000; step++) {
      const edges = { x: random(3) - 1, y: random(3) - 1 };
      const reach = [5, 50, 2000][random(3)];
      const distance = { x: random(2 * reach) - reach, y: random(2 * reach) - reach };
      const next = random(2)
        ? resizeRecipe(recipe, edges, distance, random(2) === 0)
        : cropRecipe(recipe, edges, distance);
      const fixed = ({ crop }: Recipe) => [
        crop.x + (edges.x < 0 ? crop.width : 0),
        crop.y + (edges.y < 0 ? crop.height : 0),
      ];
      expect(fixed(next)).toEqual(fixed(recipe));
      recipe = random(8) === 0 ? uncropRecipe(next) : next;
      const { box, crop } = recipe;
      expect([encloses(box, crop), fitsInLayer(wholeCells(crop)), crop.width * crop.height > 0]).toEqual([
        true,
        true,
        true,
      ]);
      expect(Math.max(box.width, box.height)).toBeLessThanOrEqual(LIMITS.recipeSide);
      // Drawing it must not move it again.
      if (recipe.kind === "letters") expect(fitLetters(recipe)).toEqual(recipe);
      if (recipe.kind === "chart") expect(fitChart(recipe)).toEqual(recipe);
    }
  },
);
