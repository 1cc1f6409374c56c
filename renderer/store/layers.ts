// The layer that is being edited, as tools see it: planes the size of the work area.
import { InputError } from "../../shared/base/errors.js";
import { LIMITS } from "../../shared/base/limits.js";
import {
  cellOfPixel,
  cellRectangle,
  contains,
  type Point,
  type Rectangle,
  spanning,
  WHOLE_SCREEN,
  wholeCells,
} from "../../shared/machine/screen/geometry.js";
import {
  boundsOf,
  encloses,
  intersection,
  movedBy,
  padded,
  plus,
  relativeTo,
  sameRectangle,
  union,
} from "../../shared/machine/screen/rectangles.js";
import { compose } from "../../shared/model/document/compose.js";
import type { Document } from "../../shared/model/document/document.js";
import type { Placement } from "../../shared/model/document/layer.js";
import { planesInArea, reachOf, repainted } from "../../shared/model/document/placed.js";
import { columnsOf, type LayerPlanes, type Planes, withoutDark } from "../../shared/model/document/planes.js";
import { contentBounds } from "../../shared/model/document/regions.js";
import { layersOf, replaceLayer } from "../../shared/model/document/stack.js";
import { hasDarkPixels } from "../../shared/model/document/tiles.js";
import { showsOversizeLayer } from "../../shared/model/document/whole.js";

/** Where in a document the editor is. */
export interface Position {
  readonly document: Document;
  /** The screen being edited. */
  readonly index: number;
  /** The layer being edited, counted from the bottom. */
  readonly layerIndex: number;
  /**
   * The work area, in the screen's pixels: the screen, or more while a whole layer is shown. Tools, the cursor, the
   * selection and the caret count from its top left.
   */
  readonly area: Rectangle;
  /** The layer that was chosen on another screen, while this one lacks it and `standIn` is current instead. */
  readonly absent?: { readonly chosen: Placement; readonly standIn: Placement } | undefined;
}

/** Room to paint past a layer's edge. A work area starts on a multiple of this, so that patterns line up in any. */
const MARGIN = 8;
/** The most that a work area holds, which bounds the work of a stroke. */
const FARTHEST = padded(WHOLE_SCREEN, LIMITS.layerSide);

export function stackOf({ document, index }: Pick<Position, "document" | "index">): readonly Placement[] {
  return layersOf(document.screens[index]);
}

export function placementOf(position: Position): Placement {
  return stackOf(position)[position.layerIndex];
}

export function showsWholeLayer({ area }: Position): boolean {
  return !sameRectangle(area, WHOLE_SCREEN);
}

/** Where the screen lies in the work area. */
export function screenIn({ area }: Pick<Position, "area">): Rectangle {
  return relativeTo(WHOLE_SCREEN, area);
}

/** The cell of the work area that holds a pixel, if the pixel lies in it. */
export function cellUnder({ area }: Pick<Position, "area">, { x, y }: Point): number | undefined {
  return contains(boundsOf(area), { x, y }) ? cellOfPixel(x, y, columnsOf(area)) : undefined;
}

/** A cell of the work area, in its pixels. */
export function rectangleOfCell({ area }: Pick<Position, "area">, cell: number): Rectangle {
  return cellRectangle(cell, columnsOf(area));
}

function aroundScreen(layers: readonly Placement[]): Rectangle {
  return intersection(layers.map(reachOf).reduce(union, WHOLE_SCREEN), FARTHEST) ?? WHOLE_SCREEN;
}

/** Holds the screen and the current layer, and the other shown layers too unless they lie far apart. */
export function wholeAreaOf(position: Position): Rectangle {
  const current = placementOf(position);
  const all = aroundScreen(stackOf(position).filter((placement) => placement.shown || placement === current));
  const { x, y, width, height } = Math.max(all.width, all.height) <= LIMITS.wholeSide ? all : aroundScreen([current]);
  const before = (edge: number): number => (Math.floor(edge / MARGIN) - 1) * MARGIN;
  return spanning({ x: before(x), y: before(y) }, { x: -before(-x - width) - 1, y: -before(-y - height) - 1 });
}

