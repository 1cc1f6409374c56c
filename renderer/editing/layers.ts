// What can be done to the layers of the current screen.
import { tried } from "../../shared/base/errors.js";
import { LIMITS } from "../../shared/base/limits.js";
import { textOption } from "../../shared/base/options.js";
import { wholeCells } from "../../shared/machine/screen/geometry.js";
import { ORIGIN, plus } from "../../shared/machine/screen/rectangles.js";
import { mergeLayers } from "../../shared/model/document/compose.js";
import { isEmptyLayer, type Layer, newLayer, placeLayer, type Placement } from "../../shared/model/document/layer.js";
import { blankPlanes, withDark } from "../../shared/model/document/planes.js";
import { contentBounds, copyCells } from "../../shared/model/document/regions.js";
import { screensSharing } from "../../shared/model/document/stack.js";
import { placeBlock } from "../../shared/model/drawing/block.js";
import type { ScreenChange } from "../store/activity.js";
import { changeScreen, finishGesture, settle, shown } from "../store/editor.js";
import { placementOf, type Position, stackOf, whyUnchangeable } from "../store/layers.js";
import { refuse, showInfo, warnOfLoss } from "../store/notices.js";
import { askValues } from "../widgets/FormDialog.js";
import { selectedBlock } from "./selection.js";

function setLayers(layers: readonly Placement[], layerIndex: number): void {
  changeScreen({ layers, layerIndex });
}

function unusedName(stack: readonly Placement[]): string {
  let number = stack.length + 1;
  while (stack.some(({ layer }) => layer.name === `Layer ${number}`)) number++;
  return `Layer ${number}`;
}

function withName(placement: Placement, name: string): Placement {
  return { ...placement, layer: { ...placement.layer, name: name.slice(0, LIMITS.nameLength) } };
}

/** The same picture in a layer that no other screen shares. */
export function independent(placement: Placement): Placement {
  return withName(placement, placement.layer.name);
}

function above(position: Position, placement: Placement): ScreenChange {
  const layerIndex = position.layerIndex + 1;
  return { layers: stackOf(position).toSpliced(layerIndex, 0, placement), layerIndex };
}

/** Puts a ready-made layer above the current one, or in the place of a lone empty one. */
export function withLayerAdded(position: Position, placement: Placement): ScreenChange {
  const [{ layer }, ...others] = stackOf(position);
  const isUnused = others.length === 0 && isEmptyLayer(layer) && screensSharing(position.document, layer) === 1;
  return isUnused ? { layers: [placement], layerIndex: 0 } : above(position, placement);
}

/** False, with a notice, if there is no room for it. */
export function addLayer(placement: Placement): boolean {
  return changeScreen(withLayerAdded(settle(), placement));
}

export function addEmptyLayer(): void {
  const position = settle();
  changeScreen(above(position, placeLayer(newLayer(blankPlanes(), unusedName(stackOf(position))))));
}

export function duplicateLayer(): void {
  const [position, original] = [settle(), placementOf(shown())];
  const copy = withName(original, `${original.layer.name} copy`);
  changeScreen(above(position, { ...copy, layer: { ...copy.layer, locked: false } }));
}

/** Lifts the selection, or the floating block, onto a layer of its own. */
export function layerFromSelection(): void {
  const position = finishGesture();
  const block = selectedBlock(position);
  const lifted = placeBlock({ ...block, under: withDark(blankPlanes(position.area)) }, "replace");
  const bounds = contentBounds(lifted);
  if (!bounds) return showInfo("There is nothing in the selection on this layer.");
  const cells = wholeCells(bounds);
  const layer = newLayer(copyCells(lifted, cells), unusedName(stackOf(position)));
  if (!changeScreen({ planes: block.under, selection: null }, "layer from selection")) return;
  const source = placementOf(shown()).layer;
  changeScreen(above(shown(), placeLayer(layer, plus(cells, position.area))), "layer from selection");
  if (screensSharing(settle().document, source) > 1)
    warnOfLoss(
      `“${source.name}” is shared, so that part has left the other screens. Share the new layer to bring it back.`,
    );
}

export function deleteLayer(): void {
  const [position, { layer }] = [settle(), placementOf(shown())];
  if (layer.locked) return refuse(`“${layer.name}” is locked. Unlock it to delete it.`);
  setLayers(stackOf(position).toSpliced(position.layerIndex, 1), Math.max(0, position.layerIndex - 1));
}

export function chooseLayer(layerIndex: number): void {
  if (layerIndex !== settle().layerIndex) changeScreen({ layerIndex });
}

export function reorderLayer(from: number, to: number): void {
  const stack = stackOf(settle());
  if (to !== from && to in stack) setLayers(stack.toSpliced(from, 1).toSpliced(to, 0, stack[from]), to);
}

export function toggleShown(at: number): void {
  const stack = stackOf(settle());
  changeScreen({ layers: stack.with(at, { ...stack[at], shown: !stack[at].shown }) });
}

/** A name and a lock belong to the layer, so they change on every screen that shares it. */
function changeLayer(at: number, change: Partial<Pick<Layer, "name" | "locked">>): void {
  const { layer } = stackOf(settle())[at];
  changeScreen({ replacement: { old: layer, layer: { ...layer, ...change }, shift: ORIGIN } });
}

export function toggleLocked(at: number): void {
  changeLayer(at, { locked: !stackOf(settle())[at].layer.locked });
}

export async function renameLayer(): Promise<void> {
  const { name: initial } = placementOf(shown()).layer;
  const options = {
    name: textOption({ label: "Name", help: "The layer's name", maxLength: LIMITS.nameLength, initial }),
  };
  const name = (await askValues({ title: "Rename Layer", action: "Rename", options }))?.name.trim();
  if (name && name !== initial) changeLayer(shown().layerIndex, { name });
}

/** Merges the layers at `indexes` into the place of the lowest. */
function merge(indexes: readonly number[]): void {
  const [{ document }, stack] = [settle(), stackOf(shown())];
  const layers = indexes.map((at) => stack[at]);
  const refusal = layers.map(whyUnchangeable).find(Boolean);
  if (refusal) return refuse(refusal);
  const { value: merged, error } = tried(() => mergeLayers(layers, stack.slice(0, indexes[0])));
  if (!merged) return refuse(`${error} Move the layers closer together first.`);
  setLayers(stack.filter((_, at) => !indexes.includes(at)).toSpliced(indexes[0], 0, merged), indexes[0]);
  const notes = [
    layers.some(({ layer }) => layer.recipe) && "The merged layer is plain paint, without settings.",
    layers.some(({ layer }) => screensSharing(document, layer) > 1) && "Other screens keep the shared layer as it was.",
  ].filter(Boolean);
  if (notes.length > 0) showInfo(notes.join(" "));
}

export function mergeDown(): void {
  merge([shown().layerIndex - 1, shown().layerIndex]);
}

export function shownLayerIndexes(): number[] {
  return stackOf(shown()).flatMap((placement, at) => (placement.shown ? at : []));
}

export function flattenLayers(): void {
  merge(shownLayerIndexes());
}
