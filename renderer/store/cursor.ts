// Where the mouse or the keys point. It changes at every move, so it is kept apart from the document.
import { create } from "zustand";
import type { Point } from "../../shared/machine/screen/geometry.js";
import type { Document } from "../../shared/model/document/document.js";

export interface CursorState {
  /** The pixel of the work area that the mouse or the keys were last at. */
  readonly at: Point;
  /** Null while the mouse is elsewhere. */
  readonly movedBy: "mouse" | "keys" | null;
  /** The cell last pressed or typed at, which stands in for the cursor while the mouse is away at a menu. */
  readonly lastCell: number;
  /** The hover preview shows only over this document. After an edit it would hide what the edit did. */
  readonly previewOver: Document | null;
}

export const useCursor = create<CursorState>(() => ({
  at: { x: 80, y: 48 },
  movedBy: null,
  lastCell: 0,
  previewOver: null,
}));
