import { type Plot, type Point, spanning } from "../../machine/screen/geometry.js";
import type { LineCommand } from "../../machine/terminal/parser.js";
import { line, rectangle } from "./shapes.js";

/** The 3-D bar of Kaypro's S-BASIC graphics package. Every edge includes both its ends. */
export interface Bar {
  readonly base: Point;
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  /** 1 runs right and -1 left. */
  readonly across: 1 | -1;
  /** 1 runs down and -1 up. */
  readonly down: 1 | -1;
  readonly full: boolean;
}

/** The corner at which the three faces meet, the front's corners beside it, and the way back from any of them. */
function cornersOf({ base, width, height, depth, across, down }: Bar): {
  corner: Point;
  sideFoot: Point;
  capEnd: Point;
  back: (point: Point, steps?: number) => Point;
} {
  const corner = { x: base.x + width * across, y: base.y + height * down };
  return {
    corner,
    sideFoot: { x: corner.x, y: base.y },
    capEnd: { x: base.x, y: corner.y },
    back: ({ x, y }, steps = depth) => ({ x: x + steps * across, y: y + steps * down }),
  };
}

/** The nine lit edges of an empty bar, or the three dark ones of a full bar. */
export function barEdges(shape: Bar): LineCommand[] {
  const [{ base, full }, { corner, sideFoot, capEnd, back }] = [shape, cornersOf(shape)];
  const innerEdges = [
    [corner, sideFoot],
    [corner, capEnd],
    [corner, back(corner)],
  ];
  const outerEdges = [
    [base, sideFoot],
    [base, capEnd],
    [sideFoot, back(sideFoot)],
    [capEnd, back(capEnd)],
    [back(corner), back(sideFoot)],
    [back(corner), back(capEnd)],
  ];
  return (full ? innerEdges : [...innerEdges, ...outerEdges]).map(([from, to]) => ({ from, to, lit: !full }));
}

/** Plots the bar's lit pixels with `ink` and its dark ones with `background`; each pixel goes to just one of them. */
export function bar(shape: Bar, ink: Plot, background: Plot): void {
  const [{ base, depth, full }, { corner, sideFoot, capEnd, back }] = [shape, cornersOf(shape)];
  const edgePixels = new Set<string>();
  for (const { from, to } of barEdges(shape)) line(from, to, (x, y) => edgePixels.add(`${x},${y}`));

  const plot: Plot = (x, y) => (edgePixels.has(`${x},${y}`) === full ? background : ink)(x, y);
  rectangle(spanning(base, corner), true, plot);
  for (let step = 1; step <= depth; step++) {
    line(back(corner, step), back(sideFoot, step), plot);
    line(back(corner, step), back(capEnd, step), plot);
  }
}
