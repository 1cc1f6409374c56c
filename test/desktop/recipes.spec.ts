import { writeFileSync } from "node:fs";
import { type Editor, expect, kaypaint, test } from "./support/editor";
import { halfLitPng, pngFile } from "./support/pictures";

type Pixel = [x: number, y: number];

const settings = ({ page }: Editor) => page.getByRole("region", { name: /settings$/ });
const canvas = ({ page }: Editor) => page.getByRole("application");

/** How many of these pixels along a row are lit. */
async function litInRow(editor: Editor, y: number, from: number, count: number) {
  const lit = await Promise.all(Array.from({ length: count }, (_, step) => editor.isLit([from + step, y])));
  return lit.filter(Boolean).length;
}

/** Handles are counted clockwise from the bottom right. */
async function dragHandle(editor: Editor, index: number, to: Pixel) {
  await editor.page.locator(".handle").nth(index).hover();
  await editor.page.mouse.down();
  await editor.moveTo(to);
  await editor.page.mouse.up();
}

test("a title over a photo is saved, opened again, and changed, and so is the photo's contrast", async ({ launch }) => {
  const first = await launch();
  await first.open(pngFile(first, "sky.png", (x) => 170 + (x >> 4)));
  await expect(settings(first).getByLabel("Brightness")).toBeFocused();
  await first.keys("Shift+T");
  await first.page.keyboard.type("I");
  await first.page.getByLabel("Scale", { exact: true }).fill("4");
  await first.drag([80, 50]);
  await expect(settings(first).getByLabel("Words")).toBeFocused();
  await first.button("Done").click();
  const path = await first.saveAs("card.kaypaint");
  await first.kill();

  const editor = await launch({ args: [path] });
  await editor.button("Move").click();
  await editor.moveTo([80, 46]);
  await editor.page.mouse.down();
  await editor.page.mouse.up();
  await editor.page.mouse.down({ clickCount: 2 });
  await editor.page.mouse.up({ clickCount: 2 });
  await expect(settings(editor).getByLabel("Words")).toHaveValue("I");
  await editor.page.keyboard.type("--");
  await editor.keys("Escape");
  await expect(canvas(editor)).toBeFocused();

  expect(await litInRow(editor, 90, 0, 20)).toBeLessThan(18);
  await editor.page.getByRole("button", { name: /^sky, / }).dblclick();
  await settings(editor).getByLabel("Contrast").fill("100");
  await expect.poll(() => litInRow(editor, 90, 0, 20)).toBe(20);
  // The hyphens' dark outline sets them off from the lit photo.
  await editor.expectLit(
    [
      [70, 42],
      [70, 45],
    ],
    [[70, 43]],
  );
  await expect(editor.page.getByRole("button", { name: /^--, / })).toBeVisible();
});

test("a picture is resized and cropped by its handles, and a slider's drag is one step to undo", async ({ editor }) => {
  await editor.open(halfLitPng(editor));
  await expect(editor.page.locator(".handle")).toHaveCount(8);
  await dragHandle(editor, 0, [80, 50]);
  await editor.expectLit(
    [[38, 48]],
    [
      [42, 48],
      [38, 52],
    ],
  );
  await settings(editor).getByRole("radio", { name: "Crop" }).click();
  await dragHandle(editor, 3, [20, 25]);
  await editor.expectLit(
    [[22, 10]],
    [
      [18, 10],
      [42, 10],
    ],
  );
  await editor.button("Uncrop").click();
  await editor.expectLit([[18, 10]]);

  const before = await editor.saved();
  await settings(editor).getByLabel("Brightness").hover();
  await editor.page.mouse.down();
  await editor.page.mouse.move(1, 300, { steps: 30 });
  await editor.page.mouse.up();
  await expect(settings(editor).getByLabel("Brightness")).toHaveValue("-100");
  await editor.button("Undo").click();
  expect(await editor.saved()).toEqual(before);
  await editor.button("Fit").click();
  await editor.expectLit([[79, 99]], [[80, 99]]);
});

test("a picture is traced without being saved", async ({ editor }) => {
  const blank = await editor.saved();
  await editor.open(halfLitPng(editor));
  await editor.button("Use as Tracing").click();
  await expect(editor.page.locator("canvas.tracing")).toBeVisible();
  await expect(canvas(editor)).toBeFocused();
  expect(await editor.saved()).toEqual(blank);
});

test("a chart is the command line's chart, and bad data is named by its cell while the last chart stays", async ({
  editor,
}) => {
  await editor.menu("chart");
  await expect(settings(editor).getByLabel("Grid")).toBeChecked();
  const good = await editor.text();
  await settings(editor).getByLabel("Data").fill("Month;Sales\nJan;1,5\nFeb;lots\nMar;3");
  await expect(settings(editor).getByRole("alert")).toContainText("B3");
  expect(await editor.text()).toEqual(good);
  await editor.keys("Escape", "u");
  await expect(settings(editor).getByLabel("Data")).toHaveValue(/lots/);

  writeFileSync(editor.file("data.csv"), "Month;Sales\nJan;1,5\nFeb;-2\nMar;3");
  await editor.willChoose(editor.file("data.csv"));
  await editor.button("Load CSV…").click();
  await expect(settings(editor).getByRole("alert")).toHaveCount(0);
  await settings(editor).getByRole("radio", { name: "3-D bar" }).click();
  await settings(editor).getByLabel("Title").fill("Sales");
  const expected = kaypaint(
    "chart",
    editor.file("data.csv"),
    "-",
    "--to",
    "unicode",
    "--type",
    "bar3d",
    "--title",
    "Sales",
  );
  expect(await editor.text()).toEqual(expected.toString().split(/\r?\n/));
});

