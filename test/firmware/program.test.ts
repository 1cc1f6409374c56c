import { describe, expect } from "vitest";
import { upTo } from "../../shared/base/numbers.js";
import type { GivenValues } from "../../shared/base/options.js";
import { comWriter, hexWriter } from "../../shared/formats/player/write.js";
import { cellAt, CELLS, rowOf } from "../../shared/machine/screen/geometry.js";
import { blankScreen } from "../../shared/machine/screen/screen.js";
import { type Drawing, newDocument, newDrawing, TRANSITIONS } from "../../shared/model/document/document.js";
import { flatten, planesOfScreen } from "../../shared/model/document/planes.js";
import { randomScreen } from "../support/random.js";
import { benchmarkScreens, hasReference } from "../support/reference.js";
import { cellsThatDiffer, firmwareTest } from "./machine.js";
import { Kaypro } from "./rig/kaypro.js";
import { runProgram } from "./rig/machines.js";
import { enter, fileOnB, type Machine, machineWith, textOn } from "./session.js";

const T_STATES_A_SECOND = 4e6;
/** CP/M lies on both sides of a floppy's directory. */
const SYSTEM_AREAS = [
  [0, 0x1400],
  [0x1c00, 0x2400],
];

const drawing = (seed: number, more: Partial<Drawing> = {}): Drawing => ({
  ...newDrawing(planesOfScreen(randomScreen(seed, 0))),
  ...more,
});
const program = (drawings: Drawing[], given: GivenValues = {}) =>
  comWriter.write(newDocument(drawings), given, "SHOW.COM").bytes;
const loaded = (name: string, drawings: Drawing[], given?: GivenValues) =>
  machineWith({ "SHOW.COM": program(drawings, given) }, name);

function expectCleanPrompt(machine: Machine) {
  expect(textOn(machine).trim()).toMatch(/^B0?>$/);
  expect(machine.screen().attributes).toEqual(new Uint8Array(CELLS));
  expect(machine.screen().cursor.visible).toBe(true);
  enter(machine, "DIR\r");
  expect(textOn(machine)).toMatch(/SHOW +\.?COM/);
}

describe.each(["2x", "universal", "turborom", "pro884"])("the .COM on %s", (name) => {
  firmwareTest.each(upTo(9))("shows random screen %i of all 256 codes after scrolling, without a cursor", (seed) => {
    const picture = drawing(seed, { transition: TRANSITIONS[seed % 3] });
    const [shown] = runProgram(name, program([picture]));
    expect(cellsThatDiffer(shown, flatten(picture))).toEqual([]);
    expect(shown.cursor.visible).toBe(false);
  });

  firmwareTest("steps through three screens and leaves a clean, working prompt", () => {
    const drawings = TRANSITIONS.map((transition, index) => drawing(20 + index, { transition }));
    const machine = loaded(name, drawings);
    ["SHOW\r", " ", "x"].forEach((keys, index) =>
      expect(cellsThatDiffer(enter(machine, keys), flatten(drawings[index]))).toEqual([]),
    );
    enter(machine, "\r");
    expectCleanPrompt(machine);
  });

  firmwareTest.each(["\x1b", "\x03"])("loops until %j", (key) => {
    const drawings = [drawing(1), drawing(2)];
    const machine = loaded(name, drawings, { loop: true });
    expect(cellsThatDiffer(enter(machine, "SHOW\r", " ", " "), flatten(drawings[0]))).toEqual([]);
    enter(machine, key);
    expectCleanPrompt(machine);
  });

  firmwareTest("as a splash returns at once, and the picture later scrolls and clears without a trace", () => {
    const screen = blankScreen();
    screen.codes.fill(0x01, 0, cellAt(10, 0));
    screen.attributes.fill(0x0f, 0, cellAt(10, 0));
    const machine = loaded(name, [newDrawing(planesOfScreen(screen))], { splash: true });
    const after = enter(machine, "SHOW\r");
    expect(new Set(cellsThatDiffer(after, screen).map(rowOf))).toEqual(new Set([10]));
    expect(after.cursor).toMatchObject({ row: 10, visible: true });
    expect(enter(machine, ...Array<string>(30).fill("NOTHING\r")).attributes).toEqual(new Uint8Array(CELLS));
  });

  firmwareTest("holds a screen for its time, within 2%", () => {
    const timeOf = (seconds: number) => {
      const machine = loaded(name, [drawing(1, { seconds }), drawing(2)]);
      const start = machine.tStateCount;
      expect(cellsThatDiffer(enter(machine, "SHOW\r"), flatten(drawing(2)))).toEqual([]);
      return (machine.tStateCount - start) / T_STATES_A_SECOND;
    };
    expect(Math.abs(timeOf(3.5) - timeOf(0.5) - 3)).toBeLessThan(0.06);
  });
});

