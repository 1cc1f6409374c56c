import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { App } from "./App.js";
import { syncNativeMenus } from "./commands/menus.js";
import { openChosen } from "./dialogs/open/open-file.js";
import { showWelcome } from "./dialogs/open/WelcomeDialog.js";
import { startFinishingDrafts } from "./editing/drafts.js";
import { listen } from "./events.js";
import { startAutosave } from "./files/autosave.js";
import { receiveDocument } from "./files/windows.js";
import { platform } from "./platform/platform.js";
import { runAndReport, reportProblem } from "./store/notices.js";
import { useSettings } from "./store/settings.js";
import { focusCanvas } from "./widgets/focus.js";
import "./styles/index.css";

const { settings, file, transfer, first, problems } = await platform.launch();
useSettings.setState(settings);
// Recovered work is taken before autosave starts, which would drop the copy of a window with nothing unsaved.
if (transfer) runAndReport(() => receiveDocument(transfer));
listen();
flushSync(() => createRoot(document.getElementById("root") ?? document.body).render(<App />));
focusCanvas();
startAutosave();
startFinishingDrafts();
if (platform.desktop) syncNativeMenus();
if (file) await openChosen(file);
problems.forEach(reportProblem);
if (first && settings.showWelcome && problems.length === 0) requestAnimationFrame(() => runAndReport(showWelcome));
