import { basename } from "node:path";
import { InputError, namingFile, UsageError } from "../../shared/base/errors.js";
import { extensionOf, stemOf } from "../../shared/base/file-names.js";
import { LIMITS } from "../../shared/base/limits.js";
import { type GivenValues, textOption } from "../../shared/base/options.js";
import { wholeOption } from "../../shared/model/document/whole.js";
import { layoutOptions } from "../../shared/output/printing/options.js";
import { picturesToPrint } from "../../shared/output/printing/pictures.js";
import { printerNamed, printScreens } from "../../shared/output/printing/print.js";
import type { Printer } from "../../shared/output/printing/printer.js";
import { PRINTERS } from "../../shared/output/printing/registry.js";
import { type CliCommand, textFlag } from "./command.js";
import { STDIO_PATH, warn } from "./console.js";
import { describeIds, ignoredFlagWarnings, type OptionSet } from "./flags.js";
import { INPUT_FLAGS, openInput } from "./input.js";
import { resolveOutput, writeOutput } from "./output.js";
import { checkOverwrite } from "./overwrite-guard.js";

const titleOption = textOption({
  label: "Title",
  help: "The title in the PDF's properties (default: the input's name)",
  maxLength: LIMITS.nameLength,
  initial: "",
});
const PAGE_OPTIONS = { options: { whole: wholeOption, ...layoutOptions } };
const PRINTER_IDS = PRINTERS.map(({ id }) => id).join(", ");

/** The window takes a PDF's title from the document's name, so it is a flag only here. */
function withTitle({ id, options, period }: Printer): OptionSet {
  return { id, options: period ? options : { ...options, title: titleOption } };
}

/** Readers and the page both have --negative. Only the page gets it, as applying it twice would undo it. */
function withoutPageKeys<T>(record: Readonly<Record<string, T>>): Record<string, T> {
  return Object.fromEntries(Object.entries(record).filter(([key]) => !(key in PAGE_OPTIONS.options)));
}

/** The printer that --printer names, or the only one whose files have the output's extension. */
function choosePrinter(output: string, given: GivenValues): Printer {
  const id = textFlag(given, "printer");
  if (id !== undefined) return printerNamed(id);
  const candidates = PRINTERS.filter(({ extension }) => extension === extensionOf(output));
  if (candidates.length !== 1) throw new UsageError(`add --printer with one of ${PRINTER_IDS}`);
  return candidates[0];
}

export const printCommand: CliCommand = {
  details: "The output is a file, a printer's device such as /dev/usb/lp0, or - for standard output.",
  groups: [
    {
      heading: "Printer options (brackets list the printers that use each one)",
      flags: { "--printer <printer>": describeIds("The printer; not needed for a .pdf", PRINTERS) },
      sets: PRINTERS.map(withTitle),
    },
    { heading: "Page options", sets: [PAGE_OPTIONS] },
    { ...INPUT_FLAGS, sets: INPUT_FLAGS.sets.map((set) => ({ ...set, options: withoutPageKeys(set.options) })) },
  ],
  async run([input, outputPath], given) {
    const output = await resolveOutput(outputPath);
    const printer = choosePrinter(output.name, given);
    const whole = given.whole === true;
    const source = await openInput(input, withoutPageKeys(given), { whole, frames: false });
    const { screens, notices: leftOut } = namingFile(source.file.name, () =>
      picturesToPrint(source.document.screens, whole),
    );
    const title = textFlag(given, "title") ?? (input === STDIO_PATH ? "" : stemOf(basename(input)));
    const { bytes, notices } = await printScreens(screens, printer.id, given, { title }).catch((error: unknown) => {
      throw error instanceof InputError ? new InputError(`${output.name}: ${error.message}`) : error;
    });
    await checkOverwrite(source, { ...output, bytes });
    await writeOutput(output, bytes);
    warn(source.file.name, source.warnings);
    warn(output.name, [
      ...ignoredFlagWarnings(withTitle(printer), given, PRINTERS.map(withTitle)),
      ...ignoredFlagWarnings(PAGE_OPTIONS, given),
      ...leftOut,
      ...notices,
    ]);
  },
};
