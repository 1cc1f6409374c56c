import { namingFile } from "../../shared/base/errors.js";
import { resolveOptions } from "../../shared/base/options.js";
import { decodeText } from "../../shared/formats/text/decode.js";
import { chartOptions } from "../../shared/generators/charts/options.js";
import { newDocument, newDrawing } from "../../shared/model/document/document.js";
import type { CliCommand } from "./command.js";
import { ignoredFlagWarnings } from "./flags.js";
import { readInput } from "./input.js";
import { chooseWriter, resolveOutput, writeDocument, OUTPUT_FLAGS } from "./output.js";

const CHART_OPTIONS = { options: chartOptions };

export const chartCommand: CliCommand = {
  usage: "chart <data> <output>",
  summary: "Draw a bar, line or pie chart from a CSV file",
  details: "The output's extension chooses the format, unless --to is given. Use - for standard input or output.",
  groups: [{ heading: "Chart options", sets: [CHART_OPTIONS] }, OUTPUT_FLAGS],
  async run([input, outputPath], given) {
    const output = await resolveOutput(outputPath);
    const writer = chooseWriter(output, given);
    const values = resolveOptions(chartOptions, given);
    const file = await readInput(input);
    const { drawChart } = await import("../../shared/generators/charts/chart.js");
    const { planes, notices } = namingFile(file.name, () => drawChart(decodeText(file.bytes).text, values));
    const document = newDocument([newDrawing(planes, values.title)]);
    const warnings = [...ignoredFlagWarnings(CHART_OPTIONS, given), ...notices];
    await writeDocument({ path: input, file, document, warnings }, output, writer, given);
  },
};
