import { expect, test } from "./support/editor";

test("a lassoed shape masks a fill, is inverted, and is copied to another place as a shape", async ({ editor }) => {
  await editor.button("Lasso").click();
  await editor.moveTo([20, 20]);
  await editor.page.mouse.down();
  await editor.moveTo([60, 20]);
  await editor.moveTo([20, 60]);
  await editor.page.mouse.up();
  await editor.draw("Fill", [25, 25]);
  await editor.expectLit(
    [
      [25, 50],
      [50, 25],
    ],
    [
      [50, 50],
      [10, 10],
    ],
  );

  await editor.keys("Control+c");
  await expect(editor.notices).toContainText("Copied");
  await editor.keys("Control+Shift+A");
  await editor.drag([100, 80]);
  await editor.expectLit([
    [50, 50],
    [10, 10],
  ]);
  await editor.keys("Control+z", "Escape");

  await editor.draw("Line", [130, 0], [130, 99]);
  await editor.keys("Control+v");
  await expect(editor.button("Select")).toHaveAttribute("aria-pressed", "true");
  await editor.drag([25, 25], [105, 25]);
  await editor.expectLit(
    [
      [105, 50],
      [130, 55],
    ],
    [[125, 50]],
  );
});

test("the wand picks a shape, which is shrunk, made a stamp, and stamped turned", async ({ editor }) => {
  await editor.draw("Line", [20, 20], [59, 20]);
  await editor.draw("Wand", [30, 20]);
  await editor.keys("Shift+O");
  await editor.button("Shrink").click();
  await editor.expectLit(
    [
      [30, 20],
      [49, 20],
    ],
    [
      [29, 20],
      [50, 20],
    ],
  );
  await editor.keys("Control+b");
  await editor.dialog.getByLabel("Name").press("Enter");
  await editor.page.getByRole("radio", { name: "90°" }).click();
  await editor.drag([100, 50]);
  await editor.expectLit(
    [
      [100, 41],
      [100, 58],
    ],
    [[95, 50]],
  );
  await editor.expectAccessible();
});
