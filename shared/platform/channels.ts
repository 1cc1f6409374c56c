import type { DesktopRequests, Requests, SerialRequests } from "./platform.js";

/** Asked by the preload alone, which is the only part of the window that can learn a dropped file's path. */
export interface PreloadRequests {
  claimDropped(file: { path: string; bytes: Uint8Array }): Promise<string | null>;
}

/** Each request's name is its IPC channel. */
export type Channels = Requests & DesktopRequests & SerialRequests & PreloadRequests;

export const EVENT_CHANNEL = "event";

/** A failure crosses as data, so that its message arrives without Electron's wrapping. */
export type Reply = { readonly value: unknown } | { readonly error: string };

/** The name under which the preload gives the window its Platform. */
export const PLATFORM_GLOBAL = "kaypaintPlatform";
