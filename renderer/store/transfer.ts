import { create } from "zustand";
import type { Progress } from "../../shared/output/serial/line.js";

/** How far the serial transfer has come; null when there is none. */
export const useTransfer = create<{ readonly progress: Progress | null }>(() => ({ progress: null }));

let transfersUnderWay = 0;

/** Shows the progress that is reported until `sending` settles. */
export async function withProgress<Result>(sending: Promise<Result>): Promise<Result> {
  transfersUnderWay++;
  try {
    return await sending;
  } finally {
    transfersUnderWay--;
    useTransfer.setState({ progress: null });
  }
}

/** Electron's events and replies can overtake each other, so the last report may come after the end. */
export function noteProgress(progress: Progress): void {
  if (transfersUnderWay > 0) useTransfer.setState({ progress });
}
