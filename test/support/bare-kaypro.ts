// The rig's board with no ROM and no CP/M, for running our own programs where there is no firmware.
import { Kaypro } from "../firmware/rig/kaypro.js";

const [BDOS, ORIGIN, STACK] = [0x0005, 0x0100, 0xf000];
/** A port that the board does not have. The stand-in BDOS is `out (TRAP),a; ret`. */
const TRAP = 0xff;
const [OUT, RET, JR] = [0xd3, 0xc9, 0x18];
const [DIRECT_CONSOLE, READ_KEY] = [6, 0xff];
const [RECORD_BYTES, FAILED, DISK_FULL] = [128, 0xff, 2];

/** The BDOS's file functions, on one drive that holds `records` records. Names are as an FCB has them, less spaces. */
function standInDisk(ram: Uint8Array) {
  const disk = { files: new Map<string, number[]>(), readOnly: new Set<string>(), records: 3000, entries: 64 };
  const text = (at: number, length: number) => String.fromCharCode(...ram.subarray(at, at + length)).trim();
  const nameAt = (fcb: number) => `${text(fcb + 1, 8)}.${text(fcb + 9, 3)}`;
  let recordAt = 0x80;
  const functions: Record<number, (fcb: number, name: string) => number> = {
    15: (fcb, name) => {
      if (disk.readOnly.has(name)) ram[fcb + 9] |= 0x80;
      return disk.files.has(name) ? 0 : FAILED;
    },
    16: (_, name) => (disk.files.has(name) ? 0 : FAILED),
    19: (_, name) => (disk.files.delete(name) ? 0 : FAILED),
    21: (_, name) => {
      if ([...disk.files.values()].flat().length >= disk.records * RECORD_BYTES) return DISK_FULL;
      disk.files.get(name)?.push(...ram.subarray(recordAt, recordAt + RECORD_BYTES));
      return 0;
    },
    22: (_, name) => (disk.files.size < disk.entries ? (disk.files.set(name, []), 0) : FAILED),
    23: (fcb, name) => {
      disk.files.set(nameAt(fcb + 16), disk.files.get(name) ?? []);
      return disk.files.delete(name) ? 0 : FAILED;
    },
    26: (address) => ((recordAt = address), 0),
  };
  return { disk, call: (number: number, address: number) => functions[number]?.(address, nameAt(address)) ?? 0 };
}

/**
 * A machine that is about to run `program`, on a blank screen that has scrolled so that its cells wrap around the end
 * of video RAM. What the program prints is ignored. `start` runs it afresh.
 */
export function bareKaypro(program: Uint8Array) {
  const machine = new Kaypro(new Uint8Array(0));
  const { regs } = machine.cpu;
  const { disk, call } = standInDisk(machine.ram);
  const writePort = machine.writePort.bind(machine);
  machine.writePort = (address: number, value: number) => {
    if ((address & 0xff) !== TRAP) writePort(address, value);
    else if (regs.c !== DIRECT_CONSOLE) regs.a = call(regs.c, regs.de);
    else if (regs.e === READ_KEY) regs.a = machine.keys.shift() ?? 0;
  };
  const start = () => {
    machine.ram.fill(0);
    // A program that returns comes to address 0, and stays.
    machine.ram.set([JR, -2]);
    machine.ram.set([OUT, TRAP, RET], BDOS);
    machine.ram.set(program, ORIGIN);
    machine.video.fill(0).fill(0x20, 0, 0x800);
    machine.crtc.set([0x07, 0x30, 0x07, 0x30], 12);
    Object.assign(regs, { pc: ORIGIN, sp: STACK });
  };
  start();
  return Object.assign(machine, { disk, start, hasReturned: () => regs.pc === 0 });
}
