import { readFileSync, writeFileSync } from "node:fs";
import { scsLibrary } from "../support/scs-library";
import { expect, kaypaint, test } from "./support/editor";

test("a large SCS-Draw image opens, exports and prints whole unless the user says otherwise", async ({ editor }) => {
  const library = editor.file("MAP.DRW");
  writeFileSync(library, scsLibrary([{ name: "Map", width: 362, bands: 56, isInk: (x, y) => (x * y) % 50 < 9 }]));
  await editor.open(library);
  await expect(editor.dialog.getByLabel("Large images")).toHaveValue("whole");
  await editor.dialog.getByRole("button", { name: "Open", exact: true }).click();
  await expect(editor.notices).toContainText("Show Whole Layer");
  await expect(editor.button("Show Whole Layer")).toHaveAttribute("aria-pressed", "true");

  const png = readFileSync(await editor.export("png", "map.png"));
  expect(png.equals(kaypaint("convert", library, "-", "--to", "png", "--whole"))).toBe(true);

  await editor.willChoose(editor.file("MAP.PRN"));
  await editor.menu("print");
  await editor.dialog.getByLabel("Printer").selectOption("epson");
  await editor.dialog.getByLabel("Whole picture").uncheck();
  await expect(editor.dialog).toContainText("lies off the screen");
  await editor.dialog.getByLabel("Whole picture").check();
  await expect(editor.dialog).not.toContainText("lies off the screen");
  await editor.expectAccessible();
  await editor.button("Print…").click();
  await expect(editor.dialog).toHaveCount(0);
  const printed = readFileSync(editor.file("MAP.PRN"));
  expect(printed.equals(kaypaint("print", library, "-", "--printer", "epson", "--whole"))).toBe(true);
});

test("what is drawn outside the screen's frame is kept, and printed", async ({ editor }) => {
  const library = editor.file("MAP.DRW");
  writeFileSync(library, scsLibrary([{ name: "Map", width: 362, bands: 56, isInk: (x, y) => x === y }]));
  await editor.open(library);
  await editor.dialog.getByRole("button", { name: "Open", exact: true }).click();
  await expect(editor.page.locator(".screen.framed")).toBeVisible();
  await editor.keys("Escape", "r", "x");
  await editor.page.getByLabel("Filled").check();
  await editor.drag([300, 150], [339, 199]);
  await editor.keys("t");
  await editor.drag([250, 250]);
  await editor.page.keyboard.type("Here");
  await editor.expectAccessible();

  const saved = await editor.saveAs("map.kaypaint");
  const [layer] = JSON.parse(readFileSync(saved, "utf8")).layers;
  expect(layer.pixels[160].slice(299, 341)).toMatch(/^#[^#]{40}#$/);
  expect(layer.text[62].indexOf("Here")).toBe(125);

  await editor.willChoose(editor.file("MAP.PRN"));
  await editor.menu("print");
  await editor.dialog.getByLabel("Printer").selectOption("epson");
  await editor.button("Print…").click();
  await expect(editor.dialog).toHaveCount(0);
  const printed = readFileSync(editor.file("MAP.PRN"));
  const print = (file: string) => kaypaint("print", file, "-", "--printer", "epson", "--whole");
  expect([printed.equals(print(saved)), printed.equals(print(library))]).toEqual([true, false]);
});
