// What reaches the editor from outside: keys, drops and the main process's messages.
import type { ChosenFile, PlatformEvent } from "../shared/platform/platform.js";
import { handleKey, runFromMenu } from "./commands/dispatch.js";
import { openChosen } from "./dialogs/open/open-file.js";
import { closeWindow } from "./files/save.js";
import { platform } from "./platform/platform.js";
import { closeDismissableDialogs } from "./store/dialogs.js";
import { settle } from "./store/editor.js";
import { runAndReport, reportProblem } from "./store/notices.js";
import { useSettings } from "./store/settings.js";
import { useTransfer } from "./store/transfer.js";

async function openWhenFree(file: ChosenFile): Promise<void> {
  if (!closeDismissableDialogs())
    return reportProblem(`${file.name} was not opened, because a dialog was waiting for an answer.`);
  settle();
  await openChosen(file);
}

function handleEvent(event: PlatformEvent): unknown {
  switch (event.kind) {
    case "command":
      return runFromMenu(event.id);
    case "open":
      return openWhenFree(event.file);
    case "problem":
      return reportProblem(event.message);
    case "settings":
      return useSettings.setState(event.settings);
    case "progress":
      return useTransfer.setState({ progress: event.progress });
    case "closing":
      return closeWindow();
  }
}

async function openDropped(files: readonly File[]): Promise<void> {
  for (const file of files) await platform.readDropped(file).then(openWhenFree).catch(reportProblem);
}

export function listen(): void {
  platform.onEvent((event) => runAndReport(() => handleEvent(event)));
  addEventListener("keydown", handleKey);
  for (const type of ["dragenter", "dragover"] as const)
    addEventListener(type, (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    const files = Array.from(event.dataTransfer?.files ?? []);
    if (files.length === 0) return;
    event.preventDefault();
    void openDropped(files);
  });
  addEventListener("error", ({ message }) =>
    reportProblem(`Something went wrong, but your drawing is unharmed: ${message}`),
  );
  addEventListener("unhandledrejection", ({ reason }) => reportProblem(reason));
  // Ctrl and the wheel would zoom the interface.
  addEventListener("wheel", (event) => event.ctrlKey && event.preventDefault(), { passive: false });
}
