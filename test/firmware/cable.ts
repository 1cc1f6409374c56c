// The computer's end of a cable to the emulated Kaypro. rig/serial.js is the other end, and the wire.
import { onTestFinished } from "vitest";
import type { SerialLine } from "../../shared/output/serial/line.js";
import { cable } from "../support/cable.js";
import { runInRealTime, T_STATES_A_MILLISECOND } from "./real-time.js";
import type { Machine } from "./session.js";

export { T_STATES_A_MILLISECOND };

type PortName = keyof Machine["serial"];

/** A line in the machine's own time: the machine runs only while the line is waited on. */
export function lineTo(machine: Machine, portName: PortName, baud: number): SerialLine {
  const port = machine.serial[portName];
  port.farBaud = baud;
  const after = (milliseconds: number) => machine.tStateCount + milliseconds * T_STATES_A_MILLISECOND;
  return {
    post: (bytes) => port.send(bytes),
    async write(bytes) {
      port.send(bytes);
      // So that a pause begun along with the write counts from the same moment.
      await Promise.resolve();
      machine.runUntil(port.inboundFreeAt);
    },
    async read(milliseconds) {
      machine.runUntil(after(milliseconds), () => port.hasOutput);
      return port.receive();
    },
    async pause(milliseconds) {
      const end = after(milliseconds);
      await Promise.resolve();
      machine.runUntil(end);
    },
    now: () => machine.tStateCount / T_STATES_A_MILLISECOND,
  };
}

/** Runs the machine at its real pace for the rest of the test, with its serial data port on a pseudo-terminal. */
export async function pseudoTerminalTo(machine: Machine, baud: number) {
  const plug = await cable();
  onTestFinished(runInRealTime(machine, plug, baud));
  return plug;
}
