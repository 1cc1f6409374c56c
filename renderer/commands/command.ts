import type { FieldAction } from "../../shared/platform/platform.js";
import { DESKTOP_ONLY, platform } from "../platform/platform.js";

export interface Command {
  readonly id: string;
  readonly label: string;
  /** As "Mod+Shift+S", where Mod is Ctrl, or Command on a Mac. Menus show the first. */
  readonly keys?: readonly string[];
  /** What it does instead while a text field has the focus. */
  readonly inFields?: FieldAction;
  /** More words by which the palette finds it: other spellings, and what other editors call it. */
  readonly keywords: string;
  /**
   * What it needs of a stroke, a caret or a floating block: to leave it alone (zoom), to act on it (flip), or to have
   * it settled first (save).
   */
  readonly activity: "keep" | "use" | "settle";
  /** Set where it would keep a photo's draft: it waits for the finished photo (export), or says so (copy). */
  readonly drafts?: "wait" | "warn";
  /** Set where it runs even while a dialog awaits an answer. */
  readonly overDialogs?: boolean;
  readonly needsDesktop?: boolean;
  readonly enabled?: () => boolean;
  readonly checked?: () => boolean;
  readonly run: () => unknown;
}

export interface CommandMenu {
  readonly label: string;
  /** With a rule between each and the next. */
  readonly groups: readonly (readonly (Command | "recentFiles")[])[];
}

export function isEnabled({ needsDesktop, enabled }: Command): boolean {
  return !(needsDesktop && !platform.desktop) && (enabled?.() ?? true);
}

/** With the reason, where it can never be used. */
export function labelOf({ label, needsDesktop }: Command): string {
  return needsDesktop && !platform.desktop ? `${label} (${DESKTOP_ONLY})` : label;
}
