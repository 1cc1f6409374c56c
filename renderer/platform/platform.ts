import { PLATFORM_GLOBAL } from "../../shared/platform/channels.js";
import type { Platform } from "../../shared/platform/platform.js";
import { browserPlatform } from "./browser.js";

/** The preload's, where there is one. */
export const platform: Platform = (globalThis as { [PLATFORM_GLOBAL]?: Platform })[PLATFORM_GLOBAL] ?? browserPlatform;

export const onMac: boolean = typeof navigator !== "undefined" && navigator.userAgent.includes("Macintosh");

/** The parts of the Platform that a browser may lack. */
export type Need = "desktop" | "serial";

const REASONS: Readonly<Record<Need, string>> = {
  desktop: "needs the desktop app",
  serial: "needs the desktop app, or a browser with Web Serial",
};

export function isAvailable(need: Need | undefined): boolean {
  return need === undefined || platform[need] !== null;
}

/** Says why, where it can never be used. */
export function labelNeeding(need: Need | undefined, label: string): string {
  return need === undefined || isAvailable(need) ? label : `${label} (${REASONS[need]})`;
}
