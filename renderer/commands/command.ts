import type { FieldAction } from "../../shared/platform/platform.js";
import { isAvailable, labelNeeding, type Need, platform } from "../platform/platform.js";

/** A browser acts on these itself, and the page never hears of them. */
const BROWSER_KEYS = ["Mod+N", "Mod+Shift+N", "Mod+Shift+P", "Mod+W", "Mod+Q"];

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
  readonly needs?: Need;
  readonly enabled?: () => boolean;
  readonly checked?: () => boolean;
  readonly run: () => unknown;
}

export interface CommandMenu {
  readonly label: string;
  /** With a rule between each and the next. */
  readonly groups: readonly (readonly (Command | "recentFiles")[])[];
}

export function isEnabled({ needs, enabled }: Command): boolean {
  return isAvailable(needs) && (enabled?.() ?? true);
}

/** With the reason, where it can never be used. */
export function labelOf({ label, needs }: Command): string {
  return labelNeeding(needs, label);
}

/** The keys that work here, and so are worth showing. */
export function keysOf({ keys = [] }: Pick<Command, "keys">): readonly string[] {
  return platform.desktop ? keys : keys.filter((chord) => !BROWSER_KEYS.includes(chord));
}
