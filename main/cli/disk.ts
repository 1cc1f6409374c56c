import type { NamedBytes } from "../../shared/base/bytes.js";
import { namingFile, UsageError } from "../../shared/base/errors.js";
import { resolveOptions } from "../../shared/base/options.js";
import { floppyFormatOption } from "../../shared/formats/floppy/disk.js";
import { addToFloppy, containerForName } from "../../shared/formats/floppy/floppy.js";
import { readUserFile } from "../files/disk.js";
import type { CliCommand } from "./command.js";
import { STDIO_PATH, warn } from "./console.js";
import { existingBytes, resolveOutput, writeOutput } from "./output.js";
import { checkImageIsNotAdded } from "./overwrite-guard.js";

const options = { format: floppyFormatOption };

export const diskCommand: CliCommand = {
  details:
    "Beside an .img it also writes IMG.CFG, unless there is one already. A Gotek drive with FlashFloppy needs that file to read the image. An .hfe needs no such file.",
  groups: [{ heading: "Options", sets: [{ options }] }],
  async run([path, ...filePaths], given) {
    if (filePaths.includes(STDIO_PATH))
      throw new UsageError("standard input (-) cannot go on a floppy, because a file there needs a name");
    const output = await resolveOutput(path);
    const format = given.format === undefined ? undefined : resolveOptions(options, given).format;
    checkImageIsNotAdded(path, filePaths);
    const files: NamedBytes[] = [];
    for (const filePath of filePaths) files.push(await readUserFile(filePath));
    const existing = await existingBytes(output);
    const { bytes, companions, notices } = namingFile(output.name, () =>
      addToFloppy(existing, files, { format, container: containerForName(path) }),
    );
    await writeOutput(output, bytes, companions.at(0));
    warn(output.name, notices);
  },
};
