// What the user can be in the middle of. editor.ts owns this state, and makes every change to it.
import { InputError } from "../../shared/base/errors.js";
import type { Point, Rectangle } from "../../shared/machine/screen/geometry.js";
import type { LineCommand } from "../../shared/machine/terminal/parser.js";
import { type Document, withScreen } from "../../shared/model/document/document.js";
import type { Layer, Placement } from "../../shared/model/document/layer.js";
import type { Replacement } from "../../shared/model/document/placed.js";
import { type Planes, withDark } from "../../shared/model/document/planes.js";
import { changedCells } from "../../shared/model/document/regions.js";
import { replaceLayer, withLayers } from "../../shared/model/document/stack.js";
import { areaOf, type Block } from "../../shared/model/drawing/block.js";
import { clippedSelection, maskedPlanes, type Selection } from "../../shared/model/drawing/selection.js";
import { placementOf, planesOf, type Position, withPlanes } from "./layers.js";

/** The editor at one moment. Its document holds the stroke under way, and has the floating block in place. */
export interface Snapshot extends Position {
  readonly selection: Selection | null;
  /** The screens that the timeline's commands act on, in order. The current one is always among them. */
  readonly selectedScreens: readonly number[];
  readonly activity: Activity;
}

export type Activity = Idle | Typing | Floating | Adjusting | Gesturing;

interface Idle {
  readonly kind: "idle";
}

export interface Caret {
  /** A cell of the work area. */
  readonly cell: number;
  /** It is after that cell, the last of a box's row, and not on the frame. */
  readonly pastEnd: boolean;
  /** The column to which Enter returns. */
  readonly margin: number;
  /** The margin follows the arrows until typing begins. After more arrows, text in a fresh place sets it again. */
  readonly stage: "placed" | "begun" | "moved";
}

export interface Typing extends Caret {
  readonly kind: "typing";
}

interface Floating {
  readonly kind: "floating";
  readonly block: Block;
}

interface Adjusting {
  readonly kind: "shape";
  readonly shape: Shape;
}

/** The line, rectangle, ellipse, bar or frame just drawn, which keeps its handles until the next action. */
export interface Shape {
  readonly toolId: string;
  /** The document without it. */
  readonly under: Position;
  readonly start: Point;
  readonly end: Point;
  readonly clears: boolean;
}

/** A mouse button or the keyboard's pen is down. */
export interface Gesturing {
  readonly kind: "gesture";
  /** How things stood at the press. The tool works from this, and Esc returns to it. */
  readonly from: Snapshot;
  readonly gesture: Gesture;
  readonly apply: (gesture: Gesture, from: Snapshot) => Outcome;
  readonly outcome: Outcome;
  /** How things will stand if it ends here. */
  readonly after: Snapshot;
}

export interface Gesture {
  /** Every pixel that the pointer has been at, on the screen or off it. */
  readonly points: readonly Point[];
  /** The right button, or the erasing pen. */
  readonly clears: boolean;
  /** Shift is held. */
  readonly constrained: boolean;
  /** Shift was held at the press. */
  readonly shiftAtPress?: boolean;
  /** Which of the tool's handles is being dragged, if one is. */
  readonly handle?: number;
}

/** A change to the current screen. What it leaves out stays as it is. */
export interface ScreenChange {
  /** What the current layer is to show in the work area. The selection masks it, unless `selection`, `block` or `caret` is given. */
  readonly planes?: Planes;
  /** Where `planes` lie, in the screen's pixels, if that is not the work area. */
  readonly planesArea?: Rectangle;
  /** The firmware lines that drew `planes`, in the work area. They are asked for only when the change is kept. */
  readonly lines?: () => readonly LineCommand[];
  /** The screen's layers, from the bottom up. */
  readonly layers?: readonly Placement[];
  readonly layerIndex?: number;
  /** Takes the place of the `old` layer, or else of the current one, on every screen that shares it. */
  readonly replacement?: Replacement & { readonly old?: Layer };
  readonly selection?: Selection | null;
  /** The block that floats in `planes`. Other planes, or another selection, land the one that was floating. */
  readonly block?: Block;
  /** The adjustable shape that is drawn in `planes`. */
  readonly shape?: Shape;
  /** Where the caret goes, if text is being typed. */
  readonly caret?: Partial<Caret>;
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

export function shapeOf({ activity }: Snapshot): Shape | null {
  return activity.kind === "shape" ? activity.shape : null;
}

/** A floating block stays in the picture, and stays selected. A shape loses its handles. */
export function landed(snapshot: Snapshot): Snapshot {
  const { selection, area } = snapshot;
  if (shapeOf(snapshot)) return { ...snapshot, activity: IDLE };
  if (!blockOf(snapshot)) return snapshot;
  return { ...snapshot, selection: selection && clippedSelection(selection, area), activity: IDLE };
}

export const OUTSIDE_SELECTION = "That is outside the selection, so nothing was painted. Esc deselects.";

/** Paints within the selection only. */
function withMaskedPlanes(snapshot: Snapshot, planes: Planes, selection: Selection, shape?: Shape): Document {
  const before = planesOf(snapshot);
  const document = withPlanes(snapshot, maskedPlanes(before, planes, selection));
  const isAdjustment = shape !== undefined && shape.under === shapeOf(snapshot)?.under;
  if (document === snapshot.document && !isAdjustment && changedCells(withDark(before), withDark(planes)))
    throw new InputError(OUTSIDE_SELECTION);
  return document;
}

function documentAfter(snapshot: Snapshot, change: ScreenChange): Document {
  const { planes, planesArea = snapshot.area, selection, block, shape, caret } = change;
  if (!planes) return snapshot.document;
  return snapshot.selection && selection === undefined && !block && caret === undefined
    ? withMaskedPlanes(snapshot, planes, snapshot.selection, shape)
    : withPlanes({ ...snapshot, area: planesArea }, planes);
}

function withLayerChange(snapshot: Snapshot, { layers, layerIndex, replacement }: ScreenChange): Snapshot {
  const [{ index }, drawing] = [snapshot, snapshot.document.screens[snapshot.index]];
  let { document } = snapshot;
  if (replacement)
    document = replaceLayer(document, index, replacement.old ?? placementOf(snapshot).layer, replacement);
  if (layers) document = withScreen(document, index, withLayers(drawing, layers));
  return { ...landed(snapshot), document, layerIndex: layerIndex ?? snapshot.layerIndex };
}

/** Throws an InputError if the layer cannot take the paint. */
export function withChange(snapshot: Snapshot, change: ScreenChange): Snapshot {
  const { planes, selection, block, shape, caret } = change;
  if (change.layers || change.replacement || change.layerIndex !== undefined) return withLayerChange(snapshot, change);
  if (!planes && selection === undefined) return snapshot;
  const document = documentAfter(snapshot, change);
  if (block) return { ...snapshot, document, selection: areaOf(block), activity: { kind: "floating", block } };
  const typing = caretOf(snapshot);
  const activity: Activity = shape ? { kind: "shape", shape } : typing ? { ...typing, ...caret } : IDLE;
  return {
    ...snapshot,
    document,
    selection: selection === undefined ? landed(snapshot).selection : selection,
    activity,
  };
}
