// The structure of a stored recipe. What its values mean is left to the code that draws it.
import * as z from "zod/mini";
import { LIMITS } from "../../base/limits.js";
import type { OptionValue } from "../../base/options.js";
import { encloses } from "../../machine/screen/rectangles.js";
import { areRows, excerpt, integerBetween, rows, sizeFields, tryParse } from "./parse.js";

const MAX_VALUES = 64;
const MAX_VALUE_LENGTH = 1000;
const MAX_FONT_LETTERS = 256;
/** In pixels. */
const MAX_LETTER_SIDE = 256;
const LETTER_ROW = new RegExp(`^[#.]{1,${MAX_LETTER_SIDE}}$`);

/** Gives one error for the whole record, as `rows` does for a list. */
function smallRecord<T>(
  most: number,
  isEntry: (key: string, value: unknown) => boolean,
  wanted: string,
): z.ZodMiniCustom<Record<string, T>, Record<string, T>> {
  return z.custom<Record<string, T>>((record) => {
    if (typeof record !== "object" || record === null || Array.isArray(record)) return false;
    const entries = Object.entries(record);
    return entries.length <= most && entries.every(([key, value]) => isEntry(key, value));
  }, `it must hold at most ${most} ${wanted}`);
}

function isValue(key: string, value: unknown): boolean {
  if (key.length > MAX_VALUE_LENGTH) return false;
  if (typeof value === "string") return value.length <= MAX_VALUE_LENGTH;
  return typeof value === "boolean" || Number.isFinite(value);
}

function isLetter(character: string, shape: unknown): boolean {
  return /^.$/su.test(character) && areRows(shape, LETTER_ROW) && shape.every((row) => row.length === shape[0].length);
}

const font = z
  .strictObject({
    name: z.string(),
    height: integerBetween(1, MAX_LETTER_SIDE),
    gap: integerBetween(0, MAX_LETTER_SIDE),
    shapes: smallRecord<string[]>(MAX_FONT_LETTERS, isLetter, 'letters, each in rows of "#" and "." of one length'),
  })
  .check(
    z.refine(({ shapes }) => " " in shapes, "the font has no space"),
    z.refine(
      ({ shapes, height }) => Object.values(shapes).every(({ length }) => length === height),
      "a letter is not as high as the font",
    ),
  );

const REACH = LIMITS.recipeSide + LIMITS.layerSide;
const [offset, side] = [integerBetween(-REACH, REACH), integerBetween(1, LIMITS.recipeSide)];
const rectangle = z.strictObject({ x: offset, y: offset, width: side, height: side });
const settings = {
  box: rectangle,
  crop: rectangle,
  values: smallRecord<OptionValue>(MAX_VALUES, isValue, "short strings, numbers and booleans"),
};

const recipe = z
  .discriminatedUnion(
    "kind",
    [
      z.strictObject({ kind: z.literal("letters"), ...settings, text: z.string(), font: z.union([z.string(), font]) }),
      z.strictObject({ kind: z.literal("chart"), ...settings, data: rows(/^/, "text") }),
      z.strictObject({
        kind: z.literal("picture"),
        ...settings,
        source: z.strictObject({ ...sizeFields, png: z.string(), separatedPng: z.optional(z.string()) }),
        isDraft: z.optional(z.literal(true)),
      }),
    ],
    "this KayPaint knows no such kind of recipe",
  )
  .check(z.refine(({ box, crop }) => encloses(box, crop), "its crop does not lie within its box"));

export type StoredRecipe = z.infer<typeof recipe>;

export function parseRecipe(json: unknown): { value: StoredRecipe } | { fault: string } {
  const found = tryParse(recipe, json);
  if ("value" in found) return found;
  return { fault: excerpt(found.path.length > 0 ? `${found.path.join(".")}: ${found.message}` : found.message) };
}
