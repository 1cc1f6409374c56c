import { describeCells } from "../machine/screen/geometry.js";

/** A notice that gives the `loss`, and where it falls. None if it falls nowhere. */
export function lossNotice(loss: string, cells: readonly number[]): string[] {
  return cells.length > 0 ? [`${loss}: ${describeCells(cells)}.`] : [];
}
