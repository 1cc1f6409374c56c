import { DEFAULT_SETTINGS, restoreSettings, type Settings } from "../../shared/platform/settings.js";
import { oldSettingsText } from "./browser-migrations.js";

const SETTINGS_KEY = "kaypaint settings";

/** Undefined where the browser allows this site no storage. */
function storedText(): string | undefined {
  try {
    return localStorage.getItem(SETTINGS_KEY) ?? oldSettingsText() ?? "{}";
  } catch {
    return undefined;
  }
}

export function storedSettings(): { settings: Settings; damaged: boolean } {
  try {
    return restoreSettings(JSON.parse(storedText() ?? "{}"));
  } catch {
    return { settings: DEFAULT_SETTINGS, damaged: true };
  }
}

/** With no storage, the settings last as long as the tab. */
export function storeSettings(patch: Partial<Settings>): void {
  if (storedText() === undefined) return;
  localStorage.setItem(SETTINGS_KEY, JSON.stringify({ ...storedSettings().settings, ...patch }));
}

/** Tells of the changes that other tabs make. */
export function watchSettings(listener: (settings: Settings) => void): void {
  addEventListener("storage", ({ key }) => key === SETTINGS_KEY && listener(storedSettings().settings));
}
