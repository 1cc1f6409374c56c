import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { type Editor, expect, kaypaint, test } from "./support/editor";
import { halfLitPng } from "./support/pictures";

async function type(editor: Editor, at: [number, number], text: string) {
  await editor.draw("Text", at);
  await editor.page.keyboard.type(text);
  await editor.keys("Escape");
}

test("the first launch shows examples and how to begin", async ({ launch }) => {
  const editor = await launch({ welcome: true });
  await expect(editor.dialog).toContainText("Export a .TXT");
  await expect(editor.dialog.locator(".card")).toHaveCount(7);
  await editor.expectAccessible();
  await editor.button("Menu").click();
  await expect(editor.page).toHaveTitle("menu – KayPaint");
  await expect(editor.page.getByRole("region", { name: "File size" })).toContainText(/\d{3} bytes/);
});

test("a selection is moved, flipped, enlarged and made into a stamp", async ({ editor }) => {
  await editor.drag([0, 0]);
  await editor.draw("Select", [0, 0], [7, 7]);
  await editor.drag([2, 2], [42, 42]);
  await editor.expectLit([[40, 40]], [[0, 0]]);
  await editor.keys("ArrowRight", "Shift+H");
  await editor.expectLit([[49, 40]], [[42, 40]]);
  await editor.keys("Shift+E");
  await editor.dialog.getByLabel("Down").fill("1");
  await editor.keys("Enter");
  await editor.expectLit(
    [
      [52, 40],
      [53, 40],
    ],
    [[52, 41]],
  );

  await editor.keys("Control+b");
  await editor.dialog.getByLabel("Name").fill("<b>Dash</b>");
  await editor.keys("Enter");
  await expect(editor.button("<b>Dash</b>")).toBeVisible();
  await editor.drag([108, 74]);
  await editor.expectLit([
    [114, 70],
    [115, 70],
  ]);
  expect((await editor.saved()).stamps).toMatchObject([{ name: "<b>Dash</b>" }]);

  writeFileSync(
    editor.file("PIECE.ARD"),
    kaypaint("convert", await editor.saveAs("a.kaypaint"), "-", "--to", "artie-detail"),
  );
  await editor.open(editor.file("PIECE.ARD"));
  await expect(editor.page.locator(".stamps .card")).toHaveCount(2);
});

test("the clipboard carries everything between windows, and text and pictures to and from other programs", async ({
  editor,
}) => {
  await editor.button("Text").click();
  await editor.button("Dim text").click();
  await type(editor, [0, 0], "Hi");
  await editor.draw("Pencil", [0, 4]);
  await editor.draw("Select", [0, 0], [7, 7]);
  const videoRam = (path: string) => kaypaint("convert", path, "-", "--to", "vram");
  const original = videoRam(await editor.saveAs("original.kaypaint"));
  await editor.keys("Control+x");
  await expect(editor.notices).toContainText("Cut");
  await editor.expectLit([], [[0, 4]]);
  const held = await editor.inMain(({ clipboard }) => [clipboard.readText(), clipboard.readImage().getSize()]);
  expect(held).toEqual([expect.stringMatching(/^Hi\n/), { width: 32, height: 32 }]);

  const other = await editor.nextWindow(() => editor.keys("Control+n"));
  await other.keys("Control+v");
  await other.expectLit([[0, 4]]);
  await other.willChoose(other.file("other.kaypaint"));
  await other.keys("Control+s");
  await expect(other.notices).toContainText("Saved");
  expect(videoRam(other.file("other.kaypaint"))).toEqual(original);

  await other.inMain(({ clipboard }) => clipboard.writeText("█ Café\n─"));
  await other.moveTo([40, 40]);
  await other.keys("Control+v");
  await other.expectLit([
    [40, 40],
    [41, 43],
  ]);
  await expect(other.notices).toContainText("ASCII");
  await other.keys("Control+Shift+C");
  await expect.poll(() => other.inMain(({ clipboard }) => clipboard.readText())).toContain("█ Cafe");

  await other.inMain(
    ({ clipboard, nativeImage }, path) => clipboard.writeImage(nativeImage.createFromPath(path)),
    halfLitPng(other),
  );
  await other.keys("Control+v");
  await other.expectLit([[79, 90]], [[80, 90]]);
});

test("glyphs are painted from the chart and the number keys, and picked from the canvas", async ({ editor }) => {
  await expect(editor.page.locator(".chart .unshown")).toHaveCount(32);
  await editor.page.getByLabel("Target", { exact: true }).selectOption("84");
  await expect(editor.page.locator(".chart .unshown")).toHaveCount(13);
  await editor.page.getByRole("option", { name: '40h "@"' }).click();
  await editor.drag([0, 0], [5, 0]);
  await editor.keys("6");
  await editor.draw("Line", [6, 0], [9, 0]);
  await editor.draw("Picker", [0, 0]);
  await editor.draw("Pencil", [10, 0]);
  expect((await editor.text())[0]).toBe("@@@**@");
});

