import { type ReactNode, useState } from "react";
import { type GivenValues, type Options, parseValue, valuesOrDefaults } from "../../../shared/base/options.js";

import { chartRecipeOptions } from "../../../shared/generators/recipes/chart.js";
import { lettersOptions } from "../../../shared/generators/recipes/letters.js";
import { pictureRecipeOptions } from "../../../shared/generators/recipes/picture.js";
import type { Recipe } from "../../../shared/model/document/recipe.js";
import { changeRecipeValues } from "../../editing/recipes.js";
import { Fields } from "../../widgets/Fields.js";

const OPTIONS = { letters: lettersOptions, chart: chartRecipeOptions, picture: pictureRecipeOptions };

/** Fields for some of a recipe's values. A half-typed number stays in its field, and out of the recipe. */
export function RecipeFields({ options, recipe }: { options: Options; recipe: Recipe }): ReactNode {
  const [typed, setTyped] = useState<GivenValues>({});
  const change = (given: GivenValues): void => {
    const [[key, text = ""]] = Object.entries(given);
    const { kind } = options[key];
    const value = parseValue(options[key], text);
    setTyped(value === undefined ? given : {});
    if (value !== undefined) changeRecipeValues({ [key]: value }, kind === "number" || kind === "text" ? key : null);
  };
  return (
    <div className="contents" onBlur={() => setTyped({})}>
      <Fields
        options={options}
        values={{ ...valuesOrDefaults(OPTIONS[recipe.kind], recipe.values), ...typed }}
        onChange={change}
      />
    </div>
  );
}
