// What a layer was made from, so that it can be made again with a change. `generators/recipes` draws these.
import type { GivenValues } from "../../base/options.js";
import type { Rectangle, Size } from "../../machine/screen/geometry.js";

/** A proportional font of big letters, measured in pixels. */
export interface LetterFont {
  readonly name: string;
  /** From the top of the capitals to the foot of the descenders. */
  readonly height: number;
  /** Between letters, and between lines. */
  readonly gap: number;
  /** By character: rows of "#" (ink) and ".", all as long as the letter is wide. There is always a space. */
  readonly shapes: ReadonlyMap<string, readonly string[]>;
}

/** A grey picture: a byte a pixel, row by row, from 0 for black. */
export interface GreyPicture extends Size {
  readonly greys: Uint8Array;
}

export interface Frame {
  /** Where the whole of it is drawn, in pixels from the layer's top left. */
  readonly box: Rectangle;
  /** The part of `box` that the layer keeps, measured from the same corner. */
  readonly crop: Rectangle;
}

interface Settings extends Frame {
  /** The values of its kind's options. */
  readonly values: GivenValues;
}

export interface LettersRecipe extends Settings {
  readonly kind: "letters";
  readonly text: string;
  /** A built-in font's name, or the whole of any other font. */
  readonly font: string | LetterFont;
}

export interface ChartRecipe extends Settings {
  readonly kind: "chart";
  /** The table, as it was typed or loaded. */
  readonly data: string;
}

export interface PictureRecipe extends Settings {
  readonly kind: "picture";
  readonly source: GreyPicture;
  /** The same picture with its colours of equal brightness moved apart, if it has any. */
  readonly separated?: GreyPicture;
  /** Set while the layer shows only a first preview. */
  readonly isDraft?: true | undefined;
}

export type Recipe = LettersRecipe | ChartRecipe | PictureRecipe;

export function isDraft(recipe: Recipe | null): boolean {
  return recipe?.kind === "picture" && recipe.isDraft === true;
}

export function withDraftMark(recipe: Recipe, draft = false): Recipe {
  if (recipe.kind !== "picture") return recipe;
  if (draft) return { ...recipe, isDraft: true };
  const unmarked = { ...recipe };
  delete unmarked.isDraft;
  return unmarked;
}
