// Options as flags. Several formats may share a flag, each with its own range and default.
import { Option as Flag } from "commander";
import { UsageError } from "../../shared/base/errors.js";
import {
  choicesOf,
  flagName,
  type GivenValues,
  type Option,
  type Options,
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

/** Each different thing that `describe` says of a key's options, with the ids of the sets that it holds for. */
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

function describeValues(option: Option): string {
  switch (option.kind) {
    case "choice":
      return choicesOf(option)
        .map(([value]) => (value === option.initial ? `${value} (default)` : value))
        .join(", ");
    case "number":
      return `${option.min} to ${option.max} (default ${option.initial})`;
    case "toggle":
      return option.initial ? "on by default" : "";
    case "text":
      return option.initial && `default ${option.initial}`;
  }
}

function flagsForKey(sets: readonly OptionSet[], key: string): Flag[] {
  const variants = sets.flatMap(({ options }) => options[key] ?? []);
  const [{ kind, help }] = variants;
  const details = groupByDescription(sets, key, describeValues).map(([values, ids]) =>
    [ids && `[${ids}]`, values].filter(Boolean).join(" "),
  );
  const [name, description] = [flagName(key), [help, ...details].filter(Boolean).join("\n")];
  if (kind !== "toggle") return [new Flag(`${name} <${kind}>`, description)];
  const opposite = new Flag(name.replace("--", "--no-"), `Switch ${name} off`);
  return [new Flag(name, description), opposite.hideHelp(!variants.some(({ initial }) => initial))];
}

export function flagsOf(sets: readonly OptionSet[]): Flag[] {
  return keysOf(sets).flatMap((key) => flagsForKey(sets, key));
}

/** Refuses a value that none of the sets would take. The set that comes to use it may be stricter. */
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

/** A notice for each flag that was given and does nothing: it belongs to another of the sets, or it needs another flag. */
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
    if (!unmet) return [];
    const wanted = unmet.values.filter((value) => value !== true).join("|");
    return `${flag} has no effect without ${`${flagName(unmet.key)} ${wanted}`.trim()}.`;
  });
}
