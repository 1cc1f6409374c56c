import type { Command } from "commander";
import type { GivenValues } from "../../shared/base/options.js";
import { checkFlags, flagsOf, type OptionSet } from "./flags.js";

/** Flags that --help shows together. */
export interface FlagGroup {
  readonly heading: string;
  /** Flags that are not made from options, as "--from <format>", each with its help. */
  readonly flags?: Readonly<Record<string, string>>;
  /** Each option becomes a flag. Where sets share a key, they share the flag. */
  readonly sets: readonly OptionSet[];
}

/** A subcommand of `kaypaint`. Its name and summary are in program.ts. */
export interface CliCommand {
  /** More than its summary, for its own --help. */
  readonly details?: string;
  readonly groups: readonly FlagGroup[];
  run(args: readonly string[], given: GivenValues): Promise<void>;
}

export function defineCommand(added: Command, { details = "", groups, ...command }: CliCommand): void {
  added.description(`${added.summary()}.\n\n${details}`.trim());
  for (const { heading, flags = {}, sets } of groups) {
    added.optionsGroup(`${heading}:`);
    for (const [flag, help] of Object.entries(flags)) added.option(flag, help);
    for (const flag of flagsOf(sets)) added.addOption(flag);
  }
  added.action(() => {
    for (const { sets } of groups) checkFlags(sets, added.opts());
    return command.run(added.args, added.opts());
  });
}

/** The value of a flag that takes text, if it was given. */
export function textFlag(given: GivenValues, key: string): string | undefined {
  return given[key] === undefined ? undefined : String(given[key]);
}
