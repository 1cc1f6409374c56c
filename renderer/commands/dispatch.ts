// Decides what a key or a menu item does, given where the focus is and whether text is being typed.
import type { FieldAction } from "../../shared/platform/platform.js";
import { CARET_KEYS } from "../editing/caret-keys.js";
import { chordsOf, type KeyPress } from "../platform/keys.js";
import { onMac, platform } from "../platform/platform.js";
import { caretOf } from "../store/activity.js";
import { isDialogOpen } from "../store/dialogs.js";
import { shown } from "../store/editor.js";
import { focusCanvas, focusKind, type FocusKind, isInLiveField } from "../widgets/focus.js";
import type { Command } from "./command.js";
import { allCommands } from "./registry.js";
import { runCommand } from "./run.js";

/** Keys that buttons, lists and tabs use themselves. */
const NAVIGATION = /^(Alt\+|Shift\+)?(Arrow|Enter|Numpad|Home|End)/;
/** Keys that make no character, and so can be shortcuts even while text is being typed. */
const NOT_TEXT = /^(Arrow|Page)/;

/** Whether the field that has the focus does this command itself. */
function isLeftToField({ inFields }: Command): boolean {
  return inFields === "undo" || inFields === "redo" ? isDialogOpen() || !isInLiveField() : inFields !== undefined;
}

/** What the command does to the text of a dialog or field, while that has the focus. */
export function fieldActionOf(command: Command, focus = focusKind()): FieldAction | undefined {
  return (isDialogOpen() || focus === "field") && isLeftToField(command) ? command.inFields : undefined;
}

export function runFromMenu(id: string): void {
  const command = allCommands().find((candidate) => candidate.id === id);
  if (command?.inFields && focusKind() === "field" && isLeftToField(command))
    void platform.desktop?.editField(command.inFields);
  else if (command) runCommand(command);
}

/** "text" is a character for the caret; "ignored" is left to whatever has the focus. */
export type KeyResult = "handled" | "text" | "ignored";

/** Nothing is returned for a key that may still be a shortcut. */
function routeToCaret({ key, shiftKey, altKey }: KeyPress, focus: FocusKind): KeyResult | undefined {
  const name = shiftKey && key === "Tab" ? "Shift+Tab" : key;
  if (focus === "canvas" && !altKey && Object.hasOwn(CARET_KEYS, name)) {
    CARET_KEYS[name]();
    return "handled";
  }
  if (NOT_TEXT.test(key)) return undefined;
  return key.length === 1 ? "text" : "ignored";
}

export function routeKey(press: KeyPress, focus: FocusKind): KeyResult {
  const chords = chordsOf(press, onMac);
  if (focus === "menu" || chords.length === 0) return "ignored";
  if (!chords[0].startsWith("Mod+")) {
    if (isDialogOpen() || focus === "field") return "ignored";
    const atCaret = caretOf(shown()) && routeToCaret(press, focus);
    if (atCaret) return atCaret;
    if (focus === "control" && NAVIGATION.test(chords[0])) return "ignored";
  }
  const command = chords.map((chord) => allCommands().find(({ keys }) => keys?.includes(chord))).find(Boolean);
  if (!command || fieldActionOf(command, focus)) return "ignored";
  runCommand(command);
  // A browser gives copied files only in the paste event, which it sends if the key is left to it.
  return command.inFields === "paste" && !platform.desktop ? "ignored" : "handled";
}

/** In a browser these would leave the page, or start Firefox's Quick Find. */
function disturbsBrowser({ key, altKey }: KeyPress, focus: FocusKind): boolean {
  return focus !== "field" && (key === "'" || (altKey && (key === "ArrowLeft" || key === "ArrowRight")));
}

export function handleKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing) return;
  // Held a moment too long on a dialog's button, it would go on to draw.
  if (event.repeat && event.key === "Enter" && !caretOf(shown())) return;
  const result = routeKey(event, focusKind());
  if (result === "handled") event.preventDefault();
  // The character goes to the caret, wherever the focus has strayed.
  else if (result === "text") focusCanvas();
  else if (disturbsBrowser(event, focusKind())) event.preventDefault();
}
