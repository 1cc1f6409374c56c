import { type Editor, expect, test } from "./support/editor";

const rows = ({ page }: Editor) => page.locator(".layer-choice");
const row = (editor: Editor, name: string) => rows(editor).filter({ hasText: name });

test("five screens get one background, and repainting it changes all five", async ({ editor }) => {
  await editor.draw("Rectangle", [4, 4], [155, 95]);
  await row(editor, "Layer 1").dblclick();
  await editor.page.keyboard.type("Background");
  await editor.keys("Enter");
  await editor.button("Add Layer").click();
  for (let screen = 1; screen <= 5; screen++) {
    if (screen > 1) {
      await editor.button("Duplicate Screen, Sharing Layers").click();
      await expect(editor.dialog.getByLabel("Background")).toBeChecked();
      await editor.keys("Enter");
      await expect(editor.dialog).toHaveCount(0);
    }
    await editor.draw("Pencil", [20 * screen, 20]);
  }
  await expect(row(editor, "Background")).toContainText("5 screens");
  await row(editor, "Background").click();
  await editor.draw("Line", [10, 70], [150, 70]);
  await editor.expectAccessible();

  for (let screen = 1; screen <= 5; screen++) {
    await editor.button(`Screen ${screen}`).click();
    await editor.expectLit(
      [
        [80, 70],
        [20 * screen, 20],
      ],
      [[20 * screen + 20, 20]],
    );
  }
  const { layers } = await editor.saved();
  expect(layers.filter(({ name }) => name === "Background")).toHaveLength(1);

  await editor.button("Make Independent").click();
  await editor.draw("Pencil", [80, 80]);
  await editor.expectLit([[80, 80]]);
  await editor.keys("PageUp");
  await editor.expectLit([[80, 70]], [[80, 80]]);
});

test("layers are reordered by drag and by key, hidden, locked and moved", async ({ editor }) => {
  await editor.draw("Pencil", [30, 30], [60, 30]);
  await editor.keys("Control+Shift+n", "x");
  await editor.drag([40, 30]);
  await editor.expectLit([[30, 30]], [[40, 30]]);

  await row(editor, "Layer 2").dragTo(row(editor, "Layer 1"));
  await expect(rows(editor)).toHaveText(["Layer 1", "Layer 2"]);
  await editor.expectLit([[40, 30]]);
  await row(editor, "Layer 2").focus();
  await editor.keys("Shift+ArrowUp", "ArrowDown");
  await expect(rows(editor)).toHaveText(["Layer 2", "Layer 1"]);
  await expect(row(editor, "Layer 1")).toBeFocused();

  await editor.button("Hide Layer 2").click();
  await editor.button("Lock Layer 1").click();
  await editor.expectLit([[40, 30]]);
  await editor.drag([90, 90]);
  await expect(editor.notices).toContainText("“Layer 1” is locked");
  await editor.button("Lock Layer 1").click();

  await editor.draw("Move", [30, 30], [35, 50]);
  await editor.keys("ArrowRight");
  await editor.expectLit(
    [[36, 50]],
    [
      [35, 50],
      [40, 30],
    ],
  );
  await editor.page.getByLabel("X", { exact: true }).selectText();
  await editor.page.keyboard.type("-30");
  await editor.keys("Enter");
  await editor.expectLit(
    [
      [0, 50],
      [30, 50],
    ],
    [[31, 50]],
  );
  await editor.button("Align right").click();
  await editor.expectLit(
    [
      [129, 50],
      [159, 50],
    ],
    [[128, 50]],
  );
  await expect(editor.page.getByLabel("X", { exact: true })).toHaveValue("99");
});

test("a shape is adjusted by its handles and its options", async ({ editor }) => {
  await editor.draw("Rectangle", [20, 20], [60, 60]);
  await expect(editor.page.locator(".handle")).toHaveCount(9);
  await editor.drag([60, 60], [100, 70]);
  await editor.page.getByLabel("Filled").check();
  await editor.expectLit(
    [
      [100, 70],
      [80, 40],
    ],
    [[101, 70]],
  );
  await editor.keys("Escape");
  await expect(editor.page.locator(".handle")).toHaveCount(0);
});
