import { create } from "zustand";
import { latin1Bytes } from "../../shared/base/bytes.js";
import { type GivenValues, type Options, resolveOptions, type ValuesOf } from "../../shared/base/options.js";
import { FIRST_SETTINGS, type Settings } from "../../shared/platform/settings.js";
import { BUILT_IN_FONT, type Font } from "../../shared/machine/screen/font.js";
import { platform } from "../platform/platform.js";
import { reportProblem } from "./notices.js";

export const useSettings = create<Settings>(() => FIRST_SETTINGS);

export function changeSettings(patch: Partial<Settings>): void {
  useSettings.setState(patch);
  platform.changeSettings(patch).catch(reportProblem);
}

/** Values for `options`. One that does not fit, as a stored or half-typed one may not, gives way to the initial one. */
export function soundValues<O extends Options>(options: O, given: GivenValues = {}): ValuesOf<O> {
  const fits = ([key, value]: [string, GivenValues[string]]): boolean =>
    Object.hasOwn(options, key) && faultIn(options, key, value) === undefined;
  return resolveOptions(options, Object.fromEntries(Object.entries(given).filter(fits)));
}

/** What a field wants, when its value is not that. */
export function faultIn(options: Options, key: string, value: GivenValues[string]): string | undefined {
  try {
    resolveOptions({ [key]: options[key] }, { [key]: value });
    return undefined;
  } catch (error) {
    return /takes (.*?)(, not ".*)?$/s.exec(String(error))?.[1];
  }
}

/** What was last chosen in a dialog or panel. */
export function choicesIn(place: string, { choices }: Settings = useSettings.getState()): GivenValues | undefined {
  return choices[place];
}

export function rememberChoices(place: string, values: GivenValues): void {
  const { choices } = useSettings.getState();
  const given = Object.entries(values).flatMap(([key, value]) => (value === undefined ? [] : [[key, value] as const]));
  changeSettings({ choices: { ...choices, [place]: { ...choices[place], ...Object.fromEntries(given) } } });
}

let loaded: { rom: string; font: Font } | undefined;

export function fontOf({ characterRom }: Settings = useSettings.getState()): Font {
  if (characterRom === null) return BUILT_IN_FONT;
  if (loaded?.rom !== characterRom) loaded = { rom: characterRom, font: latin1Bytes(characterRom) };
  return loaded.font;
}
