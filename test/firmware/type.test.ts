import { readdirSync, readFileSync } from "node:fs";
import { describe, expect } from "vitest";
import { upTo } from "../../shared/base/numbers.js";
import { compile, type Compiled } from "../../shared/compiler/compile.js";
import { streamCost } from "../../shared/compiler/estimate.js";
import { parkingFor } from "../../shared/compiler/parking.js";
import { encodePlainly } from "../../shared/compiler/plain.js";
import type { Target } from "../../shared/compiler/targets.js";
import { decodeDocument } from "../../shared/formats/kaypaint/kaypaint.js";
import { openFile } from "../../shared/formats/open.js";
import { FOOTPRINT_WEIGHTS, ONE_CELL, seenLight } from "../../shared/generators/image-import/photo/eye.js";
import { PHOTO_LETTERS } from "../../shared/generators/image-import/photo/looks.js";
import { BUILT_IN_FONT } from "../../shared/machine/screen/font.js";
import { cellAt } from "../../shared/machine/screen/geometry.js";
import type { Screen } from "../../shared/machine/screen/screen.js";
import { flatten } from "../../shared/model/document/planes.js";
import { ownDrawings, randomDrawing } from "../support/drawings.js";
import { benchmarkPhotos, scenePng } from "../support/likeness.js";
import {
  caption,
  inverted,
  lightAndDark,
  lineDrawings,
  randomLines,
  screenOfLines,
  solidBox,
} from "../support/line-drawings.js";
import { randomScreen } from "../support/random.js";
import { benchmarkScreens, hasReference } from "../support/reference.js";
import { cellsThatDiffer, firmwareTest } from "./machine.js";
import { boot, firmware, MACHINES, type } from "./rig/machines.js";

const T_STATES_A_SECOND = 4e6;

/** Returns the T-states that it took. */
function expectExact(machine: string, { bytes, screen, promptRow, notices }: Compiled) {
  expect(notices.join()).not.toContain("failed its check");
  const { atEnd, atPrompt, tStates } = type(machine, bytes);
  expect(cellsThatDiffer(atEnd, screen), machine).toEqual([]);
  // After PIP, the warm boot prints a line of its own.
  if (MACHINES[machine].show) return tStates;
  const promptCells = upTo(3).map((column) => cellAt(promptRow, column));
  const spoilt = cellsThatDiffer(atPrompt, screen).filter((cell) => !promptCells.includes(cell));
  expect(spoilt, machine).toEqual([]);
  expect(atPrompt.cursor, machine).toEqual({
    row: promptRow,
    column: 3,
    visible: boot(machine).screen().cursor.visible,
  });
  expect(promptCells.map((cell) => atPrompt.attributes[cell])).toEqual([0, 0, 0]);
  return tStates;
}

function seededScreens(name: string, count: number, screenOf: (seed: number) => Screen) {
  return upTo(count).map((seed) => ({
    name: `${name} ${seed}`,
    screen: screenOf(seed),
    prompt: seed % 5 ? "below" : "status-line",
  }));
}

describe.each([
  { target: "stock" as Target, machines: ["2x", "universal"], lowestCode: 0x20, count: 50 },
  { target: "84" as Target, machines: ["2x"], lowestCode: 0, count: 10 },
  { target: "any" as Target, machines: Object.keys(MACHINES), lowestCode: 0x20, count: 20 },
])("target $target is exact on $machines, and the prompt changes only its own cells", (promise) => {
  const { target, machines, lowestCode, count } = promise;
  firmwareTest.each([
    ...benchmarkScreens(),
    ...ownDrawings(),
    ...seededScreens("random screen", count, (seed) => randomScreen(seed, lowestCode)),
    ...seededScreens("tool drawing", count / 2, randomDrawing),
  ])("$name", ({ screen, prompt }) => {
    const compiled = compile(screen, { target, prompt });
    for (const machine of machines) {
      const seconds = expectExact(machine, compiled) / T_STATES_A_SECOND;
      if (machine === "2x") expect(Math.abs(streamCost(compiled.bytes).machineSeconds / seconds - 1)).toBeLessThan(0.1);
    }
  });

  firmwareTest.each(seededScreens("tool drawing", 5, randomDrawing))("$name, with quick effort", ({ screen }) => {
    const compiled = compile(screen, { target, effort: "quick" });
    for (const machine of machines) expectExact(machine, compiled);
  });
});

firmwareTest.each([
  ...lineDrawings(1),
  { name: "lines that end off the screen", lines: randomLines(1, 60, { width: 224, height: 224 }) },
  { name: "lines under a caption", lines: lightAndDark(1, 40), ground: caption(11, 20, "Across the middle") },
  { name: "dark lines on lit ground", lines: inverted(lightAndDark(1, 40, 9)), ground: solidBox(0, 0, 23, 80) },
])("the line drawing $name is exact on 2x and universal, with hints and without", ({ lines, ground }) => {
  for (const hints of [lines, []]) {
    const compiled = compile(screenOfLines(lines, ground), {}, hints);
    for (const machine of ["2x", "universal"]) expectExact(machine, compiled);
  }
});

firmwareTest.each(readdirSync("assets/examples"))("the example %s is exact on 2x and universal", (name) => {
  for (const drawing of decodeDocument(readFileSync(`assets/examples/${name}`)).screens) {
    const compiled = compile(flatten(drawing));
    for (const machine of ["2x", "universal"]) expectExact(machine, compiled);
  }
});

describe.each([{ name: "scene.png", bytes: scenePng() }, ...benchmarkPhotos()])("the photo $name", (file) => {
  firmwareTest.each([
    [{}, "stock", ["2x", "universal"]],
    [{ maxBytes: 1200 }, "stock", ["2x", "universal"]],
    [{ letters: true }, "any", Object.keys(MACHINES)],
  ])("with %j is exact for %s", (given, target, machines) => {
    const screen = flatten(openFile(file, given).document.screens[0]);
    const compiled = compile(screen, { target });
    expect(compiled.changedCells).toEqual([]);
    for (const machine of machines) expectExact(machine, compiled);
  });
});

firmwareTest("each letter of a photo looks nearly the same in the machine's character ROM as in our font", () => {
  const seenIn = (font: Uint8Array, letter: string) => {
    const rows = font.subarray(16 * letter.charCodeAt(0));
    const dots = new Float32Array(128).map((_, dot) => (rows[dot >> 3] >> (7 - (dot & 7))) & 1);
    return seenLight(dots, ONE_CELL, 1);
  };
  const differs = (letter: string) => {
    const [ours, theirs] = [BUILT_IN_FONT, firmware("81-235.rom")].map((font) => seenIn(font, letter));
    return ours.reduce((sum, light, at) => sum + FOOTPRINT_WEIGHTS[at] * (light - theirs[at]) ** 2, 0) > 0.0025;
  };
  expect([...PHOTO_LETTERS, "~"].filter(differs)).toEqual(["~"]);
});

describe.skipIf(!hasReference)("over the benchmark", () => {
  firmwareTest("TYPE on 2x takes fewer T-states than for a row dump", () => {
    let [compiled, dumped] = [0, 0];
    for (const subject of benchmarkScreens()) {
      const { bytes, screen } = compile(subject.screen);
      compiled += type("2x", bytes).tStates;
      dumped += type("2x", Uint8Array.of(...encodePlainly(screen, parkingFor(screen, "below").row), 0x1a)).tStates;
    }
    console.log(`T-states over the benchmark: ${compiled} compiled, ${dumped} as row dumps`);
    expect(compiled).toBeLessThan(dumped);
  });
});
