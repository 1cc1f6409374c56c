import { useCallback } from "react";
import type { CompileOptions } from "../../shared/compiler/compile.js";
import type { StreamCost } from "../../shared/compiler/estimate.js";
import { hintsOf } from "../../shared/model/document/hints.js";
import { hintedDrawing } from "../../shared/model/document/stack.js";
import { useSearch } from "../editing/drafts.js";
import { drawingOf } from "../store/editor.js";
import { useCompileValues } from "../store/target.js";
import { useShownLazily } from "../store/use-shown-lazily.js";
import { type BackgroundWorker, quickWorker, slowWorker } from "../worker/background.js";
import { type Computed, useComputed } from "../worker/use-computed.js";

/** The full search waits for the artist to pause. */
const PAUSE_MS = 700;
/** A photo's draft is about to be replaced, and its search needs the processor more. */
const PAUSE_FOR_PHOTO_MS = 10_000;

function useCost(worker: BackgroundWorker, effort: CompileOptions["effort"], delayMs: number): Computed<StreamCost> {
  const drawing = useShownLazily(drawingOf);
  const { target, prompt } = useCompileValues();
  const job = useCallback(
    () => worker.run((jobs) => jobs.measure(hintedDrawing(drawing, hintsOf(drawing)), { target, prompt, effort })),
    [worker, drawing, target, prompt, effort],
  );
  return useComputed(job, delayMs);
}

/** What the current screen's .TXT takes. Until that is exact, it is an upper limit. */
export function useScreenCost(): { cost: StreamCost | undefined; isExact: boolean } {
  const pause = useSearch(({ recipe }) => (recipe ? PAUSE_FOR_PHOTO_MS : PAUSE_MS));
  const [quick, best] = [useCost(quickWorker, "quick", 0), useCost(slowWorker, "best", pause)];
  const exact = best.current ? best.value : undefined;
  return { cost: exact ?? quick.value, isExact: exact !== undefined };
}
