import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { type Editor, expect, kaypaint, test } from "./support/editor";

const TRAIN = resolve("assets/examples/train.kaypaint");

const strip = (editor: Editor) => editor.page.getByRole("region", { name: "Screens" });
const selected = (editor: Editor) =>
  strip(editor)
    .locator(".card[aria-pressed=true]")
    .evaluateAll((cards) => cards.map((card) => Number((card as HTMLElement).dataset.index) + 1));

/** Where each screen has its top layer. */
async function places(editor: Editor): Promise<number[]> {
  return (await editor.saved()).screens.map(({ layers }: { layers: { x: number }[] }) => layers.at(-1)!.x);
}

test("a ball is animated there and back, played, mended where it runs late, and exported as a movie", async ({
  editor,
}) => {
  await editor.draw("Line", [0, 60], [159, 60]);
  await editor.menu("add-layer");
  await editor.draw("Ellipse", [2, 30], [30, 58]);
  await editor.button("Animate Layer").click();
  await editor.dialog.getByLabel("Screens").fill("3");
  await editor.dialog.getByLabel("To X").fill("80");
  await editor.keys("Enter");
  await expect.poll(() => selected(editor)).toEqual([1, 2, 3]);

  await editor.keys("Shift+D", "Shift+B");
  await editor.button("Screen 4").click();
  await editor.button("Screen 6").click({ modifiers: ["Control"] });
  await editor.keys("Delete");
  expect(await places(editor)).toEqual([0, 40, 80, 40]);

  await editor.button("Screen 1").click();
  await editor.button("Screen 2").click({ modifiers: ["Shift"] });
  await editor.button("Screen 2").hover();
  await editor.page.mouse.down();
  await editor.button("Screen 3").hover();
  await editor.button("Screen 4").hover();
  await expect(strip(editor).locator(".drop-marker")).toBeVisible();
  await editor.page.mouse.up();
  expect([await places(editor), await selected(editor)]).toEqual([
    [80, 40, 0, 40],
    [3, 4],
  ]);
  await editor.keys("Control+z");
  await expect.poll(() => selected(editor)).toEqual([1, 2]);

  await editor.keys("o");
  const ghostAt = (side: string, x: number) =>
    editor.page.locator(`.onion-skin.${side}`).evaluate((canvas: HTMLCanvasElement, x) => {
      const scale = canvas.width / 160;
      const [red, , blue] = canvas.getContext("2d")!.getImageData((x + 0.5) * scale, 44.5 * scale, 1, 1).data;
      return red > blue ? "red" : blue > red ? "blue" : "none";
    }, x);
  await expect.poll(async () => [await ghostAt("before", 2), await ghostAt("after", 82)]).toEqual(["red", "blue"]);

  await editor.keys("Control+Alt+a", "p");
  await editor.page.keyboard.type("0.02");
  await editor.keys("Enter");
  await expect(strip(editor).getByText("late")).toHaveCount(3);
  await editor.expectAccessible();
  await editor.button("Name and Timing").click();
  await editor.page.keyboard.type("0.5");
  await editor.keys("Enter");
  await expect(editor.button("Screen 4")).toContainText(/0\.5 s\d+ B0\.\d\d s$/);
  await expect(strip(editor).getByText("late")).toHaveCount(0);

  await editor.keys("Escape", "Home", "/");
  await editor.expectLit([[82, 44]], [[2, 44]]);
  await editor.draw("Pencil", [100, 5]);
  await expect(editor.button("Play in the Canvas")).toHaveAttribute("aria-pressed", "false");
  await editor.expectLit([
    [2, 44],
    [100, 5],
  ]);

  const document = await editor.saveAs("ball.kaypaint");
  await editor.willChoose(editor.file("BALL.TXT"));
  await editor.button("Export for the Kaypro…").click();
  await expect(editor.dialog.getByRole("img", { name: "The movie, playing" })).toBeVisible();
  await editor.expectAccessible();
  await editor.keys("Enter");
  await expect(editor.notices).toContainText("Exported BALL.TXT");
  expect(readFileSync(editor.file("BALL.TXT"))).toEqual(kaypaint("convert", document, "-", "--to", "movie"));

  const opened = await editor.nextWindow(() => editor.open(editor.file("BALL.TXT")));
  await opened.menu("inspect");
  const current = opened.dialog.getByRole("listbox").getByRole("option", { selected: true });
  await expect(current).toContainText("show the cursor");
  await opened.keys("ArrowUp");
  await expect(current).not.toContainText("show the cursor");
  await opened.dialog.getByRole("slider").fill("0");
  await opened.button("Play").click();
  await expect(opened.dialog).toContainText(/ (2\.\d\d) of \1 s/);
});

