// Timers that keep their pace in a hidden tab, where Intel HEX would otherwise crawl at three bytes a second.
import type { TimerRequest } from "./timers.worker.js";

const running = new Map<number, () => void>();
let worker: Worker | undefined;
let lastId = 0;

function fire(id: number): void {
  const run = running.get(id);
  running.delete(id);
  run?.();
}

/** Returns the function that cancels it. */
export function startTimer(milliseconds: number, run: () => void): () => void {
  if (!worker) {
    worker = new Worker(new URL("./timers.worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<number>): void => fire(data);
  }
  const id = ++lastId;
  running.set(id, run);
  worker.postMessage({ id, milliseconds } satisfies TimerRequest);
  // The page's own timer serves until the worker has loaded, or if it never does.
  const timer = setTimeout(() => fire(id), milliseconds);
  return () => {
    clearTimeout(timer);
    running.delete(id);
  };
}
