import { InputError } from "../../shared/base/errors.js";
import { LIMITS } from "../../shared/base/limits.js";
import { upTo } from "../../shared/base/numbers.js";
import { grouped } from "../../shared/base/wording.js";
import { type Drawing, newDrawing } from "../../shared/model/document/document.js";
import { isEmptyLayer, newLayer, placeLayer } from "../../shared/model/document/layer.js";
import { layersOf, withLayers } from "../../shared/model/document/stack.js";
import { changeScreen, drawingOf, setScreens, settle, shown } from "../store/editor.js";
import { stackOf } from "../store/layers.js";
import { refuse, showInfo } from "../store/notices.js";
import { lastSelected, screensBetween } from "./screen-selection.js";

/** The duration that is offered for a frame: a pace that TYPE can keep up when a sprite moves. */
export const ANIMATION_SECONDS = 0.2;

export function checkScreenCount(count: number): void {
  if (count > LIMITS.screens) throw new InputError(`A document holds at most ${grouped(LIMITS.screens)} screens.`);
}

/** Adds screens after the selected ones, and shows the first of them. */
export function addScreens(
  added: readonly Drawing[],
  screens: readonly Drawing[] = settle().document.screens,
  selectAll = false,
): void {
  checkScreenCount(screens.length + added.length);
  const at = lastSelected() + 1;
  setScreens(screens.toSpliced(at, 0, ...added), at, screensBetween(at, selectAll ? at + added.length - 1 : at));
}

/** It stays as long as the current one, so that an animation is timed only once. */
export function addEmptyScreen(): void {
  addScreens([{ ...newDrawing(), seconds: drawingOf().seconds }]);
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

export function deleteScreens(): void {
  const { document, selectedScreens } = settle();
  const selected = new Set(selectedScreens);
  const kept = document.screens.filter((_, at) => !selected.has(at));
  if (kept.length === 0) return refuse("A document needs at least one screen, so they cannot all be deleted.");
  setScreens(kept, Math.min(selectedScreens[0], kept.length - 1));
  if (selected.size > 1) showInfo(`Deleted ${grouped(selected.size)} screens. Undo brings them back.`);
}

/** `order` lists the screens by their present places. The same screens stay current and selected. */
function reorderScreens(order: readonly number[]): void {
  const { document, index, selectedScreens } = settle();
  if (order.every((from, to) => from === to)) return;
  const selected = new Set(selectedScreens);
  setScreens(
    order.map((from) => document.screens[from]),
    order.indexOf(index),
    order.flatMap((from, to) => (selected.has(from) ? to : [])),
  );
}

/** Gathers the selected screens in the gap before the screen at `gap`. */
export function moveScreensTo(gap: number): void {
  const { document, selectedScreens } = settle();
  const selected = new Set(selectedScreens);
  const others = upTo(document.screens.length).filter((at) => !selected.has(at));
  reorderScreens([...others.filter((at) => at < gap), ...selectedScreens, ...others.filter((at) => at >= gap)]);
}

export function canMoveScreens(step: 1 | -1): boolean {
  const { document, selectedScreens } = shown();
  return (step < 0 ? selectedScreens[0] : lastSelected()) + step in document.screens;
}

export function moveScreensBy(step: 1 | -1): void {
  const { document, selectedScreens } = settle();
  const order = upTo(document.screens.length);
  for (const at of step < 0 ? selectedScreens : selectedScreens.toReversed())
    [order[at], order[at + step]] = [order[at + step], order[at]];
  reorderScreens(order);
}

export function reverseScreens(): void {
  const { document, selectedScreens } = settle();
  const order = upTo(document.screens.length);
  selectedScreens.toReversed().forEach((from, at) => (order[selectedScreens[at]] = from));
  reorderScreens(order);
}

export type ScreenProperties = Pick<Drawing, "name" | "seconds" | "transition">;

/** Gives each screen what `changeFor` returns for its place, as one step. */
export function setScreenProperties(changeFor: (at: number) => Partial<ScreenProperties>): void {
  const { document, index, selectedScreens } = settle();
  const screens = document.screens.map((screen, at) => {
    const { name = screen.name, seconds = screen.seconds, transition = screen.transition } = changeFor(at);
    const isSame = name === screen.name && seconds === screen.seconds && transition === screen.transition;
    return isSame ? screen : withLayers({ name, seconds, transition }, layersOf(screen));
  });
  if (screens.some((screen, at) => screen !== document.screens[at])) setScreens(screens, index, selectedScreens);
}
