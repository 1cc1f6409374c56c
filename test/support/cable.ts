import { onTestFinished, vi } from "vitest";
import { scratch } from "./cli.js";
import { pseudoTerminalAt } from "./pseudo-terminal.js";

const PATIENCE = { timeout: 30_000 };

/** A pseudo-terminal that lasts for one test. */
export async function cable() {
  const plug = await pseudoTerminalAt(scratch()("port"));
  onTestFinished(plug.unplug);
  const heard: number[] = [];
  plug.incoming.on("data", (chunk: Buffer) => heard.push(...chunk));
  return {
    ...plug,
    /** All that has arrived, once `enough` says so. */
    async heard(enough: (bytes: number[]) => boolean) {
      await vi.waitUntil(() => enough(heard), PATIENCE);
      return Uint8Array.from(heard);
    },
  };
}