test("brushes have sizes, patterns of the user's own, and mirrors", async ({ editor }) => {
  await editor.page.getByLabel("Mirror").selectOption("across");
  await editor.page.getByLabel("Size", { exact: true }).fill("5");
  await editor.drag([10, 10]);
  await editor.expectLit(
    [
      [12, 10],
      [147, 10],
    ],
    [[13, 10]],
  );
  await editor.button("Pattern: Solid").click();
  await editor.expectAccessible();
  await editor.button("Dot 7,7").click();
  await editor.keys("Escape");
  await editor.draw("Fill", [80, 80]);
  await editor.expectLit([
    [47, 47],
    [46, 47],
  ]);
  await editor.keys("Control+z");
  await editor.button("Pattern: Solid").click();
  await editor.button("Your own").click();
  await editor.drag([80, 80]);
  await editor.expectLit([[47, 47]], [[46, 47]]);
});

test("big letters are set in a chosen font, and accents typed at the caret become ASCII", async ({ editor }) => {
  await editor.button("Big Letters").click();
  await editor.page.getByLabel("Words").fill("I");
  await editor.page.getByRole("radio", { name: "Banner" }).click();
  await editor.page.getByLabel("Scale").fill("3");
  await editor.drag([80, 60]);
  await editor.expectLit(
    [
      [80, 45],
      [80, 60],
    ],
    [[50, 60]],
  );

  await editor.draw("Text", [0, 0]);
  const devTools = await editor.page.context().newCDPSession(editor.page);
  await devTools.send("Input.imeSetComposition", { text: "´", selectionStart: 1, selectionEnd: 1 });
  await devTools.send("Input.insertText", { text: "é" });
  await devTools.send("Input.dispatchKeyEvent", { type: "keyDown", key: "@", code: "KeyQ", text: "@" });
  await expect(editor.notices).toContainText("é became e");
  await editor.keys("Control+l");
  expect((await editor.text())[0]).toBe(`${" ".repeat(39)}e@`);
});

test("a screen in ARTIE's font layout becomes a font for the big letters", async ({ editor }) => {
  // The first box is the hyphen's.
  await editor.draw("Line", [0, 0], [0, 15]);
  await editor.willChoose(await editor.export("artie", "POLE.ART"));
  await editor.menu("load-letter-font");
  await expect(editor.page.getByLabel("Font", { exact: true }).locator("option:checked")).toHaveText("POLE");
  await editor.page.getByLabel("Words").fill("-");
  await editor.drag([80, 50]);
  await editor.expectLit(
    [
      [80, 42],
      [80, 57],
    ],
    [[81, 50]],
  );
});

test("screens are added, named, reordered, played and exported", async ({ editor }) => {
  await editor.drag([1, 1]);
  await editor.button("Add Screen").click();
  await editor.drag([2, 2]);
  await editor.button("Onion Skin").click();
  await expect(editor.page.locator(".onion-skin")).toBeVisible();
  await editor.button("Screen 2").dblclick();
  await editor.dialog.getByLabel("Name").fill("Opening");
  await editor.dialog.getByRole("radio", { name: "Wipe" }).click();
  await editor.dialog.getByLabel("Stays").selectOption("time");
  await editor.dialog.getByLabel("Seconds").fill("0.5");
  await editor.keys("Enter");
  await editor.button("Screen 2: Opening").dragTo(editor.button("Screen 1"));
  await editor.button("Duplicate Screen").click();
  await editor.button("Delete Screen").click();
  expect((await editor.saved()).screens).toMatchObject([
    { name: "Opening", seconds: 0.5, transition: "wipe" },
    { seconds: null },
  ]);

  await editor.button("Play Show").click();
  await expect(editor.page.getByRole("dialog", { name: "Show, screen 2 of 2" })).toBeVisible();
  await editor.expectAccessible();
  await editor.keys("Space");
  await expect(editor.dialog).toHaveCount(0);

  await editor.export("stream", "PART.TXT", "export-all");
  expect(readdirSync(editor.file("")).filter((name) => name.startsWith("PART"))).toEqual(["PART1.TXT", "PART2.TXT"]);
  expect(readFileSync(await editor.export("gif", "show.gif"), "latin1")).toMatch(/^GIF89a/);
});

test("the user's own character ROM is what the canvas shows", async ({ editor }) => {
  writeFileSync(
    editor.file("own.bin"),
    Uint8Array.from({ length: 4096 }, (_, at) => (at >> 4 === 0x2e ? 0xff : 0)),
  );
  await type(editor, [0, 0], ".");
  await editor.expectLit([], [[0, 0]]);
  await editor.willChoose(editor.file("own.bin"));
  await editor.menu("load-rom");
  await editor.expectLit([[0, 0]]);
});
