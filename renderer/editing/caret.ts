// Where text is edited, and the box that it stays in. Points and rectangles are in the work area's columns and rows.
import {
  cellRectangle,
  contains,
  type Point,
  type Rectangle,
  toCells,
  toPixels,
} from "../../shared/machine/screen/geometry.js";
import { boundsOf, intersection, minus, movedBy, plus } from "../../shared/machine/screen/rectangles.js";
import type { Placement } from "../../shared/model/document/layer.js";
import { planesInArea, reachOf } from "../../shared/model/document/placed.js";
import { columnsOf, NO_GLYPH, type Planes, samePlanes } from "../../shared/model/document/planes.js";
import { findFrame, smallest } from "../../shared/model/drawing/find-frame.js";
import { cellsInside, pixelsOfCells } from "../../shared/model/drawing/pieces.js";
import type { TextBox } from "../../shared/model/drawing/text-row.js";
import { type Caret, caretOf, type Snapshot } from "../store/activity.js";
import { useCursor } from "../store/cursor.js";
import { changeScreen, finishGesture, goIdle, placeCaret, shown } from "../store/editor.js";
import {
  cellUnder,
  pictureOf,
  placementOf,
  planesOf,
  type Position,
  rectangleOfCell,
  screenIn,
  stackOf,
} from "../store/layers.js";
import { showInfo } from "../store/notices.js";

/** Where the caret is, or else the cursor. */
export interface TextPlace extends Pick<Caret, "margin" | "stage"> {
  readonly at: Point;
  readonly box: TextBox;
  /** The current layer: edit a copy. */
  readonly planes: Planes;
}

export function placeOfCell(position: Position, cell: number): Point {
  return toCells(rectangleOfCell(position, cell));
}

/** The cell that row and column commands act on: the caret's, or else the cursor's. */
export function workingCell(): number {
  const { at, movedBy, lastCell } = useCursor.getState();
  return caretOf(shown())?.cell ?? (movedBy ? cellUnder(shown(), at) : undefined) ?? lastCell;
}

/** False for a frame whose corners are all hidden by the layers above it. */
function showsFrame(position: Position, planes: Planes, { x, y, width, height }: Rectangle): boolean {
  const columns = columnsOf(planes);
  const corners = [y - 1, y + height].flatMap((row) => [x - 1, x + width].map((column) => row * columns + column));
  return corners.some((cell) => {
    const { glyphs, patterns } = pictureOf(position, cellRectangle(cell, columns));
    return glyphs[0] === planes.glyphs[cell] && (planes.patterns[cell] === 0 || patterns[0] !== 0);
  });
}

/** Each layer is searched alone, since a frame is hard to make out once it is flattened with a photo. */
function frameAround(position: Position, at: Point): Rectangle | undefined {
  const frames = stackOf(position).map((placement, index) => {
    if (!placement.shown || !contains(reachOf(placement), plus(toPixels(at), position.area))) return undefined;
    if (index === position.layerIndex) return findFrame(planesOf(position), at);
    const planes = planesInArea(placement, position.area);
    const frame = findFrame(planes, at);
    return frame && showsFrame(position, planes, frame) ? frame : undefined;
  });
  return smallest(frames);
}

export function boxAt(snapshot: Snapshot, at: Point): TextBox {
  const [whole, screen] = [boundsOf(snapshot.area), screenIn(snapshot)].map(cellsInside);
  const selected = snapshot.selection && intersection(cellsInside(snapshot.selection), whole);
  const inside = selected && contains(selected, at) ? selected : frameAround(snapshot, at);
  return inside ? { ...inside, closed: true } : { ...(contains(screen, at) ? screen : whole), closed: false };
}

export function textPlace(): TextPlace {
  const snapshot = finishGesture();
  const cell = placeOfCell(snapshot, workingCell());
  const { pastEnd = false, margin = cell.x, stage = "placed" } = caretOf(snapshot) ?? {};
  const box = boxAt(snapshot, cell);
  const at = pastEnd && box.closed ? { x: cell.x + 1, y: cell.y } : cell;
  return { at, box, margin, stage, planes: planesOf(snapshot) };
}

/** The caret at a place in a box, or just past the end of one of its rows. */
export function caretAt(box: Rectangle, { x, y }: Point): Pick<Caret, "cell" | "pastEnd"> {
  const pastEnd = x === box.x + box.width;
  return { cell: y * columnsOf(shown().area) + x - Number(pastEnd), pastEnd };
}

/** False if the layer refuses it. */
export function changeText(planes: Planes, caret: Partial<Caret>, undoGroup: string | null = null): boolean {
  return changeScreen({ planes, caret }, undoGroup);
}

/** The highest shown layer with text in these cells, if that is not the current one and the current one has none. */
function otherLayerWithText(position: Position, cells: Rectangle): number | undefined {
  const area = movedBy(pixelsOfCells(cells), position.area);
  const hasText = (placement: Placement): boolean =>
    placement.shown && planesInArea(placement, area).glyphs.some((glyph) => glyph !== NO_GLYPH);
  const found = stackOf(position).findLastIndex(hasText);
  return found < 0 || hasText(placementOf(position)) ? undefined : found;
}

/** True, with a notice, if `edited` is as it was because the text in these cells is on another layer. */
export function missesText(edited: Planes, cells: Rectangle): boolean {
  const other = samePlanes(edited, planesOf(shown())) ? otherLayerWithText(shown(), cells) : undefined;
  if (other === undefined) return false;
  showInfo(`That text is on “${stackOf(shown())[other].layer.name}”. Choose it in the list of layers to edit it.`);
  return true;
}

/** A click on text, or just beside it, is meant to edit it. So its layer becomes the current one, if it is plain paint. */
export function placeCaretByClick(cell: number): void {
  const before = shown();
  const { x, y } = placeOfCell(before, cell);
  const layerIndex = otherLayerWithText(before, { x: x - 1, y, width: 3, height: 1 });
  if (layerIndex === undefined) return placeCaret(cell);
  const { name, locked, recipe } = stackOf(before)[layerIndex].layer;
  if (locked || recipe) return placeCaret(cell);
  changeScreen({ layerIndex });
  showInfo(`Typing on “${name}”, which holds this text.`);
  // A whole layer's work area may have grown to hold the new one.
  const clicked = plus(toPixels({ x, y }), minus(before.area, shown().area));
  placeCaret(cellUnder(shown(), clicked) ?? cell);
}

/** Leaves the editor idle, with the keyboard's cursor where the caret was. */
export function stopTyping(): void {
  const caret = caretOf(finishGesture());
  goIdle();
  if (!caret) return;
  const { x, y } = rectangleOfCell(shown(), caret.cell);
  useCursor.setState(({ at, movedBy }) => ({ lastCell: caret.cell, at: movedBy === "mouse" ? at : { x, y } }));
}
