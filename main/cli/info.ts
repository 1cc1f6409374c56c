import { RECORD_BYTES } from "../../shared/base/bytes.js";
import { InputError } from "../../shared/base/errors.js";
import { choicesOf, type GivenValues, resolveOptions } from "../../shared/base/options.js";
import { counted } from "../../shared/base/wording.js";
import { compileOptions } from "../../shared/compiler/compile.js";
import { onlyScreen } from "../../shared/formats/export.js";
import { type Entry, examineFile, type Listing, type Opened, openFile } from "../../shared/formats/open.js";
import { prepareToOpen } from "../../shared/formats/prepare.js";
import { streamWriter } from "../../shared/formats/stream/write.js";
import type { CliCommand } from "./command.js";
import { printLine, warn } from "./console.js";
import { ignoredFlagWarnings } from "./flags.js";
import { INPUT_FLAGS, readingOptions, readInput, selectScreens } from "./input.js";
import { describeLayers, isPlain, type LayerInfo, layerLines } from "./layer-info.js";

interface StreamInfo {
  readonly bytes: number;
  readonly records: number;
  readonly warnings: readonly string[];
}

interface ScreenInfo {
  /** Counting from 1. */
  readonly number: number;
  readonly name: string;
  readonly targets: Readonly<Record<string, StreamInfo>>;
  readonly layers: readonly LayerInfo[];
}

type EntryInfo = { readonly name: string; readonly bytes: number | undefined } & (
  | {
      readonly format: string;
      readonly description: string;
      readonly screens: number;
      readonly warnings: readonly string[];
    }
  | { readonly error: string }
);

/** What --json prints. Scripts rely on these names. */
interface Info {
  readonly name: string;
  /** The member or unpacked file that the rest describes, where that is not the file itself. */
  readonly entry?: string;
  readonly format: string;
  readonly description: string;
  readonly bytes: number;
  readonly warnings: readonly string[];
  /** The effort with which the screens' sizes were found. */
  readonly effort?: string;
  readonly screens?: readonly ScreenInfo[];
  readonly stamps?: readonly string[];
  readonly entries?: readonly EntryInfo[];
}

const { target: targetOption } = streamWriter.options;
const TARGET_LABELS = targetOption.kind === "choice" ? choicesOf(targetOption) : [];
const TARGETS = TARGET_LABELS.map(([target]) => target);
const MAX_SCREENS_FOR_BEST_EFFORT = 3;
const MAX_SCREENS_FOR_LAYER_DETAILS = 10;
const sizeOptions = {
  effort: {
    ...compileOptions.effort,
    help: `${compileOptions.effort.help}; with more than ${MAX_SCREENS_FOR_BEST_EFFORT} screens, the default is quick`,
  },
  prompt: compileOptions.prompt,
};

function describeScreens(opened: Opened, only: number | undefined, given: GivenValues): Partial<Info> {
  const document = selectScreens(opened.name, opened, only);
  const defaultEffort = document.screens.length > MAX_SCREENS_FOR_BEST_EFFORT ? "quick" : "best";
  const values = resolveOptions(sizeOptions, { effort: defaultEffort, ...given });
  const screens = document.screens.map((screen, index) => {
    const { name } = screen;
    const describe = (target: string): [string, StreamInfo] => {
      const { bytes, notices } = streamWriter.write(onlyScreen(document, index), { ...values, target }, name);
      return [target, { bytes: bytes.length, records: Math.ceil(bytes.length / RECORD_BYTES), warnings: notices }];
    };
    const targets = Object.fromEntries(TARGETS.map(describe));
    return { number: only ?? index + 1, name, targets, layers: describeLayers(opened.document, screen) };
  });
  return { effort: values.effort, screens, stamps: document.stamps.map(({ name }) => name) };
}

