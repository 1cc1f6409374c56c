// What Electron's documentation says of macOS and Windows. None of this has been run on either.
import { readFileSync, writeFileSync } from "node:fs";
import type { MenuItemConstructorOptions as Item } from "electron";
import { afterEach, describe, expect, it, vi } from "vitest";
import { EditorWindow } from "../../../../main/desktop/editor-window.js";
import { namedFiles, start } from "../../../../main/desktop/lifecycle.js";
import { refreshMenu } from "../../../../main/desktop/menu.js";
import { mayUsePort } from "../../../../main/desktop/port-approval.js";
import { preferences } from "../../../../main/desktop/stores.js";
import type { FieldAction } from "../../../../shared/platform/platform.js";
import { app, dialog, Menu } from "../../../support/fake-electron.js";
import { inFolder, request } from "../../../support/main-process.js";
import { pretendToBe } from "../../../support/system.js";

vi.mock("electron", () => import("../../../support/fake-electron.js"));
vi.mock("serialport", () => ({ SerialPort: { binding: { list: async () => [{ path: "COM3" }] } } }));

const menuBar = (): Item[] => Menu.setApplicationMenu.mock.lastCall![0];
const namesIn = (items: unknown) => (items as Item[]).map(({ label, role }) => label ?? role);
const items = () => menuBar().flatMap(({ submenu = [] }) => submenu as Item[]);
const click = (label: string) => (items().find((item) => item.label === label)!.click as () => void)();
const openedFiles = () => [...EditorWindow.all].map((editor) => editor.takeLaunch().file?.name);

function fileNamed(name: string) {
  writeFileSync(inFolder(name), "text");
  return inFolder(name);
}

async function startOn(platform: NodeJS.Platform) {
  pretendToBe(platform);
  await start([]);
  return EditorWindow.frontmost()!;
}

function setMenus(editor: EditorWindow, fieldAction?: FieldAction) {
  const command = (id: string) => ({
    kind: "command" as const,
    id,
    label: id,
    keys: null,
    enabled: true,
    checked: null,
  });
  return request(editor, "setMenus", [
    { label: "File", entries: [{ kind: "recentFiles" }, command("quit")] },
    { label: "Edit", entries: [{ ...command("paste"), keys: "Mod+V", fieldAction }] },
    { label: "Help", entries: [command("about")] },
  ]);
}

afterEach(() => {
  app.removeAllListeners();
  vi.clearAllMocks();
});

describe("on a Mac", () => {
  it("Paste has the system's role while a field has the focus, and is the editor's command otherwise", async () => {
    const editor = await startOn("darwin");
    await setMenus(editor, "paste");
    expect(items()).toContainEqual(expect.objectContaining({ role: "paste", accelerator: "CmdOrCtrl+V" }));
    await setMenus(editor);
    click("paste");
    expect(editor.window.webContents.send).toHaveBeenCalledWith("event", { kind: "command", id: "paste" });
  });

  it("the Save dialog gets the system's Edit menu, though a newer window is open", async () => {
    const editor = await startOn("darwin");
    new EditorWindow();
    editor.window.emit("focus");
    await setMenus(editor);
    editor.window.emit("sheet-begin");
    expect(namesIn(menuBar())).toEqual(["appMenu", "editMenu", "windowMenu"]);
    editor.window.emit("sheet-end");
    expect(namesIn(menuBar())).toEqual(["KayPaint", "File", "Edit", "windowMenu", "Help"]);
  });

  it("About and Quit are in the app's menu alone, and About brings its window out of the Dock", async () => {
    const editor = await startOn("darwin");
    await setMenus(editor);
    expect(namesIn(items()).filter((name) => name === "about" || name === "quit")).toHaveLength(2);
    expect(namesIn(menuBar()[0].submenu)).toEqual(expect.arrayContaining(["about", "quit"]));
    editor.window.isMinimized = () => true;
    click("about");
    expect(editor.window.restore).toHaveBeenCalled();
  });

  it.each(["second-instance", "activate"])("with no window open, %s opens one", async (event) => {
    (await startOn("darwin")).window.close();
    app.emit("window-all-closed");
    app.emit(event, {}, false, "", []);
    expect([EditorWindow.all.size, app.quit.mock.calls]).toEqual([1, []]);
  });

  it("with no window open, a file can still be opened from the menu", async () => {
    (await startOn("darwin")).window.close();
    app.emit("window-all-closed");
    dialog.showOpenDialog.mockResolvedValueOnce({ filePaths: [fileNamed("a.txt")] });
    click("Open…");
    await vi.waitUntil(() => EditorWindow.all.size > 0, 60_000);
    expect(openedFiles()).toEqual(["a.txt"]);
  });

  it("a second launch shows an app that is hidden", async () => {
    const editor = await startOn("darwin");
    editor.window.isVisible = () => false;
    app.emit("second-instance", {}, [], "", []);
    expect(editor.window.show).toHaveBeenCalled();
  });

  it("files that Finder sends during the start get a window each, and no empty one opens", async () => {
    pretendToBe("darwin");
    const started = start([]);
    app.emit("open-file", { preventDefault: vi.fn() }, fileNamed("early.txt"));
    await app.whenReady();
    app.emit("activate", {}, false);
    app.emit("open-file", { preventDefault: vi.fn() }, fileNamed("late.txt"));
    await started;
    expect(openedFiles()).toEqual(["early.txt", "late.txt"]);
  });

  it.each([true, false])("after a show, full screen is %s as it was before", async (wasFullScreen) => {
    const editor = await startOn("darwin");
    editor.window.isFullScreen = () => wasFullScreen;
    for (const on of [true, false]) await request(editor, "setFullScreen", on);
    expect(vi.mocked(editor.window.setFullScreen).mock.calls).toEqual([[true], [wasFullScreen]]);
  });
});

