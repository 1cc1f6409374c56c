import * as z from "zod/mini";
import { FONT_BYTES } from "../machine/screen/font.js";

export const optionValuesSchema = z.record(
  z.string().check(z.maxLength(64)),
  z.union([z.string().check(z.maxLength(1024)), z.number(), z.boolean()]),
);

const fields = {
  phosphor: z.enum(["green", "amber", "white"]),
  pixelGrid: z.boolean(),
  cellGrid: z.boolean(),
  onionSkin: z.boolean(),
  showWelcome: z.boolean(),
  /** The user's own character ROM, a character for each byte. */
  characterRom: z.nullable(z.string().check(z.length(FONT_BYTES))),
  /** What was last chosen in each dialog, by its name. */
  choices: z.record(z.string().check(z.maxLength(64)), optionValuesSchema),
};

export const settingsPatchSchema = z.partial(z.strictObject(fields));
export type Settings = { readonly [Key in keyof typeof fields]: z.infer<(typeof fields)[Key]> };

export const DEFAULT_SETTINGS: Settings = {
  phosphor: "green",
  pixelGrid: false,
  cellGrid: false,
  onionSkin: false,
  showWelcome: true,
  characterRom: null,
  choices: {},
};

/** Takes what is valid from stored settings. `damaged` says whether anything was not. */
export function restoreSettings(stored: unknown): { settings: Settings; damaged: boolean } {
  if (typeof stored !== "object" || stored === null) return { settings: DEFAULT_SETTINGS, damaged: true };
  const known = Object.entries(stored).filter(([key]) => Object.hasOwn(fields, key));
  const valid = known.filter(([key, value]) => fields[key as keyof Settings].safeParse(value).success);
  return { settings: { ...DEFAULT_SETTINGS, ...Object.fromEntries(valid) }, damaged: valid.length < known.length };
}
