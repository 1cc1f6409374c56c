import { deepStrictEqual } from "node:assert";
import { decode, encode } from "fast-png";
import { expect, test } from "vitest";
import { upTo } from "../../../../shared/base/numbers.js";
import { layersOf } from "../../../../shared/model/document/stack.js";
import { open } from "../../../support/made-files.js";
import { jsonBytes, smallLayeredDocument, storedJson } from "../../../support/stored-layers.js";

const DOCUMENT = smallLayeredDocument();
const STORED = storedJson(DOCUMENT);
const [picture, letters, chart] = upTo(3).map((index) => STORED.layers[index].recipe);
const withPng = (png: string) => ({ ...picture, source: { ...picture.source, png } });
const withShapes = (shapes: object) => ({ ...letters, font: { ...letters.font, height: 2, shapes } });
const LARGER_PNG = encode({ width: 50, height: 50, data: new Uint8Array(2500), channels: 1 });

test("chart data is stored as lines, and a picture as a PNG that other programs can read", () => {
  expect(chart.data[0]).toBe("Month,Sales\r");
  const { width, height, data: greys } = decode(Buffer.from(picture.source.png, "base64"));
  expect(layersOf(DOCUMENT.screens[0])[0].layer.recipe).toMatchObject({ source: { width, height, greys } });
});

test.each<[string, unknown]>([
  ["no such kind of recipe", { ...chart, kind: "spiral" }],
  ["no such kind of recipe", "chart"],
  ["box: it is missing", { ...chart, box: undefined }],
  ["box.width", { ...chart, box: { ...chart.box, width: 4097 } }],
  ["does not lie within its box", { ...chart, crop: { ...chart.box, x: chart.box.x + 1 } }],
  ["values", { ...chart, values: { list: [1] } }],
  ["values", { ...chart, values: { title: "t".repeat(1001) } }],
  ["values", { ...chart, values: Object.fromEntries(upTo(65).map((key) => [key, 1])) }],
  ["data", { ...chart, data: [1] }],
  ["Unrecognized key", { ...chart, "\x1b[2J": 1 }],
  ["has no space", withShapes({ A: ["#", "#"] })],
  ["not as high as the font", withShapes({ " ": ["."] })],
  ["font", withShapes({ " ": [".", ".."] })],
  ["font", withShapes({ " ": [".", "."], AB: ["#", "#"] })],
  ["not in base64", withPng("?")],
  ["PNG", withPng(picture.source.png.slice(0, 48))],
  ["not of the stated size", withPng(Buffer.from(LARGER_PNG).toString("base64"))],
])("a recipe with the fault %j costs only itself", (fault, recipe) => {
  const layers = STORED.layers.with(1, { ...STORED.layers[1], recipe });
  const { document, notices } = open("a.kaypaint", jsonBytes({ ...STORED, layers }));
  expect(notices).toEqual([expect.stringMatching(/^The layer "Title" is plain paint, \P{Cc}*$/u)]);
  expect(notices[0]).toContain(fault);
  const wanted = layersOf(DOCUMENT.screens[0]);
  const plain = { ...wanted[1], layer: { ...wanted[1].layer, recipe: null } };
  deepStrictEqual(document.screens[0].layers, wanted.with(1, plain));
});

test("many damaged recipes get a few notices", () => {
  const layers = upTo(25).map((id) => ({ ...STORED.layers[0], id: `${id}`, recipe: 0 }));
  const screens = [{ ...STORED.screens[0], layers: layers.map(({ id }) => ({ layer: id, x: 0, y: 0, shown: true })) }];
  const { notices } = open("a.kaypaint", jsonBytes({ ...STORED, screens, layers }));
  expect(notices.slice(10)).toEqual(["The same goes for 15 more layers."]);
});
