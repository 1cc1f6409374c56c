import { deepStrictEqual } from "node:assert";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { InputError } from "../../../../shared/base/errors.js";
import { LIMITS } from "../../../../shared/base/limits.js";
import { upTo } from "../../../../shared/base/numbers.js";
import { exportDocument } from "../../../../shared/formats/export.js";
import { decodeDocument, decodeWithNotices, encodeDocument } from "../../../../shared/formats/kaypaint/kaypaint.js";
import {
  type Document,
  documentOfStamps,
  newDocument,
  newDrawing,
} from "../../../../shared/model/document/document.js";
import { type Layer, newLayer, placeLayer, type Placement } from "../../../../shared/model/document/layer.js";
import {
  blankPlanes,
  copyPlanes,
  looksLit,
  paintPixel,
  samePlanes,
  setPixel,
  withDark,
} from "../../../../shared/model/document/planes.js";
import { layeredDrawing, layersOf, withLayers } from "../../../../shared/model/document/stack.js";
import { randomLayeredDocument, randomPlacement, randomPlanes } from "../../../support/layers.js";
import { open } from "../../../support/made-files.js";
import { seeded } from "../../../support/random.js";
import { jsonBytes, randomRecipes, smallLayeredDocument, storedJson } from "../../../support/stored-layers.js";

const reopened = (document: Document) => decodeDocument(encodeDocument(document));
const documentOf = (...layers: Placement[]) => newDocument([layeredDrawing(layers)]);

/** For each placement, the first that has the very same layer. */
function sharingIn({ screens }: Document) {
  const layers = screens.flatMap(layersOf).map(({ layer }) => layer);
  return layers.map((layer) => layers.indexOf(layer));
}

function documentWithEverything(seed: number): Document {
  const random = seeded(seed);
  const document = randomLayeredDocument(seed);
  const made = randomRecipes(random).map((recipe) => {
    const placement = randomPlacement(random);
    return { ...placement, layer: { ...placement.layer, recipe } };
  });
  const screens = document.screens.map((screen) => withLayers(screen, [...layersOf(screen), ...made.slice(random(5))]));
  return { ...document, screens: [...screens, layeredDrawing(made), newDrawing(randomPlanes(random))] };
}

test.each(upTo(20))(
  "saving and opening change nothing in layered document %i, or in its clone",
  { tags: "slow" },
  (seed) => {
    const document = documentWithEverything(seed);
    const opened = decodeWithNotices(encodeDocument(seed % 2 ? structuredClone(document) : document));
    deepStrictEqual(opened, { document, notices: [] });
    expect(sharingIn(opened.document)).toEqual(sharingIn(document));
  },
);

test("a background that 200 screens share is stored once", { tags: "slow" }, () => {
  const background = placeLayer(newLayer(randomPlanes(seeded(1), { width: 160, height: 100 })));
  const document = newDocument(upTo(200).map(() => layeredDrawing([background])));
  expect(storedJson(document).layers).toHaveLength(1);
  expect(encodeDocument(document).length - encodeDocument(documentOf(background)).length).toBeLessThan(200 * 200);
  expect(sharingIn(reopened(document))).toEqual(Array(200).fill(0));
});

test("layers that only look alike stay apart, as do two uses of one plain screen", () => {
  const [plain, layer] = [newDrawing(), newLayer(undefined, "Sky")];
  const twins = [layer, { ...layer }].map((twin) => layeredDrawing([placeLayer(twin)]));
  expect(sharingIn(reopened(newDocument([plain, plain, ...twins])))).toEqual([0, 1, 2, 3]);
});

test("adding a layer to one screen changes nothing that is stored of the next", () => {
  const { screens } = randomLayeredDocument(3, 1);
  const last = layeredDrawing([randomPlacement(seeded(9))]);
  const grown = withLayers(screens[0], [placeLayer(newLayer()), ...layersOf(screens[0])]);
  const [before, after] = [screens[0], grown].map((first) => storedJson(newDocument([first, last])));
  expect([after.screens[1], after.layers.at(-1)]).toEqual([before.screens[1], before.layers.at(-1)]);
});

describe("a screen of one layer", () => {
  const plain = placeLayer(newLayer());
  const changed = (change: Partial<Layer>) => placeLayer({ ...plain.layer, ...change });
  const dark = withDark(blankPlanes());
  paintPixel(dark, 159, 99, "dark");

  test("opens without layers if that is the one that every screen starts with", () => {
    deepStrictEqual(reopened(documentOf(plain)), newDocument());
  });

  test.each([
    ["named", changed({ name: "Sky" })],
    ["locked", changed({ locked: true })],
    ["made from a recipe", changed({ recipe: randomRecipes(seeded(1))[0] })],
    ["hidden", { ...plain, shown: false }],
    ["moved across", { ...plain, x: 1 }],
    ["moved up", { ...plain, y: -1 }],
    ["wider", placeLayer(newLayer(blankPlanes({ width: 161, height: 100 })))],
    ["lower", placeLayer(newLayer(blankPlanes({ width: 160, height: 99 })))],
    ["partly dark", placeLayer(newLayer(dark))],
  ])("keeps it if it is %s", (_, placement) => {
    deepStrictEqual(reopened(documentOf(placement)).screens[0].layers, [placement]);
  });
});

