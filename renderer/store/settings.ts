import { create } from "zustand";
import { latin1Bytes } from "../../shared/base/bytes.js";
import type { GivenValues } from "../../shared/base/options.js";
import { BUILT_IN_FONT, type Font } from "../../shared/machine/screen/font.js";
import { DEFAULT_SETTINGS, type Settings } from "../../shared/platform/settings.js";
import { platform } from "../platform/platform.js";
import { reportProblem } from "./notices.js";

export const useSettings = create<Settings>(() => DEFAULT_SETTINGS);

export function changeSettings(patch: Partial<Settings>): void {
  useSettings.setState(patch);
  platform.changeSettings(patch).catch(reportProblem);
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
