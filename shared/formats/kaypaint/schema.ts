// The one boundary at which a stored document is checked. Recipes and hints are checked apart, to fail alone.
import * as z from "zod/mini";
import { ALL_ATTRIBUTES } from "../../machine/screen/cell.js";
import { MAX_SECONDS, MIN_SECONDS, PALETTE_SLOTS, TRANSITIONS } from "../../model/document/document.js";
import { checkLimit, checkSizes } from "./limits.js";
import { damagedAt, integerBetween, parse, parseEach, rows, sizeFields } from "./parse.js";
import { rowsFit } from "./rows.js";

export const FORMAT_NAME = "kaypaint";
/** To raise this, add a step to `parseStored` that brings the version before up to date. */
export const FORMAT_VERSION = 2;

export const ROWS_TOO_LARGE = "the rows do not fit the picture";
export const planeFields = {
  pixels: rows(/^[#o.]*$/, '"#", "o" and "."'),
  text: rows(/^\p{ASCII}*$/u, "ASCII"),
  attributes: rows(/^[.1-9a-f]*$/, '"." and the digits 1 to f'),
};
export const screenFields = {
  name: z.string(),
  seconds: z.nullable(z.number().check(z.gte(MIN_SECONDS), z.lte(MAX_SECONDS))),
  transition: z.enum(TRANSITIONS),
};
const pictureFields = { name: z.string(), ...sizeFields, ...planeFields };
const list = z.custom<unknown[]>(Array.isArray, "it must be a list");
const filledList = list.check(z.minLength(1, "it is empty"));
const checkedApart = z.optional(z.unknown());

const stamp = z.strictObject(pictureFields).check(z.refine((stored) => rowsFit(stored, stored), ROWS_TOO_LARGE));
const layer = z
  .strictObject({ id: z.string(), ...pictureFields, locked: z.boolean(), recipe: checkedApart, hints: checkedApart })
  .check(z.refine((stored) => rowsFit(stored, stored), ROWS_TOO_LARGE));
const placement = z.strictObject({ layer: z.string(), x: z.int(), y: z.int(), shown: z.boolean() });
const screen = z.strictObject({ ...screenFields, layers: filledList });

export const documentFields = {
  format: z.literal(FORMAT_NAME),
  version: z.int().check(z.gte(1)),
  screens: filledList,
  stamps: list,
  palette: z.pipe(
    z.array(z.unknown()).check(z.length(PALETTE_SLOTS)),
    z.array(z.strictObject({ code: integerBetween(0, 0xff), attributes: integerBetween(0, ALL_ATTRIBUTES) })),
  ),
  ownPattern: rows(/^[#.]{8}$/, 'eight "#" and "."').check(z.length(8)),
};
const outline = z.strictObject({ ...documentFields, layers: list });

export type StoredLayer = z.infer<typeof layer>;

export interface StoredScreen extends z.infer<typeof screen> {
  /** Each has the layer itself in place of its id. */
  layers: (Omit<z.infer<typeof placement>, "layer"> & { layer: StoredLayer })[];
}

export interface StoredDocument extends z.infer<typeof outline> {
  screens: StoredScreen[];
  layers: StoredLayer[];
  stamps: z.infer<typeof stamp>[];
}

function layersById(layers: readonly StoredLayer[]): Map<string, StoredLayer> {
  const byId = new Map<string, StoredLayer>();
  layers.forEach((found, index) => {
    if (byId.has(found.id)) throw damagedAt(["layers", index, "id"], `another layer has the id "${found.id}" too`);
    byId.set(found.id, found);
  });
  return byId;
}

function parseScreens(json: readonly unknown[], byId: ReadonlyMap<string, StoredLayer>): StoredScreen[] {
  let placements = 0;
  return parseEach(screen, json, "screens").map((found, index) => {
    checkLimit(found.layers.length, "layersOnScreen", "layers on a screen");
    checkLimit((placements += found.layers.length), "placements", "layers on all screens");
    const path = `screens.${index}.layers`;
    const layers = parseEach(placement, found.layers, path).map(({ layer: id, x, y, shown }, level) => {
      checkLimit(Math.max(Math.abs(x), Math.abs(y)), "layerOffset", "pixels from the screen's corner to a layer's");
      const placed = byId.get(id);
      if (!placed) throw damagedAt([path, level], `no layer has the id "${id}"`);
      return { layer: placed, x, y, shown };
    });
    return { ...found, layers };
  });
}

export function parseCurrentVersion(json: unknown): StoredDocument {
  const found = parse(outline, json);
  checkLimit(found.screens.length, "screens", "screens");
  checkLimit(found.layers.length, "placements", "layers");
  checkLimit(found.stamps.length, "stamps", "stamps");
  const [layers, stamps] = [parseEach(layer, found.layers, "layers"), parseEach(stamp, found.stamps, "stamps")];
  checkSizes(layers, stamps);
  return { ...found, screens: parseScreens(found.screens, layersById(layers)), layers, stamps };
}
