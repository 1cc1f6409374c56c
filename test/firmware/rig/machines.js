// The firmware sets the rig knows, and TYPE on each of them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { floppyWith } from "./floppy.js";
import { Kaypro } from "./kaypro.js";

/**
 * With `disk`, real CP/M boots and runs TYPE. Without, bytes go straight to the ROM's console entry.
 * TurboROM's own TYPE strips bit 7 and pauses each page, so there the file is shown with PIP.
 */
export const MACHINES = {
  "2x": { rom: "81-292a.rom", disk: "cpm22g-rom292a.img" },
  universal: { rom: "81-478c.rom", disk: "kaypro10_boot.img" },
  turborom: { rom: "trom34.rom", disk: "k484_turborom_63k_boot.img", show: "PIP CON:=" },
  pro884: { rom: "pro884mx.rom", disk: "cpm22g-rom292a.img" },
  k10: { rom: "81-302c.rom" },
  "k10-early": { rom: "81-188e.rom" },
  kayplus: { rom: "kplus84.rom" },
};

const VIDEO_INIT = 0x06;
const VIDEO_OUT = 0x45;
const [BS, TAB, LF, CR, EOF, DEL] = [8, 9, 10, 13, 0x1a, 0x7f];
const PROMPT = 0x3e;
const booted = new Map();

export function firmware(name) {
  const folder = process.env.KAYPRO_FIRMWARE;
  if (!folder) throw new Error("Set KAYPRO_FIRMWARE to the folder of ROM dumps and boot disks (see docs/testing.md).");
  return Uint8Array.from(readFileSync(join(folder, name)));
}

/** A fresh machine, at the A> prompt if it has a boot disk. */
export function boot(name) {
  if (!booted.has(name)) {
    const { rom, disk } = MACHINES[name];
    const machine = new Kaypro(firmware(rom), disk ? [firmware(disk), floppyWith({})] : []);
    machine.run("", 2e7);
    if (disk) while (!machine.screen().codes.includes(PROMPT)) machine.run("", 2e7);
    else machine.call(VIDEO_INIT);
    booted.set(name, machine);
  }
  return booted.get(name).clone();
}

/** What CP/M 2.2's TYPE hands the ROM: the file up to Ctrl-Z, with tabs expanded by the BDOS column count. */
export function consoleBytes(file) {
  const out = [];
  let column = 0;
  const put = (byte) => {
    out.push(byte);
    if (byte >= 0x20 && byte !== DEL) column = (column + 1) & 0xff;
    else if (byte === LF) column = 0;
    else if (byte === BS && column > 0) column--;
  };
  for (const byte of file) {
    if (byte === EOF) break;
    if (byte !== TAB) put(byte);
    else
      do put(0x20);
      while (column & 7);
  }
  return out;
}

function toRom(machine, bytes) {
  for (const byte of bytes) machine.call(VIDEO_OUT, byte);
}

/** Sends bytes to the ROM's console entry on a cleared screen, as a program that bypasses the BDOS does. */
export function sendRaw(name, bytes) {
  const machine = boot(name);
  toRom(machine, [EOF]);
  const start = machine.tStateCount;
  toRom(machine, bytes);
  return { ...machine.screen(), tStates: machine.tStateCount - start };
}

/** Sent twice, this fills the screen and scrolls it, as earlier work leaves it. */
const CLUTTER = Buffer.from(`${"Earlier output. ".repeat(4)}0123456789abcde\r\n`.repeat(14), "latin1");

/**
 * TYPEs `file` on a cluttered screen. Returns the screen at the end of the file, the screen once the
 * prompt is back, and the CPU T-states (4 MHz) in between; disk and video-chip waits are not counted.
 * `onScreen` is given the screen and the T-states so far, between every two bytes that reach the ROM.
 */
export function type(name, file, onScreen) {
  const machine = boot(name);
  if (!MACHINES[name].disk) {
    toRom(machine, [...CLUTTER, ...CLUTTER]);
    const start = machine.tStateCount;
    for (const byte of consoleBytes(file)) {
      machine.call(VIDEO_OUT, byte);
      onScreen?.(machine.screen(), machine.tStateCount - start);
    }
    const [atEnd, tStates] = [machine.screen(), machine.tStateCount - start];
    toRom(machine, Buffer.from("\r\nA0>"));
    return { atEnd, atPrompt: machine.screen(), tStates };
  }
  machine.disks[1] = floppyWith({ "CLUTTER.TXT": CLUTTER, "SCREEN.TXT": file });
  for (let pass = 0; pass < 2; pass++) machine.run("TYPE B:CLUTTER.TXT\r");
  machine.run(`${MACHINES[name].show ?? "TYPE "}B:SCREEN.TXT`);
  let start;
  const lineEnds = [];
  machine.onConsole = (byte) => {
    if (start !== undefined) onScreen?.(machine.screen(), machine.tStateCount - start);
    if (byte === LF) start ??= machine.tStateCount;
    if (byte === CR) lineEnds.push({ screen: machine.screen(), at: machine.tStateCount });
  };
  if (!machine.run("\r")) throw new Error(`${name} never came back to the prompt`);
  // PIP leaves by a warm boot, which prints one line more before the prompt.
  const end = lineEnds.at(MACHINES[name].show ? -2 : -1);
  return { atEnd: end.screen, atPrompt: machine.screen(), tStates: end.at - start };
}

/** Runs a CP/M program on a cluttered screen. Returns the screen each time it waits: first, then after each key. */
export function runProgram(name, program, keys = "") {
  const machine = boot(name);
  machine.disks[1] = floppyWith({ "CLUTTER.TXT": CLUTTER, "PROGRAM.COM": program });
  for (let pass = 0; pass < 2; pass++) machine.run("TYPE B:CLUTTER.TXT\r");
  return ["B:PROGRAM\r", ...keys].map((text) => {
    if (!machine.run(text)) throw new Error(`${name} never waited for a key`);
    return machine.screen();
  });
}
