// The world outside the window, for the renderer's unit tests: a disk in memory, and file dialogs that answer at once.
import { afterEach, beforeEach, vi } from "vitest";
import { startAutosave } from "../../renderer/files/autosave.js";
import { platform } from "../../renderer/platform/platform.js";
import { useDialogs } from "../../renderer/store/dialogs.js";
import type { Action } from "../../renderer/widgets/Dialog.js";
import { nextTask } from "./editor-driver.js";

export const outside = {
  /** By name, which is also a file's token. */
  files: new Map<string, Uint8Array>(),
  /** What the next file dialogs answer; null cancels them. */
  destination: null as string | null,
  recoveryCopy: null as Uint8Array | null,
  page: { title: "" },
};

/** Answers the dialog on top, or cancels it. */
export async function answerDialog(label?: string) {
  await nextTask();
  const { content, cancel } = useDialogs.getState().open.at(-1)!;
  const { actions } = (content as { props: { actions: Action[] } }).props;
  if (label === undefined) cancel();
  else actions.find((action) => action.label === label)!.run();
  await nextTask();
}

let stopAutosave: () => void;

beforeEach(() => {
  Object.assign(outside, { files: new Map(), destination: "picture.kaypaint", recoveryCopy: null });
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  vi.stubGlobal("document", outside.page);
  vi.spyOn(platform, "chooseFile").mockResolvedValue(null);
  vi.spyOn(platform, "changeSettings").mockResolvedValue();
  vi.spyOn(platform, "setDocumentStatus").mockResolvedValue();
  vi.spyOn(platform, "claimDocument").mockResolvedValue(true);
  vi.spyOn(platform, "chooseDestination").mockImplementation(async () =>
    outside.destination === null ? null : { token: outside.destination, name: outside.destination },
  );
  vi.spyOn(platform, "saveDocument").mockImplementation(async ({ token, bytes }) => {
    outside.files.set(token, bytes);
    return true;
  });
  vi.spyOn(platform, "writeFiles").mockImplementation(async ({ token, parts, companions }) => {
    outside.files.set(token, parts[0]);
    return companions.map(({ name }) => name);
  });
  vi.spyOn(platform, "keepForRecovery").mockImplementation(async (work) => {
    outside.recoveryCopy = work && work.document;
  });
  stopAutosave = startAutosave();
});

afterEach(async () => {
  await vi.runAllTimersAsync();
  stopAutosave();
  Object.assign(platform, { desktop: null, serial: null });
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});
