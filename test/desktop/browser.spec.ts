import { readFileSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { Canvas, CLI, expect, kaypaint, test } from "./support/editor";
import { served } from "./support/served";
import { countRecoveryCopies } from "./support/site";

test("with no display, npm start serves an editor that opens, draws, recovers, saves and exports", async ({
  folder,
  tabs,
}) => {
  writeFileSync(`${folder}/LINE.TXT`, "\x1bL   \x7f\x1a");
  const { line, address, stop } = await served("npm", ["start", "--", `${folder}/LINE.TXT`], {
    env: { DISPLAY: "", WAYLAND_DISPLAY: "" },
  });
  try {
    expect(line).toContain("There is no display");
    // As in the browsers that have no file pickers.
    await tabs.addInitScript(() =>
      Object.assign(window, { showOpenFilePicker: undefined, showSaveFilePicker: undefined }),
    );
    const visit = async (url: string) => {
      const page = await tabs.newPage();
      await page.goto(url);
      return new Canvas(page);
    };
    const first = await visit(address);
    await first.expectLit([[50, 0]]);
    await first.draw("Rectangle", [10, 10], [30, 30]);
    await expect.poll(() => first.page.evaluate(countRecoveryCopies)).toBe(1);
    await first.page.close();

    const editor = await visit(new URL(address).origin);
    await expect(editor.notices).toContainText("recovered");
    await editor.expectLit([
      [50, 0],
      [10, 20],
    ]);
    await editor.expectAccessible();
    const download = async (action: () => Promise<void>) => {
      const [file] = await Promise.all([editor.page.waitForEvent("download"), action()]);
      await file.saveAs(`${folder}/out/${file.suggestedFilename()}`);
      return `${folder}/out/${file.suggestedFilename()}`;
    };
    await editor.page.getByRole("menuitem", { name: "File" }).click();
    await expect(editor.page.getByRole("menuitem", { name: "Open Recent (needs the desktop app)" })).toBeDisabled();
    const document = await download(() => editor.page.getByRole("menuitem", { name: "Save Ctrl+S" }).click());
    await expect(editor.page).toHaveTitle("LINE.kaypaint – KayPaint");
    await editor.keys("Control+e");
    const stream = await download(() => editor.button("Export…").click());
    expect(readFileSync(stream).equals(kaypaint("convert", document, "-", "--to", "stream"))).toBe(true);

    await expect(editor.dialog).toHaveCount(0);
    const [chooser] = await Promise.all([editor.page.waitForEvent("filechooser"), editor.keys("Control+o")]);
    await chooser.setFiles(`${folder}/LINE.TXT`);
    await editor.expectLit([[50, 0]], [[10, 20]]);
  } finally {
    await stop();
  }
});

test("a browser that has file pickers saves back to the same file", async ({ tabs }) => {
  const { address, stop } = await served(process.execPath, [CLI, "--browser"]);
  try {
    const editor = new Canvas(await tabs.newPage());
    // The picker gives a file in the browser's own file system, and only once.
    await editor.page.addInitScript(() => {
      const file = async () =>
        (await navigator.storage.getDirectory()).getFileHandle("picked.kaypaint", { create: true });
      const showSaveFilePicker = () => (
        Object.assign(window, { showSaveFilePicker: () => Promise.reject(new Error("asked again")) }),
        file()
      );
      Object.assign(window, { showSaveFilePicker, showOpenFilePicker: async () => [await file()] });
    });
    await editor.page.goto(address);
    await editor.button("Start Drawing").click();
    for (const x of [10, 20]) {
      await editor.drag([x, 10]);
      await expect(editor.page).toHaveTitle(/^•/);
      await editor.keys("Control+s");
      await expect(editor.page).toHaveTitle("picked.kaypaint – KayPaint");
    }
    await editor.drag([30, 10]);
    await editor.keys("Control+o");
    await editor.button("Don't Save").click();
    await editor.expectLit(
      [
        [10, 10],
        [20, 10],
      ],
      [[30, 10]],
    );
  } finally {
    await stop();
  }
});

test("in a browser, a document that a tab has open is neither exported over nor opened in another", async ({
  tabs,
}) => {
  const { address, stop } = await served(process.execPath, [CLI, "--browser"]);
  try {
    // As Chromium's own does, this picker empties the file that is picked for saving.
    await tabs.addInitScript(() => {
      const file = async () => (await navigator.storage.getDirectory()).getFileHandle("a.kaypaint", { create: true });
      const showSaveFilePicker = async () => (await (await (await file()).createWritable()).close(), file());
      const readPicked = async () => (await (await file()).getFile()).text();
      Object.assign(window, { showSaveFilePicker, showOpenFilePicker: async () => [await file()], readPicked });
    });
    const visit = async () => {
      const tab = new Canvas(await tabs.newPage());
      await tab.page.goto(address);
      await tab.button("Start Drawing").click();
      return tab;
    };
    const first = await visit();
    const onDisk = () => first.page.evaluate(() => Reflect.get(window, "readPicked")());
    await first.drag([10, 10]);
    await first.keys("Control+s");
    await expect(first.page).toHaveTitle("a.kaypaint – KayPaint");
    const saved = await onDisk();
    const second = await visit();
    for (const [tab, where] of [
      [first, "this"],
      [second, "another"],
    ] as const) {
      await tab.keys("Control+e");
      await tab.button("Export…").click();
      await expect(tab.dialog.getByRole("alert")).toContainText(`a.kaypaint is open in ${where} window`);
      await tab.closeDialog();
      expect(await onDisk()).toBe(saved);
    }
    await second.keys("Control+o");
    await expect(second.notices).toContainText("already open in another tab");
  } finally {
    await stop();
  }
});

test("the server gives out only the app, and only under its own name", async () => {
  const { address, stop } = await served(process.execPath, [CLI, "--browser"]);
  const status = (path: string, headers = {}) =>
    new Promise((resolve) =>
      get(address, { path, headers, agent: false }, (response) => resolve(response.resume().statusCode)),
    );
  const refused = ["/../node/kaypaint.js", "/%2e%2e/%2e%2e/package.json", "/file/guess"];
  const answers = await Promise.all([
    status("/"),
    status("/", { host: "elsewhere.test" }),
    ...refused.map((path) => status(path)),
  ]);
  await stop();
  expect(answers).toEqual([200, 403, 404, 404, 404]);
});
