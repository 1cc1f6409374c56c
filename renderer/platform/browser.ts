// The Platform of a plain browser, for where Electron cannot run.
import { printScreens } from "../../shared/output/printing/print.js";
import type { ChosenFile, Launch, Platform } from "../../shared/platform/platform.js";
import { DEFAULT_SETTINGS, restoreSettings, type Settings } from "../../shared/platform/settings.js";
import {
  chooseDestination,
  chooseFile,
  claimDocument,
  readFile,
  saveDocument,
  setOwnDocument,
  writeFiles,
} from "./browser-files.js";
import { keepForRecovery, takeRecovered } from "./browser-recovery.js";
import { joinOtherTabs } from "./browser-tabs.js";

const SETTINGS_KEY = "settings";

let unsaved = false;

function storedSettings(): { settings: Settings; damaged: boolean } {
  try {
    return restoreSettings(JSON.parse(localStorage.getItem(SETTINGS_KEY) ?? "{}"));
  } catch {
    return { settings: DEFAULT_SETTINGS, damaged: true };
  }
}

function changeSettings(patch: Partial<Settings>): Promise<void> {
  localStorage.setItem(SETTINGS_KEY, JSON.stringify({ ...storedSettings().settings, ...patch }));
  return Promise.resolve();
}

/** The file that `kaypaint FILE` names in the address. */
async function handedFile(): Promise<ChosenFile | null> {
  const named = new URLSearchParams(location.hash.slice(1));
  const secret = named.get("file");
  if (secret === null) return null;
  history.replaceState(null, "", location.pathname);
  const response = await fetch(`/file/${encodeURIComponent(secret)}`);
  if (!response.ok) return null;
  return { name: named.get("name") ?? "", bytes: new Uint8Array(await response.arrayBuffer()), token: null };
}

async function launch(): Promise<Launch> {
  addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
  joinOtherTabs();
  const { settings, damaged } = storedSettings();
  if (damaged) await changeSettings({});
  const file = await handedFile();
  // With a file to show, recovered work waits for the next tab.
  const transfer = file ? null : await takeRecovered();
  const problems = damaged ? ["Some settings were damaged and are back at their defaults."] : [];
  return { settings, file, transfer, first: !file && !transfer, problems };
}

export const browserPlatform: Platform = {
  desktop: null,
  launch,
  chooseFile,
  chooseDestination,
  claimDocument,
  saveDocument,
  writeFiles,
  keepForRecovery,
  changeSettings,
  readDropped: readFile,
  setFullScreen: (on) => (on ? document.documentElement.requestFullscreen() : document.exitFullscreen()),
  printout: (job) => printScreens(job.screens, job.printerId, job.values, job),
  setDocumentStatus(status) {
    unsaved = status.unsaved;
    setOwnDocument(status.token);
    return Promise.resolve();
  },
  onEvent(listener) {
    addEventListener("storage", () => listener({ kind: "settings", settings: storedSettings().settings }));
  },
};
