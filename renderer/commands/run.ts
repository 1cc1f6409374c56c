import { closeDismissableDialogs } from "../store/dialogs.js";
import { settle } from "../store/editor.js";
import { attempt } from "../store/notices.js";
import { type Command, isEnabled } from "./command.js";

export function runCommand(command: Command): void {
  if (!isEnabled(command) || !(command.overDialogs || closeDismissableDialogs())) return;
  attempt(() => {
    if (command.activity === "settle") settle();
    return command.run();
  });
}
