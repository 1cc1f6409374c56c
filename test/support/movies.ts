// Movies to test with, and an audience that checks what is seen of them.
import { upTo } from "../../shared/base/numbers.js";
import { fitToTarget, type Target } from "../../shared/compiler/targets.js";
import { decodeDocument } from "../../shared/formats/kaypaint/kaypaint.js";
import { firmwareLine } from "../../shared/machine/screen/firmware-line.js";
import { cellAt, CELLS, COLUMNS } from "../../shared/machine/screen/geometry.js";
import { blankScreen, copyScreen, lookAt, type Screen } from "../../shared/machine/screen/screen.js";
import { typeFile } from "../../shared/machine/terminal/cpm.js";
import { setFirmwarePixel } from "../../shared/machine/terminal/pixel-command.js";
import { Stopwatch } from "../../shared/machine/terminal/stopwatch.js";
import { Terminal } from "../../shared/machine/terminal/terminal.js";
import { type Document, newDocument, newDrawing } from "../../shared/model/document/document.js";
import { flatten, planesOfScreen } from "../../shared/model/document/planes.js";
import { movies } from "./benchmark-movies.js";
import { randomDrawing } from "./drawings.js";
import { randomScreen, seeded } from "./random.js";

/** For seed 1: a shortest path over the cells that change, with no lines, pixel commands, tabs, scrolling or waits. */
export const DELTA_PASS = {
  ball: 2590,
  cube: 10980,
  credits: 21311,
  skyline: 5148,
  sprite: 4651,
  blobs: 9408,
  menu: 1548,
};

export function benchmarkMovies(seed = 1) {
  return Object.entries(movies(seed)).map(([name, stored]) => ({
    name,
    document: decodeDocument(Buffer.from(JSON.stringify(stored))),
  }));
}

/** The first screens of one of them. */
export function benchmarkMovie(name: string, length = 24) {
  const document = decodeDocument(Buffer.from(JSON.stringify(movies()[name])));
  return { ...document, screens: document.screens.slice(0, length) };
}

export function movieOf(screens: readonly Screen[], seconds: number | null = 0.25) {
  return newDocument(screens.map((screen) => ({ ...newDrawing(planesOfScreen(screen)), seconds })));
}

function copyCells(to: Screen, at: number, from: Screen, start: number, count: number) {
  to.codes.set(from.codes.subarray(start, start + count), at);
  to.attributes.set(from.attributes.subarray(start, start + count), at);
}

/** The screen after one of the things that happen in animations, mostly at the edges where firmware differs. */
export function randomChange(screen: Screen, seed: number, lowestCode = 0x20) {
  const random = seeded(seed);
  const next = copyScreen(screen);
  const other = [blankScreen, () => randomDrawing(seed), () => randomScreen(seed, lowestCode)][random(3)]();
  const [top, bottom] = [random(2) * random(20), 24 - random(3) - random(2) * random(3)];
  const rows = upTo(Math.max(0, bottom - top + 1)).map((step) => top + step);
  const changes = [
    () => {
      const distance = [1, -1, 2, -3][random(4)];
      for (const row of rows)
        if (rows.includes(row + distance)) copyCells(next, cellAt(row, 0), screen, cellAt(row + distance, 0), COLUMNS);
        else copyCells(next, cellAt(row, 0), other, cellAt(row, 0), COLUMNS);
    },
    () => {
      const distance = 1 + random(4);
      for (const row of rows) copyCells(next, cellAt(row, 0), screen, cellAt(row, distance), COLUMNS - distance);
    },
    () => {
      const start = random(CELLS);
      copyCells(next, start, other, start, Math.min(CELLS - start, random(2) ? CELLS : random(200)));
    },
    () => {
      for (const cell of [0, 79, cellAt(22, 79), cellAt(23, 0), cellAt(23, 79), cellAt(24, 0), CELLS - 1])
        if (random(2))
          [next.codes[cell], next.attributes[cell]] = [0x20 + random(2) * random(0xe0), random(2) * random(16)];
    },
    () => {
      const point = () => ({ x: random(160), y: random(100) });
      for (const lit of upTo(1 + random(8)).map(() => random(3) > 0))
        firmwareLine(point(), point(), (x, y) => setFirmwarePixel(next, x, y, lit));
    },
    () => copyCells(next, 0, other, 0, CELLS),
  ];
  for (let count = random(3); count >= 0; count--) changes[random(changes.length)]();
  return next;
}

export function randomMovie(seed: number, length = 6, lowestCode = 0x20) {
  const screens = [seed % 2 ? randomDrawing(seed) : randomScreen(seed, lowestCode)];
  while (screens.length < length) screens.push(randomChange(screens.at(-1), 100 * seed + screens.length, lowestCode));
  return movieOf(screens, [0.02, 0.3, 1.5][seed % 3]);
}

export function framesOf({ screens }: Document, target: Target = "stock", repeat = 1) {
  const once = screens.map((drawing) => fitToTarget(flatten(drawing), target).screen);
  return upTo(repeat).flatMap(() => once);
}

/** Is shown the screen after every byte, and notes each frame when it is whole. */
export class Audience {
  readonly seen: { screen: Screen; seconds: number }[] = [];
  /** The most cells that were wrong at once, of those that the frames before and after agree on. */
  flicker = 0;
  readonly #looks: number[][];

  constructor(frames: readonly Screen[]) {
    this.#looks = frames.map((frame) => upTo(CELLS).map((cell) => lookAt(frame, cell)));
  }

  see(screen: Screen, seconds: number) {
    const next = this.seen.length;
    const [before, after] = [this.#looks[next - 1], this.#looks[next]];
    if (!after) return;
    let [wrong, disturbed] = [0, 0];
    for (let cell = 0; cell < CELLS; cell++) {
      if (lookAt(screen, cell) === after[cell]) continue;
      wrong++;
      if (before?.[cell] === after[cell]) disturbed++;
    }
    this.flicker = Math.max(this.flicker, disturbed);
    if (wrong > 0) return;
    this.seen.push({ screen: copyScreen(screen), seconds });
    this.see(screen, seconds);
  }

  get firstToLast() {
    return this.seen.at(-1).seconds - this.seen[0].seconds;
  }
}

/** Plays a movie on the terminal model, over earlier clutter. */
export function watch(file: Uint8Array, frames: readonly Screen[]) {
  const terminal = new Terminal("2x", randomScreen(1));
  const [audience, stopwatch] = [new Audience(frames), new Stopwatch(terminal)];
  typeFile(file, terminal, (command, offset) => {
    stopwatch.count(command, offset);
    audience.see(terminal.screen, stopwatch.seconds);
  });
  return { audience, terminal, seconds: stopwatch.seconds };
}
