// The one owner of the document, its history, and what the user is in the middle of.
// Every transition here first finishes a gesture that is under way. Only `cancelGesture` ever drops one.
import { createStore, useStore } from "zustand";
import { clamp } from "../../shared/base/numbers.js";
import { columnOf } from "../../shared/machine/screen/geometry.js";
import { type Document, type Drawing, newDocument } from "../../shared/model/document/document.js";
import { type History, record, redo, startHistory, undo } from "../../shared/model/document/history.js";
import { hangsOffScreen } from "../../shared/model/drawing/block.js";
import type { FileHandle } from "../../shared/platform/platform.js";
import {
  blockOf,
  caretOf,
  type Gesture,
  gestureOf,
  type Gesturing,
  IDLE,
  landed,
  type ScreenChange,
  type Snapshot,
  withChange,
} from "./activity.js";
import { dismissLossWarnings, warnOfLoss } from "./notices.js";
import { useToolbox } from "./toolbox.js";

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
  /** The document as last opened or written; null when it is nowhere on disk. */
  readonly saved: Document | null;
}

const NO_ORIGIN: Origin = { name: UNTITLED, token: null, stream: null };

function stateOf(document: Document, origin: Origin, unsaved: boolean): EditorState {
  const shown = { document, index: 0, selection: null, activity: IDLE };
  const history = startHistory({ before: shown, after: shown });
  return { ...origin, shown, history, undoGroup: null, saved: unsaved ? null : document };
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

export function loadDocument(document: Document, origin: Origin = NO_ORIGIN, unsaved = false): void {
  store.setState(stateOf(document, origin, unsaved));
}

/** `document` is what was written. The canvas may have moved on since. */
export function markSaved(document: Document, { name, token }: FileHandle): void {
  store.setState({ saved: document, name, token });
}

/** Moves on to `after`. That is a step to undo only if the document has changed. */
function advance(before: Snapshot, after: Snapshot, undoGroup: string | null = null): void {
  const { history, undoGroup: lastGroup } = editorState();
  const continues = undoGroup !== null && undoGroup === lastGroup;
  if (after.document === before.document) store.setState({ shown: after, undoGroup: continues ? undoGroup : null });
  else if (continues) store.setState({ shown: after, history: { ...history, present: { ...history.present, after } } });
  else store.setState({ shown: after, history: record(history, { before, after }), undoGroup });

  const block = blockOf(before);
  if (block && blockOf(after)?.under !== block.under && after.document === before.document && hangsOffScreen(block))
    warnOfLoss("The part of the block that lay off the screen was cut off. Undo takes the move back.");
}

function showGesture({ from, gesture, apply }: Omit<Gesturing, "kind" | "outcome">): void {
  const outcome = apply(gesture, from);
  store.setState({
    shown: { ...withChange(from, outcome), activity: { kind: "gesture", from, gesture, apply, outcome } },
  });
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
    advance(current.from, { ...withChange(current.from, current.outcome), document: shownDocument() });
    current.outcome.finish?.();
  }
  return shown();
}

export function cancelGesture(): void {
  const current = gestureOf(shown());
  if (current) store.setState({ shown: current.from });
}

/** Finishes a gesture, lands a floating block and ends the undo step. A caret stays, since it holds nothing back. */
export function settle(): Snapshot {
  const before = finishGesture();
  advance(before, landed(before));
  return shown();
}

/** Settles, and lets go of the selection and the caret too. */
export function goIdle(): void {
  const before = finishGesture();
  advance(before, { ...before, selection: null, activity: IDLE });
}

export function placeCaret(cell: number, margin: number = columnOf(cell)): void {
  const before = settle();
  advance(before, { ...before, selection: null, activity: { kind: "typing", cell, margin } });
}

export function changeScreen(change: ScreenChange, undoGroup: string | null = null): void {
  const before = finishGesture();
  advance(before, withChange(before, change), undoGroup);
}

/** Changes what belongs to no screen, which leaves the selection and the caret as they are. */
export function changeDocument(change: Partial<Omit<Document, "screens">>, undoGroup: string | null = null): void {
  const before = finishGesture();
  advance(before, { ...before, document: { ...before.document, ...change } }, undoGroup);
}

/** Replaces the list of screens, and shows the one at `index`. */
export function setScreens(screens: readonly Drawing[], index: number): void {
  const before = settle();
  advance(before, { ...before, document: { ...before.document, screens }, index, selection: null });
}

export function showScreen(wanted: number): void {
  const index = clamp(wanted, 0, shownDocument().screens.length - 1);
  if (index === shown().index) return;
  const before = settle();
  advance(before, { ...before, index, selection: null });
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

/** What undo and redo show: the screen that changes, with its selection or caret if the tool in hand has a use for it. */
function restored(target: Snapshot, now: Snapshot): Snapshot {
  if (target.document.screens === now.document.screens) return { ...now, document: target.document };
  const caret = caretOf(now);
  if (caret) return { ...target, selection: null, activity: caretOf(target) ?? caret };
  const selecting = useToolbox.getState().toolId === "select";
  return selecting && !caretOf(target) ? target : { ...target, selection: null, activity: IDLE };
}

export function undoStep(): void {
  const now = finishGesture();
  const { history } = editorState();
  if (!history.past) return;
  dismissLossWarnings();
  store.setState({ shown: restored(history.present.before, now), history: undo(history), undoGroup: null });
}

export function redoStep(): void {
  const now = finishGesture();
  const { history } = editorState();
  if (!history.future) return;
  store.setState({ shown: restored(history.future.top.after, now), history: redo(history), undoGroup: null });
}
