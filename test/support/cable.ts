import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { onTestFinished, vi } from "vitest";
import { scratch } from "./cli.js";

const PATIENCE = { timeout: 30_000 };

/** A pseudo-terminal at `port`, whose far end is `incoming` and `outgoing`. It lasts for one test. */
export async function cable() {
  const port = scratch()("port");
  const socat = spawn("socat", [`pty,raw,echo=0,link=${port}`, "stdio"], { stdio: ["pipe", "pipe", "ignore"] });
  const unplug = () => void socat.kill("SIGKILL");
  onTestFinished(unplug);
  socat.stdin.on("error", () => undefined);
  const heard: number[] = [];
  socat.stdout.on("data", (chunk: Buffer) => heard.push(...chunk));
  await vi.waitUntil(() => existsSync(port), PATIENCE);
  return {
    port,
    incoming: socat.stdout,
    outgoing: socat.stdin,
    unplug,
    /** All that has arrived, once `enough` says so. */
    async heard(enough: (bytes: number[]) => boolean) {
      await vi.waitUntil(() => enough(heard), PATIENCE);
      return Uint8Array.from(heard);
    },
  };
}
