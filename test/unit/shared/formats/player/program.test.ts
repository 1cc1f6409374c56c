import { describe, expect, test } from "vitest";
import { tried } from "../../../../../shared/base/errors.js";
import { upTo } from "../../../../../shared/base/numbers.js";
import type { GivenValues } from "../../../../../shared/base/options.js";
import { comWriter } from "../../../../../shared/formats/player/write.js";
import { blankScreen, differingCells, type Screen } from "../../../../../shared/machine/screen/screen.js";
import { type Drawing, newDocument, newDrawing, TRANSITIONS } from "../../../../../shared/model/document/document.js";
import { flatten, planesOfScreen } from "../../../../../shared/model/document/planes.js";
import { Kaypro } from "../../../../firmware/rig/kaypro.js";
import { smallChanges } from "../../../../support/frame-times.js";
import { randomScreen } from "../../../../support/random.js";
import { benchmarkScreens, hasReference } from "../../../../support/reference.js";

const [BDOS, ORIGIN, RET, READ_KEY] = [5, 0x100, 0xc9, 0xff];
const PROGRAM_AREA = 48 * 1024;

const drawingOf = (screen: Screen, more: Partial<Drawing> = {}) => ({ ...newDrawing(planesOfScreen(screen)), ...more });
const written = (drawings: Drawing[], given: GivenValues = {}) =>
  comWriter.write(newDocument(drawings), given, "A.COM");

/** Runs a program on the board without a ROM, giving it `keys` and then spaces. Returns the screen at each key. */
function play(program: Uint8Array, keys = "") {
  const machine = new Kaypro(new Uint8Array(0));
  const { regs } = machine.cpu;
  const shown: Screen[] = [];
  machine.ram.set(program, ORIGIN);
  machine.ram[BDOS] = RET;
  // As the ROM would clear it.
  machine.video.fill(0x20, 0, 0x800);
  // A scrolled screen, whose cells wrap around the end of video RAM.
  machine.crtc.set([0x07, 0x30, 0x07, 0x30], 12);
  Object.assign(regs, { pc: ORIGIN, sp: 0xf000 });
  while (regs.pc !== 0 && machine.tStateCount < 1e9) {
    if (regs.pc === BDOS && regs.e === READ_KEY) regs.a = keys.charCodeAt(shown.push(machine.screen()) - 1) || 0x20;
    machine.cpu.step();
  }
  expect(regs.pc, "returns to CP/M").toBe(0);
  expect(machine.ram.subarray(PROGRAM_AREA).some(Boolean), "writes above 48 KB").toBe(false);
  return { shown, left: machine.screen() };
}

function expectShown(shown: Screen[], drawings: Drawing[]) {
  expect(shown.map((screen, index) => differingCells(screen, flatten(drawings[index])))).toEqual(
    drawings.map(() => []),
  );
}

const show = (count: number) =>
  upTo(count).map((seed) => drawingOf(randomScreen(seed, 0), { transition: TRANSITIONS[seed % 3] }));

test("the .COM shows all 256 codes with every transition", { tags: "slow" }, () => {
  expectShown(play(written(show(9)).bytes).shown, show(9));
});

test.each(["\x1b", "\x03"])("a looping show starts again until %j", (key) => {
  expectShown(play(written(show(2), { loop: true }).bytes, `  ${key}`).shown, [...show(2), ...show(1)]);
});

test("a splash returns without a key, and says what the prompt will cover", () => {
  const screen = randomScreen(1);
  screen.codes.fill(0x41);
  const { bytes, notices } = written([drawingOf(screen)], { splash: true });
  const { shown, left } = play(bytes);
  expect(shown).toEqual([]);
  expect(differingCells(left, screen)).toEqual([]);
  expect(notices).toEqual([expect.stringContaining("prompt will cover")]);
});

test("a splash that fills the screen gets the advice to turn splash off, which shows every cell", () => {
  const screen = blankScreen();
  screen.codes.fill(0x41);
  const drawings = [drawingOf(screen)];
  expect(written(drawings, { splash: true }).notices).toEqual([expect.stringContaining("(--no-splash)")]);
  const { bytes, notices } = written(drawings, { splash: false });
  expect(notices).toEqual([]);
  expectShown(play(bytes).shown, drawings);
});

test("a screen that repeats the one before costs a few bytes", () => {
  const [drawing] = show(1);
  const twice = written([drawing, drawing]).bytes;
  expect(twice.length - written([drawing]).bytes.length).toBeLessThanOrEqual(10);
  expectShown(play(twice).shown, [drawing, drawing]);
});

test("quick screens, of which only the changes are painted, are exact through two loops", () => {
  const drawings = upTo(6).map((seed) => drawingOf(randomScreen(seed, 0), { seconds: 0.02 }));
  drawings.push(...smallChanges([0.02, 0.02, 0.02]));
  const { shown } = play(written(drawings, { loop: true }).bytes, `${" ".repeat(17)}\x1b`);
  expectShown(shown, [...drawings, ...drawings]);
});

test("a notice names the screens that cannot be drawn in time, and only those", () => {
  const [first, second, third] = smallChanges([0.02, 0.02, 0.02]);
  const drawings = [first, second, drawingOf(randomScreen(1, 0), { seconds: 0.5 }), third];
  expect(written(drawings).notices).toEqual([expect.stringMatching(/^Screen 3 runs late: .* 0\.\d\d s/)]);
});

test("as many quick screens fit as slow ones, since packing for speed gives way", { tags: "slow" }, () => {
  const refusal = (seconds: number | null) =>
    tried(() => written(show(60).map((drawing) => ({ ...drawing, seconds, transition: "cut" })))).error;
  expect(refusal(0.1)).toContain("would fit");
  expect(refusal(0.1)).toBe(refusal(null));
});

test(
  "a show that is too large is refused with the number of screens that fit, and those play",
  { tags: "slow" },
  () => {
    const fits = (count: number) => {
      try {
        return written(show(count)).bytes.length > 0;
      } catch {
        return false;
      }
    };
    const maxScreens = upTo(60).findIndex((count) => !fits(count + 1));
    expect(() => written(show(60))).toThrow(`the first ${maxScreens} screens of 60 would fit`);
    expectShown(play(written(show(maxScreens)).bytes).shown, show(maxScreens));
  },
);

describe.skipIf(!hasReference)("the benchmark", () => {
  test("takes under 3 KB for each screen", () => {
    const sizes = benchmarkScreens().map(({ screen }) => written([drawingOf(screen)]).bytes.length);
    expect(Math.max(...sizes)).toBeLessThan(3000);
  });
});
