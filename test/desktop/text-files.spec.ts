import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "./support/editor";

const fixture = (name: string) => resolve("test/fixtures/inputs", name);

test("DOS text with shades opens without a question, and names its code page", async ({ editor }) => {
  await editor.open(fixture("shades.nfo"));
  await expect(editor.notices).toContainText("DOS (437)");
  await expect(editor.notices).toContainText("code page (File > Open As)");
  await expect(editor.page).toHaveTitle(/shades/);
});

test("a WordStar document opens, and says what it is", async ({ editor }) => {
  await editor.open(fixture("wordstar.doc"));
  await expect(editor.notices).toContainText("WordStar");
});

test("of many warnings the newest three show, and the others are a click away", async ({ editor }) => {
  for (const name of ["a", "b", "c", "d", "e"]) {
    writeFileSync(editor.file(`${name}.csv`), "Ville,Prix\nOrl\xe9ans \xe9t\xe9,12\nB\xe9ziers,14\n", "latin1");
    await editor.open(editor.file(`${name}.csv`));
    await expect(editor.notices).toContainText(`${name}.csv: The text is not Unicode`);
  }
  await expect(editor.notices).not.toContainText(/a\.csv|--code-page/);
  await editor.button("Show 2 Earlier Notices").click();
  await expect(editor.notices.locator(".notice")).toHaveCount(5);
  await editor.button("Dismiss All").click();
  await expect(editor.notices).toBeEmpty();
});
