import { create } from "zustand";
import type { Screen } from "../../shared/machine/screen/screen.js";
import type { LinkSettings, ReportedLinkState } from "../../shared/platform/platform.js";

/** What the user is told of the live link. It leaves out states that last only a moment. */
export type LinkStatus = ReportedLinkState | "connecting";

export interface Link extends LinkSettings {
  readonly status: LinkStatus;
}

/** Null while this window is not shown on the Kaypro. */
export const useLink = create<Link | null>(() => null);

/** What the full-screen show has in front of the canvas, while it runs. */
export const useShowFrame = create<Screen | null>(() => null);

export function isLinkOn(): boolean {
  return useLink.getState() !== null;
}

/** Whether the link cannot go on until the user does something. */
export function needsHelp({ status }: Link): boolean {
  return status === "no port" || status === "no answer";
}
