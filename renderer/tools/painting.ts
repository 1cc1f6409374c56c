// What the painting tools share: a tool names a shape, and gets ink, pattern, symmetry and layers from here.
import { choiceOption, numberOption, toggleOption, type ValuesOf } from "../../shared/base/options.js";
import { type Point, type Size, toCells } from "../../shared/machine/screen/geometry.js";
import type { Document } from "../../shared/model/document/document.js";
import type { Planes } from "../../shared/model/document/planes.js";
import { type InkMode, type Layer, paint } from "../../shared/model/drawing/ink.js";
import { CELL_GRID, PaintMask, PIXEL_GRID, type Symmetry } from "../../shared/model/drawing/paint-mask.js";
import { FILL_PATTERNS, type FillPattern, type PatternName } from "../../shared/model/drawing/patterns.js";
import type { Snapshot } from "../store/activity.js";
import { drawingOf } from "../store/editor.js";
import type { ToolContext } from "./tool.js";

export type PatternChoice = PatternName | "own";

const patternLabels = Object.fromEntries(Object.entries(FILL_PATTERNS).map(([name, { label }]) => [name, label]));

export const inkOptions = {
  ink: choiceOption<InkMode>({
    label: "Ink",
    help: "What the left button does; the right button always clears",
    choices: { light: "Light", clear: "Clear", flip: "Flip" },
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

export const sizeOption = numberOption({ label: "Size", help: "The brush's width", min: 1, max: 16, initial: 1 });
export const filledOption = toggleOption({ label: "Filled", help: "Fills the shape", initial: false });

export function patternRows(choice: PatternChoice, { ownPattern }: Pick<Document, "ownPattern">): FillPattern {
  return choice === "own" ? ownPattern : FILL_PATTERNS[choice].rows;
}

/** A pixel as the layer counts it: itself, or its column and row. */
export function onLayer(layer: Layer, point: Point): Point {
  return layer === "pixels" ? point : toCells(point);
}

type PaintContext = Snapshot & Pick<ToolContext<InkValues>, "layer" | "clears" | "slot" | "values">;

/** The current screen with whatever `mark` marks painted on it. */
export function painted(context: PaintContext, mark: (mask: PaintMask) => void, throughText = false): Planes {
  const { layer, clears, document, slot, values } = context;
  const mask = new PaintMask(layer === "pixels" ? PIXEL_GRID : CELL_GRID, values.symmetry);
  mark(mask);
  return paint(drawingOf(context), mask, {
    layer,
    mode: clears ? "clear" : values.ink,
    // On cells a pattern would only skip some, where the artist sees no reason.
    pattern: patternRows(layer === "pixels" ? values.pattern : "solid", document),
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
