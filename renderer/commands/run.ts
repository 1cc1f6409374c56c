import { useSearch, whenDraftsFinished } from "../editing/drafts.js";
import { closeDismissableDialogs } from "../store/dialogs.js";
import { settle } from "../store/editor.js";
import { runAndReport } from "../store/notices.js";
import { type Command, isEnabled } from "./command.js";

/** The last command to be asked for while a photo was being finished. */
let waiting: Command | undefined;

function runWhenDraftsFinished(command: Command): Promise<void> {
  waiting = command;
  return whenDraftsFinished(() => {
    const last = waiting;
    waiting = undefined;
    if (last) runCommand(last);
  });
}

export function runCommand(command: Command): void {
  if (!isEnabled(command) || !(command.overDialogs || closeDismissableDialogs())) return;
  runAndReport(() => {
    if (command.activity === "settle") settle();
    return command.waitsForPhotos && useSearch.getState().recipe ? runWhenDraftsFinished(command) : command.run();
  });
}
