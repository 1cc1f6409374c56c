// The emulated Kaypro at its real pace. It needs no test runner, so the desktop tests and the benchmarks share it.
import type { PseudoTerminal } from "../support/pseudo-terminal.js";
import type { Machine } from "./session.js";

export const T_STATES_A_MILLISECOND = 4000;
/** A machine that a busy computer has held up skips the time, rather than race to make it up. */
const MAX_CATCH_UP_MILLISECONDS = 50;

/** Runs the machine with its serial data port on `plug`. Returns the function that stops it. */
export function runInRealTime(machine: Machine, plug: PseudoTerminal, baud: number) {
  const port = machine.serial.data;
  port.farBaud = baud;
  plug.incoming.on("data", (bytes: Buffer) => port.send(bytes));
  let last = performance.now();
  const clock = setInterval(() => {
    const elapsed = Math.min(performance.now() - last, MAX_CATCH_UP_MILLISECONDS);
    last = performance.now();
    machine.runUntil(machine.tStateCount + elapsed * T_STATES_A_MILLISECOND);
    const output = [];
    while (port.hasOutput) output.push(port.receive());
    if (output.length > 0) plug.outgoing.write(Uint8Array.from(output));
  }, 1);
  return () => clearInterval(clock);
}
