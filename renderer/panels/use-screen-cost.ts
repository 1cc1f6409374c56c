import { useCallback } from "react";
import type { CompileOptions } from "../../shared/compiler/compile.js";
import type { StreamCost } from "../../shared/compiler/estimate.js";
import { hintsOf } from "../../shared/model/document/hints.js";
import { hintedDrawing } from "../../shared/model/document/stack.js";
import { useSearch } from "../editing/drafts.js";
import { drawingOf, editorState } from "../store/editor.js";
import { type Position, stackOf } from "../store/layers.js";
import { useCompileValues } from "../store/target.js";
import { useShownLazily } from "../store/use-shown-lazily.js";
import { type BackgroundWorker, quickWorker, slowWorker } from "../worker/background.js";
import { type Computed, useComputed } from "../worker/use-computed.js";

/** The full search waits for the artist to pause. */
const PAUSE_MS = 700;
/** A photo's draft is about to be replaced, and its search needs the processor more. */
const PAUSE_FOR_PHOTO_MS = 10_000;

type Measured = StreamCost & { readonly subject: string };

/** Stays the same through strokes, and changes with the screen or when a picture or a file comes in. */
function subjectOf(position: Position): string {
  const layers = stackOf(position).map(({ layer }) => layer.recipe?.kind);
  return [editorState().name, position.index, position.document.screens.length, ...layers].join();
}

function useCost(worker: BackgroundWorker, effort: CompileOptions["effort"], delayMs: number): Computed<Measured> {
  const [drawing, subject] = [useShownLazily(drawingOf), useShownLazily(subjectOf)];
  const { target, prompt } = useCompileValues();
  const job = useCallback(
    () =>
      worker
        .run((jobs) => jobs.measure(hintedDrawing(drawing, hintsOf(drawing)), { target, prompt, effort }))
        .then((cost) => ({ ...cost, subject })),
    [worker, drawing, subject, target, prompt, effort],
  );
  return useComputed(job, delayMs);
}

/** What the current screen's .TXT takes. Until that is exact, it is an upper limit. */
export function useScreenCost(): { cost: StreamCost | undefined; isExact: boolean } {
  const pause = useSearch(({ recipe }) => (recipe ? PAUSE_FOR_PHOTO_MS : PAUSE_MS));
  const [quick, best] = [useCost(quickWorker, "quick", 0), useCost(slowWorker, "best", pause)];
  const exact = best.current ? best.value : undefined;
  // While a stroke is measured the last figure is near enough, but another picture's is not.
  const estimate = useShownLazily(subjectOf) === quick.value?.subject ? quick.value : undefined;
  return { cost: exact ?? estimate, isExact: exact !== undefined };
}
