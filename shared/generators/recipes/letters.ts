import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { choiceOption, type GivenValues, numberOption, type ValuesOf, valuesOrDefaults } from "../../base/options.js";
import { PIXELS_DOWN_CELL, type Point, type Rectangle, type Size } from "../../machine/screen/geometry.js";
import { boundsOf, intersection, padded } from "../../machine/screen/rectangles.js";
import type { Document } from "../../model/document/document.js";
import { blankPlanes, type LayerPlanes, paintPixel, type PixelState, withDark } from "../../model/document/planes.js";
import type { LetterFont, LettersRecipe } from "../../model/document/recipe.js";
import { FILL_PATTERNS, type FillPattern, patternHas, type PatternName } from "../../model/drawing/patterns.js";
import { rectangle } from "../../model/drawing/shapes.js";
import { builtInLetterFonts } from "../lettering/fonts.js";
import { type Alignment, alignmentPoint, letter, measureLetters, missingLetters } from "../lettering/letters.js";
import { withBox } from "./frame.js";

const DEFAULT_FONT = "Medium";
export const MAX_LETTER_SCALE = 16;

const SCALE = { min: 1, max: MAX_LETTER_SCALE, initial: 1 };
const patternLabels = Object.fromEntries(Object.entries(FILL_PATTERNS).map(([name, { label }]) => [name, label]));

export const lettersOptions = {
  scaleAcross: numberOption({ label: "Scale across", help: "How many times as wide", ...SCALE }),
  scaleDown: numberOption({ label: "Scale down", help: "How many times as tall", ...SCALE }),
  align: choiceOption<Alignment>({
    label: "Line up",
    help: "Where the lines meet, and which part stays put as the words change",
    choices: { left: "Left", centre: "Centre", right: "Right" },
    initial: "centre",
  }),
  ink: choiceOption({
    label: "Ink",
    help: "Whether the letters are lit or dark",
    choices: { lit: "Lit", dark: "Dark" },
    initial: "lit",
  }),
  pattern: choiceOption<PatternName | "own">({
    label: "Pattern",
    help: "The pattern or shade of the letters",
    choices: { ...(patternLabels as Record<PatternName, string>), own: "Your own" },
    initial: "solid",
  }),
  backing: choiceOption({
    label: "Backing",
    help: "Sets the letters off from what is below: dark behind lit ink, and lit behind dark",
    choices: { none: "None", outline: "Outline", box: "Box" },
    initial: "outline",
  }),
};
export type LettersValues = ValuesOf<typeof lettersOptions>;

/** In pixels around the ink. A box covers the whole of every inked cell, so no effect below shows on the letters. */
const MARGINS = { none: 0, outline: 1, box: PIXELS_DOWN_CELL - 1 };

export function marginOf({ values }: LettersRecipe): number {
  return MARGINS[valuesOrDefaults(lettersOptions, values).backing];
}

/** The value `ownPattern`, which keeps the user's own pattern with the letters: two hex digits a row. */
export function ownPatternValue(pattern: FillPattern): string {
  return pattern.map((row) => row.toString(16).padStart(2, "0")).join("");
}

function patternOf({ values }: LettersRecipe): FillPattern {
  const { pattern } = valuesOrDefaults(lettersOptions, values);
  if (pattern !== "own") return FILL_PATTERNS[pattern].rows;
  const rows = /^[\da-f]{16}$/.exec(String(values.ownPattern))?.[0].match(/../g);
  return rows?.map((row) => parseInt(row, 16)) ?? FILL_PATTERNS.solid.rows;
}

export function letterFontOf({ font }: Pick<LettersRecipe, "font">): LetterFont {
  if (typeof font !== "string") return font;
  return builtInLetterFonts().find(({ name }) => name === font) ?? letterFontOf({ font: DEFAULT_FONT });
}

/** The size of the words at scale 1. Even no words take some room. */
export function naturalSizeOf(recipe: LettersRecipe): Size {
  const { width, height } = measureLetters(recipe.text, letterFontOf(recipe));
  return { width: Math.max(1, width), height: Math.max(1, height) };
}

