// On Windows a virus scanner or indexer opens each file that has just been written. Until it lets go, the file cannot be
// renamed, replaced or removed.
import { setTimeout as sleep } from "node:timers/promises";

const RETRY_DELAYS_MS = [10, 30, 60, 150, 250, 500, 1000];
/** A synchronous wait stops every window, so it gives up sooner. */
const SYNC_RETRY_DELAYS_MS = RETRY_DELAYS_MS.slice(0, 4);
const HELD_CODES = ["EPERM", "EACCES", "EBUSY"];

export function isHeld(error: unknown): boolean {
  return process.platform === "win32" && HELD_CODES.includes((error as NodeJS.ErrnoException).code ?? "");
}

export async function retryWhileHeld(action: () => Promise<void>): Promise<void> {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      return await action();
    } catch (error) {
      if (!isHeld(error)) throw error;
      await sleep(delay);
    }
  }
  return action();
}

export function retryWhileHeldSync(action: () => void): void {
  for (const delay of SYNC_RETRY_DELAYS_MS) {
    try {
      return action();
    } catch (error) {
      if (!isHeld(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
    }
  }
  action();
}
