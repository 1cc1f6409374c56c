// Making, moving and pasting a selection.
import { LIMITS } from "../../shared/base/limits.js";
import { choiceOption, toggleOption, type ValuesOf, valuesOrDefaults } from "../../shared/base/options.js";
import { grouped } from "../../shared/base/wording.js";
import { cellOfPixel, type Point, toPixels, WHOLE_SCREEN, wholeCells } from "../../shared/machine/screen/geometry.js";
import { boundsOf, encloses } from "../../shared/machine/screen/rectangles.js";
import { fitsInLayer } from "../../shared/model/document/layer.js";
import { columnsOf, type Planes } from "../../shared/model/document/planes.js";
import { contentBounds } from "../../shared/model/document/regions.js";
import { bitsIn } from "../../shared/model/drawing/bit-planes.js";
import { type Block, liftBlock, pastedBlock, placeBlock } from "../../shared/model/drawing/block.js";
import { cutOut, type Piece, type Placing } from "../../shared/model/drawing/pieces.js";
import { subtracted } from "../../shared/model/drawing/selection.js";
import { blockOf, caretOf, type ScreenChange, type Snapshot } from "../store/activity.js";
import { changeScreen, finishGesture, settle, shown } from "../store/editor.js";
import { placementOf, planesOf, rectangleOfCell, showsWholeLayer, stackOf } from "../store/layers.js";
import { showInfo, warn } from "../store/notices.js";
import { isSelecting, useToolbox } from "../store/toolbox.js";
import { workingCell } from "./caret.js";
import { switchTool } from "./choose-tool.js";
import { pastePieceInBox } from "./typing.js";

export const selectionOptions = {
  mode: choiceOption({
    label: "Mode",
    help: "Whether what you mark replaces the selection, joins it or leaves it. Shift also adds, and the right button subtracts",
    choices: { replace: "New", add: "Add", subtract: "Subtract" },
    initial: "replace",
  }),
  selectBy: choiceOption({
    label: "Snap to",
    help: "Whole cells keep text and pixels together; by pixel, text goes to the nearest cell",
    choices: { cell: "Cell", pixel: "Pixel" },
    initial: "cell",
  }),
  seeThrough: toggleOption({
    label: "See-through",
    help: "What is moved or pasted leaves the picture showing through its dark parts",
    initial: false,
  }),
};
export type SelectionValues = ValuesOf<typeof selectionOptions>;

/** For the lasso and the wand, which follow pixels. */
export const freeSelectionOptions: typeof selectionOptions = {
  ...selectionOptions,
  selectBy: { ...selectionOptions.selectBy, initial: "pixel" },
};

/** Those of the tool in hand if it selects, or else the Select tool's. */
export function selectionValues(): SelectionValues {
  const { toolId, valuesByTool } = useToolbox.getState();
  return isSelecting() && toolId !== "select"
    ? valuesOrDefaults(freeSelectionOptions, valuesByTool[toolId])
    : valuesOrDefaults(selectionOptions, valuesByTool.select);
}

/** Otherwise they move the keyboard's cursor, to paint or to mark what is added or subtracted. */
export function arrowsMoveSelection(snapshot: Snapshot): boolean {
  if (blockOf(snapshot)) return true;
  return snapshot.selection !== null && isSelecting() && selectionValues().mode === "replace";
}

/** The floating block, or the one that the selection would make. */
export function selectedBlock(snapshot: Snapshot = finishGesture()): Block {
  return blockOf(snapshot) ?? liftBlock(planesOf(snapshot), snapshot.selection ?? boundsOf(snapshot.area));
}

/** True, with a notice, for an empty piece of one of several layers: what the user sees there is on another. */
export function missesLayer(piece: Planes): boolean {
  if (stackOf(shown()).length === 1 || contentBounds(piece)) return false;
  showInfo(`“${placementOf(shown()).layer.name}” has nothing there. To work on another layer, choose it in the list.`);
  return true;
}

/** Above the bottom layer, a block's clear pixels leave what they pass over. */
function placing(): Placing {
  if (selectionValues().seeThrough) return "add";
  return shown().layerIndex > 0 ? "cover" : "replace";
}

export function floating(block: Block): ScreenChange {
  return { block, planes: placeBlock(block, placing()) };
}

function takeUpSelectingTool(): void {
  if (!isSelecting()) switchTool("select");
}

/** False if the layer refuses it. */
export function float(block: Block, undoGroup: string | null = null): boolean {
  takeUpSelectingTool();
  missesLayer(block.piece);
  return changeScreen(floating(block), undoGroup);
}

/** After See-through has changed. */
export function placeBlockAgain(): void {
  const block = blockOf(shown());
  if (block) float(block);
}

function fitsInArea(piece: Planes): boolean {
  return encloses(boundsOf(shown().area), boundsOf(piece));
}

/** For a stamp or the clipboard, which hold no more than a layer does. Empty margins give way first. */
export function pieceToKeep(piece: Piece): Piece {
  if (fitsInLayer(piece)) return piece;
  const used = wholeCells(contentBounds(piece) ?? WHOLE_SCREEN);
  const [width, height] = [used.width, used.height].map((side) => Math.min(side, LIMITS.layerSide));
  if (!fitsInLayer(used))
    warn([`Only ${grouped(LIMITS.layerSide)} pixels across and down were taken, from the selection's top left.`]);
  const part = { ...used, width, height };
  return { ...cutOut(piece, part), mask: piece.mask && bitsIn(piece.mask, piece, part) };
}

export function selectAll(): void {
  takeUpSelectingTool();
  changeScreen({ selection: boundsOf(shown().area) });
}

export function invertSelection(): void {
  const { area, selection } = settle();
  changeScreen({ selection: subtracted(boundsOf(area), selection) });
}

export function deselect(): void {
  changeScreen({ selection: null });
}

/** False if the layer refuses it, or has nothing to delete. */
export function deleteSelection(): boolean {
  const { piece, under } = selectedBlock();
  return !missesLayer(piece) && changeScreen({ planes: under, selection: null });
}

export function nudge(across: number, down: number): void {
  const block = selectedBlock();
  const step = selectionValues().selectBy === "cell" ? toPixels({ x: across, y: down }) : { x: across, y: down };
  float({ ...block, at: { x: block.at.x + step.x, y: block.at.y + step.y } }, "nudge");
}

export function notifyIfTooLarge(piece: Planes): void {
  if (fitsInArea(piece)) return;
  const room = showsWholeLayer(shown()) ? "canvas" : "screen";
  showInfo(`It is larger than the ${room}. Move it to choose a part; the rest goes when you deselect.`);
}

/** Floats a piece at `wanted`, or else at the cursor. While typing, it lands at the caret, and typing goes on after it. */
export function pastePiece(piece: Piece, wanted: Point = rectangleOfCell(shown(), workingCell())): void {
  if (pastePieceInBox(piece)) return;
  const under = planesOf(settle());
  const caret = caretOf(shown());
  if (caret && fitsInArea(piece)) {
    const block = pastedBlock(under, piece, rectangleOfCell(shown(), caret.cell));
    const lastCell = cellOfPixel(block.at.x + piece.width - 1, block.at.y + piece.height - 1, columnsOf(under));
    const after = { cell: Math.min(lastCell + 1, under.glyphs.length - 1), pastEnd: false };
    changeScreen({ planes: placeBlock(block, placing()), caret: after });
  } else {
    switchTool("select");
    if (float(pastedBlock(under, piece, wanted))) notifyIfTooLarge(piece);
  }
}
