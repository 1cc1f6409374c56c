// Whether the sidebar shows the settings of the current layer's recipe.
import { create } from "zustand";
import { placementOf, type Position, stackOf } from "./layers.js";

export interface RecipePanelState {
  /** The `placeKey` of the layer that it was opened for; null while it is closed. */
  readonly openFor: string | null;
  /** Each opening takes the focus, even if it is open already. */
  readonly timesOpened: number;
  /** The handles crop, and do not resize. */
  readonly cropping: boolean;
  /** What there was to say about the file that the layer came from. */
  readonly fileNotices: readonly string[];
}

export const useRecipePanel = create<RecipePanelState>(() => ({
  openFor: null,
  timesOpened: 0,
  cropping: false,
  fileNotices: [],
}));

/** Every change makes a new layer, so a layer is known by its place among the screens and layers. */
export function placeKey(position: Position): string {
  return [position.index, position.document.screens.length, position.layerIndex, stackOf(position).length].join();
}

export function isRecipePanelOpen(
  position: Position,
  { openFor }: RecipePanelState = useRecipePanel.getState(),
): boolean {
  return openFor === placeKey(position) && placementOf(position).layer.recipe !== null;
}

export function closeRecipePanel(): void {
  useRecipePanel.setState({ openFor: null, cropping: false, fileNotices: [] });
}
