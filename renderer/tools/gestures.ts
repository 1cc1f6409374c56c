// Turns presses and moves, of the mouse or of the keyboard's pen, into previews and edits.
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
import { type CursorState, type Gesture, type Outcome, useCursor } from "../store/cursor.js";
import { amend, commitPlanes, present, useDocument } from "../store/document.js";
import { type ToolboxState, useToolbox } from "../store/toolbox.js";
import { toolNamed } from "./registry.js";
import type { Tool } from "./tool.js";

/** A drag may go this far past the screen's edges, which bounds the work of drawing it. */
const REACH = 200;

export function currentTool(): Tool {
  return toolNamed(useToolbox.getState().toolId);
}

export function aimsAtCells({ toolId, layer }: ToolboxState = useToolbox.getState()): boolean {
  const { aims } = toolNamed(toolId);
  return aims === "cells" || (aims === "layer" && layer !== "pixels");
}

function outcomeOf(gesture: Gesture, tool: Tool = currentTool()): Outcome {
  const { points } = gesture;
  const ends = { start: points[0], end: points[points.length - 1] };
  return tool.apply({ ...present(), ...useToolbox.getState(), ...gesture, ...ends });
}

function clickAt(at: Point): Gesture {
  return { points: [at], clears: false, constrained: false };
}

function update(change: Partial<CursorState>): void {
  const { at, movedBy, gesture } = { ...useCursor.getState(), ...change };
  const previewed = gesture ?? (movedBy && clickAt(at));
  useCursor.setState({ ...change, outcome: previewed ? outcomeOf(previewed) : {} });
}

function carryOut({ planes, selection, finish }: Outcome): void {
  if (planes) commitPlanes(planes, selection);
  else if (selection !== undefined) amend({ selection });
  finish?.();
}

export function moveTo(point: Point, constrained = false, movedBy: CursorState["movedBy"] = "mouse"): void {
  const at = { x: clamp(point.x, -REACH, WIDTH + REACH), y: clamp(point.y, -REACH, HEIGHT + REACH) };
  const { gesture, ...before } = useCursor.getState();
  const moved = at.x !== before.at.x || at.y !== before.at.y;
  if (!moved && movedBy === before.movedBy && constrained === (gesture?.constrained ?? constrained)) return;
  const points = gesture && (moved ? [...gesture.points, at] : gesture.points);
  update({ at, movedBy, gesture: gesture && points && { ...gesture, points, constrained } });
}

export function press(clears = false, constrained = false): void {
  const { at } = useCursor.getState();
  update({
    gesture: { points: [at], clears, constrained },
    ...(onScreen(at.x, at.y) && { lastCell: cellOfPixel(at.x, at.y) }),
  });
}

/** No hover preview follows until the next move: it would show the next click, and so hide what this one did. */
export function dropGesture(): void {
  useCursor.setState({ gesture: null, outcome: {} });
}

export function release(): void {
  const { gesture, outcome } = useCursor.getState();
  if (!gesture) return;
  // In this order the canvas goes straight from the preview to the result, with nothing to repaint.
  carryOut(outcome);
  dropGesture();
}

export function leave(): void {
  const { gesture, movedBy } = useCursor.getState();
  if (!gesture && movedBy === "mouse") update({ movedBy: null });
}

/** A click with a tool that is not the one in hand. */
export function clickWith(tool: Tool): void {
  carryOut(outcomeOf(clickAt(useCursor.getState().at), tool));
}

function moveByKeys({ x, y }: Point): void {
  moveTo({ x: clamp(x, 0, WIDTH - 1), y: clamp(y, 0, HEIGHT - 1) }, false, "keys");
}

/** Moves the keyboard's cursor by pixels or cells, whichever the tool aims at. */
export function stepCursor(across: number, down: number): void {
  const { x, y } = useCursor.getState().at;
  const [width, height] = aimsAtCells() ? [PIXELS_ACROSS_CELL, PIXELS_DOWN_CELL] : [1, 1];
  moveByKeys({ x: x + across * width, y: y + down * height });
}

/** Puts the keyboard's pen down, or lifts it if it is down. */
export function togglePen(clears: boolean): void {
  if (useCursor.getState().gesture) return release();
  moveByKeys(useCursor.getState().at);
  press(clears);
  if (!currentTool().dragged) release();
}

// A preview is worked out from the document and the toolbox, so it must not outlive either.
useToolbox.subscribe(() => update({}));
useDocument.subscribe(({ history }, before) => history !== before.history && dropGesture());
