// Layers that several screens share.
import { upTo } from "../../shared/base/numbers.js";
import { type NumberOption, numberOption, toggleOption } from "../../shared/base/options.js";
import { counted } from "../../shared/base/wording.js";
import type { Layer, Placement } from "../../shared/model/document/layer.js";
import { layersOf, screensSharing, withLayers } from "../../shared/model/document/stack.js";
import { changeScreen, drawingOf, setScreens, settle, shown, shownDocument } from "../store/editor.js";
import { placementOf, type Position, stackOf } from "../store/layers.js";
import { showInfo } from "../store/notices.js";
import { askValues } from "../widgets/FormDialog.js";
import { independent } from "./layers.js";
import { hasSeveralScreens, lastSelected } from "./screen-selection.js";
import { addScreens } from "./screens.js";

export function isShared(position: Position = shown(), { layer }: Placement = placementOf(position)): boolean {
  return screensSharing(position.document, layer) > 1;
}

export function makeIndependent(): void {
  const position = settle();
  changeScreen({ layers: stackOf(position).with(position.layerIndex, independent(placementOf(position))) });
}

/** Adds a copy of the current screen. The layers at `shared` are not copied, but shared. */
export function duplicateScreen(shared: readonly number[] = []): void {
  const [{ document, index }, drawing] = [settle(), drawingOf()];
  const stack = layersOf(drawing);
  const copy = withLayers(
    drawing,
    stack.map((placement, at) => (shared.includes(at) ? placement : independent(placement))),
  );
  // A screen that was given as planes has to list its layer before another can share it.
  addScreens([copy], document.screens.with(index, withLayers(drawing, stack)));
}

/** Copies the selected screens, and selects the copies. `shares` says which layers are shared, and not copied. */
function duplicateSeveral(shares: (placement: Placement) => boolean): void {
  const { document, selectedScreens } = settle();
  const screens = [...document.screens];
  const copies = selectedScreens.map((at) => {
    const stack = layersOf(screens[at]);
    screens[at] = withLayers(screens[at], stack);
    return withLayers(
      screens[at],
      stack.map((placement) => (shares(placement) ? placement : independent(placement))),
    );
  });
  addScreens(copies, screens, true);
}

/** One screen is copied whole. Several keep the layers that they share, since those are what holds them together. */
export function duplicateScreens(): void {
  if (!hasSeveralScreens()) return duplicateScreen();
  const placements = shownDocument().screens.flatMap(({ layers = [] }) => layers);
  const uses = new Map<Layer, number>();
  for (const { layer } of placements) uses.set(layer, (uses.get(layer) ?? 0) + 1);
  duplicateSeveral(({ layer }) => (uses.get(layer) ?? 0) > 1);
}

/** At first, the layers that are shared already; or else the bottom one, which is most often the background. */
export async function askAndDuplicateScreen(): Promise<void> {
  if (hasSeveralScreens()) return duplicateSeveral(() => true);
  const stack = stackOf(shown());
  if (stack.length === 1) return duplicateScreen([0]);
  const shared = stack.map((placement) => isShared(shown(), placement));
  const toggles = stack.map(({ layer }, at) => {
    const initial = shared.includes(true) ? shared[at] : at === 0;
    return [`layer${at}`, toggleOption({ label: layer.name, help: "Share this layer", initial })] as const;
  });
  const values = await askValues({
    title: "Duplicate Screen",
    description: "Tick the layers to share: painting one changes it on both screens. The others are copied.",
    action: "Duplicate",
    options: Object.fromEntries(toggles.toReversed()),
  });
  if (values) duplicateScreen(upTo(stack.length).filter((at) => values[`layer${at}`]));
}

/** A layer goes under another screen's layers if it is the bottom one on its own, and otherwise over them. */
export function withSharedLayer(stack: readonly Placement[], placement: Placement, layerIndex: number): Placement[] {
  return layerIndex === 0 ? [placement, ...stack] : [...stack, placement];
}

/** Puts the current layer on the screens `first` to `last`. */
export function shareLayer(first: number, last: number): void {
  const position = settle();
  const [{ document, index, layerIndex }, placement] = [position, placementOf(position)];
  const screens = document.screens.map((screen, at) => {
    if (at === index) return withLayers(screen, stackOf(position));
    if (at < first || at > last || screen.layers?.some(({ layer }) => layer === placement.layer)) return screen;
    return withLayers(screen, withSharedLayer(layersOf(screen), placement, layerIndex));
  });
  if (screens.some((screen, at) => at !== index && screen !== document.screens[at]))
    setScreens(screens, index, position.selectedScreens);
  showInfo(`“${placement.layer.name}” is on ${counted(screensSharing(shownDocument(), placement.layer), "screen")}.`);
}

export async function askAndShareLayer(): Promise<void> {
  const { length } = shownDocument().screens;
  const [first, last] = hasSeveralScreens() ? [shown().selectedScreens[0], lastSelected()] : [0, length - 1];
  const screen = (label: string, initial: number): NumberOption =>
    numberOption({ label, help: "Counted from 1", min: 1, max: length, initial });
  const values = await askValues({
    title: "Share Layer",
    description: `Puts “${placementOf(shown()).layer.name}” on these screens too. Painting it on one changes it on all.`,
    action: "Share",
    options: { first: screen("From screen", first + 1), last: screen("To screen", last + 1) },
  });
  if (values) shareLayer(Math.min(values.first, values.last) - 1, Math.max(values.first, values.last) - 1);
}
