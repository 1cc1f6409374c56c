import { useEffect, useRef, useState } from "react";
import { messageOf } from "../../shared/base/errors.js";
import { firstPaint } from "../platform/first-paint.js";
import { CancelledError, slowWorker } from "./background.js";

export interface Computed<Value> {
  /** The last result, which may be for an earlier job. */
  readonly value?: Value;
  readonly error?: string;
  readonly current: boolean;
}

type Job<Value> = () => Promise<Value>;

/** Runs a memoised job whenever it changes. One runs at a time, and those that were overtaken meanwhile never run. */
export function useComputed<Value>(job: Job<Value>, delayMs = 0): Computed<Value> {
  const [done, setDone] = useState<{ job?: Job<Value>; value?: Value; error?: string }>({});
  const queue = useRef(firstPaint());
  useEffect(() => {
    let wanted = true;
    const run = async (): Promise<void> => {
      try {
        if (wanted) setDone({ job, value: await job() });
      } catch (error) {
        // A dialog that closes stops the whole worker, and with it jobs that others still want.
        if (error instanceof CancelledError) return run();
        setDone({ job, error: messageOf(error) });
      }
    };
    const timer = setTimeout(() => (queue.current = queue.current.then(run)), delayMs);
    return (): void => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [job, delayMs]);
  return { ...done, current: done.job === job };
}

/** Abandons a long job once another has overtaken it. A short one is left to end, which keeps the worker warm. */
export function useStopWhenOvertaken(job: Job<unknown>, isLong: boolean): void {
  useEffect(() => (isLong ? (): void => slowWorker.cancel() : undefined), [job, isLong]);
}

/** For a dialog with long jobs: closing it abandons them. */
export function useStopOnClose(): void {
  useEffect(() => (): void => slowWorker.cancel(), []);
}