firmwareTest("Esc leaves in the middle of a long wait", () => {
  const machine = loaded("2x", [drawing(1, { seconds: 3600 }), drawing(2)]);
  expect(machine.run("SHOW\r", 5 * T_STATES_A_SECOND)).toBe(false);
  machine.keyDelay = 0;
  expect(machine.run("\x1b", 2 * T_STATES_A_SECOND)).toBe(true);
  machine.keyDelay = 40;
  expectCleanPrompt(machine);
});

firmwareTest("the largest show that is accepted runs to its last screen", () => {
  const drawings = upTo(60).map((seed) => drawing(seed));
  let fitting = 0;
  try {
    program(drawings);
  } catch (error) {
    fitting = Number(/first (\d+) screens/.exec(String(error))?.[1]);
  }
  const machine = loaded("universal", drawings.slice(0, fitting));
  const last = enter(machine, "SHOW\r", ...Array<string>(fitting - 1).fill(" "));
  expect(cellsThatDiffer(last, flatten(drawings[fitting - 1]))).toEqual([]);
  enter(machine, " ");
  expectCleanPrompt(machine);
});

describe.skipIf(!hasReference)("the benchmark", () => {
  firmwareTest("plays as one show", () => {
    const screens = benchmarkScreens().map(({ screen }) => screen);
    const show = program(screens.map((screen) => newDrawing(planesOfScreen(screen))));
    runProgram("2x", show, " ".repeat(screens.length - 1)).forEach((shown, index) =>
      expect(cellsThatDiffer(shown, screens[index])).toEqual([]),
    );
  });
});

firmwareTest("LOAD turns the .HEX into the working .COM", () => {
  const drawings = [drawing(3)];
  const machine = machineWith({ "SHOW.HEX": hexWriter.write(newDocument(drawings), {}, "SHOW.HEX").bytes });
  enter(machine, "A:LOAD SHOW\r");
  expect(fileOnB(machine, "SHOW.COM").subarray(0, program(drawings).length)).toEqual(program(drawings));
  expect(cellsThatDiffer(enter(machine, "SHOW\r"), flatten(drawings[0]))).toEqual([]);
});

firmwareTest.each([
  ["2x", "COPY", ["O", "S", "\r", "SHOW\r"]],
  ["turborom", "TURBOCFG", ["1", "B", "5", "8", "SHOW\r", "0", "2", "B"]],
])("a splash comes up at boot on %s, once %s has named it", (name, installer, answers) => {
  const screen = blankScreen();
  screen.codes.fill(0xe6, 0, cellAt(10, 0));
  const machine = loaded(name, [newDrawing(planesOfScreen(screen))], { splash: true });
  for (const [from, to] of SYSTEM_AREAS) machine.disks[1].set(machine.disks[0].subarray(from, to), from);
  enter(machine, `A:${installer}\r`, ...answers);
  const restarted = new Kaypro(machine.rom, [machine.disks[1]]);
  for (let second = 0; second < 10; second++) restarted.run("", T_STATES_A_SECOND);
  expect(new Set(cellsThatDiffer(restarted.screen(), screen).map(rowOf))).toEqual(new Set([10]));
});
