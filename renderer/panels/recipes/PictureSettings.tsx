import type { ReactNode } from "react";
import { valuesOrDefaults } from "../../../shared/base/options.js";
import { pictureRecipeOptions, refitPicture } from "../../../shared/generators/recipes/picture.js";
import type { PictureRecipe } from "../../../shared/model/document/recipe.js";
import { turnIntoTracing } from "../../dialogs/insert/pictures.js";
import { changeRecipe } from "../../editing/recipes.js";
import { ByteLimit } from "./ByteLimit.js";
import { RecipeFields } from "./RecipeFields.js";

const { fit, brightness, contrast, dither, negative, dimTone, letters, faithful } = pictureRecipeOptions;

const FITS = [
  ["fit", "Fit"],
  ["crop", "Fill"],
  ["stretch", "Stretch"],
] as const;

export function PictureSettings({ recipe }: { recipe: PictureRecipe }): ReactNode {
  const values = valuesOrDefaults(pictureRecipeOptions, recipe.values);
  return (
    <>
      <RecipeFields options={{ brightness, contrast, dither }} recipe={recipe} />
      <div className="toggles">
        <RecipeFields options={{ negative, dimTone, letters, faithful }} recipe={recipe} />
      </div>
      {values.dither === "best" && <ByteLimit maxBytes={values.maxBytes} />}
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
