// What can be done to the selection. With none, it is done to the whole screen.
import { choiceOption, toggleOption, type ValuesOf, valuesOrDefaults } from "../../shared/base/options.js";
import { counted } from "../../shared/base/wording.js";
import {
  cellOfPixel,
  cellRectangle,
  CELLS,
  HEIGHT,
  type Point,
  type Rectangle,
  toPixels,
  WHOLE_SCREEN,
  WIDTH,
} from "../../shared/machine/screen/geometry.js";
import { boundsOf } from "../../shared/machine/screen/rectangles.js";
import { copyPlanes, type Planes } from "../../shared/model/document/planes.js";
import {
  type Block,
  changeBlock,
  liftBlock,
  pastedBlock,
  placeBlock,
  rotateBlock,
  setBlockAttribute,
  withPiece,
} from "../../shared/model/drawing/block.js";
import { cutOut, negateArea, setAttributeInArea } from "../../shared/model/drawing/pieces.js";
import type { Transformed } from "../../shared/model/drawing/transforms.js";
import { blockOf, caretOf, type ScreenChange, type Snapshot } from "../store/activity.js";
import { changeScreen, finishGesture, settle, shown } from "../store/editor.js";
import { planesOf } from "../store/layers.js";
import { showInfo, warn, warnOfLoss } from "../store/notices.js";
import { useToolbox } from "../store/toolbox.js";
import { switchTool } from "./choose-tool.js";
import { workingCell } from "./typing.js";

export const selectionOptions = {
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

function selectionValues(): ValuesOf<typeof selectionOptions> {
  return valuesOrDefaults(selectionOptions, useToolbox.getState().valuesByTool.select);
}

/** The floating block, or the one that the selection would make. */
export function selectedBlock(snapshot: Snapshot = finishGesture()): Block {
  return blockOf(snapshot) ?? liftBlock(planesOf(snapshot), snapshot.selection ?? WHOLE_SCREEN);
}

export function floating(block: Block): ScreenChange {
  return { block, planes: placeBlock(block, selectionValues().seeThrough) };
}

function float(block: Block, undoGroup: string | null = null): void {
  switchTool("select");
  changeScreen(floating(block), undoGroup);
}

/** After See-through has changed. */
export function placeBlockAgain(): void {
  const block = blockOf(shown());
  if (block) float(block);
}

function fitsOnScreen({ width, height }: Planes): boolean {
  return width <= WIDTH && height <= HEIGHT;
}

/** For a stamp or the clipboard, which hold at most a screenful. */
export function selectedPieceToKeep(): Planes {
  const { piece } = selectedBlock();
  if (fitsOnScreen(piece)) return piece;
  warn(["The selection is larger than the screen, so only a screenful from its top left was taken."]);
  return cutOut(piece, boundsOf({ width: Math.min(piece.width, WIDTH), height: Math.min(piece.height, HEIGHT) }));
}

export function selectAll(): void {
  switchTool("select");
  changeScreen({ selection: WHOLE_SCREEN });
}

export function deselect(): void {
  changeScreen({ selection: null });
}

export function deleteSelection(): void {
  changeScreen({ planes: selectedBlock().under });
}

export function nudge(across: number, down: number): void {
  const block = selectedBlock();
  const step = selectionValues().selectBy === "cell" ? toPixels({ x: across, y: down }) : { x: across, y: down };
  float({ ...block, at: { x: block.at.x + step.x, y: block.at.y + step.y } }, "nudge");
}

function notifyIfTooLarge(piece: Planes): void {
  if (!fitsOnScreen(piece))
    showInfo("It is larger than the screen. Move it to choose a part; the rest goes when you deselect.");
}

/** Floats a piece at `wanted`, or else at the cursor. While typing, it lands at the caret, and typing goes on after it. */
export function pastePiece(piece: Planes, wanted: Point = cellRectangle(workingCell())): void {
  const under = planesOf(settle());
  const caret = caretOf(shown());
  if (caret && fitsOnScreen(piece)) {
    const block = pastedBlock(under, piece, cellRectangle(caret.cell));
    const lastCell = cellOfPixel(block.at.x + piece.width - 1, block.at.y + piece.height - 1);
    changeScreen({ planes: placeBlock(block, selectionValues().seeThrough), caret: Math.min(lastCell + 1, CELLS - 1) });
  } else {
    float(pastedBlock(under, piece, wanted));
    notifyIfTooLarge(piece);
  }
}

function floatTransformed(block: Block, glyphsLost: number): void {
  float(block);
  notifyIfTooLarge(block.piece);
  if (glyphsLost > 0)
    warnOfLoss(`The new shape had no room for ${counted(glyphsLost, "character")}. Undo brings them back.`);
}

export function transformSelection(transform: (piece: Planes) => Transformed): void {
  const block = selectedBlock();
  const { piece, glyphsLost } = transform(block.piece);
  // A screen that still fits is not left selected, for the next Backspace to wipe it.
  if (!shown().selection && fitsOnScreen(piece)) changeScreen({ planes: piece });
  else floatTransformed(withPiece(block, piece), glyphsLost);
}

/** By quarter turns: clockwise, or for a negative number anticlockwise. */
export function rotateSelection(turns: number): void {
  const { block, glyphsLost } = rotateBlock(selectedBlock(), turns);
  floatTransformed(block, glyphsLost);
}

/** Changes a selection that is not floating, where it lies. */
function changeInPlace(change: (planes: Planes, area: Rectangle) => void): void {
  const { selection } = shown();
  const planes = copyPlanes(planesOf(shown()));
  change(planes, selection ?? WHOLE_SCREEN);
  changeScreen({ planes, selection });
}

export function negateSelection(): void {
  const block = blockOf(finishGesture());
  if (block) float(changeBlock(block, negateArea));
  else changeInPlace(negateArea);
}

/** Gives the selected cells an attribute, or takes it away. */
export function setEffect(bit: number, on: boolean): void {
  const block = blockOf(finishGesture());
  if (block) float(setBlockAttribute(block, bit, on));
  else changeInPlace((planes, area) => setAttributeInArea(planes, area, bit, on));
}
