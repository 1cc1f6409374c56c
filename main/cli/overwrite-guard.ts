// Stops a command from replacing its own input, unless the new file is the same format and loses nothing.
import { readFile, realpath } from "node:fs/promises";
import { isDeepStrictEqual } from "node:util";
import { type NamedBytes, sameBytes } from "../../shared/base/bytes.js";
import { InputError, tried } from "../../shared/base/errors.js";
import { extensionOf } from "../../shared/base/file-names.js";
import { counted } from "../../shared/base/wording.js";
import { type Opened, openFile } from "../../shared/formats/open.js";
import { isMovie } from "../../shared/compiler/movie/movie.js";
import type { Reader } from "../../shared/formats/reader.js";
import { recognise } from "../../shared/formats/recognise.js";
import { bytesAfterEnd, streamIn } from "../../shared/formats/stream/extent.js";
import { undoResaving } from "../../shared/formats/stream/resaved.js";
import { copyScreen, differingCells, isBlankAt, type Screen } from "../../shared/machine/screen/screen.js";
import { ERASE_SCREEN_END } from "../../shared/machine/terminal/codes.js";
import { typeFile } from "../../shared/machine/terminal/cpm.js";
import { Terminal } from "../../shared/machine/terminal/terminal.js";
import type { Document } from "../../shared/model/document/document.js";
import { flatten } from "../../shared/model/document/planes.js";
import { type FileToWrite, isRegularFile, isSameFile } from "../files/disk.js";
import { STDIO_PATH } from "./console.js";

/** A file that a command has read. */
export interface Input {
  readonly path: string;
  readonly file: NamedBytes;
  /** Everything that was read from it, if it was opened as a picture. */
  readonly opened?: Opened;
}

/** A file that a command is about to write. */
export interface PendingFile extends FileToWrite {
  /** Its name in messages. */
  readonly name: string;
  /** The id of the format that it is written in. */
  readonly format?: string;
}

/** Says what reading a file left out of its picture, if anything. */
type LossCheck = (bytes: Uint8Array, opened: Opened) => string | undefined;

/** The formats that can be rewritten in place. PNG and GIF cannot, as reading reduces them to the Kaypro's pixels. */
const READING_LOSSES: Readonly<Record<string, LossCheck | undefined>> = {
  kaypaint: noticedLoss,
  vram: () => undefined,
  ddraw: () => undefined,
  artie: trailingDataLoss,
  "artie-detail": trailingDataLoss,
  stream: (bytes, opened) => trailingDataLoss(bytes) ?? streamLoss(bytes, opened),
  pcw: noticedLoss,
  cpt8000: noticedLoss,
};

/** Throws an InputError if writing `output` would destroy something in `input`. */
export async function checkOverwrite(input: Input, output: PendingFile): Promise<void> {
  if (!(await isInput(input, output.path))) return;
  if (output.path === STDIO_PATH) throw overwriteError(input, output.name, "would add to it or overwrite part of it");
  if (sameBytes(input.file.bytes, output.bytes)) return;
  const problem = await findProblem(input, output);
  if (problem) throw overwriteError(input, output.name, problem);
}

/** Throws an InputError if one of the files to put on a floppy image is that image. */
export function checkImageIsNotAdded(imagePath: string, filePaths: readonly string[]): void {
  const image = imagePath === STDIO_PATH ? process.stdout.fd : imagePath;
  const path = filePaths.find((filePath) => isRegularFile(filePath) && isSameFile(filePath, image));
  if (path !== undefined)
    throw new InputError(
      `${path}: this is the floppy image itself; leave it out, or choose another name for the image`,
    );
}

function overwriteError({ file }: Input, outputName: string, problem: string): InputError {
  const input = file.name === outputName ? "the input" : `the input (${file.name})`;
  return new InputError(`${outputName}: this is also ${input}, and writing it ${problem}; choose another output file`);
}

async function isInput({ path, file }: Input, outputPath: string): Promise<boolean> {
  const output = outputPath === STDIO_PATH ? process.stdout.fd : outputPath;
  // A terminal or a port can be read and written at once.
  if (!isRegularFile(output)) return false;
  const input = path === STDIO_PATH ? process.stdin.fd : path;
  if (isRegularFile(input) || typeof output === "number") return isSameFile(input, output);
  // A pipe, as in `cat A | kaypaint convert - A`, does not say which file it carries, so compare the contents.
  const existing = await readFile(output).catch(() => undefined);
  return existing !== undefined && sameBytes(existing, file.bytes);
}

