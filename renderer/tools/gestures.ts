// Turns presses and moves, of the mouse or of the keyboard's pen, into gestures of the tool in hand.
import { clamp } from "../../shared/base/numbers.js";
import { PIXELS_ACROSS_CELL, PIXELS_DOWN_CELL, type Point } from "../../shared/machine/screen/geometry.js";
import { minus, ORIGIN, samePoint } from "../../shared/machine/screen/rectangles.js";
import { type Gesture, gestureOf, type Outcome, type Snapshot } from "../store/activity.js";
import { type CursorState, useCursor } from "../store/cursor.js";
import { beginGesture, finishGesture, shown, shownDocument, updateGesture } from "../store/editor.js";
import { cellUnder } from "../store/layers.js";
import { type ToolboxState, useToolbox } from "../store/toolbox.js";
import type { Handle } from "./handles.js";
import { toolNamed } from "./registry.js";
import { aimsAtCells, contextOf, type Tool } from "./tool.js";

/** A drag may go this far past the work area's edges, which bounds the work of drawing it. */
const MAX_OVERSHOOT = 200;

export function currentTool(): Tool {
  return toolNamed(useToolbox.getState().toolId);
}

export function worksOnCells(toolbox: ToolboxState = useToolbox.getState()): boolean {
  return aimsAtCells(toolNamed(toolbox.toolId), toolbox);
}

export function applyTool(tool: Tool, gesture: Gesture, from: Snapshot): Outcome {
  return tool.apply(contextOf(from, gesture));
}

export function moveTo(point: Point, constrained = false, movedBy: CursorState["movedBy"] = "mouse"): void {
  const { width, height } = shown().area;
  const at = {
    x: clamp(point.x, -MAX_OVERSHOOT, width + MAX_OVERSHOOT),
    y: clamp(point.y, -MAX_OVERSHOOT, height + MAX_OVERSHOOT),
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
  useCursor.setState({ previewOver: null, lastCell: cellUnder(shown(), at) ?? lastCell });
  beginGesture({ points: [at], clears, constrained, shiftAtPress: constrained }, (gesture, from) =>
    applyTool(tool, gesture, from),
  );
}

/** The handles of the tool in hand, where a drag under way has them. */
export function currentHandles(snapshot: Snapshot = shown()): Handle[] {
  return currentTool().handles?.(gestureOf(snapshot)?.after ?? snapshot) ?? [];
}

/** Starts to drag one of the current handles from where the cursor is. */
export function grabHandle(index: number, constrained = false): void {
  const handle = currentHandles(finishGesture()).at(index);
  useCursor.setState({ previewOver: null });
  beginGesture({ points: [useCursor.getState().at], clears: false, constrained, handle: index }, (gesture) => {
    const distance = minus(gesture.points[gesture.points.length - 1], gesture.points[0]);
    return handle && !samePoint(distance, ORIGIN) ? handle.drag(distance, gesture.constrained) : {};
  });
}

/** Puts down the handle that the keyboard holds, if it holds one, and takes up the next. */
export function grabNextHandle(): void {
  const held = gestureOf(shown())?.gesture.handle ?? -1;
  const handles = currentHandles(finishGesture());
  if (handles.length === 0) return;
  const index = (held + 1) % handles.length;
  const { x, y } = handles[index].at;
  moveTo({ x: Math.floor(x), y: Math.floor(y) }, false, "keys");
  grabHandle(index);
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
  const { width, height } = shown().area;
  const holdsHandle = gestureOf(shown())?.gesture.handle !== undefined;
  moveTo(holdsHandle ? { x, y } : { x: clamp(x, 0, width - 1), y: clamp(y, 0, height - 1) }, false, "keys");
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
