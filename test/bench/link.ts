// The live link, from outside: the built command line, a pseudo-terminal, and the emulated Kaypro at its real pace.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { concatBytes } from "../../shared/base/bytes.js";
import { upTo } from "../../shared/base/numbers.js";
import { decodeDocument, encodeDocument } from "../../shared/formats/kaypaint/kaypaint.js";
import { copyScreen, differingCells, type Screen } from "../../shared/machine/screen/screen.js";
import { newDrawing } from "../../shared/model/document/document.js";
import { flatten, planesOfScreen } from "../../shared/model/document/planes.js";
import { packetBytes } from "../../shared/output/serial/live/packet.js";
import { receiverFile } from "../../shared/output/serial/live/receiver.js";
import { type Kaypro, kayproRunning, plugIn } from "../desktop/support/kaypro.js";
import { noiseScreen } from "../support/random.js";
import { cleanWire, setWire, slowVideoChip } from "../support/wires.js";
import { median, printTable } from "./figures.js";
import { smallChangeFromWindow } from "./link-window.js";

const CLI = resolve("out/node/kaypaint.js");
const GIVE_UP_MILLISECONDS = 20_000;

interface Desk {
  machine: Kaypro;
  path: (name: string) => string;
}

/** The wall clock, which is never behind the machine's. */
async function millisecondsUntilShown(machine: Kaypro, screen: Screen, start = performance.now()) {
  while (differingCells(machine.screen(), screen).length > 0) {
    if (performance.now() - start > GIVE_UP_MILLISECONDS) throw new Error("The picture never arrived");
    await sleep(2);
  }
  return performance.now() - start;
}

const link = ({ path }: Desk, file: string, ...more: string[]) =>
  spawn(process.execPath, [CLI, "link", path(file), "--port", path("port"), ...more], { stdio: "ignore" });

async function wholeScreens(desk: Desk) {
  const times = [];
  for (const screen of upTo(5).map(noiseScreen)) {
    writeFileSync(desk.path("noise.vram"), concatBytes(screen.codes, screen.attributes));
    const start = performance.now();
    const ended = once(link(desk, "noise.vram"), "exit");
    times.push(await millisecondsUntilShown(desk.machine, screen, start));
    await ended;
  }
  return times;
}

/** Saves the example show with three more letters on its first screen each time. `beforeSave` may spoil the line. */
async function savedChanges(desk: Desk, beforeSave: (round: number) => void = () => {}) {
  const show = decodeDocument(readFileSync("assets/examples/show.kaypaint"));
  const screen = copyScreen(flatten(show.screens[0]));
  const document = () => encodeDocument({ ...show, screens: show.screens.with(0, newDrawing(planesOfScreen(screen))) });
  writeFileSync(desk.path("show.kaypaint"), document());
  const watching = link(desk, "show.kaypaint", "--watch");
  const times = [];
  try {
    await millisecondsUntilShown(desk.machine, screen);
    for (const round of upTo(20)) {
      screen.codes.set([0x41, 0x42, 0x43], 90 * round);
      const bytes = document();
      await sleep(200 + 7 * round);
      beforeSave(round);
      writeFileSync(desk.path("show.kaypaint"), bytes);
      times.push(await millisecondsUntilShown(desk.machine, screen));
    }
  } finally {
    watching.kill("SIGINT");
    await once(watching, "exit");
    setWire(desk.machine, cleanWire);
  }
  return times;
}

/** Spoils, once, the byte that comes so many after a packet's start. */
function spoilInPacket(offset: number) {
  let sinceStart = 0;
  let isSpent = false;
  return (byte: number, direction: string) => {
    if (direction === "out" || isSpent) return [byte];
    sinceStart = byte === packetBytes(0, 0)[0] ? 0 : sinceStart + 1;
    isSpent = sinceStart === offset;
    return [isSpent ? byte ^ 0x10 : byte];
  };
}

const figures = (times: number[]) => ({ median: median(times), worst: Math.max(...times), count: times.length });

export async function benchLink() {
  spawnSync(process.execPath, ["main/build/ensure.mjs", "build"], { stdio: "inherit" });
  const rows = { "A small change, from the window": await smallChangeFromWindow() };
  const folder = mkdtempSync(join(tmpdir(), "kaypaint-"));
  const desk = { machine: kayproRunning(receiverFile("19200").bytes), path: (name: string) => join(folder, name) };
  slowVideoChip(desk.machine);
  const unplug = await plugIn(desk.machine, desk.path("port"));
  // The last bytes of a packet of three letters. The link's check that the receiver is there is shorter.
  const spoil = (round: number) => setWire(desk.machine, spoilInPacket(8 + (round % 6)));
  try {
    Object.assign(rows, {
      "The same, from a saved file with --watch": figures(await savedChanges(desk)),
      "A screen of random cells, with the start": figures(await wholeScreens(desk)),
      "A saved change that has a byte spoilt": figures(await savedChanges(desk, spoil)),
    });
  } finally {
    unplug();
    rmSync(folder, { recursive: true });
  }
  printTable(
    [
      [`19200 baud, ${process.env.KAYPRO_FIRMWARE ? "2X firmware" : "no firmware"}`, "median, ms", "worst, ms", "runs"],
      ...Object.entries(rows).map(([name, { median, worst, count }]) => [
        name,
        Math.round(median),
        Math.round(worst),
        count,
      ]),
    ],
    42,
  );
}
