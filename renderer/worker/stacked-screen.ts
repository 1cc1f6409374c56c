import type { Drawing } from "../../shared/model/document/document.js";
import type { Placement } from "../../shared/model/document/layer.js";
import { layersOf, withLayers } from "../../shared/model/document/stack.js";

/** A screen without its planes. Sending those to a worker would flatten every screen, on the thread that draws. */
export interface StackedScreen extends Pick<Drawing, "name" | "seconds" | "transition"> {
  readonly layers: readonly Placement[];
}

export function stackedScreen(screen: Drawing): StackedScreen {
  const { name, seconds, transition } = screen;
  return { name, seconds, transition, layers: layersOf(screen) };
}

export function drawingOfStacked(stacked: StackedScreen): Drawing {
  return withLayers(stacked, stacked.layers);
}
