// The Platform of a plain browser: on the web, and where Electron cannot run.
import { printScreens } from "../../shared/output/printing/print.js";
import type { ChosenFile, Launch, Platform, PlatformEvent } from "../../shared/platform/platform.js";
import {
  chooseDestination,
  chooseFile,
  claimDocument,
  readFile,
  saveDocument,
  setOwnDocument,
  writeFiles,
} from "./browser-files.js";
import { keepForRecovery, lockOwnCopy, takeRecovered } from "./browser-recovery.js";
import { browserSerial } from "./browser-serial.js";
import { storedSettings, storeSettings, watchSettings } from "./browser-settings.js";
import { joinOtherTabs } from "./browser-tabs.js";

let unsaved = false;
let sendEvent: ((event: PlatformEvent) => void) | undefined;

/** The file that `kaypaint FILE` names in the address. */
async function handedFile(): Promise<ChosenFile | null> {
  const named = new URLSearchParams(location.hash.slice(1));
  const secret = named.get("file");
  if (secret === null) return null;
  history.replaceState(null, "", location.pathname);
  const response = await fetch(`file/${encodeURIComponent(secret)}`);
  if (!response.ok) return null;
  return { name: named.get("name") ?? "", bytes: new Uint8Array(await response.arrayBuffer()), token: null };
}

async function launch(): Promise<Launch> {
  addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
  joinOtherTabs();
  lockOwnCopy();
  const { settings, damaged } = storedSettings();
  if (damaged) storeSettings({});
  const file = await handedFile();
  // With a file to show, recovered work waits for the next tab. With no storage, the first stroke gives a warning.
  const transfer = file ? null : await takeRecovered().catch(() => null);
  const problems = damaged ? ["Some settings were damaged and are back at their defaults."] : [];
  return { settings, file, transfer, first: !file && !transfer, problems };
}

export const browserPlatform: Platform = {
  desktop: null,
  serial:
    typeof navigator !== "undefined" && "serial" in navigator ? browserSerial((event) => sendEvent?.(event)) : null,
  launch,
  chooseFile,
  chooseDestination,
  claimDocument,
  saveDocument,
  writeFiles,
  keepForRecovery,
  changeSettings: (patch) => Promise.resolve(patch).then(storeSettings),
  readDropped: readFile,
  setFullScreen: (on) => (on ? document.documentElement.requestFullscreen() : document.exitFullscreen()),
  printout: (job) => printScreens(job.screens, job.printerId, job.values, job),
  setDocumentStatus(status) {
    unsaved = status.unsaved;
    setOwnDocument(status.token);
    return Promise.resolve();
  },
  onEvent(listener) {
    sendEvent = listener;
    watchSettings((settings) => listener({ kind: "settings", settings }));
  },
};
