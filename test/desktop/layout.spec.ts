import { type Editor, expect, test } from "./support/editor";

const DIALOG_COMMANDS = `open open-as export add-to-floppy send print make-stamp enlarge shrink shape-by-numbers
  screen-properties animate-layer inspect set-up-link palette shortcuts about welcome close`.split(/\s+/);

/** Those of the elements that reach past the window, or must be scrolled. */
function clipped({ page }: Editor, selector: string) {
  return page.locator(selector).evaluateAll((elements) =>
    elements
      .filter((element) => {
        const { top, right, bottom, left } = element.getBoundingClientRect();
        const overflows =
          element.scrollWidth > element.clientWidth + 1 || element.scrollHeight > element.clientHeight + 1;
        return overflows || top < 0 || left < 0 || right > innerWidth || bottom > innerHeight;
      })
      .map(({ className }) => className),
  );
}

test.describe.configure({ timeout: 480_000 });

test.beforeEach(async ({ editor }) => {
  await editor.resize(960, 600);
  await expect.poll(() => editor.page.evaluate(() => innerWidth)).toBe(960);
  await expect(editor.page.locator(".zoom")).toHaveText("75%");
});

test("at 960 x 600, with each tool, nothing is clipped and axe finds nothing serious", async ({ editor }) => {
  // An upper layer has one more ink.
  await editor.menu("add-layer");
  const tools = await editor.page.getByRole("region", { name: "Tools" }).getByRole("button").all();
  const canvas = await editor.page.locator(".tube").boundingBox();
  expect(tools.length).toBeGreaterThan(10);
  for (const tool of tools) {
    await tool.click();
    expect(await clipped(editor, ".app > *, .stage")).toEqual([]);
    expect(await editor.page.locator(".tube").boundingBox()).toEqual(canvas);
    await editor.expectAccessible();
  }
});

test("at 960 x 600, in each dialog, nothing is clipped and axe finds nothing serious", async ({ editor }) => {
  await editor.menu("select-all");
  await editor.menu("negate");
  await editor.willChoose(await editor.export("img", "disk.img"));
  for (const id of DIALOG_COMMANDS)
    await test.step(id, async () => {
      await editor.menu(id);
      await expect(editor.dialog).toBeVisible();
      await expect(editor.dialog).not.toContainText("Working it out");
      expect(await clipped(editor, ".dialog, .dialog .form, .dialog .preview")).toEqual([]);
      await editor.expectAccessible();
      await editor.closeDialog();
    });
});

test("Fit takes as many whole device pixels for a Kaypro pixel as the room allows", async ({ editor }) => {
  for (const [width, height, across] of [
    [1280, 720, 640],
    [1280, 800, 800],
    [1440, 900, 960],
    [1600, 1000, 1120],
  ]) {
    await editor.resize(width, height);
    await expect.poll(async () => (await editor.page.locator(".tube").boundingBox())?.width).toBe(across);
    expect(await clipped(editor, ".app > *, .stage")).toEqual([]);
  }
});
