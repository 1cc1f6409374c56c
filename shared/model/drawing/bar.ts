import { type Plot, type Point, spanning } from "../../machine/screen/geometry.js";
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

/** Plots the bar's lit pixels with `ink` and its dark ones with `background`; each pixel goes to just one of them. */
export function bar({ base, width, height, depth, across, down, full }: Bar, ink: Plot, background: Plot): void {
  const corner = { x: base.x + width * across, y: base.y + height * down };
  const sideFoot = { x: corner.x, y: base.y };
  const capEnd = { x: base.x, y: corner.y };
  const back = ({ x, y }: Point, steps = depth): Point => ({ x: x + steps * across, y: y + steps * down });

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
  const edgePixels = new Set<string>();
  for (const [from, to] of full ? innerEdges : [...innerEdges, ...outerEdges])
    line(from, to, (x, y) => edgePixels.add(`${x},${y}`));

  const plot: Plot = (x, y) => (edgePixels.has(`${x},${y}`) === full ? background : ink)(x, y);
  rectangle(spanning(base, corner), true, plot);
  for (let step = 1; step <= depth; step++) {
    line(back(corner, step), back(sideFoot, step), plot);
    line(back(corner, step), back(capEnd, step), plot);
  }
}
