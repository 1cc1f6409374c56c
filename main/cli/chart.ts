import { namingFile } from "../../shared/base/errors.js";
import { resolveOptions } from "../../shared/base/options.js";
import { codePageOption, decodeText } from "../../shared/formats/text/decode.js";
import { chartOptions } from "../../shared/generators/charts/options.js";
import { placeChart } from "../../shared/generators/recipes/place.js";
import { newDocument } from "../../shared/model/document/document.js";
import { layeredDrawing } from "../../shared/model/document/stack.js";
import type { CliCommand } from "./command.js";
import { ignoredFlagWarnings } from "./flags.js";
import { readInput } from "./input.js";
import { chooseWriter, OUTPUT_FLAGS, resolveOutput, writeDocument } from "./output.js";

const CHART_OPTIONS = { options: { ...chartOptions, codePage: codePageOption } };

export const chartCommand: CliCommand = {
  details: "The output's extension chooses the format, unless --to is given. Use - for standard input or output.",
  groups: [{ heading: "Chart options", sets: [CHART_OPTIONS] }, OUTPUT_FLAGS],
  async run([input, outputPath], given) {
    const output = await resolveOutput(outputPath);
    const writer = chooseWriter(output, given);
    const { codePage, ...values } = resolveOptions(CHART_OPTIONS.options, given);
    const file = await readInput(input);
    const { text, notice } = decodeText(file.bytes, codePage);
    const { placement, notices } = namingFile(file.name, () => placeChart(text, values));
    const document = newDocument([layeredDrawing([placement], values.title)]);
    const warnings = [...ignoredFlagWarnings(CHART_OPTIONS, given), ...(notice ? [notice] : []), ...notices];
    await writeDocument({ path: input, file, document, warnings }, output, writer, given);
  },
};
