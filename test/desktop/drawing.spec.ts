import { readFileSync } from "node:fs";
import { expect, kaypaint, test } from "./support/editor";

test("a picture drawn with every tool is saved, reopened and exported as it was drawn", async ({ launch }) => {
  const editor = await launch();
  await editor.draw("Pencil", [2, 2], [30, 2]);
  await editor.draw("Eraser", [10, 2], [12, 2]);
  await editor.drag([20, 2], [20, 2], "right");
  await editor.draw("Line", [2, 6], [22, 26]);
  await editor.draw("Rectangle", [40, 4], [60, 24]);
  await editor.draw("Fill", [50, 14]);
  await editor.draw("Ellipse", [70, 4], [90, 24]);
  await editor.draw("3-D Bar", [100, 14], [110, 30]);
  await editor.draw("Frame", [2, 40], [60, 60]);
  await editor.draw("Text", [10, 48]);
  await editor.page.keyboard.type("Hello, bell");
  await editor.keys("Backspace", "Backspace", "ArrowLeft", "Delete", "Enter");
  await editor.page.keyboard.type("Kaypro");
  await editor.keys("Escape");
  await editor.button("Dim").click();
  await editor.drag([44, 8], [52, 8]);
  await editor.button("Pixels").click();
  await editor.draw("Line", [0, 80], [159, 80]);
  await editor.expectLit([[80, 80]]);
  await editor.keys("Control+z");
  await editor.expectLit(
    [
      [2, 2],
      [30, 2],
      [12, 16],
      [50, 14],
      [80, 4],
      [100, 20],
      [116, 8],
      [3, 50],
    ],
    [
      [11, 2],
      [20, 2],
      [80, 14],
      [105, 20],
      [80, 80],
    ],
  );
  expect(await editor.colourAt([48, 9])).toEqual([30, 120, 50]);
  const dots = (page: typeof editor.page) =>
    page.locator("canvas.picture").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  const drawn = await dots(editor.page);

  const document = await editor.saveAs("My first picture.kaypaint");
  await expect(editor.page).toHaveTitle("My first picture.kaypaint – KayPaint");
  await editor.kill();
  const again = await launch({ args: [document] });
  await expect.poll(() => dots(again.page)).toBe(drawn);

  const stream = await again.export("stream", "PICTURE.TXT");
  expect(await again.proposedPath()).toMatch(/MYFIRSTP\.TXT$/);
  const bytes = readFileSync(stream);
  expect(bytes.indexOf(0x1a)).toBe(bytes.length - 1);
  expect(bytes.includes("Kaypro")).toBe(true);
  expect(bytes.equals(kaypaint("convert", document, "-", "--to", "stream"))).toBe(true);
  const replayed = await again.nextWindow(() => again.open(stream));
  await expect.poll(() => dots(replayed.page)).toBe(drawn);
});

test("every tool shows what a click would do, and the status bar says where", async ({ editor }) => {
  await editor.moveTo([21, 10]);
  await expect(editor.page.getByRole("contentinfo")).toContainText("pixel 21, 10");
  await expect(editor.page.getByRole("contentinfo")).toContainText("row 2, column 10");
  await expect(editor.page.locator(".hover-preview")).toBeVisible();
  for (const tool of await editor.page.getByRole("region", { name: "Tools" }).getByRole("button").all()) {
    await tool.click();
    await editor.moveTo([0, 0]);
    await expect(editor.page.locator(".aim")).toHaveAttribute("x", "0");
  }
  await editor.expectLit(
    [],
    [
      [21, 10],
      [0, 0],
    ],
  );
  await editor.button("Fill").hover();
  await expect(editor.page.getByRole("tooltip")).toHaveText("Fill G");
});

test("Esc cancels a drag without a trace, and a drag that leaves the window ends properly", async ({ editor }) => {
  await editor.keys("l");
  await editor.moveTo([10, 10]);
  await editor.page.mouse.down();
  await editor.moveTo([50, 10]);
  await editor.expectLit([[30, 10]]);
  await editor.keys("Escape");
  await editor.page.mouse.up();
  await editor.expectLit([], [[30, 10]]);
  await expect(editor.button("Undo")).toBeDisabled();

  await editor.drag([10, 10], [-400, 10]);
  await editor.moveTo([80, 80]);
  await editor.expectLit(
    [
      [0, 10],
      [10, 10],
    ],
    [[80, 80]],
  );
});

test("hiding or tinting an effect changes the view only", async ({ editor }) => {
  await editor.button("Inverse").click();
  await editor.drag([10, 10]);
  await editor.button("Blink").click();
  await editor.drag([40, 40]);
  await expect(editor.page.locator(".tint.blink")).toHaveAttribute("d", /^M40 40/);
  await editor.button("Tint blink cells").click();
  await expect(editor.page.locator(".tint")).toHaveCount(0);
  const shown = await editor.saved();
  await editor.expectLit([[10, 10]]);
  await editor.button("Hide inverse").click();
  await editor.expectLit([], [[10, 10]]);
  expect(await editor.saved()).toEqual(shown);
});

