// The one owner of the document, its history, and what the user is in the middle of.
// Every transition here first finishes a gesture that is under way. Only `cancelGesture` ever drops one.
import { createStore, useStore } from "zustand";
import { InputError } from "../../shared/base/errors.js";
import { type Rectangle, WHOLE_SCREEN } from "../../shared/machine/screen/geometry.js";
import { minus, plus, sameRectangle } from "../../shared/machine/screen/rectangles.js";
import { type Document, type Drawing, newDocument } from "../../shared/model/document/document.js";
import { type History, record, redo, startHistory, undo } from "../../shared/model/document/history.js";
import { checkLayerLimits, pixelsIn } from "../../shared/model/document/layer-limits.js";
import { columnsOf } from "../../shared/model/document/planes.js";
import { isDraft } from "../../shared/model/document/recipe.js";
import { hangsOverEdge } from "../../shared/model/drawing/block.js";
import { clippedSelection } from "../../shared/model/drawing/selection.js";
import type { FileHandle } from "../../shared/platform/platform.js";
import {
  blockOf,
  type Caret,
  caretOf,
  type Gesture,
  gestureOf,
  type Gesturing,
  IDLE,
  landed,
  type ScreenChange,
  shapeOf,
  type Snapshot,
  withChange,
} from "./activity.js";
import { useCursor } from "./cursor.js";
import { withLinesRemembered } from "./hints.js";
import { areaFor, firstPosition, onScreenAt, placementOf, stackOf, wholeAreaOf } from "./layers.js";
import { dismissLossWarnings, dismissRefusals, notify, refuse, warnOfLoss } from "./notices.js";
import { isSelecting, useToolbox } from "./toolbox.js";

export const UNTITLED = "Untitled";

/** Where the document came from. */
export interface Origin {
  readonly name: string;
  /** The .kaypaint file that Save writes to. */
  readonly token: string | null;
  /** The bytes of an opened stream, for the inspector. */
  readonly stream: Uint8Array | null;
}

/** One edit. Undo returns to `before` and redo to `after`, each on its own screen. */
interface Step {
  readonly before: Snapshot;
  readonly after: Snapshot;
}

export interface EditorState extends Origin {
  readonly shown: Snapshot;
  readonly history: History<Step>;
  /** Edits in a row that name the same group, as the letters of a word do, are one step. */
  readonly undoGroup: string | null;
  /** The document that `amendDocument` last replaced. */
  readonly amended: Document | null;
  /** The document as last opened or written; null when it is nowhere on disk. */
  readonly saved: Document | null;
}

const NO_ORIGIN: Origin = { name: UNTITLED, token: null, stream: null };

function stateOf(document: Document, origin: Origin, unsaved: boolean): EditorState {
  const shown = { ...firstPosition(document), selection: null, selectedScreens: [0], activity: IDLE };
  const history = startHistory({ before: shown, after: shown });
  return { ...origin, shown, history, undoGroup: null, amended: null, saved: unsaved ? null : document };
}

// Not exported, so that nothing else can write to it.
const store = createStore<EditorState>(() => stateOf(newDocument(), NO_ORIGIN, false));

export const { getState: editorState, subscribe: subscribeToEditor } = store;

export function useEditor<Part>(select: (state: EditorState) => Part): Part {
  return useStore(store, select);
}

export function shown(): Snapshot {
  return editorState().shown;
}

export function useShown<Part>(select: (snapshot: Snapshot) => Part): Part {
  return useEditor((state) => select(state.shown));
}

/** The document as the canvas shows it. Save, export, the live size and the recovery copy all read this. */
export function shownDocument(): Document {
  return shown().document;
}

export function drawingOf({ document, index }: Snapshot = shown()): Drawing {
  return document.screens[index];
}

export function isUnsaved(state: EditorState = editorState()): boolean {
  return state.shown.document !== state.saved;
}

/** An empty window, which a file may take over. */
export function isUnused(): boolean {
  return editorState().name === UNTITLED && !isUnsaved() && !editorState().history.future;
}

/** The cursor stays on the same pixel of the screen when the work area changes around it. */
function show(state: Partial<EditorState> & Pick<EditorState, "shown">): void {
  const [from, to] = [shown().area, state.shown.area];
  if (!sameRectangle(from, to)) useCursor.setState(({ at }) => ({ at: plus(at, minus(from, to)), lastCell: 0 }));
  store.setState(state);
}

/** A caret, a floating block or a shape ends with its work area. The selection stays on the same pixels. */
function inArea(snapshot: Snapshot, area: Rectangle): Snapshot {
  if (sameRectangle(area, snapshot.area)) return snapshot;
  const { selection } = landed(snapshot);
  const moved = selection && clippedSelection({ ...selection, ...plus(selection, minus(snapshot.area, area)) }, area);
  return { ...snapshot, area, selection: moved, activity: IDLE };
}

