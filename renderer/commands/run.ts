import { isSearching, waitForDrafts, warnOfDraft } from "../editing/drafts.js";
import { closeDismissableDialogs } from "../store/dialogs.js";
import { settle } from "../store/editor.js";
import { runAndReport, showInfo } from "../store/notices.js";
import { type Command, isEnabled } from "./command.js";

/** The last command to be asked for while a photo was being finished. */
let waiting: Command | undefined;

async function runAfterDrafts(command: Command): Promise<void> {
  waiting = command;
  const { isFinished } = await waitForDrafts();
  if (waiting !== command) return;
  waiting = undefined;
  // A dialog must not open over what the user has gone on to.
  if (isFinished) runCommand(command);
  else showInfo(`${command.label.replace("…", "")} was cancelled, since the drawing changed.`);
}

export function runCommand(command: Command): void {
  if (!isEnabled(command) || !(command.overDialogs || closeDismissableDialogs())) return;
  runAndReport(() => {
    if (command.activity === "settle") settle();
    if (command.drafts === "wait" && isSearching()) return runAfterDrafts(command);
    if (command.drafts === "warn") warnOfDraft();
    return command.run();
  });
}
