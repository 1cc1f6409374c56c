// A photo is drawn at once as a draft. The full search runs in a worker, and its result takes the draft's place.
import { proxy } from "comlink";
import { create } from "zustand";
import { messageOf } from "../../shared/base/errors.js";
import type { Document } from "../../shared/model/document/document.js";
import { type Layer, newLayer } from "../../shared/model/document/layer.js";
import type { LayerPlanes } from "../../shared/model/document/planes.js";
import { isDraft, type Recipe, withDraftMark } from "../../shared/model/document/recipe.js";
import { layersOf, withLayers } from "../../shared/model/document/stack.js";
import { gestureOf } from "../store/activity.js";
import { amendDocument, drawingOf, isAmendmentOf, shown, shownDocument, subscribeToEditor } from "../store/editor.js";
import { refuse, showInfo, warn } from "../store/notices.js";
import { useRecipePanel } from "../store/recipe-panel.js";
import { compileValuesOf } from "../store/target.js";
import { CancelledError, pictureWorker } from "../worker/background.js";
import type { PictureOnScreen } from "../worker/finish-picture.js";

/** A slider that is still moving starts no search. */
const PAUSE_MS = 120;

/**
 * What each draft became, by its recipe, which stays the same when a layer is renamed, locked or copied. Undo can bring a
 * draft back, and it is then replaced without a second search.
 */
const results = new WeakMap<Recipe, Partial<Layer>>();
const remarks = new WeakMap<Recipe, readonly string[]>();

/** The draft whose search is under way, or about to start. */
export const useSearch = create<{ readonly recipe: Recipe | null }>(() => ({ recipe: null }));
let timer: ReturnType<typeof setTimeout> | undefined;

/** What there was to say when a picture was finished. */
export function remarksOn(recipe: Recipe): readonly string[] {
  return remarks.get(recipe) ?? [];
}

/** The current screen's comes first. */
function nextDraft(): PictureOnScreen | undefined {
  const { document, index: current } = shown();
  for (const { layers = [] } of [document.screens[current], ...document.screens]) {
    const index = layers.findIndex(({ layer }) => isDraft(layer.recipe));
    const recipe = layers[index]?.layer.recipe;
    if (recipe?.kind === "picture") return { recipe, layers, index };
  }
  return undefined;
}

/** Changes each layer that has this recipe. Screens that shared one go on sharing it. */
function withLayersChanged(document: Document, recipe: Recipe, change: Partial<Layer>): Document {
  const changed = new Map<Layer, Layer>();
  const screens = document.screens.map((screen) => {
    if (!screen.layers?.some(({ layer }) => layer.recipe === recipe)) return screen;
    const layers = screen.layers.map((placement) => {
      if (placement.layer.recipe !== recipe) return placement;
      const layer = changed.get(placement.layer) ?? { ...placement.layer, ...change };
      changed.set(placement.layer, layer);
      return { ...placement, layer };
    });
    return withLayers(screen, layers);
  });
  return { ...document, screens };
}

function paintOf(planes: LayerPlanes): Pick<Layer, "tiles"> {
  return { tiles: newLayer(planes).tiles };
}

async function search(draft: PictureOnScreen): Promise<void> {
  const { recipe } = draft;
  const preview = (planes: LayerPlanes): void => {
    if (useSearch.getState().recipe === recipe && !results.has(recipe) && !gestureOf(shown()))
      amendDocument(withLayersChanged(shownDocument(), recipe, paintOf(planes)));
  };
  const finished = withDraftMark(recipe, false);
  try {
    const drawn = await pictureWorker.run((jobs) => jobs.finishPicture(draft, compileValuesOf(), proxy(preview)));
    results.set(recipe, { ...paintOf(drawn.planes), recipe: finished });
    remarks.set(finished, drawn.notices);
  } catch (error) {
    if (error instanceof CancelledError) return;
    const remark = `The picture is left as its first preview: ${messageOf(error)}.`;
    results.set(recipe, { recipe: finished });
    remarks.set(finished, [remark]);
    if (useRecipePanel.getState().openFor === null) refuse(remark);
  }
  update();
}

function update(): void {
  if (gestureOf(shown())) return;
  const draft = nextDraft();
  const result = draft && results.get(draft.recipe);
  // The change comes back here, for the next draft.
  if (result) return amendDocument(withLayersChanged(shownDocument(), draft.recipe, result));
  const recipe = draft?.recipe ?? null;
  if (recipe === useSearch.getState().recipe) return;
  clearTimeout(timer);
  pictureWorker.cancel();
  if (draft) timer = setTimeout(() => void search(draft), PAUSE_MS);
  useSearch.setState({ recipe });
}

/** Returns a function that stops it. */
export function startFinishingDrafts(): () => void {
  // Recovered work may hold one.
  update();
  return subscribeToEditor(update);
}

export function isSearching(): boolean {
  return useSearch.getState().recipe !== null;
}

/** The document with its drafts finished. If the user changes it first, the wait ends with it as it stood until then. */
export function waitForDrafts(): Promise<{ document: Document; isFinished: boolean }> {
  let document = shownDocument();
  showInfo("Finishing the photo first…");
  return new Promise((resolve) => {
    const stop = subscribeToEditor((state) => {
      if (state.shown.document === document) return;
      const isAmended = isAmendmentOf(document, state);
      if (isAmended) document = state.shown.document;
      if (isAmended && nextDraft()) return;
      stop();
      resolve({ document, isFinished: isAmended });
    });
  });
}

/** For a command that is about to take the screen's cells as they are. */
export function warnOfDraft(): void {
  if (layersOf(drawingOf()).some(({ layer }) => isDraft(layer.recipe)))
    warn(["That took a photo that was still being refined. For the finished one, wait a moment and do it again."]);
}