test("with the focus on the screens, the keys are a list's", async ({ editor }) => {
  await editor.keys("n", "n", "n");
  await editor.button("Screen 4").focus();
  await editor.keys("Home", "ArrowRight", "Shift+End");
  await expect.poll(() => selected(editor)).toEqual([2, 3, 4]);
  await editor.keys("Delete");
  await expect(editor.button("Screen 1")).toBeFocused();
  await editor.keys("Control+z", "Control+a");
  await expect.poll(() => selected(editor)).toEqual([1, 2, 3, 4]);
});

test("Cancel stops a movie's export half way, and writes nothing", async ({ launch }) => {
  const editor = await launch({ args: [TRAIN] });
  await editor.button("Screen 2").waitFor();
  await editor.willChoose(editor.file("TRAIN.TXT"));
  await editor.keys("Control+e");
  await expect(editor.dialog.getByRole("progressbar")).toBeVisible();
  await editor.button("Export…").click();
  const stopped = Promise.race(editor.page.workers().map((worker) => worker.waitForEvent("close")));
  await editor.button("Cancel").click();
  await stopped;
  await expect(editor.page.getByRole("region", { name: "File size" })).toContainText(/^[\d,]+ bytes/);
  expect(existsSync(editor.file("TRAIN.TXT"))).toBe(false);
});

test("an option that is changed while a movie is being written does not stop it", async ({ launch }) => {
  const editor = await launch({ args: [TRAIN] });
  await editor.button("Screen 6").click({ modifiers: ["Shift"] });
  await editor.willChoose(editor.file("TRAIN.TXT"));
  await editor.keys("Control+e");
  await editor.dialog.getByLabel("Screens").selectOption("selected");
  await editor.button("Export…").click();
  await editor.dialog.getByLabel("Repeat").fill("2");
  await expect(editor.dialog).toBeHidden({ timeout: 60_000 });
  expect(existsSync(editor.file("TRAIN.TXT"))).toBe(true);
});

test("the inspector and a floppy image take the screens as a movie", async ({ editor }) => {
  await editor.drag([1, 1]);
  await editor.keys("Shift+U");
  await editor.dialog.getByLabel("Screens").fill("5");
  await editor.keys("Enter", "Shift+I");
  await editor.dialog.getByLabel("File", { exact: true }).selectOption("movie");
  await expect(editor.dialog).toContainText(/ of 1\.\d\d s/);
  await editor.closeDialog();
  const image = await editor.export("img", "film.img");
  expect(String(kaypaint("info", image)).match(/\w+\.TXT/g)).toEqual(["FILM.TXT"]);
});

test("of 2,000 screens, those in view are measured first, and only they exist", async ({ editor }) => {
  await editor.drag([1, 1]);
  await editor.keys("Shift+U");
  await editor.dialog.getByLabel("Screens").fill("2000");
  await editor.keys("Enter", "End");
  await expect(editor.button("Screen 2000")).toContainText(/\d+ B/);
  await expect(editor.button("Screen 2000")).toBeInViewport();
  expect(await strip(editor).locator(".card").count()).toBeLessThan(30);
});