test("big letters are placed, changed, resized and cropped by keyboard alone", async ({ editor }) => {
  await editor.keys("Shift+T", "I", "Enter", "Enter");
  await expect(settings(editor).getByLabel("Words")).toBeFocused();
  await editor.keys("Escape", "h", "Shift+ArrowRight", "Shift+ArrowDown", "Enter", "Control+k");
  await editor.page.keyboard.type("edit letters");
  await editor.keys("Enter");
  await expect(settings(editor).getByLabel("Words")).toBeFocused();
  await expect(settings(editor).getByLabel("Scale down")).toHaveValue("2");
  await editor.keys(...Array(8).fill("Tab"), "ArrowRight");
  await expect(settings(editor).getByRole("radio", { name: "Crop" })).toBeFocused();
  await editor.keys("Space", "h");
  await expect(canvas(editor)).toBeFocused();
  await editor.keys("Shift+ArrowUp", "Enter");
  await expect(editor.button("Uncrop")).toBeEnabled();
  await editor.keys("Escape");
  await expect(settings(editor)).toHaveCount(0);
});

test("in a field of the settings, Undo takes back the last change to the drawing", async ({ editor }) => {
  await editor.draw("Big Letters", [80, 50]);
  await editor.page.keyboard.type("Hi");
  await settings(editor).getByLabel("Scale across").press("ArrowUp");
  await editor.keys("Control+z");
  await expect(settings(editor).getByLabel("Scale across")).toHaveValue("1");
  await expect(settings(editor).getByLabel("Words")).toHaveValue("Hi");
  await editor.menu("undo");
  await expect(settings(editor).getByLabel("Words")).toHaveValue("Kaypro");
  await editor.keys("Control+z");
  await expect(settings(editor)).toHaveCount(0);
  await expect(canvas(editor)).toBeFocused();
});

test("the mouse ticks a setting, and the keys go back to the canvas", async ({ editor }) => {
  await editor.open(halfLitPng(editor));
  await settings(editor).getByLabel("Negative").check();
  await editor.expectLit([[120, 50]], [[40, 50]]);
  await expect(canvas(editor)).toBeFocused();
});

test("the settings close with their layer, and are fixed while it is locked", async ({ editor }) => {
  await editor.keys("Shift+C");
  await editor.button("Lock Chart").click();
  await expect(settings(editor).getByLabel("Data")).toBeDisabled();
  await expect(editor.page.locator(".handle")).toHaveCount(0);
  await editor.menu("add-layer");
  await expect(settings(editor)).toHaveCount(0);
  await editor.keys("Control+z");
  await expect(editor.page.getByRole("tab", { name: "Glyphs" })).toBeVisible();
});

for (const [width, height] of [
  [960, 600],
  [1280, 720],
])
  test(`at ${width} x ${height} each kind's settings fit, and axe finds nothing serious`, async ({ editor }) => {
    await editor.resize(width, height);
    await expect.poll(() => editor.page.evaluate(() => innerWidth)).toBe(width);
    const kinds = {
      Picture: () => editor.open(pngFile(editor, "sky.png", (x) => x >> 1)),
      Chart: () => editor.menu("chart"),
      "Big letters": () => editor.draw("Big Letters", [80, 20]),
    };
    for (const [kind, add] of Object.entries(kinds)) {
      await add();
      await expect(settings(editor).getByRole("heading")).toHaveText(kind);
      if (kind === "Chart") await settings(editor).getByLabel("Data").fill("a,1\nb,2\nc,lots");
      const overflow = (side: Element) => [side.scrollWidth - side.clientWidth, side.scrollHeight - side.clientHeight];
      expect.soft(await editor.page.locator(".sidebar").evaluate(overflow)).toEqual([0, 0]);
      await editor.expectAccessible();
    }
  });

test("a table in an old code page is charted, and the code page is named", async ({ editor }) => {
  // "Москва;900 руб." and "Казань;700 руб." in KOI8-R.
  const table = Buffer.from("edcfd3cbd7c13b39303020d2d5c22e0aebc1dac1ced83b37303020d2d5c22e0a", "hex");
  writeFileSync(editor.file("towns.csv"), table);
  await editor.willChoose(editor.file("towns.csv"));
  await editor.keys("Control+o");
  await expect(settings(editor).getByLabel("Data")).toHaveValue(/Москва;900/);
  await expect(editor.page.getByText(/read as Cyrillic KOI8-R/)).toBeVisible();
  expect((await editor.text()).join("\n")).toContain("Moskva");
});
