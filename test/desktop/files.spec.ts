import { spawn } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { appFlags, type Editor, expect, test } from "./support/editor";
import { TESTED_APP } from "./support/runtime.mjs";

const STREAM = "\x1bL  *\x7f\x1a";
const UNSAVED = /^• /;

function closeWindow(editor: Editor) {
  return editor.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
}

function recoveryCopies({ file }: Editor) {
  return existsSync(file("profile/recovery"))
    ? readdirSync(file("profile/recovery")).filter((name) => name.endsWith(".recovery"))
    : [];
}

test("a document is clean only after a write succeeds", async ({ editor }) => {
  await editor.drag([5, 5]);
  await editor.willChoose(null);
  await editor.keys("Control+s");
  await expect.poll(() => editor.proposedPath()).toMatch(/Untitled\.kaypaint$/);
  await expect(editor.page).toHaveTitle(UNSAVED);

  symlinkSync("/dev/full", editor.file("full.kaypaint"));
  for (const [name, cause] of Object.entries({
    "full.kaypaint": "the disk is full",
    "gone/a.kaypaint": "no such file or folder",
  })) {
    await editor.willChoose(editor.file(name));
    await editor.keys("Control+s");
    await expect(editor.notices).toContainText(cause);
    await expect(editor.page).toHaveTitle(UNSAVED);
  }
  await editor.saveAs("a.kaypaint");
  await expect(editor.page).not.toHaveTitle(UNSAVED);
});

test("Export never changes what Save writes to, and Save never writes over an opened stream", async ({ editor }) => {
  writeFileSync(editor.file("OLD.TXT"), STREAM);
  await editor.open(editor.file("OLD.TXT"));
  await editor.expectLit([[0, 0]]);
  await editor.drag([50, 50]);
  await editor.willChoose(editor.file("new.kaypaint"));
  await editor.keys("Control+s");
  await expect(editor.page).toHaveTitle("new.kaypaint – KayPaint");
  const first = readFileSync(editor.file("new.kaypaint"), "utf8");

  await editor.drag([60, 60]);
  const exported = readFileSync(await editor.export("png", "out.png"));
  await expect(editor.page).toHaveTitle(UNSAVED);
  await editor.keys("Control+s");
  await expect(editor.page).not.toHaveTitle(UNSAVED);
  expect(readFileSync(editor.file("new.kaypaint"), "utf8")).not.toBe(first);
  expect(readFileSync(editor.file("out.png")).equals(exported)).toBe(true);
  expect(readFileSync(editor.file("OLD.TXT"), "latin1")).toBe(STREAM);
});

test("closing asks before unsaved work is lost", async ({ editor }) => {
  await editor.drag([5, 5]);
  await expect.poll(() => recoveryCopies(editor)).toHaveLength(1);
  await closeWindow(editor);
  await editor.button("Cancel").click();
  await editor.expectLit([[5, 5]]);
  await closeWindow(editor);
  await editor.willChoose(editor.file("kept.kaypaint"));
  await Promise.all([
    editor.app.waitForEvent("close"),
    editor
      .button("Save")
      .click()
      .catch(() => undefined),
  ]);
  expect([existsSync(editor.file("kept.kaypaint")), recoveryCopies(editor)]).toEqual([true, []]);
});

test("a file that another program has changed is replaced only on the user's word", async ({ editor }) => {
  const path = await editor.saveAs("shared.kaypaint");
  writeFileSync(path, "theirs");
  const asked = await editor.willAnswer(false);
  await editor.drag([5, 5]);
  await editor.keys("Control+s");
  await expect.poll(asked).toEqual([expect.stringContaining("changed by another program")]);
  await expect(editor.page).toHaveTitle(UNSAVED);
  expect(readFileSync(path, "utf8")).toBe("theirs");
});

test("untitled work comes back after the app is killed in mid-edit", async ({ launch }) => {
  const editor = await launch();
  await editor.draw("Line", [0, 0], [50, 0]);
  await editor.moveTo([5, 20]);
  await editor.page.mouse.down();
  await expect.poll(() => recoveryCopies(editor)).toHaveLength(1);
  await editor.kill();
  const again = await launch();
  await expect(again.notices).toContainText("recovered");
  await again.expectLit([[25, 0]]);
  await expect(again.page).toHaveTitle(UNSAVED);
});

