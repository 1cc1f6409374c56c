import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { type Editor, expect, test } from "./support/editor";

const read = (path: string) => readFileSync(path, "utf8");

/** Makes whatever shows a number of seconds throw. Returns what mends it. */
async function breakSeconds({ page }: Editor) {
  const mend = await page.evaluateHandle(() => {
    const { toFixed } = Number.prototype;
    Number.prototype.toFixed = () => {
      throw new Error("made to fail");
    };
    return () => void (Number.prototype.toFixed = toFixed);
  });
  return () => mend.evaluate((run) => run());
}

test("Ctrl+S, pressed again and again with the keyboard's pen down, saves the stroke and asks nothing", async ({
  editor,
  launch,
}) => {
  const path = await editor.saveAs("pen.kaypaint");
  const asked = await editor.willAnswer(false);
  await editor.keys("b", "Enter", ...Array(12).fill("ArrowRight"));
  await expect(editor.page).toHaveTitle("• pen.kaypaint – KayPaint");
  await editor.keys(...Array(10).fill("Control+s"));
  await expect(editor.page).toHaveTitle("pen.kaypaint – KayPaint");
  await editor.saveAs("after.kaypaint");
  expect(await asked()).toEqual([]);
  await editor.kill();
  await (
    await launch({ args: [path] })
  ).expectLit(
    [
      [80, 48],
      [92, 48],
    ],
    [[93, 48]],
  );
});

test("typing starts when Text is chosen, and Shift+Tab and Alt+arrows work meanwhile", async ({ editor }) => {
  await editor.button("Text").click();
  await editor.page.keyboard.type("bend");
  await editor.keys("Tab", "Tab", "Shift+Tab", "x", "Alt+ArrowDown", "y");
  expect((await editor.text()).slice(0, 2)).toEqual(["         y", "bend    x"]);
});

test("the first keys after a chart is placed leave it as it is", async ({ editor }) => {
  await editor.keys("Control+a", "Shift+C");
  await editor.button("Done").click();
  const placed = await editor.saved();
  await editor.keys("Backspace", "Delete");
  expect(await editor.saved()).toEqual(placed);
});

test("a command from the palette acts on the floating block, which stays afloat", async ({ editor }) => {
  await editor.draw("Line", [20, 0], [20, 30]);
  await editor.drag([0, 0]);
  await editor.draw("Select", [0, 0], [7, 7]);
  await editor.keys("Shift+ArrowRight", "Control+k");
  await editor.page.keyboard.type("add half bright");
  await editor.keys("Enter");
  await expect(editor.page.getByRole("application")).toBeFocused();
  await editor.keys("Shift+ArrowRight");
  await editor.expectLit(
    [
      [32, 0],
      [20, 2],
    ],
    [[36, 2]],
  );
  expect(await editor.colourAt([32, 0])).toEqual([30, 120, 50]);
});

test("an open document is not exported over, and opening it again brings its window forward", async ({ editor }) => {
  await editor.button("Add Screen").click();
  const path = await editor.saveAs("show.kaypaint");
  const whole = read(path);
  const other = await editor.nextWindow(() => editor.keys("Control+n"));
  for (const [window, where] of [
    [editor, "this"],
    [other, "another"],
  ] as const) {
    await window.keys("Control+e");
    await window.dialog.getByLabel("Format", { exact: true }).selectOption("kaypaint");
    if (window === editor) await window.dialog.getByLabel("Screens").selectOption("one");
    await window.button("Export…").click();
    await expect(window.dialog.getByRole("alert")).toContainText(`show.kaypaint is open in ${where} window`);
    expect(await window.proposedPath()).not.toBe(path);
    await window.closeDialog();
  }
  expect(read(path)).toBe(whole);

  await editor.inMain(({ BrowserWindow }) => {
    for (const window of BrowserWindow.getAllWindows())
      window.focus = () => void Object.assign(globalThis, { broughtForward: window.getTitle() });
  });
  symlinkSync(path, editor.file("link.kaypaint"));
  await other.willChoose(editor.file("link.kaypaint"));
  await other.keys("Control+o");
  await expect(other.notices).toContainText("already open");
  expect(await editor.inMain(() => Reflect.get(globalThis, "broughtForward"))).toBe("show.kaypaint – KayPaint");
  await expect(other.page).toHaveTitle("Untitled – KayPaint");
});

