import { type GivenValues, toggleOption, valuesOrDefaults } from "../../base/options.js";
import { SOLID } from "../../machine/screen/cell.js";
import { boundsOf, relativeTo } from "../../machine/screen/rectangles.js";
import { nearestCellCorner } from "../../model/document/placed.js";
import { isEmptyCell, type LayerPlanes } from "../../model/document/planes.js";
import type { ChartRecipe } from "../../model/document/recipe.js";
import { copyCells } from "../../model/document/regions.js";
import { drawChartOfSize, FULL_CHART_SIZE, MIN_CHART_SIZE } from "../charts/chart.js";
import { chartOptions } from "../charts/options.js";
import { lengthOf, rectangleOf, roundTo, stepOf, withBox } from "./frame.js";

export const chartRecipeOptions = {
  ...chartOptions,
  cover: toggleOption({
    label: "Cover what is below",
    help: "Hide the layers below the whole chart, and not just under its lines and text",
    initial: true,
  }),
};

export function newChartRecipe(data: string, values: GivenValues = {}): ChartRecipe {
  const box = boundsOf(FULL_CHART_SIZE);
  return { kind: "chart", data, values, box, crop: box };
}

/** Puts a chart on the nearest cells, and gives it at least its least size. */
export function fitChart(recipe: ChartRecipe): ChartRecipe {
  const corner = nearestCellCorner(recipe.box);
  const box = rectangleOf((axis) => ({
    start: corner[axis],
    length: Math.max(lengthOf(MIN_CHART_SIZE, axis), roundTo(lengthOf(recipe.box, axis), stepOf(recipe, axis))),
  }));
  return withBox(recipe, box);
}

export function drawChartRecipe({ data, values, box, crop }: ChartRecipe): { planes: LayerPlanes; notices: string[] } {
  const checked = valuesOrDefaults(chartRecipeOptions, values);
  const whole = drawChartOfSize(data, checked, box);
  const planes = copyCells(whole.planes, relativeTo(crop, box));
  // Cells are covered whole, since a cell is dim or inverse as a whole.
  for (let cell = 0; cell < planes.dark.length; cell++)
    if (checked.cover || !isEmptyCell(planes, cell)) planes.dark[cell] = SOLID;
  return { planes, notices: whole.notices };
}