test("a window that crashes comes back with its work", async ({ editor }) => {
  await editor.drag([0, 0]);
  await expect.poll(() => recoveryCopies(editor)).toHaveLength(1);
  const text = await editor.inMain(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    process.kill(webContents.getOSProcessId(), "SIGKILL");
    await new Promise((loaded) => webContents.once("did-finish-load", () => loaded(null)));
    while (
      !webContents.getTitle().startsWith("•") ||
      !(await webContents.executeJavaScript("document.querySelector('.notice') !== null"))
    )
      await new Promise((later) => setTimeout(later, 100));
    return webContents.executeJavaScript(
      "[document.querySelector('.notice').textContent, document.querySelector('.picture').getContext('2d').getImageData(0, 0, 1, 1).data[1]]",
    );
  });
  expect(text).toEqual([expect.stringContaining("recovered"), 240]);
});

test("files open by drop, from a second start and from the recent list, in one running app", async ({
  editor,
  folder,
}) => {
  writeFileSync(editor.file("DROPPED"), STREAM);
  const drag = { x: 400, y: 300, data: { items: [], files: [editor.file("DROPPED")], dragOperationsMask: 1 } };
  const devTools = await editor.page.context().newCDPSession(editor.page);
  for (const type of ["dragEnter", "dragOver", "drop"] as const)
    await devTools.send("Input.dispatchDragEvent", { type, ...drag });
  await expect(editor.page).toHaveTitle("DROPPED – KayPaint");

  writeFileSync(editor.file("NAMED.TXT"), STREAM);
  const second = await editor.nextWindow(async () =>
    spawn(TESTED_APP, ["--no-sandbox", ...appFlags(folder), editor.file("NAMED.TXT")], { stdio: "ignore" }),
  );
  await expect(second.page).toHaveTitle("NAMED.TXT – KayPaint");

  const openRecent = () =>
    editor.inMain(({ Menu }) => {
      const recent = Menu.getApplicationMenu()?.items[0].submenu?.items.find(({ label }) => label === "Open Recent");
      const item = recent?.submenu?.items.find(({ label }) => label.endsWith("DROPPED"));
      item?.click();
      return item !== undefined;
    });
  const third = await editor.nextWindow(() => expect.poll(openRecent).toBe(true));
  await expect(third.page).toHaveTitle("DROPPED – KayPaint");
});

test("a file that cannot be opened says why, and its name stays text", async ({ editor }) => {
  const name = "<img src=x>.kaypaint";
  writeFileSync(editor.file(name), "");
  await editor.open(editor.file(name));
  await expect(editor.notices).toContainText(`${name}: the file is empty`);
  await expect(editor.page.locator("img")).toHaveCount(0);
  rmSync(editor.file(name));
  await editor.open(editor.file(name));
  await expect(editor.notices).toContainText("there is no such file");
});

test("settings and the window's place are remembered", async ({ launch }) => {
  const editor = await launch();
  await editor.resize(1300, 800);
  await editor.menu("phosphor-amber");
  await editor.button("Cell Grid").click();
  await expect.poll(() => readFileSync(editor.file("profile/settings.json"), "utf8")).toContain('"cellGrid": true');
  await editor.app.close();
  const again = await launch();
  await again.drag([5, 5]);
  expect(await again.colourAt([5, 5])).toEqual([254, 180, 40]);
  await expect(again.page.locator(".cell-grid")).toHaveCount(1);
  expect(await again.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize())).toEqual([1300, 800]);
});

test("the last release's settings and recovery copy come back whole", async ({ launch, folder }) => {
  cpSync("test/fixtures/released/profile", `${folder}/profile`, { recursive: true });
  const [copy] = readdirSync(`${folder}/profile/recovery`);
  const stored = readFileSync(`${folder}/profile/recovery/${copy}`, "utf8");
  const editor = await launch();
  await expect(editor.notices).toContainText("recovered");
  expect(await editor.colourAt([10, 10])).toEqual([254, 180, 40]);
  const { screens, stamps, palette, ownPattern } = JSON.parse(stored.slice(stored.indexOf("\n")));
  const [{ pixels, text, attributes, ...screen }] = screens;
  const layers = [{ pixels, text, attributes }];
  expect(await editor.saved()).toMatchObject({ screens: [screen], layers, stamps, palette, ownPattern });
});

test("corrupt settings are set aside with a word", async ({ launch, folder }) => {
  mkdirSync(`${folder}/profile`);
  writeFileSync(`${folder}/profile/settings.json`, '{"settings": {"pho');
  const editor = await launch();
  await expect(editor.notices).toContainText("settings were damaged");
  expect(readFileSync(`${folder}/profile/settings.json.damaged`, "utf8")).toBe('{"settings": {"pho');
});
