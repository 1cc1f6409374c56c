import type { NamedBytes } from "../../shared/base/bytes.js";
import { InputError } from "../../shared/base/errors.js";
import { LIMITS } from "../../shared/base/limits.js";
import { type GivenValues, numberOption, resolveOptions } from "../../shared/base/options.js";
import { counted } from "../../shared/base/wording.js";
import { onlyScreen } from "../../shared/formats/export.js";
import { openFile, type OpenOptions, readerNamed } from "../../shared/formats/open.js";
import { prepareToOpen } from "../../shared/formats/prepare.js";
import type { Reading } from "../../shared/formats/reader.js";
import { READERS } from "../../shared/formats/registry.js";
import { HOW_TO_SEE_WHOLE } from "../../shared/formats/scs-draw/read.js";
import type { Document } from "../../shared/model/document/document.js";
import { readAll, readUserFile } from "../files/disk.js";
import { type FlagGroup, textFlag } from "./command.js";
import { STDIO_PATH } from "./console.js";
import { describeIds, ignoredFlagWarnings } from "./flags.js";
import type { Input } from "./overwrite-guard.js";

export const INPUT_FLAGS: FlagGroup = {
  heading: "Input options (brackets list the formats that use each one)",
  flags: {
    "--from <format>": describeIds("The input's format (default: detected from its contents)", READERS),
    "--entry <name>": "Which file to read from a library (.LBR) or floppy image; kaypaint info lists them",
    "--screen <number>": "Use only this screen, counting from 1",
  },
  sets: READERS,
};

const screenOption = numberOption({ label: "Screen", help: "", min: 1, max: LIMITS.screens, initial: 1 });

export function readInput(path: string): Promise<NamedBytes> {
  return path === STDIO_PATH ? readAll("standard input", process.stdin) : readUserFile(path);
}

/** The values of INPUT_FLAGS, checked before anything is read. */
export function readingOptions(given: GivenValues): OpenOptions & { readonly screen: number | undefined } {
  const from = textFlag(given, "from");
  const screen = given.screen === undefined ? undefined : resolveOptions({ screen: screenOption }, given).screen;
  return {
    ...given,
    from: from === undefined ? undefined : readerNamed(from).id,
    entry: textFlag(given, "entry"),
    screen,
    frame: screen,
  };
}

/** The document, or just the screen that --screen picks. */
export function selectScreens(
  name: string,
  { document, isChosenFrame }: Reading,
  screen: number | undefined,
): Document {
  if (screen === undefined || isChosenFrame) return document;
  if (screen > document.screens.length)
    throw new InputError(`${name}: there is no screen ${screen}; it has ${counted(document.screens.length, "screen")}`);
  return onlyScreen(document, screen - 1);
}

/** An input and the document made from it. */
export interface Source extends Input {
  readonly document: Document;
  /** Printed after the output is written, so that a failure stays one line. */
  readonly warnings: readonly string[];
}

/** What the output takes: the `whole` of a large image, and all the `frames` of an animated picture. */
interface Wanted {
  readonly whole: boolean;
  readonly frames: boolean;
}

/** Opens the input as INPUT_FLAGS ask. */
export async function openInput(path: string, given: GivenValues, { whole, frames }: Wanted): Promise<Source> {
  const options = readingOptions(whole ? { ...given, oversize: given.oversize ?? "whole" } : given);
  const file = await readInput(path);
  await prepareToOpen(file, options);
  const opened = openFile(file, { ...options, still: !frames });
  const document = selectScreens(file.name, opened, options.screen);
  const notices = opened.notices.filter((notice) => !(whole && notice.endsWith(HOW_TO_SEE_WHOLE)));
  const warnings = [...notices, ...ignoredFlagWarnings(opened.reader, given, READERS)];
  return { path, file, opened, document, warnings };
}
