// A field for each option, from the same descriptions as the command line's flags.
import { ToggleGroup } from "radix-ui";
import { type ReactNode, useId } from "react";
import {
  type ChoiceOption,
  choicesOf,
  describeAllowed,
  type GivenValues,
  isValidValue,
  type Option,
  type Options,
  type OptionValue,
  unmetCondition,
  valuesOrDefaults,
} from "../../shared/base/options.js";

/** Choices whose labels together are this short are shown side by side. */
const SHORT_LABELS = 18;

interface ControlProps<O extends Option = Option> {
  readonly id: string;
  readonly option: O;
  readonly value: OptionValue;
  readonly invalid: boolean;
  readonly onChange: (value: OptionValue) => void;
}

function Choice({ id, option, value, onChange }: ControlProps<ChoiceOption>): ReactNode {
  const choices = choicesOf(option);
  if (choices.map(([, label]) => label).join("").length <= SHORT_LABELS)
    return (
      <ToggleGroup.Root
        className="segments"
        type="single"
        aria-label={option.label}
        value={String(value)}
        onValueChange={(chosen) => chosen && onChange(chosen)}
      >
        {choices.map(([choice, label]) => (
          <ToggleGroup.Item key={choice} value={choice}>
            {label}
          </ToggleGroup.Item>
        ))}
      </ToggleGroup.Root>
    );
  return (
    <select id={id} value={String(value)} onChange={({ target }) => onChange(target.value)}>
      {choices.map(([choice, label]) => (
        <option key={choice} value={choice}>
          {label}
        </option>
      ))}
    </select>
  );
}

function Control(props: ControlProps): ReactNode {
  const { id, option, value, invalid, onChange } = props;
  const typed = { id, value: String(value), "aria-invalid": invalid };
  switch (option.kind) {
    case "choice":
      return <Choice {...props} option={option} />;
    case "toggle":
      return (
        <input id={id} type="checkbox" checked={value === true} onChange={({ target }) => onChange(target.checked)} />
      );
    case "text":
      return (
        <input {...typed} type="text" maxLength={option.maxLength} onChange={({ target }) => onChange(target.value)} />
      );
    case "number":
      return (
        <span className="row">
          <input
            {...typed}
            type={option.slider ? "range" : "number"}
            min={option.min}
            max={option.max}
            step={option.step ?? 1}
            onChange={({ target }) => onChange(target.value)}
          />
          {option.slider && <span className="slider-value">{value}</span>}
        </span>
      );
  }
}

function applicable(options: Options, values: GivenValues): string[] {
  const effective = { ...values, ...valuesOrDefaults(options, values) };
  return Object.keys(options).filter((key) => !unmetCondition(options[key], effective));
}

export function allValid(options: Options, values: GivenValues): boolean {
  return applicable(options, values).every(
    (key) => options[key].kind === "choice" || isValidValue(options[key], values[key]),
  );
}

interface FieldsProps {
  readonly options: Options;
  /** As typed, so they may not fit. */
  readonly values: GivenValues;
  readonly onChange: (change: GivenValues) => void;
}

export function Fields({ options, values, onChange }: FieldsProps): ReactNode {
  const prefix = useId();
  return applicable(options, values).map((key) => {
    const [option, id] = [options[key], prefix + key];
    const invalid = !isValidValue(option, values[key]);
    // A choice that was remembered for another format's option of this name is no fault of the user's.
    const foreign = invalid && option.kind === "choice";
    const value = foreign ? option.initial : (values[key] ?? option.initial);
    return (
      <div key={key} className={`field ${option.kind}`} title={option.help}>
        <label className="label" htmlFor={id}>
          {option.label}
        </label>
        <Control id={id} option={option} value={value} invalid={invalid} onChange={(to) => onChange({ [key]: to })} />
        {invalid && !foreign && <span className="fault">Needs {describeAllowed(option)}</span>}
      </div>
    );
  });
}
