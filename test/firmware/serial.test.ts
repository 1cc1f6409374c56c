import { describe, expect } from "vitest";
import { latin1Bytes, RECORD_BYTES } from "../../shared/base/bytes.js";
import { type GivenValues, resolveOptions } from "../../shared/base/options.js";
import { whatToType } from "../../shared/output/serial/instructions.js";
import type { SerialLine } from "../../shared/output/serial/line.js";
import { payloadOf, sendOptions, sendOver } from "../../shared/output/serial/send.js";
import { randomBytes } from "../support/random.js";
import { lineTo } from "./cable.js";
import { firmwareTest } from "./machine.js";
import { enter, fileOnB, filesFromDisk, machineWith } from "./session.js";

async function send(line: SerialLine, name: string, bytes: Uint8Array, given: GivenValues) {
  const settings = resolveOptions(sendOptions, given);
  await line.pause(3000);
  return sendOver(line, payloadOf({ name, bytes }, settings.protocol), settings, () => undefined);
}

/** The commands in our own instructions, as the user would type them. */
function commandsFor(protocol: "hex" | "raw" | "xmodem", name: string) {
  return whatToType(protocol, name, 1200).flatMap((step) => /: ([A-Z]+ [A-Z]\S*)$/.exec(step)?.[1].concat("\r") ?? []);
}

const MENU: Record<number, string> = { 1200: "D", 4800: "F", 9600: "G", 19200: "H" };

const withPip = (name: string) =>
  machineWith(
    {
      ...filesFromDisk("cpm22g-rom292a.img", "PIP.COM", "LOAD.COM"),
      ...filesFromDisk("kaypro10_boot.img", "BAUDP.COM"),
    },
    name,
  );

// Not on TurboROM: under the DOS of its boot disk, PIP ends in "File R/O" whatever device it reads, even CON:.
describe.each(["2x", "universal"])("PIP and LOAD on %s, typed as the instructions say", (name) => {
  firmwareTest.each([
    ["SHOW.COM", 10, 1200],
    ["HOUSE.TXT", 10, 19200],
    ["LONG.COM", 120, 9600],
  ])("receive %s of %i records at %i baud", async (file, records, baud) => {
    const bytes = randomBytes(records * RECORD_BYTES);
    const machine = withPip(name);
    const line = lineTo(machine, "printer", baud);
    const [pip, ...afterwards] = commandsFor("hex", file);
    enter(machine, "BAUDP\r", MENU[baud]);
    machine.run(pip, 2e7);
    await send(line, file, bytes, { protocol: "hex", baud });
    enter(machine, "", ...afterwards);
    expect(fileOnB(machine, file)).toEqual(bytes);
  });

  firmwareTest("receive raw text, without bit 7", async () => {
    const machine = withPip(name);
    const line = lineTo(machine, "printer", 4800);
    enter(machine, "BAUDP\r", MENU[4800]);
    machine.run(commandsFor("raw", "NOTE.TXT")[0], 2e7);
    await send(line, "NOTE.TXT", latin1Bytes(`${"Plain".repeat(100)}\xc1\x1a`), { protocol: "raw", baud: 4800 });
    enter(machine, "");
    expect(fileOnB(machine, "NOTE.TXT").subarray(0, 502)).toEqual(latin1Bytes(`${"Plain".repeat(100)}A\x1a`));
  });
});

firmwareTest.each([
  ["MOD7.COM", 300],
  ["MDM1200.COM", 1200],
])("%s receives more blocks than XMODEM can number", async (program, baud) => {
  const bytes = randomBytes(260 * RECORD_BYTES);
  const machine = machineWith(filesFromDisk("kaypro10_boot.img", program), "universal");
  const line = lineTo(machine, "data", baud);
  machine.run(`${program.replace(".COM", "")}\r`, 4e7);
  machine.keyDelay = 0;
  machine.run(commandsFor("xmodem", "SHOW.COM")[0], 4e6);
  expect(await send(line, "SHOW.COM", bytes, { baud })).toEqual([]);
  await line.pause(5000);
  expect(fileOnB(machine, "SHOW.COM")).toEqual(bytes);
});