export function loadDocument(document: Document, origin: Origin = NO_ORIGIN, unsaved = false): void {
  show(stateOf(document, origin, unsaved));
}

/** `document` is what was written. The canvas may have moved on since. */
export function markSaved(document: Document, { name, token }: FileHandle): void {
  store.setState({ saved: document, name, token });
}

/** Moves on to `after`. That is a step to undo only if the document has changed. */
function advance(before: Snapshot, wanted: Snapshot, undoGroup: string | null = null): void {
  const { history, undoGroup: lastGroup } = editorState();
  const after = inArea(wanted, areaFor(wanted));
  const continues = undoGroup !== null && undoGroup === lastGroup;
  if (after.document === before.document) show({ shown: after, undoGroup: continues ? undoGroup : null });
  else if (continues) show({ shown: after, history: { ...history, present: { ...history.present, after } } });
  else show({ shown: after, history: record(history, { before, after }), undoGroup });
  if (after.document !== before.document || after.layerIndex !== before.layerIndex) dismissRefusals();

  const block = blockOf(before);
  if (block && blockOf(after)?.under !== block.under && after.document === before.document && hangsOverEdge(block))
    warnOfLoss("The part of the block that lay past the edge was cut off. Undo takes the move back.");
}

function pixelsOnScreen(snapshot: Snapshot): number {
  return pixelsIn(stackOf(snapshot).map(({ layer }) => layer));
}

