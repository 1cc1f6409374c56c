import { useSyncExternalStore } from "react";
import { gestureOf, type Snapshot } from "./activity.js";
import { shown, subscribeToEditor } from "./editor.js";

const PAUSE_MS = 200;

function subscribeLazily(onChange: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const unsubscribe = subscribeToEditor((state) => {
    clearTimeout(timer);
    if (gestureOf(state.shown)) timer = setTimeout(onChange, PAUSE_MS);
    else onChange();
  });
  return (): void => {
    clearTimeout(timer);
    unsubscribe();
  };
}

/** As `useShown`, but in mid-stroke it waits for a pause, so that a costly panel does not slow the stroke. */
export function useShownLazily<Part>(select: (snapshot: Snapshot) => Part): Part {
  return useSyncExternalStore(subscribeLazily, () => select(shown()));
}
