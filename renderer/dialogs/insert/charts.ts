import type { NamedBytes } from "../../../shared/base/bytes.js";
import { InputError, namingFile } from "../../../shared/base/errors.js";
import { stemOf } from "../../../shared/base/file-names.js";
import { LIMITS } from "../../../shared/base/limits.js";
import { grouped, printable } from "../../../shared/base/wording.js";
import { CODE_PAGES } from "../../../shared/formats/text/code-pages.js";
import { type DecodedText, decodeText } from "../../../shared/formats/text/decode.js";
import { newChartRecipe } from "../../../shared/generators/recipes/chart.js";
import { nameOfRecipe, placeChart } from "../../../shared/generators/recipes/place.js";
import { addLayer } from "../../editing/layers.js";
import { addRecipe, changeRecipe, currentRecipe } from "../../editing/recipes.js";
import { platform } from "../../platform/platform.js";
import { notify, refuse, warn } from "../../store/notices.js";

export const CHART_EXTENSIONS = ["csv", "tsv"];

const FILTERS = [
  { label: "Tables", extensions: [...CHART_EXTENSIONS, "txt"] },
  { label: "All files", extensions: ["*"] },
];

const EXAMPLE_DATA = "Quarter,Disks,Ribbons\nQ1,120,45\nQ2,150,60\nQ3,90,75\nQ4,180,50\n";

function tooLongToKeep(name: string): string {
  return `${name}: a chart's settings keep at most ${grouped(LIMITS.recipeData)} characters of data`;
}

export function addChart(): void {
  const recipe = newChartRecipe(EXAMPLE_DATA);
  addRecipe(recipe, nameOfRecipe(recipe));
}

/** Names the code page that was guessed, and offers the next likeliest while the chart still has this data. */
function reportGuess({ name, bytes }: NamedBytes, { text, notice: guess, codePage, rival }: DecodedText): void {
  if (!guess || !codePage) return;
  if (!rival || text.length > LIMITS.recipeData)
    return warn([
      `${name}: The text is not Unicode, and is read as ${CODE_PAGES[codePage]}. If it looks wrong, save the table as UTF-8 and open it again.`,
    ]);
  const run = (): void => {
    const recipe = currentRecipe();
    if (recipe?.kind === "chart" && recipe.data === text)
      changeRecipe({ ...recipe, data: decodeText(bytes, rival).text });
    else refuse("The current layer is not that chart, or its data has been edited.");
  };
  notify({ kind: "warning", text: `${name}: ${guess}`, action: { label: `Read as ${CODE_PAGES[rival]}`, run } });
}

export function importChart({ name, bytes }: NamedBytes): void {
  const decoded = decodeText(bytes);
  const { text } = decoded;
  reportGuess({ name, bytes }, decoded);
  if (text.length <= LIMITS.recipeData) return addRecipe(newChartRecipe(text), printable(stemOf(name)));
  const { placement, notices } = namingFile(name, () => placeChart(text, {}));
  if (addLayer(placement)) warn([`${tooLongToKeep(name)}, so this one is plain paint.`, ...notices]);
}

/** Replaces the data of the current chart. */
export async function loadChartData(): Promise<void> {
  const file = await platform.chooseFile({ title: "Load Chart Data", filters: FILTERS });
  const recipe = currentRecipe();
  if (!file || recipe?.kind !== "chart") return;
  const decoded = decodeText(file.bytes);
  if (decoded.text.length > LIMITS.recipeData)
    throw new InputError(`${tooLongToKeep(file.name)}. File > Open charts it as plain paint.`);
  changeRecipe({ ...recipe, data: decoded.text });
  reportGuess(file, decoded);
}
