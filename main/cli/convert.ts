import type { CliCommand } from "./command.js";
import { INPUT_FLAGS, openInput } from "./input.js";
import { chooseWriter, contentWriter, OUTPUT_FLAGS, resolveOutput, writeDocument } from "./output.js";

export const convertCommand: CliCommand = {
  details:
    "The output's extension chooses the format, unless --to is given. A .TXT is a stream: a file that draws the picture when CP/M's TYPE shows it. Use - for standard input or output. The output can be the input only if it keeps its format and loses nothing.",
  groups: [INPUT_FLAGS, OUTPUT_FLAGS],
  async run([input, outputPath], given) {
    const output = await resolveOutput(outputPath);
    const writer = chooseWriter(output, given);
    const whole = given.whole === true && "whole" in writer.options;
    const { id, holds } = contentWriter(writer, given);
    const frames = holds === "document";
    await writeDocument(await openInput(input, { ...given, to: id }, { whole, frames }), output, writer, given);
  },
};
