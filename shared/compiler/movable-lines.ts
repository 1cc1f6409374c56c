import { CELLS } from "../machine/screen/geometry.js";
import type { Job } from "./job.js";
import { ERASE, lineBytes, OVER } from "./strokes.js";

/**
 * The lines that go over the printing. Each may be sent as soon as its own cells are printed, and since its bytes
 * count in the BDOS's column, sending it early can align a tab at no cost.
 */
export class MovableLines {
  /** In the order in which they become ready. */
  readonly lines: readonly { readonly bytes: readonly number[]; readonly readyAfter: number }[];
  /** For each cell, the first line that crosses it. Once that is sent, no space may fall there. */
  readonly firstOver = new Float64Array(CELLS).fill(Infinity);

  /** `busyUntil` gives, for each cell, how many of the route's must be done before the printing leaves it alone. */
  constructor({ strokes, goal }: Job, busyUntil: Int16Array) {
    const readyAfter = busyUntil.map((done, cell) => (goal.hasGlyph(cell) ? 0 : done));
    const timed = [OVER, ERASE].flatMap((layer) => {
      const ready = strokes
        .filter((stroke) => stroke.layer === layer)
        .map((stroke) => ({ stroke, after: Math.max(0, ...stroke.cells.map((cell) => readyAfter[cell])) }));
      // An erasing line must also wait for the lit lines in its cells.
      for (const { stroke, after } of ready)
        for (const cell of stroke.cells) readyAfter[cell] = Math.max(readyAfter[cell], after);
      return ready;
    });
    timed.sort((a, b) => a.after - b.after);
    timed.forEach(({ stroke }, index) => {
      for (const cell of stroke.cells) this.firstOver[cell] = Math.min(this.firstOver[cell], index);
    });
    this.lines = timed.map(({ stroke, after }) => ({ bytes: lineBytes(stroke), readyAfter: after }));
  }
}
