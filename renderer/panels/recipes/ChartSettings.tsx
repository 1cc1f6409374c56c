import type { ReactNode } from "react";
import { LIMITS } from "../../../shared/base/limits.js";
import { chartRecipeOptions } from "../../../shared/generators/recipes/chart.js";
import type { ChartRecipe } from "../../../shared/model/document/recipe.js";
import { loadChartData } from "../../dialogs/insert/charts.js";
import { changeRecipe } from "../../editing/recipes.js";
import { runAndReport } from "../../store/notices.js";
import { RecipeFields } from "./RecipeFields.js";

const { type, title, values, grid, swap, cover, header, decimal } = chartRecipeOptions;

export function ChartSettings({ recipe }: { recipe: ChartRecipe }): ReactNode {
  return (
    <>
      <textarea
        className="table"
        aria-label="Data"
        title="Names in the first column, and a column of numbers for each series"
        placeholder="Type or paste a table: names in the first column, then numbers"
        wrap="off"
        maxLength={LIMITS.recipeData}
        spellCheck={false}
        value={recipe.data}
        onChange={({ target }) => changeRecipe({ ...recipe, data: target.value }, "data")}
      />
      <div className="row">
        <RecipeFields options={{ title }} recipe={recipe} />
        <button type="button" className="button" onClick={() => runAndReport(loadChartData)}>
          Load CSV…
        </button>
      </div>
      <RecipeFields options={{ type }} recipe={recipe} />
      <div className="toggles">
        <RecipeFields options={{ values, grid, cover, swap }} recipe={recipe} />
      </div>
      <RecipeFields options={{ header, decimal }} recipe={recipe} />
    </>
  );
}
