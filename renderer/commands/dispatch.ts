// Decides whether a key or a menu item runs its command, given where the focus is.
import { focusCanvas } from "../widgets/focus.js";
import { onMac, platform } from "../platform/platform.js";
import { useCursor } from "../store/cursor.js";
import { clearTheWay, isDialogOpen } from "../store/dialogs.js";
import { attempt } from "../store/notices.js";
import { dropGesture } from "../tools/gestures.js";
import { type Command, isEnabled } from "./command.js";
import { chordsOf } from "../platform/keys.js";
import { allCommands } from "./registry.js";

/** Keys that buttons, lists and tabs use themselves. */
const NAVIGATION = /^(Alt\+|Shift\+)?(Arrow|Enter|Numpad)/;

function focusIsIn(selector: string): boolean {
  return document.activeElement?.closest(selector) instanceof Element;
}

/** The canvas's own hidden field does not count: there, undo and paste are the editor's. */
function inTextField(): boolean {
  return focusIsIn("input:not([type=checkbox], [type=range]), textarea:not(.typing-field)");
}

export function runCommand(command: Command): void {
  if (isEnabled(command) && (command.overDialogs || clearTheWay())) attempt(command.run);
}

export function runFromMenu(id: string): void {
  const command = allCommands().find((candidate) => candidate.id === id);
  if (command?.inFields && inTextField()) return void platform.desktop?.editField(command.inFields);
  dropGesture();
  if (command) runCommand(command);
}

export function handleKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing || focusIsIn("[role=menu], .popover")) return;
  const chords = chordsOf(event, onMac);
  if (!chords[0]?.startsWith("Mod+")) {
    if (isDialogOpen() || inTextField()) return;
    // While there is a caret, a character is never a shortcut, wherever the focus has strayed.
    if (useCursor.getState().caret) return event.key.length === 1 ? focusCanvas() : undefined;
    if (NAVIGATION.test(chords[0]) && focusIsIn("button, select, input")) return;
  }
  const command = chords.map((chord) => allCommands().find(({ keys }) => keys?.includes(chord))).find(Boolean);
  if (!command || (command.inFields && (inTextField() || isDialogOpen()))) return;
  event.preventDefault();
  runCommand(command);
}
