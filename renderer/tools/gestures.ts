// Turns presses and moves, of the mouse or of the keyboard's pen, into gestures of the tool in hand.
import { clamp } from "../../shared/base/numbers.js";
import {
  cellOfPixel,
  HEIGHT,
  onScreen,
  PIXELS_ACROSS_CELL,
  PIXELS_DOWN_CELL,
  type Point,
  WIDTH,
} from "../../shared/machine/screen/geometry.js";
import { type Gesture, gestureOf, type Outcome, type Snapshot } from "../store/activity.js";
import { type CursorState, useCursor } from "../store/cursor.js";
import { beginGesture, finishGesture, shown, shownDocument, updateGesture } from "../store/editor.js";
import { type ToolboxState, toolValuesOf, useToolbox } from "../store/toolbox.js";
import { toolNamed } from "./registry.js";
import type { Tool } from "./tool.js";

/** A drag may go this far past the screen's edges, which bounds the work of drawing it. */
const MAX_OVERSHOOT = 200;

export function currentTool(): Tool {
  return toolNamed(useToolbox.getState().toolId);
}

export function worksOnCells({ toolId, layer }: ToolboxState = useToolbox.getState()): boolean {
  const { worksOn } = toolNamed(toolId);
  return worksOn === "cells" || (worksOn === "layer" && layer !== "pixels");
}

export function applyTool(tool: Tool, gesture: Gesture, from: Snapshot): Outcome {
  const { points } = gesture;
  const ends = { start: points[0], end: points[points.length - 1] };
  return tool.apply({ ...from, ...useToolbox.getState(), ...gesture, ...ends, values: toolValuesOf() });
}

export function moveTo(point: Point, constrained = false, movedBy: CursorState["movedBy"] = "mouse"): void {
  const at = {
    x: clamp(point.x, -MAX_OVERSHOOT, WIDTH + MAX_OVERSHOOT),
    y: clamp(point.y, -MAX_OVERSHOOT, HEIGHT + MAX_OVERSHOOT),
  };
  const before = useCursor.getState();
  const moved = at.x !== before.at.x || at.y !== before.at.y;
  const gesture = gestureOf(shown())?.gesture;
  if (moved || movedBy !== before.movedBy)
    useCursor.setState({ at, movedBy, previewOver: gesture ? null : shownDocument() });
  if (gesture && moved) updateGesture({ points: [...gesture.points, at], constrained });
  else if (gesture && constrained !== gesture.constrained) updateGesture({ constrained });
}

export function press(clears = false, constrained = false, tool: Tool = currentTool()): void {
  const { at, lastCell } = useCursor.getState();
  useCursor.setState({ previewOver: null, lastCell: onScreen(at.x, at.y) ? cellOfPixel(at.x, at.y) : lastCell });
  beginGesture({ points: [at], clears, constrained }, (gesture, from) => applyTool(tool, gesture, from));
}

export function leave(): void {
  if (!gestureOf(shown()) && useCursor.getState().movedBy === "mouse") useCursor.setState({ movedBy: null });
}

/** A click with a tool that is not the one in hand. */
export function clickWith(tool: Tool): void {
  press(false, false, tool);
  finishGesture();
}

function moveByKeys({ x, y }: Point): void {
  moveTo({ x: clamp(x, 0, WIDTH - 1), y: clamp(y, 0, HEIGHT - 1) }, false, "keys");
}

/** Moves the keyboard's cursor by pixels or cells, whichever the tool aims at. */
export function stepCursor(across: number, down: number): void {
  const { x, y } = useCursor.getState().at;
  const [width, height] = worksOnCells() ? [PIXELS_ACROSS_CELL, PIXELS_DOWN_CELL] : [1, 1];
  moveByKeys({ x: x + across * width, y: y + down * height });
}

/** Puts the keyboard's pen down, or lifts it if it is down. */
export function togglePen(clears: boolean): void {
  if (gestureOf(shown())) return void finishGesture();
  moveByKeys(useCursor.getState().at);
  press(clears);
  if (!currentTool().dragged) finishGesture();
}
