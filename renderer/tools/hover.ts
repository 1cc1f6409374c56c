// What a click would do. It is worked out from the stores when asked for, so it can never be out of date.
import { useSyncExternalStore } from "react";
import { gestureOf, type Snapshot } from "../store/activity.js";
import { useCursor } from "../store/cursor.js";
import { previewOf, shown, shownDocument, subscribeToEditor } from "../store/editor.js";
import { useSettings } from "../store/settings.js";
import { useToolbox } from "../store/toolbox.js";
import { applyTool, currentTool } from "./gestures.js";

interface Hover {
  readonly readout?: string | undefined;
  /** How things would stand, if the click would change the picture. */
  readonly preview?: Snapshot;
}

const NOTHING: Hover = {};

let last: { inputs: readonly unknown[]; hover: Hover } | undefined;

export function hoverOutcome(): Hover {
  const { at, movedBy, previewOver } = useCursor.getState();
  if (movedBy === null || previewOver !== shownDocument() || gestureOf(shown())) return NOTHING;
  const inputs = [at, shown(), useToolbox.getState(), useSettings.getState()];
  if (!last?.inputs.every((input, index) => input === inputs[index])) {
    const outcome = applyTool(currentTool(), { points: [at], clears: false, constrained: false }, shown());
    const preview = previewOf(outcome);
    last = {
      inputs,
      hover: { readout: outcome.readout, ...(preview && preview.document !== shownDocument() && { preview }) },
    };
  }
  return last.hover;
}

export function subscribeToHover(onChange: () => void): () => void {
  const stops = [subscribeToEditor, useCursor.subscribe, useToolbox.subscribe, useSettings.subscribe].map((subscribe) =>
    subscribe(onChange),
  );
  return (): void => stops.forEach((stop) => stop());
}

export function useHoverOutcome<Part>(select: (hover: Hover) => Part): Part {
  return useSyncExternalStore(subscribeToHover, () => select(hoverOutcome()));
}
