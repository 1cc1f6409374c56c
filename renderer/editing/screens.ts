import { InputError } from "../../shared/base/errors.js";
import { LIMITS } from "../../shared/base/limits.js";
import { grouped } from "../../shared/base/wording.js";
import { type Drawing, newDrawing } from "../../shared/model/document/document.js";
import { isEmptyLayer, newLayer, placeLayer } from "../../shared/model/document/layer.js";
import { layersOf, withLayers } from "../../shared/model/document/stack.js";
import { changeScreen, drawingOf, setScreens, settle, shown, showScreen } from "../store/editor.js";
import { stackOf } from "../store/layers.js";
import { showInfo } from "../store/notices.js";

/** Adds screens after the current one, and shows the first of them. */
export function addScreens(
  added: readonly Drawing[] = [newDrawing()],
  screens: readonly Drawing[] = settle().document.screens,
): void {
  if (screens.length + added.length > LIMITS.screens)
    throw new InputError(`A document holds at most ${grouped(LIMITS.screens)} screens.`);
  const { index } = shown();
  setScreens(screens.toSpliced(index + 1, 0, ...added), index + 1);
}

/** Leaves one empty layer, over any that are locked. Other screens keep the layers that they share with this one. */
export function clearScreen(): void {
  const stack = stackOf(settle());
  const locked = stack.filter(({ layer }) => layer.locked);
  const cleared = stack.filter(({ layer }) => !layer.locked);
  if (cleared.length > 1 || cleared.some(({ layer }) => !isEmptyLayer(layer)))
    changeScreen({ layers: [...locked, placeLayer(newLayer())], layerIndex: locked.length });
  if (locked.length > 0) showInfo("Locked layers are not cleared.");
}

export function deleteScreen(): void {
  const { document, index } = settle();
  if (document.screens.length > 1)
    setScreens(document.screens.toSpliced(index, 1), Math.min(index, document.screens.length - 2));
}

export function moveScreen(from: number, to: number): void {
  const { screens } = settle().document;
  if (to === from || to < 0 || to >= screens.length) return;
  // So that undo shows the screen that moves back.
  showScreen(from);
  setScreens(screens.toSpliced(from, 1).toSpliced(to, 0, screens[from]), to);
}

export function setScreenProperties(change: Pick<Drawing, "name" | "seconds" | "transition">): void {
  const [{ document, index }, drawing] = [settle(), drawingOf()];
  if (change.name !== drawing.name || change.seconds !== drawing.seconds || change.transition !== drawing.transition)
    setScreens(document.screens.with(index, withLayers(change, layersOf(drawing))), index);
}
