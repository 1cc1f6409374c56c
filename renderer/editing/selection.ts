// What can be done to the selection. With none, it is done to the whole screen.
import { clamp, modulo } from "../../shared/base/numbers.js";
import { counted } from "../../shared/base/wording.js";
import { copyPlanes, type Planes } from "../../shared/model/document/planes.js";
import { paintAttribute } from "../../shared/model/drawing/ink.js";
import { boundsOf, cutOut, hasCellContent, negateArea } from "../../shared/model/drawing/pieces.js";
import { rectangle } from "../../shared/model/drawing/shapes.js";
import type { Transformed } from "../../shared/model/drawing/transforms.js";
import {
  cellOfPixel,
  cellRectangle,
  HEIGHT,
  onScreen,
  PIXELS_ACROSS_CELL,
  PIXELS_DOWN_CELL,
  type Point,
  type Rectangle,
  type Size,
  toPixels,
  WHOLE_SCREEN,
  WIDTH,
} from "../../shared/machine/screen/geometry.js";
import { amend, commitPlanes, drawingOf, present, type Selection } from "../store/document.js";
import { tell, warn } from "../store/notices.js";
import { useToolbox } from "../store/toolbox.js";
import { chooseTool } from "./choosing.js";
import { floated, type Floating, lifted, selectionValues } from "./floating.js";
import { workingCell } from "./typing.js";

function selected(): Selection {
  return present().selection ?? { area: WHOLE_SCREEN };
}

export function selectedPiece(): Planes {
  return lifted(drawingOf(), selected()).piece;
}

/** For a stamp or the clipboard, which hold at most a screenful. */
export function selectedPieceToKeep(): Planes {
  const piece = selectedPiece();
  if (piece.width <= WIDTH && piece.height <= HEIGHT) return piece;
  warn(["The selection is larger than the screen, so only a screenful from its top left was taken."]);
  return cutOut(piece, boundsOf({ width: Math.min(piece.width, WIDTH), height: Math.min(piece.height, HEIGHT) }));
}

export function selectAll(): void {
  chooseTool("select");
  amend({ selection: { area: WHOLE_SCREEN } });
}

export function deselect(): void {
  amend({ selection: null });
}

export function deleteSelection(): void {
  commitPlanes(lifted(drawingOf(), selected()).under);
}

function putDown(floating: Floating, at: Point, run: string | null = null): void {
  const { planes, selection } = floated(floating, at);
  chooseTool("select");
  commitPlanes(planes, selection, run);
}

/** As near `at` as lets it lie on the screen. Says so when it is too large for that. */
function fitted(piece: Planes, at: Point): Point {
  if (piece.width > WIDTH || piece.height > HEIGHT)
    tell("It is larger than the screen. Move it to choose a part; the rest goes when you deselect.");
  const within = (value: number, room: number): number => clamp(value, Math.min(0, room), Math.max(0, room));
  return { x: within(at.x, WIDTH - piece.width), y: within(at.y, HEIGHT - piece.height) };
}

export function nudge(across: number, down: number): void {
  const { x, y } = selected().area;
  const step = selectionValues().selectBy === "cell" ? toPixels({ x: across, y: down }) : { x: across, y: down };
  putDown(lifted(drawingOf(), selected()), { x: x + step.x, y: y + step.y }, "nudge");
}

/** Floats a piece at `wanted`, or else at the cursor. */
export function pastePiece(piece: Planes, wanted: Point = cellRectangle(workingCell())): void {
  putDown({ piece, under: drawingOf() }, fitted(piece, wanted));
}

/** Where a piece of a new size goes so that its middle stays put. Text keeps its place in the cells. */
function centredOn(area: Rectangle, { width, height }: Size, keepsCells: boolean): Point {
  const shift = (spare: number, cell: number): number => {
    const half = Math.trunc(spare / 2);
    return keepsCells ? half - modulo(half, cell) : half;
  };
  return {
    x: area.x + shift(area.width - width, PIXELS_ACROSS_CELL),
    y: area.y + shift(area.height - height, PIXELS_DOWN_CELL),
  };
}

export function transformSelection(transform: (piece: Planes) => Transformed): void {
  const { area } = selected();
  const floating = lifted(drawingOf(), selected());
  const { piece, glyphsLost } = transform(floating.piece);
  const resized = piece.width !== area.width || piece.height !== area.height;
  putDown({ ...floating, piece }, resized ? fitted(piece, centredOn(area, piece, hasCellContent(piece))) : area);
  if (glyphsLost > 0)
    warn([`The new shape had no room for ${counted(glyphsLost, "character")}. Undo brings them back.`]);
}

/** Changes the selection where it lies; one in the air stays there. */
function changeInPlace(change: (planes: Planes, area: Rectangle) => void): void {
  const { area, floating } = selected();
  const planes = copyPlanes(floating?.piece ?? drawingOf());
  change(planes, floating ? boundsOf(planes) : area);
  if (floating) putDown({ ...floating, piece: planes }, area);
  else commitPlanes(planes, present().selection);
}

export function negateSelection(): void {
  changeInPlace(negateArea);
}

/** Gives the selected cells an attribute, or takes it away. An attribute belongs to a whole cell, so this lands the selection. */
export function setEffect(bit: number, on: boolean): void {
  const { area } = selected();
  const planes = copyPlanes(drawingOf());
  rectangle(
    area,
    true,
    (x, y) => onScreen(x, y) && paintAttribute(planes, cellOfPixel(x, y), on ? "light" : "clear", bit),
  );
  commitPlanes(planes, present().selection && { area });
}

useToolbox.subscribe(({ values }, before) => {
  const { area, floating } = selected();
  if (floating && values.seeThrough !== before.values.seeThrough) putDown(floating, area);
});
