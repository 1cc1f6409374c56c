import { readFileSync, writeFileSync } from "node:fs";
import { encode } from "fast-png";
import { type Editor, expect, kaypaint, test } from "./support/editor";

const SEARCH = { timeout: 60_000 };
const settings = ({ page }: Editor) => page.getByRole("region", { name: "Picture settings" });

/** Shaded ripples. Its 256 greys are just those that a layer keeps. */
function photoFile({ file }: Editor) {
  const data = new Uint8Array(640 * 400).map(
    (_, at) => 128 + 110 * Math.sin((at % 640) / 50) * Math.cos(at / 640 / 40),
  );
  writeFileSync(file("ripples.png"), encode({ width: 640, height: 400, channels: 1, data }));
  return file("ripples.png");
}

test("a photo that is saved at once is the finished one, as the command line makes it", async ({ editor }) => {
  test.slow();
  const photo = photoFile(editor);
  await editor.open(photo);
  await settings(editor).getByLabel("Use letters").check();
  await editor.willChoose(editor.file("photo.kaypaint"));
  await editor.keys("Control+s");
  await expect(editor.page).toHaveTitle(/^photo\.kaypaint/, SEARCH);
  const asVram = (...args: string[]) => kaypaint("convert", ...args, "-", "--to", "vram");
  expect(asVram(editor.file("photo.kaypaint"))).toEqual(asVram("--letters", photo));
});

test("the slider limits the exported file, and shows its size and time", async ({ editor }) => {
  test.slow();
  await editor.open(photoFile(editor));
  await settings(editor).getByLabel("Byte limit").fill("2176");
  await editor.keys("ArrowLeft");
  const outcome = settings(editor).getByRole("status");
  await expect(outcome).toHaveText(/^[12],\d{3} bytes, drawn in \d\.\d s\.$/, SEARCH);
  const shownSize = parseInt((await outcome.textContent())!.replace(",", ""));
  await editor.export("stream", "PHOTO.TXT");
  expect(readFileSync(editor.file("PHOTO.TXT"))).toHaveLength(shownSize);
  expect(shownSize).toBeLessThanOrEqual(2048);
});

test("while a photo that has just come in is measured, the empty screen's size is not shown for it", async ({
  editor,
}) => {
  const size = editor.page.locator(".live-size .size");
  await expect(size).toHaveText("3 bytes");
  await size.evaluate((element) => {
    const seen: (string | null)[] = [];
    const options = { characterData: true, childList: true, subtree: true };
    new MutationObserver(() => seen.push(element.textContent)).observe(element, options);
    Object.assign(window, { seen });
  });
  await editor.open(photoFile(editor));
  await expect(size).toHaveText(/\d,\d{3} bytes/, SEARCH);
  expect(await editor.page.evaluate(() => Reflect.get(window, "seen"))).not.toContain("at most 3 bytes");
});
