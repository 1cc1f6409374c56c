import { symlinkSync, writeFileSync } from "node:fs";
import { expect, it, vi } from "vitest";
import { EditorWindow } from "../../../../main/desktop/editor-window.js";
import { openFirstWindows, openPath } from "../../../../main/desktop/opening.js";
import { recovery } from "../../../../main/desktop/stores.js";
import { encodeDocument } from "../../../../shared/formats/kaypaint/kaypaint.js";
import { newDocument } from "../../../../shared/model/document/document.js";
import { dialog } from "../../../support/fake-electron.js";
import { inFolder, request, windowWith } from "../../../support/main-process.js";

vi.mock("electron", () => import("../../../support/fake-electron.js"));

const DOCUMENT = encodeDocument(newDocument());

async function chosenIn(editor: EditorWindow, name: string) {
  dialog.showOpenDialog.mockResolvedValueOnce({ canceled: false, filePaths: [inFolder(name)] });
  return (await request(editor, "chooseFile", { title: "", filters: [] }))!.token!;
}

const transferWith = (token: string) => ({
  name: "",
  document: DOCUMENT,
  token,
  stream: null,
  unsaved: false,
  notices: [],
});
const launches = () => [...EditorWindow.all].map((editor) => editor.takeLaunch());

it("a file that is open brings its window forward, by every way of opening it and through a link", async () => {
  const [{ editor }, other] = [await windowWith("a.kaypaint", DOCUMENT), new EditorWindow()];
  symlinkSync(inFolder("a.kaypaint"), inFolder("link.kaypaint"));
  const token = await chosenIn(other, "link.kaypaint");
  expect(await request(other, "claimDocument", token)).toBe(false);
  await request(other, "openWindow", transferWith(token));
  await request(other, "openRecent", token);
  await openPath(inFolder("link.kaypaint"));
  expect(editor.window.focus).toHaveBeenCalledTimes(4);
  expect([EditorWindow.all.size, other.token]).toEqual([2, null]);
});

it("a file is taken as soon as its window is made, before that has loaded", async () => {
  writeFileSync(inFolder("a.kaypaint"), DOCUMENT);
  const editor = new EditorWindow();
  for (let time = 0; time < 2; time++)
    await request(editor, "openWindow", transferWith(await chosenIn(editor, "a.kaypaint")));
  expect(EditorWindow.all.size).toBe(2);
});

it("at the start a file gets one window, however often it is named", async () => {
  writeFileSync(inFolder("a.kaypaint"), DOCUMENT);
  symlinkSync(inFolder("a.kaypaint"), inFolder("link.kaypaint"));
  await openFirstWindows(["a.kaypaint", "link.kaypaint", "a.kaypaint"].map(inFolder));
  expect(launches().map(({ file }) => file?.name)).toEqual(["a.kaypaint"]);
});

it("recovered work takes the place of its file, and of two copies only one may save to it", async () => {
  const path = inFolder("a.kaypaint");
  writeFileSync(path, DOCUMENT);
  for (const id of ["first", "second"]) await recovery.keep(id, { name: "a.kaypaint", path, document: DOCUMENT });
  await openFirstWindows([path]);
  expect(launches().map(({ transfer }) => [transfer?.unsaved, transfer?.token !== null])).toEqual([
    [true, true],
    [true, false],
  ]);
});

it("a file that cannot be read gets a window that says why", async () => {
  await openFirstWindows([inFolder("gone.kaypaint")]);
  expect(launches()[0].problems).toEqual([expect.stringMatching(/gone.kaypaint.*no such file/)]);
});
