import { expect, test } from "./support/editor";

test("the manual shows its pictures, follows its links, and opens again where it was closed", async ({ editor }) => {
  const { page, dialog } = editor;
  const address = page.url();
  const article = dialog.getByRole("article");
  const heading = (name: string) => article.getByRole("heading", { name, exact: true });
  const scrollTop = () => article.evaluate((element) => element.scrollTop);
  await editor.resize(960, 600);

  await editor.menu("manual");
  await expect(heading("Make a menu")).toBeInViewport();
  await expect(dialog).toBeInViewport({ ratio: 1 });
  const picture = article.getByRole("img").first();
  await expect.poll(() => picture.evaluate((image: HTMLImageElement) => image.naturalWidth)).toBeGreaterThan(0);
  await editor.expectAccessible();

  await article.locator("[data-anchor]:not([data-anchor=''])").first().scrollIntoViewIfNeeded();
  const left = await scrollTop();
  expect(left).toBeGreaterThan(0);
  await editor.closeDialog();
  await editor.keys("Control+Shift+H");
  await expect.poll(scrollTop).toBe(left);

  await article.locator("[data-anchor=put-the-image-in-drive-b]").press("Enter");
  await expect(heading("Put the image in drive B")).toBeInViewport();
  await expect(article.getByRole("heading", { level: 1 })).not.toBeInViewport();
  await expect(article).toBeFocused();
  await expect(article).toContainText("docs/reference/transfer.md in the source folder");

  await editor.button("Make a menu").click();
  await expect(heading("Make a menu")).toBeInViewport();
  await article.getByRole("link", { name: "When something goes wrong" }).click();
  await editor.closeDialog();

  await editor.menu("export");
  await expect(editor.button("Export…")).toBeVisible();
  await editor.keys("Control+Shift+H");
  await expect(heading("When something goes wrong")).toBeInViewport();
  await editor.keys("Escape");
  await expect(article).toHaveCount(0);
  await expect(editor.button("Export…")).toBeVisible();
  expect(page.url()).toBe(address);
});
