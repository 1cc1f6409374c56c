import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { recovery } from "../../../../main/desktop/stores.js";
import { encodeDocument } from "../../../../shared/formats/kaypaint/kaypaint.js";
import { newDocument } from "../../../../shared/model/document/document.js";
import { PROFILE } from "../../../support/fake-electron.js";
import { request, windowWith } from "../../../support/main-process.js";
import { randomDocument } from "../../../support/random.js";

vi.mock("electron", () => import("../../../support/fake-electron.js"));

const WORK = { name: "a.kaypaint", document: encodeDocument(randomDocument(1)) };

async function windowWithUnsavedWork() {
  const { editor, token } = await windowWith("a.kaypaint", encodeDocument(newDocument()));
  await request(editor, "setDocumentStatus", { name: WORK.name, token, unsaved: true });
  await request(editor, "keepForRecovery", WORK);
  return editor;
}

it("a window with unsaved work closes only once it has answered, and then its recovery copy goes", async () => {
  const editor = await windowWithUnsavedWork();
  editor.window.close();
  expect(editor.window.webContents.send).toHaveBeenCalledWith("event", { kind: "closing" });
  await request(editor, "answerClose", false);
  expect([editor.window.isDestroyed(), await recovery.ids()]).toEqual([false, [editor.recoveryId]]);
  await request(editor, "answerClose", true);
  expect([editor.window.isDestroyed(), await recovery.ids()]).toEqual([true, []]);
});

it("a window that hangs closes, and leaves its recovery copy", async () => {
  const editor = await windowWithUnsavedWork();
  editor.window.emit("unresponsive");
  editor.window.close();
  expect([editor.window.isDestroyed(), await recovery.ids()]).toEqual([true, [editor.recoveryId]]);
});

it("a window that crashes starts again with its work and its file", async () => {
  const editor = await windowWithUnsavedWork();
  const reloaded = new Promise((resolve) =>
    vi.mocked(editor.window.loadURL).mockImplementation(async (url) => resolve(url)),
  );
  editor.window.webContents.emit("render-process-gone");
  await reloaded;
  const { transfer } = editor.takeLaunch();
  expect(Buffer.compare(transfer!.document, WORK.document)).toBe(0);
  expect(await request(editor, "saveDocument", { token: transfer!.token!, bytes: WORK.document })).toBe(true);
});

it("a copy that arrives after the work was saved is not kept", async () => {
  const editor = await windowWithUnsavedWork();
  await request(editor, "setDocumentStatus", { name: WORK.name, token: editor.token, unsaved: false });
  await request(editor, "keepForRecovery", WORK);
  expect(await recovery.ids()).toEqual([]);
});

it("a slow write does not bring back a copy that was dropped", async () => {
  await Promise.all([recovery.keep("id", { ...WORK, path: null }), recovery.drop("id")]);
  expect(await recovery.ids()).toEqual([]);
});

it("a damaged copy is set aside with a word, not deleted", async () => {
  await recovery.keep("id", { ...WORK, path: null });
  writeFileSync(join(PROFILE, "recovery/id.recovery"), "half of it");
  expect(await recovery.read("id")).toContain("could not be read");
  expect(readdirSync(join(PROFILE, "recovery"))).toEqual(["id.recovery.damaged"]);
});
