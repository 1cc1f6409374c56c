// The units of a table's columns.
import type { InputError } from "../../base/errors.js";
import { someOf } from "../../base/wording.js";
import { isSameUnit } from "./amounts.js";
import { type Cell, cellError, cellName, quoted } from "./table.js";

/** The first cell with each unit. */
function cellsByUnit(cells: readonly Cell[]): Map<string, Cell> {
  const firsts = new Map<string, Cell>();
  for (const cell of cells) if (cell.amount?.unit && !firsts.has(cell.amount.unit)) firsts.set(cell.amount.unit, cell);
  return firsts;
}

/** Why a column's numbers cannot be compared as they stand, if they cannot. */
export function unitFault(cells: readonly Cell[]): InputError | undefined {
  const multiplied = cells.find(({ amount }) => amount?.kind === "multiplier");
  if (multiplied)
    return cellError(multiplied, "which has a multiplier; write the numbers in full, or move it to the column's name");
  const units = [...cellsByUnit(cells)];
  for (const [index, [unit, cell]] of units.entries()) {
    const other = units.slice(0, index).find(([earlier]) => !isSameUnit(unit, earlier))?.[1];
    if (other) return cellError(cell, `but ${cellName(other)} is ${quoted(other.written)}; give a column one unit`);
  }
  return undefined;
}

export function unitNotices(cells: readonly Cell[]): string[] {
  const units = [...cellsByUnit(cells)].map(([unit, cell]) => `${quoted(unit)} (from ${cellName(cell)})`);
  return units.length > 0 ? [`Left out the values' ${units.length > 1 ? "units" : "unit"}: ${someOf(units)}.`] : [];
}
