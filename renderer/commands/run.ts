import { closeDismissableDialogs } from "../store/dialogs.js";
import { settle } from "../store/editor.js";
import { runAndReport } from "../store/notices.js";
import { type Command, isEnabled } from "./command.js";

export function runCommand(command: Command): void {
  if (!isEnabled(command) || !(command.overDialogs || closeDismissableDialogs())) return;
  runAndReport(() => {
    if (command.activity === "settle") settle();
    return command.run();
  });
}
