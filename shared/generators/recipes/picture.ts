import { LIMITS } from "../../base/limits.js";
import { type GivenValues, valuesOrDefaults } from "../../base/options.js";
import {
  DOTS_ACROSS,
  DOTS_DOWN,
  DOTS_PER_PIXEL,
  type Size,
  WHOLE_SCREEN,
  WIDTH,
} from "../../machine/screen/geometry.js";
import { boundsOf, intersection, padded, scaledBy } from "../../machine/screen/rectangles.js";
import type { Frame, GreyPicture, PictureRecipe } from "../../model/document/recipe.js";
import {
  type Drawn,
  drawTones,
  fitOnScreen,
  keepsColoursApart,
  type PictureJob,
  separatedTones,
} from "../image-import/convert.js";
import type { Picture } from "../image-import/decode.js";
import { fittedTones, placeOf, UNADJUSTED } from "../image-import/fit.js";
import { WHITE } from "../image-import/histogram.js";
import { pictureOptions, type PictureValues } from "../image-import/options.js";
import type { ToneMap } from "../image-import/reduce.js";
import { OPAQUE, RGBA_BYTES } from "../image-import/source.js";

/** A new recipe names its dither. A stored one that names none was drawn by error diffusion. */
export const pictureRecipeOptions: typeof pictureOptions = {
  ...pictureOptions,
  dither: { ...pictureOptions.dither, initial: "diffusion" },
};

function withinLimit(map: ToneMap): ToneMap {
  const scale = Math.sqrt(LIMITS.recipePicturePixels / (map.width * map.height));
  if (scale >= 1) return map;
  const box = boundsOf({ width: Math.floor(map.width * scale), height: Math.floor(map.height * scale) });
  return fittedTones(map, { box, crop: box }, box, UNADJUSTED);
}

function greysOf(map: ToneMap): GreyPicture {
  const { width, height, tones } = withinLimit(map);
  const greys = new Uint8Array(tones.length);
  for (let at = 0; at < tones.length; at++) greys[at] = Math.round(tones[at] * WHITE);
  return { width, height, greys };
}

/** Only the picture that is being changed is kept as tones, which take four times the room. */
let last: { source: GreyPicture; map: ToneMap } | undefined;

function tonesOf(recipe: PictureRecipe, values: PictureValues): ToneMap {
  const source = (keepsColoursApart(values) && recipe.separated) || recipe.source;
  const { width, height, greys } = source;
  if (last?.source !== source)
    last = { source, map: { width, height, tones: new Float32Array(greys).map((grey) => grey / WHITE) } };
  return last.map;
}

/** Two tones and nothing between, which stay crisp only at whole multiples of their size. */
export function isPixelArt({ greys }: GreyPicture): boolean {
  return greys.every((grey) => grey === 0 || grey === WHITE) && greys.includes(0) && greys.includes(WHITE);
}

/** A sliver that fills the screen would be longer than a recipe may be, so it is squeezed. */
function frameFor(picture: Pick<Picture, keyof Size | "twoTone">, fit: PictureValues["fit"]): Frame {
  const box = placeOf(picture, fit);
  return fitOnScreen(intersection(box, padded(WHOLE_SCREEN, (LIMITS.recipeSide - WIDTH) / 2)) ?? box);
}

/** A picture placed on the screen as the value `fit` asks. */
export function newPictureRecipe(picture: Picture, values: GivenValues = {}): PictureRecipe {
  const { fit, dither } = valuesOrDefaults(pictureOptions, values);
  const separated = separatedTones(picture);
  return {
    kind: "picture",
    source: greysOf(picture.map),
    ...(separated && { separated: greysOf(separated) }),

    values: { ...values, dither },
    ...frameFor(picture, fit),
  };
}

/** The picture placed on the screen again. */
export function refitPicture(recipe: PictureRecipe, fit: PictureValues["fit"]): PictureRecipe {
  const { source, values } = recipe;
  return { ...recipe, values: { ...values, fit }, ...frameFor({ ...source, twoTone: isPixelArt(source) }, fit) };
}

export function drawPicture(recipe: PictureRecipe, size: Size, job: PictureJob): Drawn {
  const values = valuesOrDefaults(pictureRecipeOptions, recipe.values);
  return drawTones(tonesOf(recipe, values), recipe, size, values, job);
}

/** The picture in grey, where it lies on the screen: 640 x 400 RGBA, transparent beside the picture. */
export function tracingOfPicture(recipe: PictureRecipe): Uint8ClampedArray<ArrayBuffer> {
  const rgba = new Uint8ClampedArray(DOTS_ACROSS * DOTS_DOWN * RGBA_BYTES);
  const crop = intersection(recipe.crop, WHOLE_SCREEN);
  if (!crop) return rgba;
  const frame = { box: scaledBy(recipe.box, DOTS_PER_PIXEL), crop: scaledBy(crop, DOTS_PER_PIXEL) };
  const values = valuesOrDefaults(pictureRecipeOptions, recipe.values);
  fittedTones(tonesOf(recipe, values), frame, scaledBy(WHOLE_SCREEN, DOTS_PER_PIXEL), values).tones.forEach(
    (tone, dot) => {
      if (Number.isNaN(tone)) return;
      const at = dot * RGBA_BYTES;
      rgba[at] = rgba[at + 1] = rgba[at + 2] = tone * WHITE;
      rgba[at + 3] = OPAQUE;
    },
  );
  return rgba;
}
