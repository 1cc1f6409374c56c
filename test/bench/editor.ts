// The packaged app, driven with real mouse events.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Editor, launchEditor } from "../desktop/support/editor.js";
import prepareTestedApp from "../desktop/support/runtime.mjs";
import { longShow } from "./commands.js";
import { sharedLayer, sixteenLayers } from "./layers.js";
import { median, percentile, printTable } from "./figures.js";

/** For each pointer event, the milliseconds from its dispatch until the canvas is painted and React has rendered. */
async function handlingTimes({ page }: Editor, action: () => Promise<void>) {
  const watch = await page.evaluateHandle(() => {
    const [times, stop] = [[] as number[], new AbortController()];
    let start = 0;
    for (const type of ["pointerdown", "pointermove", "pointerup"]) {
      addEventListener(type, () => (start = performance.now()), { capture: true, signal: stop.signal });
      addEventListener(type, () => times.push(performance.now() - start), { signal: stop.signal });
    }
    return { times, stop };
  });
  await action();
  return watch.evaluate(({ times, stop }) => (stop.abort(), times));
}

/** Each stroke sets the live size going, and the next begins at once. */
async function scribble(editor: Editor) {
  await editor.button("Pencil").click();
  // Or a second run would go over lit pixels, and change nothing.
  await editor.page.getByRole("radio", { name: "Flip" }).click();
  return handlingTimes(editor, async () => {
    for (let stroke = 0; stroke < 40; stroke++) {
      await editor.moveTo([10 + 3 * stroke, 5]);
      await editor.page.mouse.down();
      await editor.page.mouse.move(300 + 20 * stroke, 700, { steps: 20 });
      await editor.page.mouse.up();
    }
  });
}

/** Back and forth over the canvas, so that every move changes all of it. */
async function dragLayer(editor: Editor) {
  await editor.keys("v");
  await editor.page.getByLabel("Pick by click").uncheck();
  await editor.page.getByLabel("By pixel").check();
  await editor.moveTo([80, 50]);
  const box = (await editor.page.locator(".stage").boundingBox())!;
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await editor.page.mouse.move(x, y);
  return handlingTimes(editor, async () => {
    for (let drag = 0; drag < 20; drag++) {
      await editor.page.mouse.down();
      await editor.page.mouse.move(drag % 2 ? x : x + 200, drag % 2 ? y : y + 140, { steps: 20 });
      await editor.page.mouse.up();
    }
  });
}

async function fillTime(editor: Editor) {
  await editor.keys("g");
  await editor.page.getByRole("radio", { name: "Flip" }).click();
  await editor.moveTo([80, 50]);
  const clicks = [];
  for (let click = 0; click < 21; click++)
    clicks.push(await handlingTimes(editor, async () => (await editor.page.mouse.down(), editor.page.mouse.up())));
  return median(clicks.map((times) => times.reduce((sum, time) => sum + time)));
}

/** Each step flips a filled rectangle as large as the screen, which is the most that a step can change there. */
async function undoMegabytes(editor: Editor) {
  const { page } = editor;
  await editor.keys("r");
  await page.getByRole("radio", { name: "Flip" }).click();
  await page.getByLabel("Filled").check();
  const box = (await page.locator(".screen").boundingBox())!;
  const devTools = await page.context().newCDPSession(page);
  const used = async () => {
    await devTools.send("HeapProfiler.collectGarbage");
    return page.evaluate(() => Reflect.get(performance, "memory").usedJSHeapSize / 2 ** 20);
  };
  const before = await used();
  for (let step = 0; step < 1000; step++) {
    await page.mouse.move(box.x + 1, box.y + 1);
    await page.mouse.down();
    await page.mouse.move(box.x + box.width - 1, box.y + box.height - 1);
    await page.mouse.up();
    await page.keyboard.press("Escape");
  }
  return (await used()) - before;
}

export async function benchEditor() {
  await prepareTestedApp();
  const folder = mkdtempSync(join(tmpdir(), "kaypaint-"));
  const rows: (string | number)[][] = [["", "draw ms", "95%", "drag ms", "95%", "fill ms", "undo MB", "file KB"]];
  const cases = [
    ["1 screen", longShow(1)],
    ["200 screens", longShow(200)],
    ["200, one shared", sharedLayer(200)],
    ["16 layers", sixteenLayers()],
    ["16, shown whole", sixteenLayers(), "Shift+F"],
  ] as const;
  for (const [name, bytes, ...keys] of cases) {
    writeFileSync(join(folder, "show.kaypaint"), bytes);
    rmSync(join(folder, "profile"), { recursive: true, maxRetries: 5 });
    const editor = await launchEditor(folder, {
      args: ["--enable-precise-memory-info", join(folder, "show.kaypaint")],
    });
    await editor.page.getByRole("button", { name: "Screen 1: Title" }).waitFor();
    await editor.keys(...keys);
    const runs: number[][] = [];
    for (let run = 0; run < 3; run++) {
      const times = [await scribble(editor), await dragLayer(editor)];
      runs.push(times.flatMap((each) => [median(each), percentile(each, 0.95)]));
    }
    const figures = runs[0].map((_, column) => median(runs.map((run) => run[column])));
    figures.push(await fillTime(editor), await undoMegabytes(editor), bytes.length / 1024);
    rows.push([name, ...figures.map((figure) => figure.toFixed(1))]);
    await editor.kill();
  }
  printTable(rows);
  rmSync(folder, { recursive: true, maxRetries: 5 });
}
