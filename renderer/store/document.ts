// The window's document and its one history.
import { create } from "zustand";
import { type Document, type Drawing, newDocument, withScreen } from "../../shared/model/document/document.js";
import { type History, record, redo, startHistory, undo } from "../../shared/model/document/history.js";
import { copyPlanes, type Planes, samePlanes } from "../../shared/model/document/planes.js";
import type { Rectangle } from "../../shared/machine/screen/geometry.js";

export const UNTITLED = "Untitled";

export interface Selection {
  readonly area: Rectangle;
  /** Once moved or pasted: what it holds, and what it covers. The document always has the two combined. */
  readonly floating?: { readonly piece: Planes; readonly under: Planes };
}

export interface Snapshot {
  readonly document: Document;
  /** The screen being edited. */
  readonly index: number;
  readonly selection: Selection | null;
}

/** Where the document came from. */
export interface Origin {
  readonly name: string;
  /** The .kaypaint file that Save writes to. */
  readonly token: string | null;
  /** The bytes of an opened stream, for the inspector. */
  readonly stream: Uint8Array | null;
}

interface Step extends Snapshot {
  /** The screen that was showing just after the edit, to which redo returns. */
  readonly editedIndex: number;
}

export interface DocumentState extends Origin {
  readonly history: History<Step>;
  /** The document as last opened or written; null when it is nowhere on disk. */
  readonly saved: Document | null;
  /** Edits in a row that name the same run, as the letters of a word do, are one step. */
  readonly run: string | null;
}

function stateOf(document: Document, origin: Origin, unsaved: boolean): DocumentState {
  const history = startHistory<Step>({ document, index: 0, editedIndex: 0, selection: null });
  return { ...origin, history, saved: unsaved ? null : document, run: null };
}

const NO_ORIGIN: Origin = { name: UNTITLED, token: null, stream: null };

export const useDocument = create<DocumentState>(() => stateOf(newDocument(), NO_ORIGIN, false));

export function loadDocument(document: Document, origin: Origin = NO_ORIGIN, unsaved = false): void {
  useDocument.setState(stateOf(document, origin, unsaved));
}

export function present(): Snapshot {
  return useDocument.getState().history.present;
}

export function usePresent<Part>(select: (snapshot: Snapshot) => Part): Part {
  return useDocument(({ history }) => select(history.present));
}

export function drawingOf({ document, index }: Snapshot = present()): Drawing {
  return document.screens[index];
}

export function isUnsaved({ history, saved }: DocumentState = useDocument.getState()): boolean {
  return history.present.document !== saved;
}

/** An empty window, which a file may take over. */
export function isUnused(state: DocumentState = useDocument.getState()): boolean {
  return state.name === UNTITLED && !isUnsaved(state) && !state.history.future;
}

/** A change that can be undone. */
export function commit(change: Partial<Snapshot>, run: string | null = null): void {
  const { history, run: lastRun } = useDocument.getState();
  const next = { ...history.present, ...change };
  const step = { ...next, editedIndex: next.index };
  const merges = run !== null && run === lastRun;
  useDocument.setState({ history: merges ? { ...history, present: step } : record(history, step), run });
}

/** A change of place or selection, which is no step of its own. */
export function amend(change: Partial<Omit<Snapshot, "document">>): void {
  useDocument.setState(({ history }) => ({
    history: { ...history, present: { ...history.present, ...change } },
    run: null,
  }));
}

export function endRun(): void {
  useDocument.setState({ run: null });
}

export function changeDocument(change: Partial<Document>, run: string | null = null): void {
  commit({ document: { ...present().document, ...change } }, run);
}

/** Gives the current screen these planes. If they are what it has, there is nothing to undo. */
export function commitPlanes(planes: Planes, selection: Selection | null = null, run: string | null = null): void {
  const { document, index } = present();
  if (samePlanes(planes, drawingOf())) return amend({ selection });
  const { patterns, glyphs, attributes } = planes;
  commit({ document: withScreen(document, index, { ...drawingOf(), patterns, glyphs, attributes }), selection }, run);
}

/** Lets `edit` draw on a copy of the current screen, and commits the copy. */
export function editPlanes<Result>(edit: (planes: Planes) => Result, run: string | null = null): Result {
  const planes = copyPlanes(drawingOf());
  const result = edit(planes);
  commitPlanes(planes, null, run);
  return result;
}

export function undoStep(): void {
  useDocument.setState(({ history }) => ({ history: undo(history), run: null }));
}

export function redoStep(): void {
  const { history } = useDocument.getState();
  if (!history.future) return;
  useDocument.setState({ history: redo(history), run: null });
  const { index, editedIndex } = history.future.top;
  if (index !== editedIndex) amend({ index: editedIndex, selection: null });
}
