import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { compile } from "../../../shared/compiler/compile.js";
import { exportDocument } from "../../../shared/formats/export.js";
import { openFile } from "../../../shared/formats/open.js";
import { comWriter } from "../../../shared/formats/player/write.js";
import { movieWriter } from "../../../shared/formats/stream/movie.js";
import { placeRecipe, recipeOnScreen } from "../../../shared/generators/recipes/place.js";
import { BOTTOM_ROW, cellAt, CELLS } from "../../../shared/machine/screen/geometry.js";
import { isBlankAt } from "../../../shared/machine/screen/screen.js";
import { planesOfLayer } from "../../../shared/model/document/layer.js";
import { flatten } from "../../../shared/model/document/planes.js";
import { layersOf } from "../../../shared/model/document/stack.js";

const FOLDER = "assets/examples";
const open = (name: string) => openFile({ name, bytes: readFileSync(`${FOLDER}/${name}`) });

describe.each(readdirSync(FOLDER))("the example %s", (name) => {
  test("opens and compiles for a stock machine without a warning", { tags: "slow" }, () => {
    const { document, notices } = open(name);
    const warnings = document.screens.flatMap(
      (drawing) => compile(flatten(drawing), { target: "stock", effort: "quick" }).notices,
    );
    expect([...notices, ...warnings]).toEqual([]);
  });

  test("has a plain layer on top for the first stroke, and recipes that draw what is stored", { tags: "slow" }, () => {
    for (const layers of open(name).document.screens.map(layersOf)) {
      expect(layers.at(-1)).toMatchObject({ shown: true, layer: { locked: false, recipe: null } });
      for (const placement of layers) {
        const recipe = recipeOnScreen(placement);
        if (recipe) expect(planesOfLayer(placeRecipe(recipe).placement.layer)).toEqual(planesOfLayer(placement.layer));
      }
    }
  });

  test("leaves the last rows to the prompt", { tags: "slow" }, () => {
    for (const screen of open(name).document.screens.map(flatten))
      for (let cell = cellAt(BOTTOM_ROW, 0); cell < CELLS; cell++) expect(isBlankAt(screen, cell)).toBe(true);
  });
});

test("the example show has timed screens, a wait for a key and every transition", () => {
  const { screens } = open("show.kaypaint").document;
  expect(new Set(screens.map(({ seconds }) => seconds === null))).toEqual(new Set([true, false]));
  expect(new Set(screens.map(({ transition }) => transition))).toEqual(new Set(["cut", "wipe", "dissolve"]));
});

test("the example show's screens share one background, and its titles are recipes", () => {
  const stacks = open("show.kaypaint").document.screens.map(layersOf);
  expect(new Set(stacks.map(([{ layer }]) => layer)).size).toBe(1);
  expect(stacks[0].some(({ layer }) => layer.recipe?.kind === "letters")).toBe(true);
});

test(
  "the example animation moves one shared train, and loops as a movie or a program with no screen late",
  { tags: "slow" },
  () => {
    const { document } = open("train.kaypaint");
    const trains = document.screens.flatMap(layersOf).filter(({ layer }) => layer.name === "Train");
    expect([new Set(trains.map(({ layer }) => layer)).size, new Set(trains.map(({ x }) => x)).size]).toEqual([1, 60]);
    expect(exportDocument(document, "TRAIN.TXT", { repeat: 2, effort: "quick" }, movieWriter).notices).toEqual([]);
    expect(comWriter.write(document, { loop: true }, "TRAIN.COM").notices).toEqual([]);
  },
);
