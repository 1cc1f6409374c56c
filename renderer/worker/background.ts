import { type Remote, wrap } from "comlink";
import { NOT_LOADED } from "../../shared/base/errors.js";
import { reportProblem } from "../store/notices.js";
import type { Jobs } from "./jobs.js";

const CRASHED = "A background task crashed, and starts again when it is needed. Your drawing is unharmed.";

export class CancelledError extends Error {}

/** A worker that starts when it is first needed, and again after a crash. It holds nothing but copies. */
export class BackgroundWorker {
  #running: { worker: Worker; jobs: Remote<Jobs> } | undefined;
  readonly #waiting = new Set<(reason: Error) => void>();

  run<Result>(job: (jobs: Remote<Jobs>) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const { jobs } = (this.#running ??= this.#start());
      this.#waiting.add(reject);
      job(jobs)
        .then(resolve, reject)
        .finally(() => this.#waiting.delete(reject));
    });
  }

  /** Abandons whatever is under way. An idle worker is kept, since it runs faster once warm. */
  cancel(): void {
    if (this.#waiting.size > 0) this.#stop(new CancelledError("It was cancelled."));
  }

  #stop(reason: Error): void {
    this.#running?.worker.terminate();
    this.#running = undefined;
    for (const reject of this.#waiting) reject(reason);
    this.#waiting.clear();
  }

  #start(): { worker: Worker; jobs: Remote<Jobs> } {
    const worker = new Worker(new URL("./jobs.ts", import.meta.url), { type: "module" });
    worker.addEventListener("error", (event: Event) => {
      // A script that cannot be fetched gives a plain Event.
      const crash = new Error(event instanceof ErrorEvent ? CRASHED : NOT_LOADED);
      this.#stop(crash);
      reportProblem(crash);
    });
    return { worker, jobs: wrap<Jobs>(worker) };
  }
}

/** Jobs that take a moment must not queue behind those that take seconds. */
export const quickWorker = new BackgroundWorker();
export const slowWorker = new BackgroundWorker();
/** A photo's search is abandoned whenever its settings change. */
export const pictureWorker = new BackgroundWorker();
/** Measuring a timeline can take minutes, and must hold up none of them. */
export const timelineWorker = new BackgroundWorker();