function describeEntry(entry: Entry): EntryInfo {
  try {
    const { reader, document, notices } = entry.open();
    const screens = document.screens.length;
    return {
      name: entry.name,
      bytes: entry.size,
      format: reader.id,
      description: reader.label,
      screens,
      warnings: notices,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { name: entry.name, bytes: entry.size, error: error.message.replace(`${entry.name}: `, "") };
  }
}

function describeContents(found: Opened | Listing, screen: number | undefined, given: GivenValues): Partial<Info> {
  if ("entries" in found) return { entries: found.entries.map(describeEntry) };
  const screens = describeScreens(found, screen, given);
  warn(found.name, ignoredFlagWarnings(found.reader, given, INPUT_FLAGS.sets));
  return screens;
}

function entryLines(entries: readonly EntryInfo[]): string[] {
  const sizes = entries.map(({ bytes }) => (bytes === undefined ? "" : `  ${counted(bytes, "byte")}`));
  const nameWidth = Math.max(...entries.map(({ name }) => name.length));
  const sizeWidth = Math.max(...sizes.map((size) => size.length));
  return entries.map((entry, index) => {
    const about = "error" in entry ? `(${entry.error})` : `${entry.description}, ${counted(entry.screens, "screen")}`;
    return `  ${entry.name.padEnd(nameWidth)}${sizes[index].padStart(sizeWidth)}  ${about}`;
  });
}

function printInfo(info: Info): void {
  const size = counted(info.bytes, "byte");
  printLine(
    info.entry
      ? `${info.name}: ${size}, containing ${info.entry}: ${info.description}`
      : `${info.name}: ${info.description}, ${size}`,
  );
  for (const warning of info.warnings) printLine(`  ${warning}`);
  entryLines(info.entries ?? []).forEach(printLine);
  if (info.entries?.length === 0) printLine("  It contains no files.");
  if (info.screens) {
    printLine("Each screen is measured as a file for CP/M's TYPE, for each --target:");
    for (const [target, label] of TARGET_LABELS) printLine(`  ${target.padEnd(8)} ${label}`);
  }
  const brief = (info.screens?.length ?? 0) > MAX_SCREENS_FOR_LAYER_DETAILS;
  info.screens?.forEach(({ number, name, targets, layers }) => {
    printLine(`Screen ${number}${name && `: ${name}`}`);
    for (const target of TARGETS) {
      const { bytes, records, warnings } = targets[target];
      printLine(
        `  ${target.padEnd(8)} ${counted(bytes, "byte")} (${counted(records, "CP/M record")} of ${RECORD_BYTES} bytes)`,
      );
      for (const warning of warnings) printLine(`           ${warning}`);
    }
    layerLines(layers, brief).forEach(printLine);
  });
  if (brief && info.screens?.some(({ layers }) => !isPlain(layers)))
    printLine("--screen N tells more of a screen's layers.");
  if (info.stamps?.length) printLine(`Stamps: ${info.stamps.join(", ")}`);
  if (info.effort === "quick")
    printLine(
      "These sizes are for --effort quick. convert uses --effort best by default, so its files may be smaller.",
    );
}

export const infoCommand: CliCommand = {
  groups: [
    {
      heading: "Options",
      flags: { "--json": "Print the same facts as JSON, for scripts" },
      sets: [{ options: sizeOptions }],
    },
    INPUT_FLAGS,
  ],
  async run([input], given) {
    const options = readingOptions(given);
    const file = await readInput(input);
    await prepareToOpen(file, options);
    const wantsPicture = options.entry !== undefined || options.screen !== undefined;
    const found = wantsPicture ? openFile(file, options) : examineFile(file, options);
    const { reader, notices } = found;
    const info: Info = {
      name: file.name,
      ...("name" in found && found.name !== file.name ? { entry: found.name } : {}),
      format: reader.id,
      description: reader.label,
      bytes: file.bytes.length,
      warnings: notices,
      ...describeContents(found, options.screen, given),
    };
    if (given.json) JSON.stringify(info, null, 2).split("\n").forEach(printLine);
    else printInfo(info);
  },
};