test("Export All Screens says which files it writes, and asks before it replaces one", async ({ editor }) => {
  await editor.keys(...Array(7).fill("n"));
  writeFileSync(editor.file("PART3.TXT"), "old");
  const asked = await editor.willAnswer(false);
  await editor.willChoose(editor.file("PART.TXT"));
  await editor.menu("export-all");
  await expect(editor.dialog).toContainText("8 files, UNTITLE1.TXT to UNTITLE8.TXT");
  await editor.button("Export…").click();
  await expect.poll(asked).toEqual([expect.stringContaining("PART3.TXT")]);
  await expect(editor.button("Export…")).not.toHaveAttribute("aria-busy", "true");
  expect([read(editor.file("PART3.TXT")), existsSync(editor.file("PART1.TXT"))]).toEqual(["old", false]);
  await editor.willAnswer(true);
  await editor.button("Export…").click();
  await expect(editor.notices).toContainText("Exported 8 files, PART1.TXT to PART8.TXT");
});

test("a screen's name that is longer than can be typed opens in its dialog, and stays whole", async ({ editor }) => {
  const document = await editor.saved();
  document.screens[0].name = "n".repeat(201);
  writeFileSync(editor.file("long.kaypaint"), JSON.stringify(document));
  const long = await editor.nextWindow(() => editor.open(editor.file("long.kaypaint")));
  await long.keys("p");
  await long.dialog.getByRole("radio", { name: "Wipe" }).click();
  await long.button("OK").click();
  await long.keys("Control+s");
  await expect(long.notices).toContainText("Saved");
  expect(JSON.parse(read(editor.file("long.kaypaint"))).screens).toMatchObject([
    { name: "n".repeat(201), transition: "wipe" },
  ]);
});

test("a fault in a panel or a dialog says what happened, and the drawing can still be saved", async ({
  editor,
  pageErrors,
}) => {
  await editor.drag([5, 5]);
  const drawn = await editor.saved();
  await expect(editor.page.locator(".live-size .size")).toHaveText(/^\d+ bytes/);
  const mend = await breakSeconds(editor);
  await editor.page.getByLabel("Modem").selectOption("1200");
  await expect(editor.page.getByRole("alert")).toContainText(/The file size could not be shown.*made to fail/);
  await editor.willChoose(editor.file("panel.kaypaint"));
  await editor.button("Save As…").click();
  await expect(editor.notices).toContainText("Saved panel.kaypaint");

  await editor.keys("Shift+I");
  await expect(editor.dialog).toContainText("This dialog could not be shown");
  await editor.willChoose(editor.file("dialog.kaypaint"));
  await editor.dialog.getByRole("button", { name: "Save As…" }).click();
  await expect(editor.notices).toContainText("Saved dialog.kaypaint");
  for (const name of ["panel", "dialog"]) expect(JSON.parse(read(editor.file(`${name}.kaypaint`)))).toEqual(drawn);

  await mend();
  await editor.button("Try Again").click();
  await expect(editor.button("Export for the Kaypro…")).toBeVisible();
  expect(new Set(pageErrors.splice(0).map((text) => text.split("\n")[0]))).toEqual(new Set(["Error: made to fail"]));
});

test("a fault that takes the whole window still offers Save As", async ({ editor, pageErrors }) => {
  await editor.drag([5, 5]);
  // The list of notices lies in no panel, and this keeps it from taking a new one.
  await editor.page.getByRole("log").evaluate((log) => {
    log.appendChild = () => {
      throw new Error("made to fail");
    };
  });
  await editor.keys("Control+c");
  await expect(editor.page.getByRole("alert")).toContainText("The editor could not be shown");
  await editor.willChoose(editor.file("kept.kaypaint"));
  await editor.button("Save As…").click();
  await expect(editor.page).toHaveTitle("kept.kaypaint – KayPaint");
  await editor.button("Try Again").click();
  await editor.expectLit([[5, 5]]);
  expect(pageErrors.splice(0)).toEqual([expect.stringContaining("made to fail")]);
});

test("an error in a second window is noticed by these tests", async ({ editor, pageErrors }) => {
  const other = await editor.nextWindow(() => editor.keys("Control+n"));
  await other.page.evaluate(() => reportError(new Error("made to fail")));
  await expect.poll(() => pageErrors.splice(0)).toEqual(["Error: made to fail"]);
});
