// How the document is looked at. Nothing here is saved or exported.
import { create } from "zustand";
import { clamp } from "../../shared/base/numbers.js";
import { DOTS_PER_PIXEL } from "../../shared/machine/screen/geometry.js";

const MAX_ZOOM = 64;

export interface ViewState {
  /** Zooms are whole device pixels for each Kaypro pixel, which keeps them sharp. Null follows the window. */
  readonly chosenZoom: number | null;
  readonly fittingZoom: number;
  /** Attribute bits. */
  readonly hidden: number;
  readonly tinted: number;
  /** The bit of `tinted` that is set only because its attribute is being painted. */
  readonly tintedForPainting: number;
  /** A picture to draw over: 640 x 400 RGBA. */
  readonly tracing: Uint8ClampedArray<ArrayBuffer> | null;
  readonly tracingShown: boolean;
  readonly sideTab: "glyphs" | "stamps";
}

export const useView = create<ViewState>(() => ({
  chosenZoom: null,
  fittingZoom: DOTS_PER_PIXEL,
  hidden: 0,
  tinted: 0,
  tintedForPainting: 0,
  tracing: null,
  tracingShown: true,
  sideTab: "glyphs",
}));

export function zoomOf({ chosenZoom, fittingZoom }: ViewState = useView.getState()): number {
  return chosenZoom ?? fittingZoom;
}

export function zoomBy(steps: number): void {
  useView.setState({ chosenZoom: clamp(zoomOf() + steps, 1, MAX_ZOOM) });
}

export function toggleAttributeView(way: "hidden" | "tinted", bit: number): void {
  useView.setState((view) => ({ [way]: view[way] ^ bit }));
}
