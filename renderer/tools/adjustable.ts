// Makes a tool's shape keep its handles, and take changes of its options, until the next action.
import { type Point, type Rectangle, spanning, wholeCells } from "../../shared/machine/screen/geometry.js";
import { plus, samePoint } from "../../shared/machine/screen/rectangles.js";
import { type Outcome, type Shape, shapeOf, type Snapshot } from "../store/activity.js";
import { planesOf } from "../store/layers.js";
import { boxHandles, type Handle, type Side } from "./handles.js";
import { squared, straightened } from "./painting.js";
import { aimsAtCells, contextOf, type Tool } from "./tool.js";

/** A line has a handle on each end, and a box has them on its corners and edges. */
type Outline = "line" | "box";

/** A box with a side shorter than this has no room for a handle in its middle. */
const MIN_SIDE_TO_MOVE = 8;

function constrain(outline: Outline, start: Point, end: Point): Point {
  return outline === "line" ? straightened(start, end) : squared(start, end);
}

function middleOf({ x, y, width, height }: Rectangle): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

/** The ends of a box after the edges on `side` have moved. `end` is on that side. */
function stretched({ start, end }: Shape, side: Side, distance: Point): Pick<Shape, "start" | "end"> {
  const along = (axis: "x" | "y"): [number, number] => {
    const [low, high] = [Math.min(start[axis], end[axis]), Math.max(start[axis], end[axis])];
    return side[axis] < 0 ? [high, low + distance[axis]] : [low, high + side[axis] * distance[axis]];
  };
  const [[startX, endX], [startY, endY]] = [along("x"), along("y")];
  return { start: { x: startX, y: startY }, end: { x: endX, y: endY } };
}

export function adjustable(outline: Outline, tool: Tool): Tool {
  const draw = (snapshot: Snapshot, shape: Shape): Outcome => {
    const context = contextOf(snapshot, { points: [shape.start, shape.end], clears: shape.clears, constrained: false });
    return { ...tool.apply({ ...context, planes: planesOf(shape.under) }), shape };
  };

  const handles = (snapshot: Snapshot): Handle[] => {
    const shape = shapeOf(snapshot);
    if (!shape) return [];
    const { start, end } = shape;
    const around = (area: Rectangle): Rectangle => (aimsAtCells(tool) ? wholeCells(area) : area);
    const box = around(spanning(start, end));
    const mover: Handle = {
      at: middleOf(box),
      cursor: "move",
      drag: (distance) => draw(snapshot, { ...shape, start: plus(start, distance), end: plus(end, distance) }),
    };
    const lineEnd = (which: "start" | "end", other: Point): Handle => ({
      at: middleOf(around(spanning(shape[which], shape[which]))),
      cursor: "move",
      drag(distance, constrained): Outcome {
        const to = plus(shape[which], distance);
        return draw(snapshot, { ...shape, [which]: constrained ? straightened(other, to) : to });
      },
    });
    const boxSide = (side: Side, distance: Point, constrained: boolean): Outcome => {
      const ends = stretched(shape, side, distance);
      const isCorner = side.x !== 0 && side.y !== 0;
      return draw(snapshot, {
        ...shape,
        ...ends,
        ...(constrained && isCorner && { end: squared(ends.start, ends.end) }),
      });
    };
    const own = outline === "line" ? [lineEnd("end", start), lineEnd("start", end)] : boxHandles(box, boxSide);
    const room = (outline === "line" ? Math.max : Math.min)(box.width, box.height);
    return room >= MIN_SIDE_TO_MOVE ? [...own, mover] : own;
  };

  return {
    ...tool,
    handles,
    redraw: draw,
    apply(context): Outcome {
      const { document, index, layerIndex, area, start, clears, constrained } = context;
      const end = constrained ? constrain(outline, start, context.end) : context.end;
      const outcome = tool.apply({ ...context, end });
      const shape = { toolId: tool.id, under: { document, index, layerIndex, area }, start, end, clears };
      return samePoint(start, end) ? outcome : { ...outcome, shape };
    },
  };
}
