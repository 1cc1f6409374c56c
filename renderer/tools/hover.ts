// What a click would do. It is worked out from the stores when asked for, so it can never be out of date.
import { useSyncExternalStore } from "react";
import { gestureOf, type Outcome } from "../store/activity.js";
import { useCursor } from "../store/cursor.js";
import { shown, shownDocument, subscribeToEditor } from "../store/editor.js";
import { useSettings } from "../store/settings.js";
import { useToolbox } from "../store/toolbox.js";
import { applyTool, currentTool } from "./gestures.js";

const NOTHING: Outcome = {};

let last: { inputs: readonly unknown[]; outcome: Outcome } | undefined;

export function hoverOutcome(): Outcome {
  const { at, movedBy, previewOver } = useCursor.getState();
  if (movedBy === null || previewOver !== shownDocument() || gestureOf(shown())) return NOTHING;
  const inputs = [at, shown(), useToolbox.getState(), useSettings.getState()];
  if (!last?.inputs.every((input, index) => input === inputs[index])) {
    const click = { points: [at], clears: false, constrained: false };
    last = { inputs, outcome: applyTool(currentTool(), click, shown()) };
  }
  return last.outcome;
}

export function subscribeToHover(onChange: () => void): () => void {
  const stops = [subscribeToEditor, useCursor.subscribe, useToolbox.subscribe, useSettings.subscribe].map((subscribe) =>
    subscribe(onChange),
  );
  return (): void => stops.forEach((stop) => stop());
}

export function useHoverOutcome<Part>(select: (outcome: Outcome) => Part): Part {
  return useSyncExternalStore(subscribeToHover, () => select(hoverOutcome()));
}