test("blinking pixels blink", async ({ editor }) => {
  await editor.drag([0, 0]);
  await editor.button("Blink").click();
  await editor.drag([0, 0]);
  for (const lit of [false, true, false]) await expect.poll(() => editor.isLit([0, 0]), { intervals: [50] }).toBe(lit);
});

test("a picture can be drawn, lettered and saved with the keyboard alone", async ({ editor }) => {
  await editor.keys(...Array(20).fill("Shift+Q"), ...Array(6).fill("Shift+Z"), ...Array(4).fill("Shift+ArrowRight"));
  await editor.keys("Enter", "Shift+ArrowRight", "Numpad3", "Enter");
  await editor.keys("Shift+Enter", "Enter");
  await editor.keys("Shift+ArrowDown", "r", "Enter", "Shift+ArrowRight", "Shift+ArrowDown", "Enter");
  await editor.keys("q", "g", "Enter");
  await editor.expectLit(
    [
      [80, 48],
      [88, 48],
      [93, 61],
    ],
    [[89, 49]],
  );

  await editor.keys("Shift+S");
  await expect(editor.dialog.getByLabel("Shape", { exact: true })).toBeFocused();
  for (const number of ["20", "30", "10"]) {
    await editor.keys("Tab");
    await editor.page.keyboard.type(number);
  }
  await editor.keys("Enter");
  await editor.expectLit(
    [
      [40, 20],
      [30, 10],
    ],
    [[30, 20]],
  );

  await expect(editor.page.getByRole("application")).toBeFocused();
  await editor.keys("t");
  await editor.page.keyboard.type("be 1");
  await expect(editor.button("Text")).toHaveAttribute("aria-pressed", "true");
  await editor.keys("Escape", "Control+k");
  await editor.page.keyboard.type("duplicate scr");
  await editor.keys("Enter");
  await expect(editor.button("Screen 2")).toHaveAttribute("aria-pressed", "true");
  await editor.willChoose(editor.file("keys.kaypaint"));
  await editor.keys("Control+s");
  await expect(editor.page).toHaveTitle("keys.kaypaint – KayPaint");
  expect(readFileSync(editor.file("keys.kaypaint"), "utf8")).toContain("be 1");
});

for (const scale of [1, 1.25, 1.5, 2])
  test(`at a display scale of ${scale}, each pixel is whole device pixels and zoom leaves the interface alone`, async ({
    launch,
  }) => {
    const editor = await launch({ args: [`--force-device-scale-factor=${scale}`] });
    const width = (selector: string) =>
      editor.page.locator(selector).evaluate((element) => element.getBoundingClientRect().width * devicePixelRatio);
    const [fitted, toolbox] = [await width(".tube"), await width(".toolbox")];
    expect(fitted / 160).toBeCloseTo(Math.round(fitted / 160), 3);
    await editor.drag([80, 50]);
    await editor.expectLit(
      [[80, 50]],
      [
        [79, 50],
        [81, 50],
        [80, 49],
        [80, 51],
      ],
    );
    await editor.keys("Control+=");
    expect(await width(".tube")).toBeCloseTo(fitted + 160, 1);
    expect(await width(".toolbox")).toBe(toolbox);

    // On the display itself, that pixel is a square with no blurred edge.
    await editor.button("Pencil").hover();
    const side = Math.round(fitted + 160) / 160;
    const greens = () =>
      editor.inMain(async ({ BrowserWindow }) => {
        const [window] = BrowserWindow.getAllWindows();
        const { right, bottom } = await window.webContents.executeJavaScript(
          `document.querySelector(".stage").getBoundingClientRect().toJSON()`,
        );
        // The capture is resampled unless its sides are whole device pixels.
        const [width, height] = [right & ~3, bottom & ~3];
        const bgra = (await window.capturePage({ x: 0, y: 0, width, height })).toBitmap();
        const found: number[] = [];
        for (let at = 0; at < bgra.length; at += 4)
          if (bgra[at + 1] > bgra[at] + 10 && bgra[at + 1] > bgra[at + 2] + 10) found.push(bgra[at + 1]);
        return { count: found.length, shades: new Set(found).size };
      });
    await expect.poll(greens).toEqual({ count: side * side, shades: 1 });
  });

test("the wheel zooms at the pointer, and the middle button pans", async ({ editor }) => {
  const position = editor.page.locator(".pixel-position");
  await editor.moveTo([60, 40]);
  await editor.page.keyboard.down("Control");
  for (let step = 0; step < 12; step++) await editor.page.mouse.wheel(0, -120);
  await editor.page.keyboard.up("Control");
  await expect(editor.page.locator(".zoom")).toHaveText("500%");
  await editor.page.mouse.down();
  await editor.page.mouse.up();
  await expect(position).toHaveText("pixel 60, 40");
  const scrolled = () => editor.page.locator(".stage").evaluate(({ scrollLeft }) => scrollLeft);
  const before = await scrolled();
  await editor.page.mouse.move(600, 400);
  await editor.page.mouse.down({ button: "middle" });
  await editor.page.mouse.move(500, 400);
  await editor.page.mouse.up({ button: "middle" });
  expect(await scrolled()).toBe(before + 100);
});
