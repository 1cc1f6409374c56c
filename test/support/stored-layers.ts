// Documents with recipes, and their stored form as JSON that a test can damage.
import { upTo } from "../../shared/base/numbers.js";
import { encodeDocument } from "../../shared/formats/kaypaint/kaypaint.js";
import { type Document, newDocument } from "../../shared/model/document/document.js";
import { newLayer, placeLayer } from "../../shared/model/document/layer.js";
import type { Recipe } from "../../shared/model/document/recipe.js";
import { layeredDrawing } from "../../shared/model/document/stack.js";
import { randomPlanes } from "./layers.js";
import { seeded } from "./random.js";

type Random = ReturnType<typeof seeded>;

export const storedJson = (document: Document) => JSON.parse(new TextDecoder().decode(encodeDocument(document)));
export const jsonBytes = (json: unknown) => new TextEncoder().encode(JSON.stringify(json));

/** A picture, letters in a font of their own, a chart, and letters in a built-in font. */
export function randomRecipes(random: Random): Recipe[] {
  const box = { x: random(50) - 49, y: random(50) - 49, width: 60 + random(4000), height: 60 + random(100) };
  const crop = { x: 0, y: 0, width: 1 + random(8), height: 1 + random(6) };
  const settings = { box, crop, values: { title: '"猫"\n', contrast: random(200) / 8 - 10, invert: random(2) === 0 } };
  const [width, height] = [1 + random(9), 1 + random(3)];
  const shape = (across: number) => upTo(height).map(() => upTo(across).reduce((row) => row + "#."[random(2)], ""));
  const shapes = new Map(Array.from(' 7"😀', (character) => [character, shape(1 + random(6))]));
  const greys = new Uint8Array(width * height).map(() => random(256));
  return [
    { kind: "picture", ...settings, source: { width, height, greys } },
    { kind: "letters", ...settings, text: "7\n7", font: { name: "OWN.ART", height, gap: random(3), shapes } },
    { kind: "chart", ...settings, data: `Month,Sales\r\n"Jan\n",${random(99)}\n\n` },
    { kind: "letters", ...settings, text: "", font: "Small" },
  ];
}

/** Two screens that share "Photo". The first has "Title" and a hidden "Sales" over it, and the second "Paint". */
export function smallLayeredDocument() {
  const random = seeded(1);
  const recipes = randomRecipes(random).slice(0, 3);
  const [photo, title, sales, paint] = ["Photo", "Title", "Sales", "Paint"].map((name, index) => ({
    ...newLayer(randomPlanes(random, { width: 8, height: 6 }), name),
    locked: name === "Photo",
    recipe: recipes.at(index) ?? null,
  }));
  return newDocument([
    layeredDrawing([
      placeLayer(photo),
      placeLayer(title, { x: -3, y: 5 }),
      { layer: sales, x: 20, y: 8, shown: false },
    ]),
    layeredDrawing([placeLayer(photo, { x: 1, y: 2 }), placeLayer(paint)]),
  ]);
}
