// Options are data, so that a dialog's fields and the command line's flags come from one description.
import { UsageError } from "./errors.js";
import { counted } from "./wording.js";

export type OptionValue = string | number | boolean;

/** Met while each of these other options has one of these values. */
type Condition = Readonly<Record<string, readonly OptionValue[]>>;

interface OptionSpec<Value> {
  /** The field's label in a dialog. */
  readonly label: string;
  /** One sentence, for --help and the field's tooltip. */
  readonly help: string;
  readonly initial: Value;
  /** It has an effect, and dialogs show its field, only while this is met. */
  readonly when?: Condition;
}

export interface ChoiceOption<Value extends string = string> extends OptionSpec<Value> {
  readonly kind: "choice";
  /** Each value with its label. */
  readonly choices: Readonly<Record<Value, string>>;
  /** A value may also be typed with this after it, as a drive is with its colon. */
  readonly suffix?: string;
}

export interface NumberOption extends OptionSpec<number> {
  readonly kind: "number";
  readonly min: number;
  readonly max: number;
  /** Whole numbers only, unless a finer step is given. */
  readonly step?: number;
  readonly slider?: boolean;
  /** @deprecated Use `min`. Kept because programs can read a writer's options. */
  readonly least: number;
  /** @deprecated Use `max`. */
  readonly most: number;
}

export interface ToggleOption extends OptionSpec<boolean> {
  readonly kind: "toggle";
  /** Unless it is given, it is on while this is met. */
  readonly onWhen?: Condition;
}

export interface TextOption extends OptionSpec<string> {
  readonly kind: "text";
  readonly maxLength: number;
  /** @deprecated Use `maxLength`. */
  readonly longest: number;
}

export type Option = ChoiceOption | NumberOption | ToggleOption | TextOption;

/** Keys are camelCase; `dimTone` is the flag `--dim-tone`. */
export type Options = Readonly<Record<string, Option>>;
export type ValuesOf<O extends Options> = { readonly [Key in keyof O]: O[Key]["initial"] };
/** Values as a user gave them: unchecked, and possibly meant for other options. */
export type GivenValues = Readonly<Record<string, OptionValue | undefined>>;

export function choiceOption<Value extends string>(
  spec: OptionSpec<NoInfer<Value>> & Pick<ChoiceOption<Value>, "choices" | "suffix">,
): ChoiceOption<Value> {
  return { kind: "choice", ...spec };
}

export function numberOption(spec: Omit<NumberOption, "kind" | "least" | "most">): NumberOption {
  return { kind: "number", ...spec, least: spec.min, most: spec.max };
}

export function toggleOption(spec: Omit<ToggleOption, "kind">): ToggleOption {
  return { kind: "toggle", ...spec };
}

export function textOption(spec: Omit<TextOption, "kind" | "longest">): TextOption {
  return { kind: "text", ...spec, longest: spec.maxLength };
}

/** Each value with its label, in the order written. JavaScript moves a lone key such as "84" to the front, so the initial value is put back there. */
export function choicesOf({ choices, initial }: ChoiceOption): [value: string, label: string][] {
  const entries = Object.entries(choices);
  const moved = /^\d+$/.test(entries[0][0]) && !/^\d+$/.test(initial);
  return moved ? entries.sort(([a], [b]) => Number(b === initial) - Number(a === initial)) : entries;
}

export function flagName(key: string): string {
  return `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** The first of an option's conditions that these values do not meet. */
export function unmetCondition(
  { when = {} }: Pick<Option, "when">,
  values: GivenValues,
): { key: string; values: readonly OptionValue[] } | undefined {
  const unmet = Object.entries(when).find(([key, wanted]) => !wanted.some((value) => value === values[key]));
  return unmet && { key: unmet[0], values: unmet[1] };
}

/** The given value, or the initial one. An initial value may come from a user's document, and is never checked. */
function givenOrInitial(option: Option, value: OptionValue | undefined): OptionValue | undefined {
  return value === undefined || value === null ? option.initial : parseValue(option, value);
}

function withDependentToggles<O extends Options>(options: O, given: GivenValues, values: GivenValues): ValuesOf<O> {
  const turnedOn = Object.entries(options).filter(
    ([key, option]) =>
      option.kind === "toggle" &&
      option.onWhen &&
      typeof given[key] !== "boolean" &&
      !unmetCondition({ when: option.onWhen }, values),
  );
  return { ...values, ...Object.fromEntries(turnedOn.map(([key]) => [key, true])) } as ValuesOf<O>;
}

/** Checks what was given for `options`, and fills in the rest. */
export function resolveOptions<O extends Options>(options: O, given: GivenValues = {}): ValuesOf<O> {
  const entries = Object.entries(options).map(([key, option]) => {
    const value = givenOrInitial(option, given[key]);
    if (value === undefined)
      throw new UsageError(`${flagName(key)} takes ${describeAllowed(option)}, not "${String(given[key])}"`);
    return [key, value];
  });
  return withDependentToggles(options, given, Object.fromEntries(entries) as GivenValues);
}

/** As `resolveOptions`, but an invalid value, such as a stored or half-typed one, gives way to the initial one. */
export function valuesOrDefaults<O extends Options>(options: O, given: GivenValues = {}): ValuesOf<O> {
  const entries = Object.entries(options).map(([key, option]) => [
    key,
    givenOrInitial(option, given[key]) ?? option.initial,
  ]);
  return withDependentToggles(options, given, Object.fromEntries(entries) as GivenValues);
}

export function isValidValue(option: Option, value: OptionValue | undefined): boolean {
  return givenOrInitial(option, value) !== undefined;
}

function isWhole({ step = 1 }: NumberOption): boolean {
  return Number.isInteger(step);
}

/** The value in the option's own type, or nothing if the option does not take it. */
export function parseValue(option: Option, value: OptionValue): OptionValue | undefined {
  switch (option.kind) {
    case "choice": {
      const typed = String(value).toLowerCase();
      return Object.keys(option.choices).find((choice) => typed === choice || typed === choice + (option.suffix ?? ""));
    }
    case "number": {
      const number = value === "" ? NaN : Number(value);
      const isInRange = number >= option.min && number <= option.max;
      return isInRange && (!isWhole(option) || Number.isInteger(number)) ? number : undefined;
    }
    case "toggle":
      return typeof value === "boolean" ? value : undefined;
    case "text":
      return String(value).length <= option.maxLength ? String(value) : undefined;
  }
}

export function describeAllowed(option: Option): string {
  switch (option.kind) {
    case "choice":
      return `one of ${choicesOf(option)
        .map(([value]) => value)
        .join(", ")}`;
    case "number":
      return `a ${isWhole(option) ? "whole " : ""}number from ${option.min} to ${option.max}`;
    case "toggle":
      return "true or false";
    case "text":
      return `at most ${counted(option.maxLength, "character")}`;
  }
}
