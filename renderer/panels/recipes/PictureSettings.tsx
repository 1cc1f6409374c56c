import type { ReactNode } from "react";
import { pictureOptions } from "../../../shared/generators/image-import/options.js";
import { refitPicture } from "../../../shared/generators/recipes/picture.js";
import type { PictureRecipe } from "../../../shared/model/document/recipe.js";
import { turnIntoTracing } from "../../dialogs/insert/pictures.js";
import { changeRecipe } from "../../editing/recipes.js";
import { RecipeFields } from "./RecipeFields.js";

const { fit, brightness, contrast, dither, negative, dimTone } = pictureOptions;

const FITS = [
  ["fit", "Fit"],
  ["crop", "Fill"],
  ["stretch", "Stretch"],
] as const;

export function PictureSettings({ recipe }: { recipe: PictureRecipe }): ReactNode {
  return (
    <>
      <RecipeFields options={{ brightness, contrast, dither }} recipe={recipe} />
      <div className="toggles">
        <RecipeFields options={{ negative, dimTone }} recipe={recipe} />
      </div>
      <div className="field" role="group" aria-label={fit.label}>
        <span className="label">{fit.label}</span>
        {FITS.map(([choice, label]) => (
          <button
            key={choice}
            type="button"
            className="button grow"
            title={fit.choices[choice]}
            onClick={() => changeRecipe(refitPicture(recipe, choice))}
          >
            {label}
          </button>
        ))}
      </div>
      <button
        type="button"
        className="button"
        title="Turns the layer into a faint guide to draw over, which is never saved or exported"
        onClick={() => turnIntoTracing(recipe)}
      >
        Use as Tracing
      </button>
    </>
  );
}
