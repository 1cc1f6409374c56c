import { spawn } from "node:child_process";
import { copyFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { Canvas, CLI, type Editor, expect, test } from "./support/editor.js";
import { served } from "./support/served.js";

const input = (name: string) => resolve("test/fixtures/inputs", name);
const address = (path: string) => pathToFileURL(path).href;
const settings = ({ page }: Canvas) => page.getByRole("region", { name: "Picture settings" });
const frames = ({ page }: Canvas) => page.getByRole("region", { name: "Screens" }).locator(".card");
const layerNames = async (editor: Editor) => (await editor.saved()).layers.map(({ name }: { name: string }) => name);

/** As another program does. xclip stays behind until something else is copied, or the display closes. */
async function copyAs(format: string, text: string) {
  const xclip = spawn("xclip", ["-selection", "clipboard", "-t", format], { stdio: ["pipe", "ignore", "ignore"] });
  xclip.stdin.end(text);
  await new Promise((done) => xclip.once("exit", done));
}

test("a BMP and a WebP open as layers", async ({ editor }) => {
  for (const name of ["art.bmp", "art.webp"]) {
    await editor.open(input(name));
    await expect(settings(editor)).toBeVisible();
    await editor.button("Done").click();
  }
  expect(await layerNames(editor)).toEqual(expect.arrayContaining(["art", "art"]));
});

test("an animated GIF becomes screens with their durations, in one step to undo", async ({ editor }) => {
  await editor.draw("Line", [0, 0], [20, 0]);
  await editor.open(input("animation.gif"));
  await expect(frames(editor)).toHaveCount(4);
  const secondsOf = async () => (await editor.saved()).screens.map(({ seconds }: { seconds: number }) => seconds);
  expect(await secondsOf()).toEqual([null, 0.5, 0.5, 0.5]);
  await editor.menu("undo");
  expect(await secondsOf()).toEqual([null]);
});

test("line art keeps its lines, and the settings say so when another dither leaves nothing", async ({ editor }) => {
  await editor.open(input("thin-lines.png"));
  await editor.expectLit(
    [
      [19, 60],
      [21, 60],
    ],
    [[20, 60]],
  );
  await expect(settings(editor)).not.toContainText("came out");
  await settings(editor).getByLabel("Dither").selectOption("threshold");
  await expect(settings(editor)).toContainText("The picture came out solid. Try the dither Best");
});

for (const [format, heading, lineEnd] of [
  ["text/uri-list", "", "\r\n"],
  ["x-special/gnome-copied-files", "copy\n", "\n"],
]) {
  test(`files that are copied as ${format} are opened by Paste`, async ({ editor }) => {
    const [picture, table] = [editor.file("my café #1.png"), editor.file("sales.csv")];
    copyFileSync(input("art.png"), picture);
    writeFileSync(table, "Month,Sales\nJan,1\nFeb,2\n");
    await copyAs(format, heading + [picture, table].map(address).join(lineEnd));
    await editor.keys("Control+v");
    await expect(editor.page.getByRole("region", { name: "Chart settings" })).toBeVisible();
    expect(await layerNames(editor)).toEqual(expect.arrayContaining(["my café #1", "sales"]));
  });

  test(`a file that is copied as ${format}, and has gone, is named`, async ({ editor }) => {
    await copyAs(format, heading + address(editor.file("gone.png")));
    await editor.menu("paste");
    await expect(editor.notices).toContainText("gone.png");
  });
}

test("an address in plain text, which the window could have written, is opened only on the user's word", async ({
  editor,
}) => {
  await editor.page.evaluate((text) => navigator.clipboard.writeText(text), address(input("art.png")));
  const asked = await editor.willAnswer(false);
  await editor.menu("paste");
  await expect.poll(async () => (await editor.text()).join("")).toContain("file:///");
  expect(await asked()).toEqual([expect.stringContaining(input("art.png"))]);
  await expect(settings(editor)).toHaveCount(0);
  await editor.willAnswer(true);
  await editor.menu("paste");
  await expect(settings(editor)).toBeVisible();
});

test("in a browser, Ctrl+V opens a copied WebP", async () => {
  const { address: page, stop } = await served(process.execPath, [CLI, "--browser"]);
  // Without a window, a browser has a clipboard of its own.
  const browser = await chromium.launch({ executablePath: "/usr/bin/chromium", headless: false });
  try {
    const editor = new Canvas(await browser.newPage());
    await editor.page.goto(page);
    await editor.appeared();
    await editor.button("Start Drawing").click();
    await expect(editor.dialog).toHaveCount(0);
    await copyAs("text/uri-list", address(input("art.webp")));
    await editor.keys("Control+v");
    await expect(settings(editor)).toBeVisible();
  } finally {
    await browser.close();
    await stop();
  }
});
