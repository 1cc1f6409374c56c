// What the painting tools share: a tool names a shape, and gets ink, pattern and symmetry from here.
import {
  choiceOption,
  type ChoiceOption,
  type GivenValues,
  numberOption,
  toggleOption,
  type ValuesOf,
  valuesOrDefaults,
} from "../../shared/base/options.js";
import { type Point, type Rectangle, type Size, toCells } from "../../shared/machine/screen/geometry.js";
import type { Document } from "../../shared/model/document/document.js";
import type { Planes } from "../../shared/model/document/planes.js";
import { type InkMode, paint, type PaintOn } from "../../shared/model/drawing/ink.js";
import { PaintMask, type Symmetry } from "../../shared/model/drawing/paint-mask.js";
import { FILL_PATTERNS, type FillPattern, type PatternName } from "../../shared/model/drawing/patterns.js";
import { cellsInside } from "../../shared/model/drawing/pieces.js";
import { type Position, screenIn } from "../store/layers.js";
import type { ToolContext } from "./tool.js";

export type PatternChoice = PatternName | "own";

const patternLabels = Object.fromEntries(Object.entries(FILL_PATTERNS).map(([name, { label }]) => [name, label]));

export const inkOptions = {
  ink: choiceOption<InkMode>({
    label: "Ink",
    help: "What the left button does; the right button always clears",
    choices: { light: "Light", dark: "Dark", clear: "Clear", flip: "Flip" },
    initial: "light",
  }),
  pattern: choiceOption<PatternChoice>({
    label: "Pattern",
    help: "The pattern or shade to paint with",
    choices: { ...(patternLabels as Record<PatternName, string>), own: "Your own" },
    initial: "solid",
  }),
  symmetry: choiceOption<Symmetry>({
    label: "Mirror",
    help: "Repeats what you draw on the other side of the screen's middle",
    choices: { none: "Off", across: "Left and right", down: "Top and bottom", both: "Four ways" },
    initial: "none",
  }),
};
export type InkValues = ValuesOf<typeof inkOptions>;

/** On the bottom layer, dark and clear look alike, so only clear is offered there. */
export function inkOptionFor({ layerIndex }: Pick<Position, "layerIndex">): ChoiceOption {
  const { light, clear, flip } = inkOptions.ink.choices;
  return layerIndex > 0
    ? { ...inkOptions.ink, help: "Dark covers the layers below, and Clear shows them. The right button always clears" }
    : { ...inkOptions.ink, choices: { light, clear, flip } };
}

/** The ink as `inkOptionFor` offers it. */
export function offeredInk({ layerIndex }: Pick<Position, "layerIndex">, values: GivenValues): InkMode {
  const { ink } = valuesOrDefaults(inkOptions, values);
  return ink === "dark" && layerIndex === 0 ? "clear" : ink;
}

export const sizeOption = numberOption({ label: "Size", help: "The brush's width", min: 1, max: 16, initial: 1 });
export const filledOption = toggleOption({ label: "Filled", help: "Fills the shape", initial: false });

export function patternRows(choice: PatternChoice, { ownPattern }: Pick<Document, "ownPattern">): FillPattern {
  return choice === "own" ? ownPattern : FILL_PATTERNS[choice].rows;
}

/** A pixel on the grid that is being painted on: itself, or its column and row. */
export function onGrid(paintOn: PaintOn, point: Point): Point {
  return paintOn === "pixels" ? point : toCells(point);
}

export type PaintContext = Position & Pick<ToolContext<InkValues>, "planes" | "paintOn" | "clears" | "slot" | "values">;

/** An empty mask of the work area's pixels or cells. */
export function maskFor(context: PaintContext): PaintMask {
  const inGrid = (area: Rectangle): Rectangle => (context.paintOn === "pixels" ? area : cellsInside(area));
  return new PaintMask(inGrid(context.area), context.values.symmetry, inGrid(screenIn(context)));
}

/** The current layer with whatever `mark` marks painted on it. */
export function painted(context: PaintContext, mark: (mask: PaintMask) => void, throughText = false): Planes {
  const { planes, paintOn, clears, document, slot, values } = context;
  const mask = maskFor(context);
  mark(mask);
  return paint(planes, mask, {
    paintOn,
    mode: clears ? "clear" : offeredInk(context, values),
    // On cells a pattern would only skip some, where the artist sees no reason.
    pattern: patternRows(paintOn === "pixels" ? values.pattern : "solid", document),
    glyph: document.palette[slot],
    throughText,
  });
}

/** The far corner of a square that starts at `start` and reaches as far as `end`. */
export function squared(start: Point, end: Point): Point {
  const side = Math.max(Math.abs(end.x - start.x), Math.abs(end.y - start.y));
  return { x: start.x + (end.x < start.x ? -side : side), y: start.y + (end.y < start.y ? -side : side) };
}

/** `end` moved to the nearest horizontal, vertical or diagonal line from `start`. */
export function straightened(start: Point, end: Point): Point {
  const [across, down] = [Math.abs(end.x - start.x), Math.abs(end.y - start.y)];
  if (across > 2 * down) return { x: end.x, y: start.y };
  return down > 2 * across ? { x: start.x, y: end.y } : squared(start, end);
}

export function describeSize({ width, height }: Size): string {
  return `${width} × ${height}`;
}