/** The work area stays as it is for as long as it holds the current layer, so that the canvas does not jump. */
export function areaFor(position: Position): Rectangle {
  const stays = !showsWholeLayer(position) || encloses(position.area, aroundScreen([placementOf(position)]));
  return stays ? position.area : wholeAreaOf(position);
}

/** The top layer of the first screen. A lone picture that is larger than the screen is shown whole. */
export function firstPosition(document: Document): Position {
  const stack = stackOf({ document, index: 0 });
  const position = { document, index: 0, layerIndex: stack.length - 1, area: WHOLE_SCREEN };
  const isLargeImage = stack.length === 1 && !stack[0].layer.recipe && showsOversizeLayer(document.screens[0]);
  return isLargeImage ? { ...position, area: wholeAreaOf(position) } : position;
}

/** Where another screen has the same layer, or else one of the same name; -1 if it has neither. */
export function counterpartIn(stack: readonly Placement[], { layer }: Placement): number {
  const same = stack.findIndex((placement) => placement.layer === layer);
  return same >= 0 ? same : stack.findLastIndex((placement) => placement.layer.name === layer.name);
}

/** The current layer, unless that only stands in for one that this screen lacks, and is still untouched. */
export function chosenLayer(position: Position): Placement {
  const current = placementOf(position);
  return position.absent?.standIn === current ? position.absent.chosen : current;
}

/** Another screen, with the chosen layer's counterpart current, or else its top layer. */
export function onScreenAt(from: Position, document: Document, index: number): Position {
  const [stack, chosen] = [stackOf({ document, index }), chosenLayer(from)];
  const found = counterpartIn(stack, chosen);
  const layerIndex = found >= 0 ? found : stack.length - 1;
  const absent = found >= 0 ? undefined : { chosen, standIn: stack[layerIndex] };
  return { document, index, layerIndex, area: from.area, absent };
}

let lastRead: { placement: Placement; area: Rectangle; planes: LayerPlanes; hasDark: boolean } | undefined;

function read(position: Position): NonNullable<typeof lastRead> {
  const [placement, { area }] = [placementOf(position), position];
  if (lastRead?.placement !== placement || lastRead.area !== area)
    lastRead = { placement, area, planes: planesInArea(placement, area), hasDark: hasDarkPixels(placement.layer) };
  return lastRead;
}

/** The current layer in the work area: edit a copy. The bottom layer tells dark from clear only if it has both. */
export function planesOf(position: Position): Planes {
  const { planes, hasDark } = read(position);
  return hasDark || position.layerIndex > 0 ? planes : withoutDark(planes);
}

/** All the shown layers together, in `part` of the work area. */
export function pictureOf(position: Position, part: Rectangle): Planes {
  const area = movedBy(part, position.area);
  return sameRectangle(area, WHOLE_SCREEN)
    ? position.document.screens[position.index]
    : compose(stackOf(position), area);
}

/** Why a layer cannot be painted on or moved, if it cannot. */
export function whyUnchangeable({ layer, shown }: Placement): string | undefined {
  if (layer.locked) return `“${layer.name}” is locked. Unlock it in the list of layers, or choose another layer.`;
  return shown ? undefined : `“${layer.name}” is hidden. Show it in the list of layers, or choose another layer.`;
}

/** Planes that are the same as before leave the very same document, so that it stays saved. */
export function withPlanes(position: Position, planes: Planes): Document {
  const [{ document, index, area }, placement] = [position, placementOf(position)];
  const refusal = whyUnchangeable(placement);
  if (refusal) throw new InputError(refusal);
  const replacement = repainted(placement, area, planes, read(position).planes);
  return replacement ? replaceLayer(document, index, placement.layer, replacement) : document;
}

/** The highest shown layer that has something in the cell of a pixel of the work area; -1 if none has. */
export function layerAt(
  position: Position,
  pixel: Point,
  counts: (placement: Placement) => boolean = () => true,
): number {
  const cell = wholeCells(boundsOf({ width: 1, height: 1 }, plus(pixel, position.area)));
  return stackOf(position).findLastIndex(
    (placement) => placement.shown && counts(placement) && contentBounds(planesInArea(placement, cell)),
  );
}
