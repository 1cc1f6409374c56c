import { proxy, type Remote } from "comlink";
import { create } from "zustand";
import type { ProgressListener } from "../../shared/formats/writer.js";
import { slowWorker } from "./background.js";
import type { Jobs } from "./jobs.js";

/** How many screens the slow worker has written, while it is at a job that says. */
export const useProgress = create<{ readonly done: number; readonly total: number } | null>(() => null);

export async function runWithProgress<Result>(
  job: (jobs: Remote<Jobs>, onProgress: ProgressListener) => Promise<Result>,
): Promise<Result> {
  // Reports come by a channel of their own, so the last may arrive after the result.
  let running = true;
  const onProgress = (done: number, total: number): void => {
    if (running) useProgress.setState({ done, total });
  };
  try {
    return await slowWorker.run((jobs) => job(jobs, proxy(onProgress)));
  } finally {
    running = false;
    useProgress.setState(null);
  }
}