/** The words and their scale decide the size of the box. It grows around the point where the lines meet. */
export function fitLetters(recipe: LettersRecipe): LettersRecipe {
  if (recipe.text.length > LIMITS.recipeLetters)
    throw new InputError(`big letters hold at most ${LIMITS.recipeLetters} characters`);
  const { scaleAcross, scaleDown, align } = valuesOrDefaults(lettersOptions, recipe.values);
  const [{ box }, natural, margins] = [recipe, naturalSizeOf(recipe), 2 * marginOf(recipe)];
  const [width, height] = [natural.width * scaleAcross + margins, natural.height * scaleDown + margins];
  const x = box.x + alignmentPoint(box.width, align) - alignmentPoint(width, align);
  const y = box.y + alignmentPoint(box.height, "centre") - alignmentPoint(height, "centre");
  return withBox(recipe, { x, y, width, height });
}

/** Big letters with their middle at a pixel. */
export function newLettersRecipe(
  text: string,
  font: LettersRecipe["font"],
  values: GivenValues,
  middle: Point,
): LettersRecipe {
  const dot = boundsOf({ width: 1, height: 1 }, middle);
  const centred = fitLetters({
    kind: "letters",
    text,
    font,
    values: { ...values, align: "centre" },
    box: dot,
    crop: dot,
  });
  return { ...centred, values };
}

export function drawLetters(recipe: LettersRecipe, size: Size): { planes: LayerPlanes; notices: string[] } {
  const { box, crop, text } = recipe;
  const { scaleAcross, scaleDown, align, ink, backing } = valuesOrDefaults(lettersOptions, recipe.values);
  const [font, pattern, margin] = [letterFontOf(recipe), patternOf(recipe), marginOf(recipe)];
  const planes = withDark(blankPlanes(size));
  const fill = (area: Rectangle, stateAt: (x: number, y: number) => PixelState): void => {
    const kept = intersection(area, crop);
    if (kept) rectangle(kept, true, (x, y) => paintPixel(planes, x, y, stateAt(x, y)));
  };
  const blocks: Rectangle[] = [];
  letter(text, font, align, (x, y) => {
    const corner = { x: box.x + margin + x * scaleAcross, y: box.y + margin + y * scaleDown };
    blocks.push(boundsOf({ width: scaleAcross, height: scaleDown }, corner));
  });
  const opposite = ink === "lit" ? "dark" : "lit";
  const ground = backing === "none" ? "clear" : opposite;
  if (backing === "box") fill(box, () => ground);
  if (backing === "outline") for (const block of blocks) fill(padded(block, margin), () => ground);
  for (const block of blocks) fill(block, (x, y) => (patternHas(pattern, x - box.x, y - box.y) ? ink : ground));
  const missing = missingLetters(text, font);
  return { planes, notices: missing.length > 0 ? [`The font ${font.name} has no ${missing.join(" ")}.`] : [] };
}

function sameFont(a: LetterFont, b: LetterFont): boolean {
  const sameShapes = (): boolean => [...a.shapes].every(([key, rows]) => rows.join() === b.shapes.get(key)?.join());
  return a === b || (a.name === b.name && a.gap === b.gap && a.shapes.size === b.shapes.size && sameShapes());
}

/** The built-in fonts, those that were loaded, and those that a document's big letters keep: each once. */
export function fontsOnOffer({ screens }: Document, loaded: readonly LetterFont[]): LetterFont[] {
  const kept = screens
    .flatMap(({ layers = [] }) => layers)
    .flatMap(({ layer: { recipe } }) => (recipe?.kind === "letters" ? letterFontOf(recipe) : []));
  const fonts: LetterFont[] = [];
  for (const font of new Set([...builtInLetterFonts(), ...loaded, ...kept]))
    if (indexOfFont(fonts, font) < 0) fonts.push(font);
  return fonts;
}

/** Each layer that is read from a file has its own copy of a font. */
export function indexOfFont(fonts: readonly LetterFont[], font: LetterFont): number {
  return fonts.findIndex((other) => sameFont(other, font));
}
