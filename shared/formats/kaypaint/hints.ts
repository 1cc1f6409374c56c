// Hints as a document stores them, a row each: "L 0,0 159,99" for a lit line, and "D" for a dark one.
import { LIMITS } from "../../base/limits.js";
import type { LineCommand } from "../../machine/terminal/parser.js";

const ROW = /^([LD]) (-?\d{1,4}),(-?\d{1,4}) (-?\d{1,4}),(-?\d{1,4})$/;

/** Counts the hints of one document. Those past the limit are dropped, so that hints never cause a refusal. */
export class HintAllowance {
  #left: number = LIMITS.documentHints;

  take<Hint>(hints: readonly Hint[]): Hint[] {
    const taken = hints.slice(0, Math.min(this.#left, LIMITS.layerHints));
    this.#left -= taken.length;
    return taken;
  }
}

export function rowOfHint({ from, to, lit }: LineCommand): string {
  return `${lit ? "L" : "D"} ${from.x},${from.y} ${to.x},${to.y}`;
}

/** Passes over whatever is damaged, without a notice, since the picture lacks nothing. */
export function hintsOfRows(rows: unknown, allowance: HintAllowance): LineCommand[] {
  return allowance.take<unknown>(Array.isArray(rows) ? rows : []).flatMap((row) => {
    const fields = typeof row === "string" && ROW.exec(row);
    if (!fields) return [];
    const [fromX, fromY, toX, toY] = fields.slice(2).map(Number);
    return { from: { x: fromX, y: fromY }, to: { x: toX, y: toY }, lit: fields[1] === "L" };
  });
}
