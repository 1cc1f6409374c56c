import { expect, test } from "./support/editor";

test("letters are never shortcuts while there is a caret, or words to letter", async ({ editor }) => {
  await editor.draw("Text", [0, 0]);
  await editor.page.keyboard.type("Name");
  await editor.keys("Tab");
  await editor.page.getByLabel("Target", { exact: true }).focus();
  await editor.page.keyboard.type("Harry");
  expect((await editor.text())[0]).toBe("Name    Harry");

  await editor.keys("Escape", "Shift+T");
  await editor.page.keyboard.type("Hello");
  await expect(editor.page.getByLabel("Words")).toHaveValue("Hello");
  await editor.button("Pencil").click();
  await editor.button("Big Letters").click();
  await expect(editor.page.getByLabel("Words")).toBeFocused();
});

test("the keys come back to the canvas from fields, panels, popovers and dialogs", async ({ editor }) => {
  const canvas = editor.page.getByRole("application");
  await editor.page.getByLabel("Size", { exact: true }).fill("3");
  for (const keys of [["Enter"], ["Tab", "Escape"], ["p", "Escape"]]) {
    await editor.keys(...keys);
    await expect(canvas).toBeFocused();
  }
  await editor.button("Pattern: Solid").click();
  await editor.button("Bricks").click();
  await expect(canvas).toBeFocused();
  await editor.page.getByRole("radio", { name: "Flip" }).click();
  await expect(canvas).toBeFocused();
});

test("the welcome view gives way to a command; other dialogs grey the menus, and take Enter", async ({ launch }) => {
  const editor = await launch({ welcome: true });
  await expect(editor.dialog).toContainText("Welcome");
  await editor.keys("Control+k");
  await expect(editor.dialog).toContainText("Find a Command");
  await editor.page.keyboard.type("circle");
  await editor.keys("Enter");
  await expect(editor.button("Ellipse")).toHaveAttribute("aria-pressed", "true");

  await editor.willChoose(editor.file("A.TXT"));
  await editor.keys("Control+e");
  const enabled = () =>
    editor.inMain(({ Menu }) => ["open", "quit"].map((id) => Menu.getApplicationMenu()?.getMenuItemById(id)?.enabled));
  await expect.poll(enabled).toEqual([false, true]);
  await editor.keys("Enter");
  await expect(editor.notices).toContainText("Exported A.TXT");
});

test("a see-through paste is one step", async ({ editor }) => {
  await editor.keys("Control+c");
  await expect(editor.notices).toContainText("Copied");
  await editor.drag([5, 5]);
  await editor.keys("Control+Shift+V");
  await expect(editor.page.getByLabel("See-through")).toBeChecked();
  await editor.keys("Control+z");
  await expect(editor.button("Undo")).toBeDisabled();
});

test("a double click or a held Enter on a dialog's button does not go on to the canvas", async ({ editor }) => {
  await editor.keys("g", "Shift+S");
  const { x, y } = (await editor.button("Draw").boundingBox())!;
  await editor.page.mouse.dblclick(x + 5, y + 5);
  await editor.keys("Shift+S", "Tab");
  await editor.page.keyboard.type("7");
  await editor.page.keyboard.down("Enter");
  await expect(editor.page.getByRole("application")).toBeFocused();
  await editor.page.keyboard.down("Enter");
  await editor.page.keyboard.up("Enter");
  await editor.keys("Control+z", "Control+z");
  await expect(editor.button("Undo")).toBeDisabled();
});

test("choosing Big Letters again goes back to its words, and a spinner's arrow gives the keys back", async ({
  editor,
}) => {
  await editor.keys("Shift+T");
  await editor.keys("Enter", "Shift+T");
  await expect(editor.page.getByLabel("Words")).toBeFocused();
  await editor.page.getByLabel("Scale").click({ position: { x: 40, y: 9 } });
  await expect(editor.page.getByLabel("Scale")).toHaveValue("2");
  await expect(editor.page.getByRole("application")).toBeFocused();
});

test("a row command from the palette acts where the mouse was", async ({ editor }) => {
  await editor.moveTo([80, 37]);
  await editor.keys("Control+k");
  await editor.page.keyboard.type("delete row");
  await editor.page.mouse.move(5, 5);
  await editor.keys("Enter");
  await expect(editor.notices).toContainText("Deleted row 9");
});
