import { existsSync, linkSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { describe, expect, it, vi } from "vitest";
import { EditorWindow } from "../../../../main/desktop/editor-window.js";
import { latin1Bytes, type NamedBytes } from "../../../../shared/base/bytes.js";
import { dialog } from "../../../support/fake-electron.js";
import { inFolder, pickDestination, request, windowWith } from "../../../support/main-process.js";

vi.mock("electron", () => import("../../../support/fake-electron.js"));

const read = (name: string) => readFileSync(inFolder(name), "latin1");
const [OURS, NEW] = [latin1Bytes("ours"), latin1Bytes("new")];

async function exportAs(editor: EditorWindow, name: string, count = 1, companions: NamedBytes[] = []) {
  const token = await pickDestination(editor, name, count > 1 ? "numbered" : "export");
  return request(editor, "writeFiles", { token, parts: Array(count).fill(NEW), companions });
}

describe("a document that is open", () => {
  it("is not exported over, from its own window or another", async () => {
    const { editor } = await windowWith("show.kaypaint", OURS);
    await expect(exportAs(editor, "show.kaypaint")).rejects.toThrow("show.kaypaint is open in this window");
    await expect(exportAs(new EditorWindow(), "show.kaypaint")).rejects.toThrow("is open in another window");
    expect(read("show.kaypaint")).toBe("ours");
  });

  it.each([
    ["symbolic", symlinkSync],
    ["hard", linkSync],
  ])("is not exported over through a %s link, or as one of several numbered files", async (_, link) => {
    const { editor } = await windowWith("show.kaypaint", OURS);
    link(inFolder("show.kaypaint"), inFolder("A2.TXT"));
    await expect(exportAs(editor, "A2.TXT")).rejects.toThrow("is open");
    await expect(exportAs(editor, "A.TXT", 3)).rejects.toThrow("A2.TXT is open");
    expect([read("show.kaypaint"), existsSync(inFolder("A1.TXT"))]).toEqual(["ours", false]);
  });

  it("is not saved over by another window until its own has closed", async () => {
    const [{ editor }, other] = [await windowWith("show.kaypaint", OURS), new EditorWindow()];
    const token = await pickDestination(other, "show.kaypaint", "save");
    await expect(request(other, "saveDocument", { token, bytes: NEW })).rejects.toThrow("is open in another window");
    editor.window.close();
    await request(other, "saveDocument", { token, bytes: NEW });
    expect(read("show.kaypaint")).toBe("new");
  });

  it("can be chosen again in its own window's Save As", async () => {
    const { editor } = await windowWith("show.kaypaint", OURS);
    await request(editor, "saveDocument", {
      token: await pickDestination(editor, "show.kaypaint", "save"),
      bytes: NEW,
    });
    expect(read("show.kaypaint")).toBe("new");
  });
});

it("saves that overlap are not taken for another program's changes, and the last one wins", async () => {
  const { editor, token } = await windowWith("show.kaypaint", OURS);
  const saves = [];
  for (let count = 1; count <= 20; count++) {
    saves.push(request(editor, "saveDocument", { token, bytes: latin1Bytes("x".repeat(count)) }));
    await new Promise(setImmediate);
  }
  expect(await Promise.all(saves)).toEqual(Array(20).fill(true));
  expect([dialog.showMessageBox.mock.calls, read("show.kaypaint")]).toEqual([[], "x".repeat(20)]);
});

it("a file that another program has changed is replaced only on the user's word", async () => {
  const { editor, token } = await windowWith("show.kaypaint", OURS);
  writeFileSync(inFolder("show.kaypaint"), "theirs");
  expect([await request(editor, "saveDocument", { token, bytes: NEW }), read("show.kaypaint")]).toEqual([
    false,
    "theirs",
  ]);
  dialog.showMessageBox.mockResolvedValue({ response: 0 });
  expect([await request(editor, "saveDocument", { token, bytes: NEW }), read("show.kaypaint")]).toEqual([true, "new"]);
});

it("numbered files that exist are named, and nothing is written unless the user agrees", async () => {
  for (const name of ["A.TXT", "A2.TXT", "A7.TXT"]) writeFileSync(inFolder(name), "old");
  expect(await exportAs(new EditorWindow(), "A.TXT", 8)).toBeNull();
  expect(dialog.showMessageBox.mock.lastCall?.[1]).toMatchObject({ detail: "A2.TXT, A7.TXT" });
  expect([read("A2.TXT"), existsSync(inFolder("A1.TXT"))]).toEqual(["old", false]);
  dialog.showMessageBox.mockResolvedValue({ response: 0 });
  await exportAs(new EditorWindow(), "A.TXT", 8);
  expect(["A.TXT", "A1.TXT", "A7.TXT"].map(read)).toEqual(["old", "new", "new"]);
});

it("IMG.CFG is written and reported once, and never replaces the user's own", async () => {
  const companions = [{ name: "IMG.CFG", bytes: NEW }];
  expect(await exportAs(new EditorWindow(), "a.img", 1, companions)).toEqual(["IMG.CFG"]);
  writeFileSync(inFolder("IMG.CFG"), "own");
  expect([await exportAs(new EditorWindow(), "b.img", 1, companions), read("IMG.CFG")]).toEqual([[], "own"]);
});
