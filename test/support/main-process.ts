// Sends a window's requests to the main process's real handlers. The test must mock "electron" with fake-electron.ts.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, beforeEach } from "vitest";
import { EDITOR_URL } from "../../main/desktop/confinement.js";
import { EditorWindow } from "../../main/desktop/editor-window.js";
import type { ArgumentOf } from "../../main/desktop/messages.js";
import { answerRequests } from "../../main/desktop/requests.js";
import type { Channels, Reply } from "../../shared/platform/channels.js";
import type { DestinationRequest } from "../../shared/platform/platform.js";
import { dialog, handlers, PROFILE } from "./fake-electron.js";

let folder: string;

export const inFolder = (name: string) => join(folder, name);

export async function request<Name extends keyof Channels>(
  { window }: EditorWindow,
  name: Name,
  argument?: ArgumentOf<Name>,
) {
  const event = { sender: window.webContents, senderFrame: { url: EDITOR_URL } };
  const reply = (await handlers.get(name)!(event, argument)) as Reply;
  if ("error" in reply) throw new Error(reply.error);
  return reply.value as Awaited<ReturnType<Channels[Name]>>;
}

/** The token for a name that the user gives in a Save dialog. */
export async function pickDestination(editor: EditorWindow, name: string, purpose: DestinationRequest["purpose"]) {
  dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath: inFolder(name) });
  const filter = { label: "", extensions: [] };
  return (await request(editor, "chooseDestination", { title: "", name, filter, purpose }))!.token;
}

/** A window whose document has been saved under `name`. */
export async function windowWith(name: string, bytes: Uint8Array) {
  const editor = new EditorWindow();
  const token = await pickDestination(editor, name, "save");
  await request(editor, "saveDocument", { token, bytes });
  return { editor, token };
}

answerRequests();

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "kaypaint-"));
  dialog.showMessageBox.mockReset().mockResolvedValue({ response: 1 });
});

afterEach(() => {
  EditorWindow.all.clear();
  for (const path of [folder, join(PROFILE, "recovery")]) rmSync(path, { recursive: true, force: true });
});

afterAll(() => rmSync(PROFILE, { recursive: true }));
