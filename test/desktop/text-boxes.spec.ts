import { expect, kaypaint, test } from "./support/editor.js";

const times = (count: number, key: string) => Array<string>(count).fill(key);

test("with the keyboard alone, a framed menu takes an item in the middle and a centred heading", async ({ editor }) => {
  const { keyboard } = editor.page;
  // The cursor starts at row 12, column 40. The frame is 17 x 7 cells.
  await editor.keys("f", "Enter", ...times(2, "Shift+ArrowRight"), ...times(6, "ArrowDown"), "Enter");
  await editor.keys("t", ...times(14, "ArrowLeft"), ...times(5, "ArrowUp"));
  await expect(editor.page.locator(".text-box")).toHaveAttribute("width", "30");
  await keyboard.type("GAMES\n1 Ladder\n3 Aliens");
  await editor.keys("Alt+ArrowDown", "ArrowUp", "Enter");
  await keyboard.type("2 Catchum");
  await editor.keys("ArrowUp", "ArrowUp", "Control+l", ...times(4, "Enter"), "Control+1");
  await expect(editor.button("Inverse text")).toHaveAttribute("aria-pressed", "true");
  await editor.keys("Control+1");
  await keyboard.type("Choose a game now");
  await expect(editor.notices).toContainText("The box is full");
  await editor.expectAccessible();

  const saved = editor.file("menu.kaypaint");
  await editor.willChoose(saved);
  await editor.keys("Control+s");
  await expect(editor.notices).toContainText("Saved menu.kaypaint");
  const lines = kaypaint("convert", saved, "-", "--to", "unicode").toString().split(/\r?\n/);
  const menu = lines.slice(12, 19).map((line) => [...line].slice(40));
  expect(menu.slice(1, -1).map((row) => row.join(""))).toEqual([
    "▐     GAMES     ▌",
    "▐ 1 Ladder      ▌",
    "▐ 2 Catchum     ▌",
    "▐ 3 Aliens      ▌",
    "▐ Choose a game ▌",
  ]);
  for (const edge of [menu[0], menu[6]]) expect(edge.join("")).toMatch(/^\S(\S)\1{14}\S$/u);
});

test("a click on a glyph types it, and typing goes on", async ({ editor }) => {
  await editor.draw("Text", [0, 0]);
  await editor.page.keyboard.type("a");
  await editor.page.getByRole("option", { name: '23h "#"' }).click();
  await editor.page.keyboard.type("b");
  expect((await editor.text())[0]).toBe("a#b");
});
