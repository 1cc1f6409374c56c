// What the Block menu does to the selection. With none, it is done to the current layer.
import { counted } from "../../shared/base/wording.js";
import { PIXELS_DOWN_CELL, type Rectangle } from "../../shared/machine/screen/geometry.js";
import { boundsOf, encloses, movedBy, padded, union } from "../../shared/machine/screen/rectangles.js";
import { planesInArea } from "../../shared/model/document/placed.js";
import { copyPlanes, type Planes, samePlanes, withoutDark } from "../../shared/model/document/planes.js";
import { contentBounds } from "../../shared/model/document/regions.js";
import {
  type Block,
  changeBlock,
  rotateBlock,
  setBlockAttribute,
  withPiece,
} from "../../shared/model/drawing/block.js";
import { negateArea, type Piece, setAttributeInArea } from "../../shared/model/drawing/pieces.js";
import type { Selection } from "../../shared/model/drawing/selection.js";
import { flip, rotate, type Transformed } from "../../shared/model/drawing/transforms.js";
import { blockOf } from "../store/activity.js";
import { changeScreen, finishGesture, settle, shown } from "../store/editor.js";
import { placementOf, planesOf, type Position } from "../store/layers.js";
import { showInfo, warnOfLoss } from "../store/notices.js";
import { outlineOf } from "./moving.js";
import { float, missesLayer, notifyIfTooLarge, selectedBlock } from "./selection.js";

export function warnOfLostGlyphs(glyphsLost: number): void {
  if (glyphsLost > 0)
    warnOfLoss(`The new shape had no room for ${counted(glyphsLost, "character")}. Undo brings them back.`);
}

function floatTransformed(block: Block, glyphsLost: number): void {
  if (!float(block)) return;
  notifyIfTooLarge(block.piece);
  warnOfLostGlyphs(glyphsLost);
}

export function transformSelection(transform: (piece: Piece) => Transformed): void {
  const block = selectedBlock();
  if (missesLayer(block.piece)) return;
  const { piece, glyphsLost } = transform(block.piece);
  floatTransformed(withPiece(block, piece), glyphsLost);
}

/** The square of whole cells that holds the work area and all of the current layer, and has the work area's middle. */
function squareAroundLayer(position: Position): Rectangle {
  const { area } = position;
  const all = union(area, outlineOf(placementOf(position)) ?? area);
  const overhang = (axis: "x" | "y", side: "width" | "height"): number =>
    Math.max(area[axis] - all[axis], all[axis] + all[side] - area[axis] - area[side]);
  const needed = Math.max(area.width + 2 * overhang("x", "width"), area.height + 2 * overhang("y", "height"));
  const step = 2 * PIXELS_DOWN_CELL;
  const side = area.height + step * Math.ceil((needed - area.height) / step);
  return padded(area, (side - area.width) / 2, (side - area.height) / 2);
}

/** Flips or turns all of the layer about the work area's middle. It is not left selected, for Backspace to wipe. */
function transformLayer(transform: (piece: Piece) => Transformed): void {
  const position = settle();
  const planesArea = squareAroundLayer(position);
  const planes = planesInArea(placementOf(position), planesArea);
  if (missesLayer(planes)) return;
  const { piece, glyphsLost } = transform(planesOf(position).dark ? planes : withoutDark(planes));
  if (!changeScreen({ planes: piece, planesArea, selection: null })) return;
  const content = contentBounds(piece);
  if (content && !encloses(position.area, movedBy(content, planesArea)))
    showInfo("What is off the screen is kept. View > Show Whole Layer shows it.");
  warnOfLostGlyphs(glyphsLost);
}

export function flipSelection(way: "across" | "down"): void {
  (finishGesture().selection ? transformSelection : transformLayer)((piece) => flip(piece, way));
}

/** By quarter turns: clockwise, or for a negative number anticlockwise. */
export function rotateSelection(turns: number): void {
  if (!finishGesture().selection) return transformLayer((piece) => rotate(piece, turns));
  const { block, glyphsLost } = rotateBlock(selectedBlock(), turns);
  floatTransformed(block, glyphsLost);
}

/** Changes a selection that is not floating, where it lies. */
function changeInPlace(change: (planes: Planes, area: Selection) => void): void {
  const { selection, area } = shown();
  const planes = copyPlanes(planesOf(shown()));
  change(planes, selection ?? boundsOf(area));
  if (!samePlanes(planes, planesOf(shown())) || !missesLayer(selectedBlock().piece))
    changeScreen({ planes, selection });
}

export function negateSelection(): void {
  const block = blockOf(finishGesture());
  const negate = (planes: Planes, area: Selection): void => negateArea(planes, area, shown().layerIndex > 0);
  if (block) float(changeBlock(block, negate));
  else changeInPlace(negate);
}

/** Gives the selected cells an attribute, or takes it away. */
export function setEffect(bit: number, on: boolean): void {
  const block = blockOf(finishGesture());
  if (block) float(setBlockAttribute(block, bit, on));
  else changeInPlace((planes, area) => setAttributeInArea(planes, area, bit, on));
}
