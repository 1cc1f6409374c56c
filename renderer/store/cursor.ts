// What changes at every move of the mouse. It is kept apart, so that little has to listen.
import { create } from "zustand";
import type { Planes } from "../../shared/model/document/planes.js";
import type { Point } from "../../shared/machine/screen/geometry.js";
import type { Selection } from "./document.js";

export interface Gesture {
  /** Every pixel that the pointer has been at, on the screen or off it. */
  readonly points: readonly Point[];
  /** The right button, or the erasing pen. */
  readonly clears: boolean;
  /** Shift is held. */
  readonly constrained: boolean;
}

/** What a gesture comes to, if it ends here. */
export interface Outcome {
  readonly planes?: Planes;
  readonly selection?: Selection | null;
  /** Its measurements, for the status bar. */
  readonly readout?: string;
  /** What else happens when it ends. */
  readonly finish?: () => void;
}

export interface CursorState {
  /** The pixel that the mouse or the keys were last at. */
  readonly at: Point;
  /** Null while the mouse is elsewhere. */
  readonly movedBy: "mouse" | "keys" | null;
  /** The cell last pressed or typed at, which stands in for the cursor while the mouse is away at a menu. */
  readonly lastCell: number;
  readonly gesture: Gesture | null;
  /** Of the gesture, or else of a click here. */
  readonly outcome: Outcome;
  /** While text is being typed: the cell, and the column to which Enter returns. */
  readonly caret: { readonly cell: number; readonly margin: number } | null;
}

export const useCursor = create<CursorState>(() => ({
  at: { x: 80, y: 48 },
  movedBy: null,
  lastCell: 0,
  gesture: null,
  outcome: {},
  caret: null,
}));
