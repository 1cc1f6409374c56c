// Each test starts at the machine's boot speed, and types what our printed instructions say.
import { describe, expect } from "vitest";
import { nodeDriver } from "../../main/serial/driver.js";
import { sendFile } from "../../shared/output/serial/send-file.js";
import { latin1Bytes, RECORD_BYTES } from "../../shared/base/bytes.js";
import { resolveOptions } from "../../shared/base/options.js";
import { whatToType } from "../../shared/output/serial/instructions.js";
import type { SerialLine } from "../../shared/output/serial/line.js";
import { payloadOf, type Protocol, sendOptions, sendOver } from "../../shared/output/serial/send.js";
import { randomBytes } from "../support/random.js";
import { installed } from "../support/tools.js";
import { lineTo, pseudoTerminalTo, T_STATES_A_MILLISECOND } from "./cable.js";
import { firmwareTest } from "./machine.js";
import { floppyWith } from "./rig/floppy.js";
import { Kaypro } from "./rig/kaypro.js";
import { firmware, MACHINES } from "./rig/machines.js";
import { enter, fileOnB, filesFromArchive, filesFromDisk, type Machine, machineWith, testWith } from "./session.js";

const SECOND = 1000 * T_STATES_A_MILLISECOND;

/** The rig's disk takes no time. This gives it a second to start, and a whole turn for every sector. */
function slowTheDisk(machine: Machine) {
  const writePort = machine.writePort.bind(machine);
  let stopsAt = 0;
  machine.writePort = (address, value) => {
    const isSectorCommand = (address & 0xff) === 0x10 && (value & 0xc0) === 0x80;
    if (isSectorCommand) {
      machine.tStateCount += (machine.tStateCount > stopsAt ? 1.2 : 0.2) * SECOND;
      stopsAt = machine.tStateCount + 2 * SECOND;
    }
    writePort(address, value);
  };
}

/** Types for a program that never idles, and gives it time. */
function typeThenWait(machine: Machine, text: string, seconds: number) {
  machine.keyDelay = 0;
  machine.keys.push(...latin1Bytes(text));
  machine.runUntil(machine.tStateCount + seconds * SECOND);
}

/** The commands that end the steps, as the user would type them. */
function commandsIn(steps: string[]) {
  return steps.flatMap((step) => /: ([A-Z]+ [A-Z]\S*)$/.exec(step)?.[1].concat("\r") ?? []);
}

async function send(line: SerialLine, name: string, bytes: Uint8Array, protocol: Protocol, baud: number) {
  const settings = resolveOptions(sendOptions, { protocol, baud, wait: 15 });
  const start = line.now();
  const outcome = { startedAfter: Infinity, retries: 0 };
  const warnings = await sendOver(line, payloadOf({ name, bytes }, protocol), settings, ({ stage, retries }) => {
    if (stage === "sending") outcome.startedAfter = Math.min(outcome.startedAfter, line.now() - start);
    outcome.retries = retries;
  });
  expect(warnings).toEqual([]);
  return outcome;
}

/** TurboROM's disk lacks BAUDM and LOAD, and under its QDOS PIP cannot read a device. So that ROM boots CP/M 2.2G. */
function withKayproTools(name: "2x" | "universal" | "turborom") {
  const { disk } = MACHINES[name === "turborom" ? "2x" : name];
  const tools = floppyWith(filesFromDisk(disk, "PIP.COM", "LOAD.COM", "BAUDM.COM", "BAUDP.COM"));
  const machine = new Kaypro(firmware(MACHINES[name].rom), [firmware(disk), tools]);
  machine.runUntil(5 * SECOND);
  enter(machine, "B:\r");
  return machine;
}