/** Completes the sentence "writing it ...", or returns nothing if the rewrite is safe. */
async function findProblem({ file, opened }: Input, output: PendingFile): Promise<string | undefined> {
  const { format } = output;
  if (!opened || !format || !(await keepsFormat(file, opened, output))) return "would change its format";
  const findLoss = READING_LOSSES[format];
  if (!findLoss) return "would reduce it to what a Kaypro can show";
  const loss = findLoss(file.bytes, opened);
  if (loss) return `would lose ${loss}`;
  const rewritten = tried(() => openFile({ name: file.name, bytes: output.bytes }, { from: format })).value?.document;
  const { document } = opened;
  if (rewritten && rewritten.screens.length < document.screens.length) return "would lose its other screens";
  const isSame = format === "kaypaint" ? isDeepStrictEqual : looksTheSame;
  return rewritten && isSame(document, rewritten) ? undefined : "would change the picture";
}

async function keepsFormat(file: NamedBytes, opened: Opened, { path, format }: PendingFile): Promise<boolean> {
  // `opened` describes the member of an archive, or whatever --from named, and not always the file itself.
  const detected = tried(() => recognise(file)).value;
  if (!detected || (detected !== opened.reader && !(isGuess(detected) && isGuess(opened.reader)))) return false;
  if (opened.reader.id === format) return true;
  // A stream with no cursor moves is recognised as an ARTIE screen; only its name tells them apart.
  return opened.reader.id === "artie" && format === "stream" && extensionOf(await realpath(path)) === "txt";
}

/** Text and streams have no signature, so --from may know better than recognition does. */
function isGuess({ evidence }: Reader): boolean {
  return evidence === "cells" || evidence === "controls" || evidence === "text";
}

function looksTheSame(a: Document, b: Document): boolean {
  // An ARTIE detail is a stamp, whose empty margins count too.
  const stampSizes = ({ stamps }: Document): number[][] => stamps.map(({ width, height }) => [width, height]);
  return (
    a.screens.length === b.screens.length &&
    a.screens.every((screen, index) => differingCells(flatten(screen), flatten(b.screens[index])).length === 0) &&
    isDeepStrictEqual(stampSizes(a), stampSizes(b))
  );
}

/** CP/M's padding after the end mark is not counted. */
function trailingDataLoss(bytes: Uint8Array): string | undefined {
  const count = bytesAfterEnd(bytes);
  return count > 0 ? `${counted(count, "byte")} after its end-of-file mark (1Ah)` : undefined;
}

function streamLoss(bytes: Uint8Array, { document }: Opened): string | undefined {
  if (undoResaving(bytes)) return "the original picture, which a text editor garbled and --from resaved can recover";
  if (isMovie(streamIn(bytes))) return "all of the movie but its last screen";
  const final = flatten(document.screens[0]);
  const hasLostMarks = (screen: Screen): boolean =>
    differingCells(screen, final).some((cell) => !isBlankAt(screen, cell));
  const terminal = new Terminal();
  let loss: string | undefined;
  // The listener runs after each command, so keep a copy whenever the next one could clear the whole screen.
  let beforeClear = copyScreen(terminal.screen);
  typeFile(streamIn(bytes), terminal, (command) => {
    if (command.kind === "unknown") loss ??= "escape sequences that are meant for another terminal";
    if (loss || terminal.cursor !== 0) return;
    if (command.kind === "control" && command.code === ERASE_SCREEN_END && hasLostMarks(beforeClear))
      loss = "what it shows before it clears the screen";
    beforeClear = copyScreen(terminal.screen);
  });
  return terminal.rowsLost > 0 ? `${counted(terminal.rowsLost, "row")} that scrolled off the screen` : loss;
}

/** These readers give a notice only for what they had to leave out, such as a damaged recipe. */
function noticedLoss(_bytes: Uint8Array, { notices }: Opened): string | undefined {
  return notices.length > 0 ? "what KayPaint cannot read in it (kaypaint info lists that)" : undefined;
}
