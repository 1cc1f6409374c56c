import { describeCells } from "../machine/screen/geometry.js";

/** A notice that says what was lost and in which cells; none if there are no cells. */
export function lossNotice(loss: string, cells: readonly number[]): string[] {
  return cells.length > 0 ? [`${loss}: ${describeCells(cells)}.`] : [];
}
