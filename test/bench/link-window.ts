// From a pointer event in the packaged app to the emulated Kaypro's video RAM, with the machine at its real pace.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Editor, launchEditor } from "../desktop/support/editor.js";
import { connectTo, type Kaypro, kayproWithReceiver, plugIn } from "../desktop/support/kaypro.js";
import prepareTestedApp from "../desktop/support/runtime.mjs";
import { median } from "./figures.js";

const STROKES = 100;
const GIVE_UP_MILLISECONDS = 10_000;

/** The time of day at which the cell is first seen to differ. */
async function changeOf(machine: Kaypro, cell: number) {
  const [before, deadline] = [machine.screen().codes[cell], Date.now() + GIVE_UP_MILLISECONDS];
  while (machine.screen().codes[cell] === before) {
    if (Date.now() > deadline) throw new Error(`Cell ${cell} never changed`);
    await sleep(1);
  }
  return Date.now();
}

/** Each stroke is a press and a short drag, and both are timed. */
async function strokeTimes(editor: Editor, machine: Kaypro) {
  const { page } = editor;
  const last = await page.evaluateHandle(() => {
    const last = { time: 0 };
    // The event's own time stamp, so that its wait for a busy window counts.
    const note = ({ timeStamp }: Event) => (last.time = Date.now() - (performance.now() - timeStamp));
    for (const type of ["pointerdown", "pointermove"]) addEventListener(type, note, true);
    return last;
  });
  const times: number[] = [];
  const time = async (cell: number, action: () => Promise<void>) => {
    const [seen] = await Promise.all([changeOf(machine, cell), action()]);
    times.push(seen - (await last.evaluate(({ time }) => time)));
  };
  for (let stroke = 0; stroke < STROKES; stroke++) {
    const [row, column] = [stroke % 25, 4 + 18 * Math.floor(stroke / 25)];
    await editor.moveTo([2 * column, 4 * row]);
    await time(80 * row + column, () => page.mouse.down());
    await time(80 * row + column + 4, () => editor.moveTo([2 * column + 8, 4 * row]));
    await page.mouse.up();
    await sleep(100);
  }
  return times;
}

/** In milliseconds. */
export async function smallChangeFromWindow() {
  await prepareTestedApp();
  const folder = mkdtempSync(join(tmpdir(), "kaypaint-"));
  const editor = await launchEditor(folder);
  const machine = kayproWithReceiver(editor);
  const unplug = await plugIn(machine, editor.file("port"));
  try {
    await connectTo(editor, editor.file("port"));
    const times = await strokeTimes(editor, machine);
    return { median: median(times), worst: Math.max(...times), count: times.length };
  } finally {
    unplug();
    await editor.kill();
    rmSync(folder, { recursive: true, maxRetries: 5 });
  }
}
