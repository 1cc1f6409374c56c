// Free of any test runner, so that the unit, firmware and desktop tests and the benchmarks can all use it.
import { spawn } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const PATIENCE_MILLISECONDS = 30_000;

export type PseudoTerminal = Awaited<ReturnType<typeof pseudoTerminalAt>>;

/** A pseudo-terminal at `port`, whose far end is `incoming` and `outgoing`. It lasts until it is unplugged. */
export async function pseudoTerminalAt(port: string) {
  const socat = spawn("socat", [`pty,raw,echo=0,link=${port}`, "stdio"], { stdio: ["pipe", "pipe", "ignore"] });
  socat.stdin.on("error", () => undefined);
  const unplug = () => {
    // The system gives the terminal's number to the next one, which the old name must not lead to.
    if (!socat.killed) rmSync(port, { force: true });
    socat.kill("SIGKILL");
  };
  for (const deadline = Date.now() + PATIENCE_MILLISECONDS; !existsSync(port); await sleep(10))
    if (Date.now() > deadline) throw (unplug(), new Error(`socat did not make ${port}`));
  return { port, incoming: socat.stdout, outgoing: socat.stdin, unplug };
}
