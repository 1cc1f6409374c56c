// Recipes to and from their stored form.
import { encode } from "fast-png";
import { InputError, tried } from "../../base/errors.js";
import { openPng } from "../../generators/image-import/png.js";
import { RGBA_BYTES } from "../../generators/image-import/source.js";
import type { Rectangle, Size } from "../../machine/screen/geometry.js";
import type { GreyPicture, LetterFont, Recipe } from "../../model/document/recipe.js";
import type { StoredRecipe } from "./recipe-schema.js";

/** Few enough bytes to pass as arguments. */
const BYTES_AT_ONCE = 8192;

function packGreys({ width, height, greys }: GreyPicture): string {
  const png = tried(() => encode({ width, height, data: greys, channels: 1, depth: 8 })).value;
  if (!png) throw new InputError("a recipe's picture does not have one grey for each of its pixels");
  let text = "";
  for (let at = 0; at < png.length; at += BYTES_AT_ONCE)
    text += String.fromCharCode(...png.subarray(at, at + BYTES_AT_ONCE));
  return btoa(text);
}

/** The size has been checked against the limits, and nothing is inflated unless the PNG agrees with it. */
function unpackGreys({ width, height, png }: Size & { png: string }): GreyPicture {
  const text = tried(() => atob(png)).value;
  if (text === undefined) throw new InputError("its picture is not in base64");
  const bytes = new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
  const source = openPng(bytes);
  if (source.width !== width || source.height !== height) throw new InputError("its picture is not of the stated size");
  const greys = new Uint8Array(width * height);
  for (const { y, left, step, rgba } of source.rows())
    for (let x = left, at = 0; at < rgba.length; x += step, at += RGBA_BYTES) greys[y * width + x] = rgba[at];
  return { width, height, greys };
}

function storedRectangle({ x, y, width, height }: Rectangle): Rectangle {
  return { x, y, width, height };
}

function storedFont({ name, height, gap, shapes }: LetterFont): unknown {
  return { name, height, gap, shapes: Object.fromEntries(shapes) };
}

/** Not yet checked against the schema. */
export function storedOfRecipe(recipe: Recipe): unknown {
  const settings = {
    kind: recipe.kind,
    box: storedRectangle(recipe.box),
    crop: storedRectangle(recipe.crop),
    values: Object.fromEntries(Object.entries(recipe.values).filter(([, value]) => value !== undefined)),
  };
  switch (recipe.kind) {
    case "letters":
      return {
        ...settings,
        text: recipe.text,
        font: typeof recipe.font === "string" ? recipe.font : storedFont(recipe.font),
      };
    case "chart":
      return { ...settings, data: recipe.data.split("\n") };
    case "picture": {
      const { width, height } = recipe.source;
      const separated = recipe.separated && { separatedPng: packGreys(recipe.separated) };
      const source = { width, height, png: packGreys(recipe.source), ...separated };
      return { ...settings, source, ...(recipe.isDraft && { isDraft: true }) };
    }
    default:
      return settings;
  }
}

/** Throws an InputError if its picture is damaged. */
export function recipeOfStored(stored: StoredRecipe): Recipe {
  if (stored.kind === "chart") return { ...stored, data: stored.data.join("\n") };
  if (stored.kind === "picture") {
    const { source } = stored;
    const separated = source.separatedPng && { separated: unpackGreys({ ...source, png: source.separatedPng }) };
    return { ...stored, source: unpackGreys(source), ...separated };
  }
  const { font } = stored;
  return {
    ...stored,
    font: typeof font === "string" ? font : { ...font, shapes: new Map(Object.entries(font.shapes)) },
  };
}