describe.each(["2x", "universal", "turborom"] as const)("PIP and LOAD on %s", (name) => {
  async function receive(protocol: Protocol, file: string, bytes: Uint8Array, baud: number, setsSpeed = true) {
    const machine = withKayproTools(name);
    const steps = whatToType(protocol, file, baud);
    const [, usualPort, turboPort, turboProgram] = /serial (\w+) port.*serial (\w+) port instead, and (\w+)/.exec(
      steps[0],
    )!;
    const [, usualProgram, letter] = /type (\w+) and press (\w)/.exec(steps[1])!;
    const [port, program] = name === "turborom" ? [turboPort, turboProgram] : [usualPort, usualProgram];
    const [pip, ...afterwards] = commandsIn(steps);
    const line = lineTo(machine, port as "data" | "printer", baud);
    if (setsSpeed) enter(machine, `${program}\r`, letter);
    machine.run(pip, 3 * SECOND);
    slowTheDisk(machine);
    await send(line, file, bytes, protocol, baud);
    if (machine.run("", 30 * SECOND)) enter(machine, ...afterwards);
    return fileOnB(machine, file);
  }

  firmwareTest.each([
    ["KPLINK.COM", 10, 1200],
    ["HOUSE.TXT", 10, 19200],
    ["LONG.COM", 60, 9600],
  ])("receive %s of %i records at %i baud", async (file, records, baud) => {
    const bytes = randomBytes(records * RECORD_BYTES);
    expect(await receive("hex", file, bytes, baud)).toEqual(bytes);
  });

  firmwareTest("receive nothing if the speed is left as it booted", async () => {
    expect(await receive("hex", "SHOW.COM", randomBytes(RECORD_BYTES), 9600, false)).toHaveLength(0);
  });

  firmwareTest("receive raw text, without bit 7", async () => {
    const text = "Plain".repeat(100);
    const received = await receive("raw", "NOTE.TXT", latin1Bytes(`${text}\xc1\x1a`), 4800);
    expect(received.subarray(0, 502)).toEqual(latin1Bytes(`${text}A\x1a`));
  });
});

const fromLibrary = (library: string, member: string) => filesFromArchive(firmware(library), member)[member];
const fromBootDisk = (name: string) => filesFromDisk("kaypro10_boot.img", name)[name];

/** MEX comes without a Kaypro's ports, so this adds them as an owner would. */
function mexForKaypro() {
  const machine = machineWith({
    "MEX.COM": fromLibrary("MEX114.LBR", "MEX114.COM"),
    "KP.ASM": firmware("MXO-KP43.ASM"),
  });
  enter(machine, "A:ASM KP.BBZ\r", "A:MLOAD MEXKP.COM=MEX.COM,KP\r");
  return fileOnB(machine, "MEXKP.COM");
}

const MODEM_PROGRAMS = {
  IMP: () => fromLibrary("KPIMP245.LBR", "KPIMP245.COM"),
  MDM740: () => fromLibrary("MDM740KP.LBR", "MDM740.COM"),
  KMDM795: () => fromLibrary("KMDM795.LBR", "KMDM795.COM"),
  MEX: mexForKaypro,
  MOD7: () => fromBootDisk("MOD7.COM"),
  MDM1200: () => fromBootDisk("MDM1200.COM"),
};
type ModemProgram = keyof typeof MODEM_PROGRAMS;

const withLibrary = (library: string) => testWith(library, installed("unar"));

/** A machine with a modem program at its prompt. `before` is typed at CP/M's. */
function running(program: ModemProgram, name: string, ...before: string[]) {
  const machine = machineWith({ "MODEM.COM": MODEM_PROGRAMS[program]() }, name);
  enter(machine, ...before);
  typeThenWait(machine, "MODEM\r", 2);
  return machine;
}

/** Sets the speed as the instructions say for this program, if they do, and types the command to receive. */
function startDownload(machine: Machine, program: ModemProgram, baud: number) {
  const steps = whatToType("xmodem", "SHOW.COM", baud);
  const keys = new RegExp(`In [\\w ]*${program}[\\w ]*, type ([\\w ]+)\\.`).exec(steps.join(" "))?.[1];
  for (const text of keys?.split(" and then ") ?? []) typeThenWait(machine, `${text}\r`, 0.5);
  const line = lineTo(machine, "data", baud);
  typeThenWait(machine, commandsIn(steps)[0], 0);
  return line;
}

