// How much imported photos look like their originals, and how soon the window shows them.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { NamedBytes } from "../../shared/base/bytes.js";
import type { GivenValues } from "../../shared/base/options.js";
import { compile } from "../../shared/compiler/compile.js";
import { streamCost } from "../../shared/compiler/estimate.js";
import { openFile } from "../../shared/formats/open.js";
import { flatten } from "../../shared/model/document/planes.js";
import { type Editor, launchEditor } from "../desktop/support/editor.js";
import prepareTestedApp from "../desktop/support/runtime.mjs";
import { benchmarkPhotos, likeness, scenePng } from "../support/likeness.js";
import { median, printTable } from "./figures.js";

const SETTINGS: [string, GivenValues][] = [
  ["diffusion", { dither: "diffusion" }],
  ["diffusion, dim", { dither: "diffusion", dimTone: true }],
  ["faithful", { faithful: true }],
  ["with letters", { faithful: true, letters: true }],
  ["in 3,072 bytes", { faithful: true, maxBytes: 3072 }],
  ["in 2,048 bytes", { faithful: true, maxBytes: 2048 }],
  ["in 1,024 bytes", { faithful: true, maxBytes: 1024 }],
];

const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;

function benchLikeness(photos: NamedBytes[]) {
  const folder = process.env.KAYPRO_FIRMWARE;
  const font = folder ? readFileSync(join(folder, "81-235.rom")) : undefined;
  console.log(`Likeness in dB, by ${font ? "the machine's character ROM" : "our font: KAYPRO_FIRMWARE is not set"}`);
  const rows = SETTINGS.map(([name, given]) => {
    const screens = photos.map((file) => flatten(openFile(file, given).document.screens[0]));
    const scores = screens.map((screen, at) => likeness(photos[at].bytes, screen, font));
    const costs = screens.map((screen) => streamCost(compile(screen).bytes));
    const figures = [...scores, mean(scores)].map((score) => score.toFixed(2));
    const seconds = mean(costs.map(({ machineSeconds }) => machineSeconds));
    return [name, ...figures, Math.max(...costs.map(({ bytes }) => bytes)), seconds.toFixed(1)];
  });
  printTable([["", ...photos.map(({ name }) => name.replace(".png", "")), "mean", "most bytes", "TYPE, s"], ...rows]);
}

/** Milliseconds from the `start` event until the frame with the draft, and until the one with the finished photo. */
async function previewTimes({ page }: Editor, start: string, action: () => Promise<unknown>) {
  const watch = await page.evaluateHandle((type) => {
    const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const isBusy = () => document.querySelector(".recipe")?.getAttribute("aria-busy") === "true";
    const times = new Promise<number>((resolve) =>
      addEventListener(type, () => resolve(performance.now()), { capture: true, once: true }),
    ).then(async (started) => {
      do await nextFrame();
      while (!isBusy());
      const draft = performance.now() - started;
      while (isBusy()) await new Promise((resolve) => setTimeout(resolve, 20));
      return [draft, performance.now() - started];
    });
    return { times };
  }, start);
  await action();
  const times = await watch.evaluate((watched) => watched.times);
  await page.getByRole("status").filter({ hasText: "drawn in" }).waitFor();
  return times;
}

async function dropOn({ page }: Editor, { name, bytes }: NamedBytes) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, numbers]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(numbers)], fileName));
      return transfer;
    },
    [name, [...bytes]] as const,
  );
  await page.dispatchEvent("body", "drop", { dataTransfer });
}

async function benchPreviews(photos: NamedBytes[]) {
  await prepareTestedApp();
  const runs: number[][][] = [];
  for (const photo of photos) {
    const folder = mkdtempSync(join(tmpdir(), "kaypaint-"));
    const editor = await launchEditor(folder);
    const field = (label: string) => editor.page.getByLabel(label);
    await editor.page.waitForTimeout(2000);
    const times = [
      await previewTimes(editor, "drop", () => dropOn(editor, photo)),
      await previewTimes(editor, "input", () => field("Contrast").fill("10")),
      await previewTimes(editor, "input", () => field("Byte limit").fill("2048")),
    ];
    await previewTimes(editor, "input", () => field("Byte limit").fill("5120"));
    runs.push([...times, await previewTimes(editor, "click", () => field("Use letters").check())]);
    await editor.kill();
    rmSync(folder, { recursive: true, maxRetries: 5 });
  }
  const rows = ["dropping the file", "contrast", "2,048 bytes", "letters"].map((name, step) => [
    name,
    ...[0, 1].flatMap((which) => {
      const times = runs.map((run) => run[step][which]);
      return [median(times), Math.max(...times)].map(Math.round);
    }),
  ]);
  printTable([["In the window, ms", "first", "at most", "final", "at most"], ...rows]);
}

export async function benchPhotos() {
  const found = benchmarkPhotos();
  if (found.length === 0)
    console.log("Skipped the benchmark's photos: ../shared is not there. A made-up scene stands in.");
  const photos = found.length > 0 ? found : [{ name: "scene.png", bytes: scenePng() }];
  benchLikeness(photos);
  await benchPreviews(photos);
}