/** The snapshot with the change, or else why it cannot be made. */
function attempt(before: Snapshot, change: ScreenChange): Snapshot | string {
  try {
    const after = withChange(before, change);
    if (pixelsOnScreen(after) > pixelsOnScreen(before)) checkLayerLimits(after.document.screens);
    return after;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** How things would stand after a change, or null if it would be refused. */
export function previewOf(change: ScreenChange): Snapshot | null {
  const after = attempt(shown(), change);
  return typeof after === "string" ? null : after;
}

function noteLostRecipe(before: Snapshot, after: Snapshot): void {
  const { name, recipe } = placementOf(before).layer;
  if (!recipe || placementOf(after).layer.recipe) return;
  const loss = isDraft(recipe) ? "was not yet refined. To finish it" : "has lost its settings. To keep them";
  const text = `“${name}” is now plain paint, and ${loss}, undo and add a layer to paint on.`;
  notify({ kind: "warning", text, isUndone: () => stackOf(shown()).some(({ layer }) => layer.recipe === recipe) });
}

function showGesture({ from, gesture, apply }: Pick<Gesturing, "from" | "gesture" | "apply">): void {
  const wanted = apply(gesture, from);
  const result = attempt(from, wanted);
  const [after, outcome] =
    typeof result === "string" ? [from, { finish: (): void => refuse(result) }] : [result, wanted];
  store.setState({ shown: { ...after, activity: { kind: "gesture", from, gesture, apply, outcome, after } } });
}

export function beginGesture(gesture: Gesture, apply: Gesturing["apply"]): void {
  showGesture({ from: finishGesture(), gesture, apply });
}

/** Applies the tool again: after a move, or with no change after its options have changed. */
export function updateGesture(change: Partial<Gesture> = {}): void {
  const current = gestureOf(shown());
  if (current) showGesture({ ...current, gesture: { ...current.gesture, ...change } });
}

/** Keeps what a gesture under way has drawn, and returns how things then stand. */
export function finishGesture(): Snapshot {
  const current = gestureOf(shown());
  if (current) {
    advance(current.from, withLinesRemembered(current.from, current.after, current.outcome));
    if (current.outcome.planes) noteLostRecipe(current.from, current.after);
    current.outcome.finish?.();
  }
  return shown();
}

export function cancelGesture(): void {
  const current = gestureOf(shown());
  if (current) store.setState({ shown: current.from });
}

/** Finishes a gesture, lands a floating block or a shape, and ends the undo step. A caret stays, since it holds nothing back. */
export function settle(): Snapshot {
  const before = finishGesture();
  advance(before, landed(before));
  return shown();
}

/** Settles, and lets go of the caret too. */
export function goIdle(): void {
  const before = finishGesture();
  advance(before, { ...landed(before), activity: IDLE });
}

/** Without `rest`, typing starts afresh there. */
export function placeCaret(cell: number, rest: Partial<Caret> = {}): void {
  const before = settle();
  const fresh: Caret = { cell, pastEnd: false, margin: cell % columnsOf(before.area), stage: "placed" };
  advance(before, { ...before, activity: { ...fresh, ...rest, kind: "typing" } });
}

/** False, with a notice of why, if the change is refused. */
export function changeScreen(change: ScreenChange, undoGroup: string | null = null): boolean {
  const before = finishGesture();
  const after = attempt(before, change);
  if (typeof after === "string") {
    refuse(after);
    return false;
  }
  advance(before, withLinesRemembered(before, after, change), undoGroup);
  if (change.planes) noteLostRecipe(before, after);
  return true;
}

/** Shows all of the layers with the screen's frame on them, or the screen alone. */
export function showWholeLayer(whole: boolean): void {
  const before = settle();
  advance(before, inArea(before, whole ? wholeAreaOf(before) : WHOLE_SCREEN));
}

/** Changes what belongs to no screen, which leaves the selection and the caret as they are. */
export function changeDocument(change: Partial<Omit<Document, "screens">>, undoGroup: string | null = null): void {
  const before = finishGesture();
  advance(before, { ...before, document: { ...before.document, ...change } }, undoGroup);
}

/** Puts a better drawing of the same document in its place. That is no step to undo, and leaves redo as it is. */
export function amendDocument(document: Document): void {
  const { shown: now, history } = editorState();
  const { after } = history.present;
  const present =
    after.document === now.document ? { ...history.present, after: { ...after, document } } : history.present;
  store.setState({ shown: { ...now, document }, history: { ...history, present }, amended: now.document });
}

/** Whether the shown document came from `document` by an amendment, and not by the user. */
export function isAmendmentOf(document: Document, state: EditorState): boolean {
  return state.amended === document && state.shown.document !== document;
}

/** Replaces the list of screens, and shows the one at `index`. */
export function setScreens(
  screens: readonly Drawing[],
  index: number,
  selectedScreens: readonly number[] = [index],
): void {
  const before = settle();
  checkLayerLimits(screens);
  const position = onScreenAt(before, { ...before.document, screens }, index);
  advance(before, { ...before, ...position, selection: null, selectedScreens });
}

/** Shows the screen at `index`, which is one of `selectedScreens`. */
export function selectScreens(selectedScreens: readonly number[], index: number): void {
  if (index === shown().index && String(selectedScreens) === String(shown().selectedScreens)) return;
  const before = settle();
  const elsewhere = index !== before.index && { ...onScreenAt(before, before.document, index), selection: null };
  advance(before, { ...before, ...elsewhere, selectedScreens });
}

function gestureHasDrawn(): boolean {
  const current = gestureOf(shown());
  return current !== null && current.from.document !== shownDocument();
}

export function canUndo(): boolean {
  return editorState().history.past !== null || gestureHasDrawn();
}

export function canRedo(): boolean {
  return editorState().history.future !== null && !gestureHasDrawn();
}

/** The screens that a step acted on. Undoing a stroke on one of the screens now selected leaves them selected. */
function selectedAfterTravel(step: Step, side: keyof Step, now: Snapshot): readonly number[] {
  const { index, selectedScreens } = step[side];
  const isOnOneScreen = step.before.selectedScreens === step.after.selectedScreens && selectedScreens.length === 1;
  return isOnOneScreen && now.selectedScreens.includes(index) ? now.selectedScreens : selectedScreens;
}

/**
 * What undo and redo show: the screen that changes, with its block, shape or caret if the tool in hand has a use for it.
 * The selection stays as it is, unless the step moved it.
 */
function restored(step: Step, side: keyof Step, now: Snapshot): Snapshot {
  if (step[side].document.screens === now.document.screens) return { ...now, document: step[side].document };
  const selectedScreens = selectedAfterTravel(step, side, now);
  const target = inArea({ ...step[side], selectedScreens }, areaFor({ ...step[side], area: now.area }));
  const stays = step.before.selection === step.after.selection && target.index === now.index;
  const follows = !stays && (isSelecting() || (now.selection !== null && target.index === now.index));
  const selection = stays ? inArea(landed(now), target.area).selection : follows ? landed(target).selection : null;
  if (!sameRectangle(target.area, now.area)) return { ...target, selection, activity: IDLE };
  if (shapeOf(target)?.toolId === useToolbox.getState().toolId && selection === target.selection) return target;
  const caret = caretOf(now);
  if (caret) return { ...target, selection, activity: caretOf(target) ?? caret };
  return follows && isSelecting() && blockOf(target) ? target : { ...target, selection, activity: IDLE };
}

export function undoStep(): void {
  const now = finishGesture();
  const { history } = editorState();
  if (!history.past) return;
  show({ shown: restored(history.present, "before", now), history: undo(history), undoGroup: null });
  dismissLossWarnings();
}

export function redoStep(): void {
  const now = finishGesture();
  const { history } = editorState();
  if (!history.future) return;
  show({ shown: restored(history.future.top, "after", now), history: redo(history), undoGroup: null });
}