describe("on Windows", () => {
  it("the app has the installer's identity, and ends with its last window", async () => {
    await startOn("win32");
    app.emit("window-all-closed");
    const appId = /^appId: (.*)/m.exec(readFileSync("electron-builder.yml", "utf8"))![1];
    expect([app.setAppUserModelId.mock.calls, app.quit.mock.calls]).toEqual([[[appId]], [[]]]);
  });

  it.each([true, false])("with unsaved work %s, so is a shutdown's being held up to ask", async (unsaved) => {
    const editor = await startOn("win32");
    await request(editor, "setDocumentStatus", { name: "a", token: null, unsaved });
    const preventDefault = vi.fn();
    editor.window.emit("query-session-end", { preventDefault });
    expect(preventDefault).toHaveBeenCalledTimes(Number(unsaved));
    expect(editor.window.webContents.send).toHaveBeenCalledTimes(Number(unsaved));
  });

  it("a path in another letter case is the same recent file, and Clear empties the taskbar's list too", async () => {
    await setMenus(await startOn("win32"));
    preferences.change({ recentFiles: ["c:\\art\\menu.kaypaint"] });
    preferences.noteRecent("C:\\Art\\MENU.kaypaint");
    expect(preferences.recentFiles).toEqual(["C:\\Art\\MENU.kaypaint"]);
    refreshMenu();
    const recent = items().find(({ label }) => label === "Open Recent")!.submenu as Item[];
    (recent.at(-1)!.click as () => void)();
    expect([preferences.recentFiles, app.clearRecentDocuments.mock.calls]).toEqual([[], [[]]]);
  });

  it("com3 is the listed COM3, and only an unlisted port is asked about, with plain buttons", async () => {
    const [editor, { signal }] = [await startOn("win32"), new AbortController()];
    expect([await mayUsePort(editor, "com3", signal), await mayUsePort(editor, "com4", signal)]).toEqual([true, false]);
    expect(dialog.showMessageBox.mock.calls).toEqual([[editor.window, expect.objectContaining({ noLink: true })]]);
  });

  it("the app's own folder is not taken for a file, in whatever letter case", () => {
    pretendToBe("win32");
    expect(namedFiles(["electron.exe", "/APPS/kaypaint", "--flag", inFolder("a.art")])).toEqual([inFolder("a.art")]);
  });

  it.each([
    ["win32", ["art"]],
    ["linux", ["art", "ART"]],
  ] as const)(
    "a file dialog lists each extension once, unless the system minds the case: %s",
    async (system, extensions) => {
      const editor = await startOn(system);
      dialog.showOpenDialog.mockResolvedValueOnce({ canceled: true });
      await request(editor, "chooseFile", { title: "", filters: [{ label: "ARTIE", extensions: ["art"] }] });
      expect(dialog.showOpenDialog.mock.lastCall![1].filters).toEqual([{ name: "ARTIE", extensions }]);
    },
  );
});
