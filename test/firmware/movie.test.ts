import { readdirSync, readFileSync } from "node:fs";
import { describe, expect } from "vitest";
import { upTo } from "../../shared/base/numbers.js";
import type { Target } from "../../shared/compiler/targets.js";
import { decodeDocument } from "../../shared/formats/kaypaint/kaypaint.js";
import { movieWriter } from "../../shared/formats/stream/movie.js";
import type { Screen } from "../../shared/machine/screen/screen.js";
import { Audience, benchmarkMovies, framesOf, movieOf, randomMovie } from "../support/movies.js";
import { randomDrawing } from "../support/drawings.js";
import { cellsThatDiffer, firmwareTest } from "./machine.js";
import { MACHINES, type } from "./rig/machines.js";

const T_STATES_A_SECOND = 4e6;

function expectEveryFrame(machine: string, bytes: Uint8Array, frames: readonly Screen[]) {
  const audience = new Audience(frames);
  const { atEnd, atPrompt } = type(machine, bytes, (screen, tStates) =>
    audience.see(screen, tStates / T_STATES_A_SECOND),
  );
  expect(audience.seen.length, machine).toBe(frames.length);
  audience.seen.forEach(({ screen }, index) => expect(cellsThatDiffer(screen, frames[index]), machine).toEqual([]));
  expect(audience.flicker, machine).toBeLessThanOrEqual(120);
  expect(cellsThatDiffer(atEnd, frames.at(-1)), machine).toEqual([]);
  expect(atPrompt.cursor.visible, machine).toBe(true);
  return audience;
}

describe.each([
  { target: "stock" as Target, machines: ["2x", "universal"], lowestCode: 0x20, count: 12 },
  { target: "84" as Target, machines: ["2x"], lowestCode: 0, count: 4 },
  { target: "any" as Target, machines: Object.keys(MACHINES), lowestCode: 0x20, count: 12 },
])(
  "a movie for target $target shows every frame, in order, on $machines",
  ({ target, machines, lowestCode, count }) => {
    firmwareTest.each([
      ...benchmarkMovies().map((movie) => ({ ...movie, repeat: 1 })),
      ...upTo(count).map((seed) => ({
        name: `random movie ${seed}`,
        document: randomMovie(seed, 6, lowestCode),
        repeat: seed % 4 ? 1 : 3,
      })),
    ])("$name", ({ document, repeat }) => {
      const { bytes } = movieWriter.write(document, { target, repeat }, "");
      for (const machine of machines) expectEveryFrame(machine, bytes, framesOf(document, target, repeat));
    });
  },
);

firmwareTest.each(readdirSync("assets/examples"))("the example %s plays twice over on 2x", (name) => {
  const document = decodeDocument(readFileSync(`assets/examples/${name}`));
  const { bytes } = movieWriter.write(document, { repeat: 2, waits: false }, "");
  expectEveryFrame("2x", bytes, framesOf(document, "stock", 2));
});

describe.each(["stock", "any"] as const)("for target %s, the durations are kept on 2x", (target) => {
  const expectKept = (document, repeat = 1) => {
    const { bytes } = movieWriter.write(document, { target, repeat }, "");
    const written = (document.screens.length * repeat - 1) * document.screens[0].seconds;
    const { firstToLast } = expectEveryFrame("2x", bytes, framesOf(document, target, repeat));
    expect(Math.abs(firstToLast / written - 1)).toBeLessThan(0.03);
  };

  firmwareTest.each(benchmarkMovies(2).filter(({ name }) => ["ball", "menu", "sprite"].includes(name)))(
    "in $name",
    ({ document }) => expectKept(document),
  );

  firmwareTest("in a slow show that repeats", () => expectKept(movieOf(upTo(3).map(randomDrawing), 6), 2));
});