test("pixels that a cell holds past a layer's odd size are kept, since a screen shows them", () => {
  const planes = blankPlanes({ width: 3, height: 5 });
  planes.patterns.fill(0xff);
  const document = documentOf(placeLayer(newLayer(planes)));
  deepStrictEqual(reopened(document), document);
});

test.each(upTo(6))("what a program draws on layered screen %i is saved, in place or on a copy", (seed) => {
  const { screens } = randomLayeredDocument(seed, 2);
  const drawn = [screens[0], copyPlanes(screens[1])];
  for (const screen of drawn) setPixel(screen, 80, 50, !looksLit(screen, 80, 50));
  const opened = reopened(newDocument(drawn)).screens;
  expect(opened.map((screen, index) => samePlanes(screen, drawn[index]))).toEqual([true, true]);
});

test("a stamp keeps its dark pixels, and may be as large as a layer", () => {
  const stamp = { ...randomPlanes(seeded(2), { width: LIMITS.layerSide, height: LIMITS.layerSide }), name: "" };
  deepStrictEqual(reopened(newDocument(undefined, [stamp])).stamps, [stamp]);
});

test("an ARTIE detail of a stamp larger than the screen is cut to fit, with a notice", () => {
  const stamp = { ...blankPlanes({ width: 400, height: 300 }), name: "" };
  stamp.patterns.fill(0x0f);
  const { files, notices } = exportDocument(documentOfStamps([stamp]), "A.ARD");
  expect(open("A.ARD", files[0].bytes).document.stamps).toMatchObject([{ width: 158, height: 96 }]);
  expect(notices).toEqual([expect.stringContaining("left out")]);
});

test("a layer that no screen places is named in a notice", () => {
  const stored = storedJson(smallLayeredDocument());
  stored.screens.pop();
  expect(open("a.kaypaint", jsonBytes(stored)).notices).toEqual(['Left out 1 layer that no screen places: "Paint".']);
});

test("the manual's example opens", () => {
  const stored = JSON.parse(/```json\n(.*?)```/s.exec(readFileSync("docs/reference/formats.md", "utf8"))![1]);
  const { drawing, notices } = open("a.kaypaint", jsonBytes({ ...stored, palette: newDocument().palette }));
  expect([notices, looksLit(drawing, 21, 0), looksLit(drawing, 21, 1)]).toEqual([[], true, false]);
});

describe("saving refuses what would not open again:", () => {
  const small = placeLayer(newLayer(blankPlanes({ width: 2, height: 4 }), "Dot"));
  const [picture, letters, chart] = randomRecipes(seeded(1));
  const withRecipe = (recipe: object) => documentOf(placeLayer({ ...small.layer, recipe } as Layer));
  const filled = (plane: "glyphs" | "attributes", byte: number) =>
    newDocument([{ ...newDrawing(), [plane]: new Uint8Array(2000).fill(byte) }]);
  const largest = newLayer(blankPlanes({ width: LIMITS.layerSide, height: LIMITS.layerSide }));
  const manyLargest = () => newDocument(upTo(123).map(() => layeredDrawing([placeLayer({ ...largest })])));

  test.each<[string, () => Document]>([
    ["limit of 64 layers on a screen", () => documentOf(...Array(65).fill(small))],
    ["limit of 4,096 pixels", () => documentOf({ ...small, y: 4097 })],
    ["limit of 128,000,000 pixels", manyLargest],
    ["limit of 1,024 pixels", () => newDocument(undefined, [{ ...blankPlanes({ width: 1025, height: 1 }), name: "" }])],
    ["limit of 64 MB", () => newDocument([newDrawing(undefined, "n".repeat(LIMITS.fileBytes))])],
    ["limit of 500 big letters", () => withRecipe({ ...letters, text: "A".repeat(501) })],
    [
      "limit of 2,000,000 rows",
      () =>
        documentOf(
          ...upTo(8).map(() =>
            placeLayer({ ...small.layer, recipe: { ...chart, data: "\n".repeat(260_000) } } as Layer),
          ),
        ),
    ],
    ['recipe of the layer "Dot" is not valid (values', () => withRecipe({ ...chart, values: { top: NaN } })],
    ["one grey for each", () => withRecipe({ ...picture, source: { width: 2, height: 2, greys: Uint8Array.of(1) } })],
    ["screens.0.layers.0.x", () => documentOf({ ...small, x: 0.5 })],
    ["screens.0.seconds", () => newDocument([{ ...newDrawing(), seconds: 0 }])],
    ["layers.0.text", () => filled("glyphs", 0x80)],
    ["layers.0.attributes", () => filled("attributes", 16)],
    ["screens: it is empty", () => newDocument([])],
  ])("%s", { tags: "slow" }, (cause, make) => {
    const document = make();
    expect(() => encodeDocument(document)).toThrow(
      expect.objectContaining({ name: InputError.name, message: expect.stringContaining(cause) }),
    );
  });
});
