import type { CliCommand } from "./command.js";
import { openInput, INPUT_FLAGS } from "./input.js";
import { chooseWriter, resolveOutput, writeDocument, OUTPUT_FLAGS } from "./output.js";

export const convertCommand: CliCommand = {
  usage: "convert <input> <output>",
  summary: "Convert a picture; the output's extension or --to gives the format",
  groups: [INPUT_FLAGS, OUTPUT_FLAGS],
  async run([input, outputPath], given) {
    const output = await resolveOutput(outputPath);
    const writer = chooseWriter(output, given);
    await writeDocument(await openInput(input, given), output, writer, given);
  },
};