async function expectDownload(machine: Machine, line: SerialLine, baud: number, records = 8) {
  const bytes = randomBytes(records * RECORD_BYTES);
  const outcome = await send(line, "SHOW.COM", bytes, "xmodem", baud);
  await line.pause(records > 8 ? 20_000 : 2000);
  expect(fileOnB(machine, "SHOW.COM")).toEqual(bytes);
  return outcome;
}

describe.each([
  ["IMP", withLibrary("KPIMP245.LBR"), [300, 1200, 2400, 9600]],
  ["MDM740", withLibrary("MDM740KP.LBR"), [300, 600, 1200, 9600]],
  ["MEX", testWith("MXO-KP43.ASM", installed("unar")), [4800]],
  ["MOD7", firmwareTest, [300]],
  ["MDM1200", firmwareTest, [1200]],
] as const)("%s", (program, modemTest, speeds) => {
  modemTest.each(speeds)("starts at once at %i baud, and needs no retry", async (baud) => {
    const machine = running(program, "universal");
    const { startedAfter, retries } = await expectDownload(machine, startDownload(machine, program, baud), baud);
    // The program itself takes up to 1.6 s to make the file and ask.
    expect(startedAfter).toBeLessThan(2000);
    expect(retries).toBe(0);
  });
});

describe("IMP", () => {
  const impTest = withLibrary("KPIMP245.LBR");

  impTest("is answered at once if it was started first", async () => {
    const machine = running("IMP", "2x");
    const line = startDownload(machine, "IMP", 9600);
    await line.pause(12_000);
    expect((await expectDownload(machine, line, 9600)).startedAfter).toBeLessThan(200);
  });

  impTest("is answered at its next request if the first was not heard", async () => {
    const machine = running("IMP", "2x");
    const line = startDownload(machine, "IMP", 9600);
    while ((await line.read(2000)) !== undefined);
    expect((await expectDownload(machine, line, 9600)).startedAfter).toBeLessThan(8500);
  });

  testWith("KPIMP245.LBR", installed("unar", "socat"))("gets a file in real time, through a port", async () => {
    const machine = running("IMP", "universal");
    const bytes = randomBytes(8 * RECORD_BYTES);
    const { port } = await pseudoTerminalTo(machine, 19200);
    const onOpen = async () => void startDownload(machine, "IMP", 19200);
    expect(await sendFile(nodeDriver, port, { name: "SHOW.COM", bytes }, { baud: 19200 }, { onOpen })).toEqual([]);
    typeThenWait(machine, "", 2);
    expect(fileOnB(machine, "SHOW.COM")).toEqual(bytes);
  });

  impTest("undoes BAUDM, and the error points at the speed", async () => {
    const machine = running("IMP", "2x", "A:BAUDM\r", "G");
    const line = lineTo(machine, "data", 9600);
    typeThenWait(machine, "R SHOW.COM\r", 0);
    await expect(expectDownload(machine, line, 9600)).rejects.toThrow("the speeds probably differ");
  });

  impTest.each([
    ["2x", 0],
    ["universal", 1],
    ["turborom", 1],
  ])("on %s, with a slow disk, takes more blocks than XMODEM can number at 19200 baud", async (name, retries) => {
    const machine = running("IMP", name);
    slowTheDisk(machine);
    expect(await expectDownload(machine, startDownload(machine, "IMP", 19200), 19200, 260)).toMatchObject({ retries });
  });
});

withLibrary("KMDM795.LBR")("KMDM795, which prints between blocks, needs only one retry at 9600 baud", async () => {
  const machine = running("KMDM795", "2x");
  for (const text of ["TIM\r", "4\r"]) typeThenWait(machine, text, 1);
  expect(await expectDownload(machine, startDownload(machine, "KMDM795", 9600), 9600)).toMatchObject({ retries: 1 });
});

testWith("MXO-KP43.ASM", installed("unar"))("MEX in batch mode is not taken to have the file", async () => {
  const machine = running("MEX", "2x");
  const line = lineTo(machine, "data", 9600);
  for (const text of ["SET BAUD 9600\r", "RB\r"]) typeThenWait(machine, text, 0.5);
  await expect(expectDownload(machine, line, 9600)).rejects.toThrow("batch mode");
});
