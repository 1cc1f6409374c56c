import { unwatchFile, watchFile } from "node:fs";

const POLL_MILLISECONDS = 40;

/**
 * Runs `onChange` after each change to a file, never twice at once, and returns what stops that. It polls the path, so
 * it follows a file that is saved by renaming, is reached by a link, or lies on a network drive.
 */
export function watch(path: string, onChange: () => Promise<void>): () => void {
  let [isRunning, hasChanged] = [false, false];
  const run = async (): Promise<void> => {
    isRunning = true;
    while (hasChanged) {
      hasChanged = false;
      await onChange();
    }
    isRunning = false;
  };
  const listener = (): void => {
    hasChanged = true;
    if (!isRunning) void run();
  };
  watchFile(path, { interval: POLL_MILLISECONDS }, listener);
  // The file may have changed since the caller read it.
  listener();
  return () => unwatchFile(path, listener);
}
