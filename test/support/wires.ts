// Faults and delays for the emulated Kaypro's serial data port and video chip.
import { T_STATES_A_MILLISECOND } from "../firmware/real-time.js";
import type { Machine } from "../firmware/session.js";
import { seeded } from "./random.js";

/** From now on, the wire treats bytes so. `direction` is "in" to the Kaypro or "out". */
export function setWire(machine: Machine, wire: (byte: number, direction: string) => number[]) {
  machine.serial.data.catchUp();
  machine.serial.data.wire = wire;
}

export const cleanWire = (byte: number) => [byte];
export const pulledWire = () => [];

/** Spoils, loses or adds a byte once in `oneIn`, in both directions. */
export function noisyWire(seed: number, oneIn: number) {
  const random = seeded(seed);
  return (byte: number) =>
    random(oneIn) > 0 ? [byte] : [[byte ^ (1 + random(255))], [], [byte, random(256)]][random(3)];
}

/** Spoils only the byte that goes in `direction` after `skipped` others. */
export function spoilOnce(direction: string, skipped: number) {
  return (byte: number, way: string) => (way === direction && skipped-- === 0 ? [byte ^ 0x10] : [byte]);
}

/** A real video chip is busy for up to a scan line after each turn. This one always is, and ignores what comes early. */
export function slowVideoChip(machine: Machine) {
  const SCAN_LINE = 0.055 * T_STATES_A_MILLISECOND;
  const [readPort, writePort] = [machine.readPort.bind(machine), machine.writePort.bind(machine)];
  let readyAt = 0;
  const isBusy = () => machine.tStateCount < readyAt;
  machine.readPort = (address: number) => ((address & 0xff) === 0x1c && isBusy() ? 0 : readPort(address));
  machine.writePort = (address: number, value: number) => {
    const port = address & 0xff;
    const { register } = machine.state;
    if (isBusy() && (port === 0x1f || (port === 0x1d && (register === 18 || register === 19)))) return;
    writePort(address, value);
    if (port === 0x1f || (port === 0x1c && value === 31)) readyAt = machine.tStateCount + SCAN_LINE;
  };
}
