import { describe, expect } from "vitest";
import { latin1Bytes, RECORD_BYTES } from "../../shared/base/bytes.js";
import { type GivenValues, resolveOptions } from "../../shared/base/options.js";
import { whatToType } from "../../shared/output/serial/instructions.js";
import { type Link, millisecondsToSend } from "../../shared/output/serial/link.js";
import { payloadOf, sendOptions, sendOver } from "../../shared/output/serial/send.js";
import { randomBytes } from "../support/random.js";
import { firmwareTest } from "./machine.js";
import { enter, fileOnB, filesFromDisk, type Machine, machineWith } from "./session.js";

const T_STATES_A_MILLISECOND = 4000;
const DATA_PORT = 0x04;
const PRINTER_PORT = 0x0c;
const RECEIVED = 0x01;
const READY_TO_SEND = 0x2c;
const CHIP_BUFFER_BYTES = 3;

/** A cable to one of the machine's serial ports, in the machine's time. A byte that is not read in time is lost. */
function cableTo(machine: Machine, port: number, baud: number): Link {
  const [received, sent]: number[][] = [[], []];
  const [readPort, writePort] = [machine.readPort.bind(machine), machine.writePort.bind(machine)];
  machine.readPort = (address: number) => {
    if ((address & 0xff) === port) return received.shift() ?? 0;
    return (address & 0xff) === port + 2 ? READY_TO_SEND | (received.length > 0 ? RECEIVED : 0) : readPort(address);
  };
  machine.writePort = (address: number, value: number) =>
    (address & 0xff) === port ? void sent.push(value) : writePort(address, value);
  const runUntil = (time: number, done = () => false) => {
    while (machine.tStateCount < time && !done()) machine.run("", Math.min(1000, time - machine.tStateCount));
  };
  const after = (milliseconds: number) => machine.tStateCount + milliseconds * T_STATES_A_MILLISECOND;
  return {
    async write(bytes) {
      // So that a pause begun along with the write counts from the same moment.
      await Promise.resolve();
      for (const byte of bytes) {
        runUntil(after(millisecondsToSend(1, baud)));
        if (received.length < CHIP_BUFFER_BYTES) received.push(byte);
      }
    },
    async read(milliseconds) {
      runUntil(after(milliseconds), () => sent.length > 0);
      return sent.shift();
    },
    async pause(milliseconds) {
      const end = after(milliseconds);
      await Promise.resolve();
      runUntil(end);
    },
  };
}

async function send(link: Link, name: string, bytes: Uint8Array, given: GivenValues) {
  const settings = resolveOptions(sendOptions, given);
  await link.pause(3000);
  return sendOver(link, payloadOf({ name, bytes }, settings.protocol), settings, () => undefined);
}

/** The commands in our own instructions, as the user would type them. */
function commandsFor(protocol: "hex" | "raw" | "xmodem", name: string) {
  return whatToType(protocol, name, 1200).flatMap((step) => /: ([A-Z]+ [A-Z]\S*)$/.exec(step)?.[1].concat("\r") ?? []);
}

const withPip = (name: string) => machineWith(filesFromDisk("cpm22g-rom292a.img", "PIP.COM", "LOAD.COM"), name);

// Not on TurboROM: under the DOS of its boot disk, PIP ends in "File R/O" whatever device it reads, even CON:.
describe.each(["2x", "universal"])("PIP and LOAD on %s, typed as the instructions say", (name) => {
  firmwareTest.each([
    ["SHOW.COM", 10, 1200],
    ["HOUSE.TXT", 10, 19200],
    ["LONG.COM", 120, 9600],
  ])("receive %s of %i records at %i baud", async (file, records, baud) => {
    const bytes = randomBytes(records * RECORD_BYTES);
    const machine = withPip(name);
    const link = cableTo(machine, PRINTER_PORT, baud);
    const [pip, ...afterwards] = commandsFor("hex", file);
    machine.run(pip, 2e7);
    await send(link, file, bytes, { protocol: "hex", baud });
    enter(machine, "", ...afterwards);
    expect(fileOnB(machine, file)).toEqual(bytes);
  });

  firmwareTest("receive raw text, without bit 7", async () => {
    const machine = withPip(name);
    const link = cableTo(machine, PRINTER_PORT, 4800);
    machine.run(commandsFor("raw", "NOTE.TXT")[0], 2e7);
    await send(link, "NOTE.TXT", latin1Bytes(`${"Plain".repeat(100)}\xc1\x1a`), { protocol: "raw", baud: 4800 });
    enter(machine, "");
    expect(fileOnB(machine, "NOTE.TXT").subarray(0, 502)).toEqual(latin1Bytes(`${"Plain".repeat(100)}A\x1a`));
  });
});

firmwareTest.each(["MOD7.COM", "MDM1200.COM"])("%s receives more blocks than XMODEM can number", async (program) => {
  const bytes = randomBytes(260 * RECORD_BYTES);
  const machine = machineWith(filesFromDisk("kaypro10_boot.img", program), "universal");
  const link = cableTo(machine, DATA_PORT, 9600);
  machine.run(`${program.replace(".COM", "")}\r`, 4e7);
  machine.keyDelay = 0;
  machine.run(commandsFor("xmodem", "SHOW.COM")[0], 4e6);
  expect(await send(link, "SHOW.COM", bytes, { baud: 9600 })).toEqual([]);
  await link.pause(5000);
  expect(fileOnB(machine, "SHOW.COM")).toEqual(bytes);
});
