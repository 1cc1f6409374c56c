import { basename, dirname, join, sep } from "node:path";
import { latin1Text, type NamedBytes } from "../../shared/base/bytes.js";
import { namingFile, UsageError } from "../../shared/base/errors.js";
import { extensionOf } from "../../shared/base/file-names.js";
import { type GivenValues, resolveOptions } from "../../shared/base/options.js";

import { cpmNameNotices, exportDocument, writerForFile, writerNamed } from "../../shared/formats/export.js";
import { configHeading } from "../../shared/formats/floppy/raw-image.js";
import { READERS, WRITERS } from "../../shared/formats/registry.js";
import type { Writer } from "../../shared/formats/writer.js";
import {
  exists,
  type FileToWrite,
  isDevice,
  isSameFile,
  readUserFile,
  writeUserFile,
  writeUserFiles,
} from "../files/disk.js";
import { type FlagGroup, textFlag } from "./command.js";
import { printError, STDIO_PATH, warn } from "./console.js";
import { describeIds, ignoredFlagWarnings } from "./flags.js";
import type { Source } from "./input.js";
import { checkOverwrite } from "./overwrite-guard.js";

export const OUTPUT_FLAGS: FlagGroup = {
  heading: "Output options (brackets list the formats that use each one)",
  flags: { "--to <format>": describeIds("The output's format (default: chosen by its extension)", WRITERS) },
  sets: WRITERS,
};

export interface Output {
  readonly path: string;
  /** Its name in messages. */
  readonly name: string;
  /** False for standard output and devices, which cannot be read back and have no folder for other files. */
  readonly isFile: boolean;
}

export async function resolveOutput(path: string): Promise<Output> {
  if (path === STDIO_PATH) return { path, name: "standard output", isFile: false };
  if (path === "" || path.endsWith("/") || path.endsWith(sep))
    throw new UsageError(`the output must be a file name, not "${path}"`);
  return { path, name: basename(path), isFile: !(await isDevice(path)) };
}

export async function existingBytes({ path, isFile }: Output): Promise<Uint8Array | undefined> {
  return isFile && (await exists(path)) ? (await readUserFile(path)).bytes : undefined;
}

function siblingFile({ path }: Output, { name, bytes }: NamedBytes): FileToWrite {
  return { path: join(dirname(path), name), bytes };
}

/** `config` is the IMG.CFG that goes beside a raw floppy image. It never replaces an existing file. */
export async function writeOutput(output: Output, bytes: Uint8Array, config?: NamedBytes): Promise<void> {
  if (output.path === STDIO_PATH) return void process.stdout.write(bytes);
  if (!config || !output.isFile) return writeUserFile(output.path, bytes);
  const configFile = siblingFile(output, config);
  if (isSameFile(configFile.path, output.path)) return writeUserFile(output.path, bytes);
  if (!(await exists(configFile.path))) {
    await writeUserFiles([{ path: output.path, bytes }, configFile]);
    return printError(
      `also wrote ${configFile.path}, which a Gotek drive with FlashFloppy needs to read the image; copy both to its USB stick`,
    );
  }
  const heading = configHeading(bytes.length);
  const hasSection = latin1Text((await readUserFile(configFile.path)).bytes).includes(heading);
  await writeUserFile(output.path, bytes);
  if (!hasSection)
    warn(output.name, [
      `The existing ${config.name} was not changed. It has no section ${heading}, which a Gotek drive with FlashFloppy needs to read this image; to get one to copy from, make an image in an empty folder.`,
    ]);
}

/** The writer that --to or the output's name asks for. Its flags are checked now, before any work is done. */
export function chooseWriter({ path, name }: Output, given: GivenValues): Writer {
  const to = textFlag(given, "to") ?? (path === STDIO_PATH ? "stream" : undefined);
  if (to === undefined && extensionOf(name) === "pdf")
    throw new UsageError(`${name}: to make a PDF, use kaypaint print`);
  const writer = to === undefined ? writerForFile(name) : writerNamed(to);
  resolveOptions(writer.options, given);
  return writer;
}

/** For a floppy image, the writer of the file that is put on it. */
export function contentWriter(writer: Writer, given: GivenValues): Writer {
  const { holding } = resolveOptions(writer.options, given);
  return typeof holding === "string" ? writerNamed(holding) : writer;
}

/** The id of the reader for what a writer makes. A stream for another terminal is a format of its own. */
function writtenFormat(writer: Writer, given: GivenValues): string {
  const { target } = resolveOptions(writer.options, given);
  return READERS.find(({ id }) => id === target)?.id ?? writer.id;
}

export async function writeDocument(source: Source, output: Output, writer: Writer, given: GivenValues): Promise<void> {
  const { document } = source;
  if (!output.isFile && writer.holds === "screen" && document.screens.length > 1)
    throw new UsageError(`${output.name} can hold only one screen in this format; choose one with --screen`);
  const name = output.isFile ? output.name : `SCREEN.${writer.extensions[0].toUpperCase()}`;
  const existing = writer.addsToExisting ? await existingBytes(output) : undefined;
  const { files, companions, notices } = namingFile(output.name, () =>
    exportDocument(document, name, given, writer, existing),
  );
  const isNumbered = files.length > 1;
  const pending = isNumbered
    ? files.map((file) => ({ name: file.name, ...siblingFile(output, file) }))
    : [{ ...output, bytes: files[0].bytes }];
  // Adding to a floppy image never replaces a file on it, so the image may be the input too.
  if (!existing)
    for (const file of pending) await checkOverwrite(source, { ...file, format: writtenFormat(writer, given) });
  if (isNumbered) await writeUserFiles(pending);
  else await writeOutput(output, files[0].bytes, companions.at(0));
  warn(source.file.name, source.warnings);
  const nameNotices = writer.forCpm ? cpmNameNotices(files[0].name) : [];
  warn(output.name, [...ignoredFlagWarnings(writer, given, WRITERS), ...notices, ...nameNotices]);
}
