// What reaches the editor from outside: keys, drops and the main process's messages.
import type { PlatformEvent } from "../shared/platform/platform.js";
import { handleKey, runFromMenu } from "./commands/dispatch.js";
import { handlePasteEvent, openDropped, openWhenFree } from "./dialogs/open/given-files.js";
import { keepCopyNow } from "./files/autosave.js";
import { closeWindow } from "./files/save.js";
import { noteLinkState, noteLinkTaken } from "./link/connection.js";
import { platform } from "./platform/platform.js";
import { runAndReport, reportProblem } from "./store/notices.js";
import { useSettings } from "./store/settings.js";
import { noteProgress } from "./store/transfer.js";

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
      return noteProgress(event.progress);
    case "link":
      return noteLinkState(event.state);
    case "linkTaken":
      return noteLinkTaken();
    case "closing":
      return closeWindow();
  }
}

export function listen(): void {
  platform.onEvent((event) => runAndReport(() => handleEvent(event)));
  addEventListener("keydown", handleKey);
  if (!platform.desktop) addEventListener("beforeunload", keepCopyNow);
  addEventListener("paste", handlePasteEvent);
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
