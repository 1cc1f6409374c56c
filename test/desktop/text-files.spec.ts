import { resolve } from "node:path";
import { expect, test } from "./support/editor";

const fixture = (name: string) => resolve("test/fixtures/inputs", name);

test("DOS text with shades opens without a question, and names its code page", async ({ editor }) => {
  await editor.open(fixture("shades.nfo"));
  await expect(editor.notices).toContainText("DOS (437)");
  await expect(editor.page).toHaveTitle(/shades/);
});

test("a WordStar document opens, and says what it is", async ({ editor }) => {
  await editor.open(fixture("wordstar.doc"));
  await expect(editor.notices).toContainText("WordStar");
});
