import { PLATFORM_GLOBAL } from "../../shared/platform/channels.js";
import type { Platform } from "../../shared/platform/platform.js";
import { browserPlatform } from "./browser.js";

/** The preload's, where there is one. */
export const platform: Platform = (globalThis as { [PLATFORM_GLOBAL]?: Platform })[PLATFORM_GLOBAL] ?? browserPlatform;

export const onMac: boolean = typeof navigator !== "undefined" && navigator.userAgent.includes("Macintosh");

export const DESKTOP_ONLY = "needs the desktop app";
