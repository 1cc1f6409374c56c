// The machines that the picture is meant for. Live size, the glyph chart, frames and the export dialog share the choice.
import { useShallow } from "zustand/react/shallow";
import { valuesOrDefaults } from "../../shared/base/options.js";
import { type CompileOptions, compileOptions } from "../../shared/compiler/compile.js";
import type { Settings } from "../../shared/platform/settings.js";
import { choicesIn, useSettings } from "./settings.js";

export const EXPORT_CHOICES = "export";

export function compileValuesOf(settings: Settings = useSettings.getState()): CompileOptions {
  return valuesOrDefaults(compileOptions, choicesIn(EXPORT_CHOICES, settings));
}

export function useCompileValues(): CompileOptions {
  return useSettings(useShallow(compileValuesOf));
}
