// What the user can be in the middle of. editor.ts owns this state, and makes every change to it.
import type { Point, Rectangle } from "../../shared/machine/screen/geometry.js";
import { type Document, withScreen } from "../../shared/model/document/document.js";
import { type Planes, samePlanes } from "../../shared/model/document/planes.js";
import { areaOf, type Block } from "../../shared/model/drawing/block.js";

/** The editor at one moment. */
export interface Snapshot {
  /** As the canvas shows it: with the stroke under way, and with the floating block in place. */
  readonly document: Document;
  /** The screen being edited. */
  readonly index: number;
  readonly selection: Rectangle | null;
  readonly activity: Activity;
}

export type Activity = Idle | Typing | Floating | Gesturing;

interface Idle {
  readonly kind: "idle";
}

export interface Typing {
  readonly kind: "typing";
  /** Where the caret is. */
  readonly cell: number;
  /** The column to which Enter returns. */
  readonly margin: number;
}

interface Floating {
  readonly kind: "floating";
  readonly block: Block;
}

/** A mouse button or the keyboard's pen is down. */
export interface Gesturing {
  readonly kind: "gesture";
  /** How things stood at the press. The tool works from this, and Esc returns to it. */
  readonly from: Snapshot;
  readonly gesture: Gesture;
  readonly apply: (gesture: Gesture, from: Snapshot) => Outcome;
  readonly outcome: Outcome;
}

export interface Gesture {
  /** Every pixel that the pointer has been at, on the screen or off it. */
  readonly points: readonly Point[];
  /** The right button, or the erasing pen. */
  readonly clears: boolean;
  /** Shift is held. */
  readonly constrained: boolean;
}

/** A change to the current screen. What it leaves out stays as it is. */
export interface ScreenChange {
  readonly planes?: Planes;
  readonly selection?: Rectangle | null;
  /** The block that floats in `planes`. Other planes, or another selection, land the one that was floating. */
  readonly block?: Block;
  /** The cell that the caret moves to, if text is being typed. */
  readonly caret?: number;
}

/** What a gesture comes to, if it ends here. */
export interface Outcome extends ScreenChange {
  /** Its measurements, for the status bar. */
  readonly readout?: string;
  /** What else happens when it ends. */
  readonly finish?: () => void;
}

export const IDLE: Idle = { kind: "idle" };

/** The caret, which a click does not take away. */
export function caretOf({ activity }: Snapshot): Typing | null {
  if (activity.kind === "gesture") return caretOf(activity.from);
  return activity.kind === "typing" ? activity : null;
}

export function gestureOf({ activity }: Snapshot): Gesturing | null {
  return activity.kind === "gesture" ? activity : null;
}

export function blockOf({ activity }: Snapshot): Block | null {
  return activity.kind === "floating" ? activity.block : null;
}

/** The floating block stays in the picture, and is no longer selected. */
export function landed(snapshot: Snapshot): Snapshot {
  return blockOf(snapshot) ? { ...snapshot, selection: null, activity: IDLE } : snapshot;
}

/** Planes that are the same as before leave the very same document, so that it stays saved. */
function withPlanes({ document, index }: Snapshot, planes: Planes | undefined): Document {
  const drawing = document.screens[index];
  if (!planes || samePlanes(planes, drawing)) return document;
  const { patterns, glyphs, attributes } = planes;
  return withScreen(document, index, { ...drawing, patterns, glyphs, attributes });
}

export function withChange(snapshot: Snapshot, { planes, selection, block, caret }: ScreenChange): Snapshot {
  if (!planes && selection === undefined) return snapshot;
  const document = withPlanes(snapshot, planes);
  if (block) return { ...snapshot, document, selection: areaOf(block), activity: { kind: "floating", block } };
  const typing = caretOf(snapshot);
  const activity = typing ? { ...typing, cell: caret ?? typing.cell } : IDLE;
  return { ...snapshot, document, selection: selection ?? null, activity };
}
