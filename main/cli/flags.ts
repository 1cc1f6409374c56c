// Options as flags. Several formats may share a flag, each with its own range and default.
import { Option as Flag } from "commander";
import { UsageError } from "../../shared/base/errors.js";
import {
  choicesOf,
  flagName,
  type GivenValues,
  type Option,
  type Options,
  type OptionValue,
  resolveOptions,
  parseValue,
  unmetCondition,
  describeAllowed,
} from "../../shared/base/options.js";

/** The options of a format or a printer, or without an id, of the command itself. */
export interface OptionSet {
  readonly id?: string;
  readonly options: Options;
}

function keysOf(sets: readonly OptionSet[]): string[] {
  return [...new Set(sets.flatMap(({ options }) => Object.keys(options)))];
}

/** The distinct descriptions of one option, each with the ids of the sets that share it. */
function groupByDescription(
  sets: readonly OptionSet[],
  key: string,
  describe: (option: Option) => string,
): [description: string, ids: string][] {
  const owners = new Map<string, string[]>();
  for (const { id = "", options } of sets.filter((set) => key in set.options)) {
    const description = describe(options[key]);
    owners.set(description, [...(owners.get(description) ?? []), id]);
  }
  return [...owners].map(([description, ids]) => [description, ids.join(", ")]);
}

/** A flag with the values that it may have. */
function describeFlag([key, values]: [string, readonly OptionValue[]]): string {
  return `${flagName(key)} ${values.filter((value) => value !== true).join("|")}`.trim();
}

function describeValues(option: Option): string {
  switch (option.kind) {
    case "choice":
      return choicesOf(option)
        .map(([value]) => (value === option.initial ? `${value} (default)` : value))
        .join(", ");
    case "number":
      return `${option.min} to ${option.max} (default ${option.initial})`;
    case "toggle":
      if (option.onWhen) return `on by default with ${Object.entries(option.onWhen).map(describeFlag).join(" ")}`;
      return option.initial ? "on by default" : "";
    case "text":
      return option.initial && `default ${option.initial}`;
  }
}

/** A flag's help, then a line for each id that it takes. */
export function describeIds(help: string, entries: readonly { id: string; label: string }[]): string {
  return [help, ...entries.map(({ id, label }) => `${id} = ${label}`)].join("\n");
}

/** A line for each choice whose label says more than its value does. */
function explainChoices(options: readonly Option[]): string[] {
  const labels = new Map(options.flatMap((option) => (option.kind === "choice" ? choicesOf(option) : [])));
  return [...labels]
    .filter(([value, label]) => !repeatsValue(label, value))
    .map(([value, label]) => `${value} = ${label}`);
}

/** True for a label such as "XON/XOFF" or "300 baud". */
function repeatsValue(label: string, value: string): boolean {
  const words = label.toLowerCase().split(/\W+/).filter(Boolean);
  return words.join("-") === value || (words.length <= 2 && words.includes(value));
}

function flagsForKey(sets: readonly OptionSet[], key: string): Flag[] {
  const variants = sets.flatMap(({ options }) => options[key] ?? []);
  const [{ kind, help }] = variants;
  const details = groupByDescription(sets, key, describeValues).map(([values, ids]) =>
    [ids && `[${ids}]`, values].filter(Boolean).join(" "),
  );
  const [name, description] = [
    flagName(key),
    [help, ...details, ...explainChoices(variants)].filter(Boolean).join("\n"),
  ];
  if (kind !== "toggle") return [new Flag(`${name} <${kind}>`, description)];
  const opposite = new Flag(name.replace("--", "--no-"), `Turn off ${name}`);
  const mayBeOn = variants.some((option) => option.initial || "onWhen" in option);
  return [new Flag(name, description), opposite.hideHelp(!mayBeOn)];
}

export function flagsOf(sets: readonly OptionSet[]): Flag[] {
  return keysOf(sets).flatMap((key) => flagsForKey(sets, key));
}

/** Rejects a value that no set accepts. The format that is chosen later may be stricter. */
export function checkFlags(sets: readonly OptionSet[], given: GivenValues): void {
  for (const key of keysOf(sets)) {
    const value = given[key];
    if (value === undefined) continue;
    if (sets.some(({ options }) => key in options && parseValue(options[key], value) !== undefined)) continue;
    const allowed = groupByDescription(sets, key, describeAllowed).map(([what, ids], _, all) =>
      all.length > 1 ? `${what} [${ids}]` : what,
    );
    throw new UsageError(`${flagName(key)} takes ${allowed.join(" or ")}, not "${String(value)}"`);
  }
}

/** A warning for each flag that has no effect, because it belongs to another set or needs another flag. */
export function ignoredFlagWarnings(
  used: OptionSet,
  given: GivenValues,
  sets: readonly OptionSet[] = [used],
): string[] {
  const values = resolveOptions(used.options, given);
  return keysOf(sets).flatMap((key) => {
    if (given[key] === undefined) return [];
    const flag = flagName(key).replace("--", given[key] === false ? "--no-" : "--");
    if (!(key in used.options)) {
      const owners = sets.filter(({ options }) => key in options).map(({ id }) => id);
      return `${flag} has no effect on ${used.id}; it is for ${owners.join(", ")}.`;
    }
    const unmet = unmetCondition(used.options[key], values);
    return unmet ? `${flag} has no effect without ${describeFlag([unmet.key, unmet.values])}.` : [];
  });
}
