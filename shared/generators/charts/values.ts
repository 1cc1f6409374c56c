// "1,234" can be read two ways, so the decimal mark is worked out from all of a table's cells.
import { type DecimalMark, isMissing, numberOf } from "./numbers.js";
import type { ChartValues } from "./options.js";
import { type Cell, cellError, cellName, quoted } from "./table.js";

const [MIN_MAGNITUDE, MAX_MAGNITUDE] = [1e-15, 1e15];

export interface ValueReader {
  /** Nothing for a cell without a value. Throws an InputError that names a cell with anything else. */
  valueOf(cell: Cell): number | undefined;
  readonly notices: readonly string[];
}

function detectDecimalMark(cells: readonly Cell[], delimiter: string): { mark: DecimalMark; notices: string[] } {
  const proven = new Set<DecimalMark>();
  const ambiguous: Cell[] = [];
  for (const cell of cells.filter(({ text }) => /[.,]/.test(text))) {
    const [point, comma] = [numberOf(cell.text, "point"), numberOf(cell.text, "comma")];
    if (point === comma) continue;
    if (point !== undefined && comma !== undefined) ambiguous.push(cell);
    else proven.add(point === undefined ? "comma" : "point");
  }
  // A sheet that writes 950 would not pad a fraction with zeros, so in the same column 1,200 is thousands.
  const plainColumns = new Set(cells.filter(({ text }) => /^-?[1-9]\d{0,2}$/.test(text)).map(({ column }) => column));
  const padded = ambiguous.find(({ text, column }) => plainColumns.has(column) && /0\D*$/.test(text));
  if (padded && proven.size === 0 && (delimiter !== "," || padded.text.includes(",")))
    proven.add(padded.text.includes(",") ? "point" : "comma");
  if (proven.size === 1 || ambiguous.length === 0) return { mark: [...proven][0] ?? "point", notices: [] };
  if (delimiter !== "," || proven.size > 1) {
    const [{ text }] = ambiguous;
    const readings = `${numberOf(text, "point")} or ${numberOf(text, "comma")}`;
    throw cellError(ambiguous[0], `which could be ${readings}; choose the decimal mark (--decimal point or comma)`);
  }
  // Comma-separated files nearly always use a decimal point.
  const notices = ambiguous
    .filter(({ text }) => text.includes(","))
    .slice(0, 1)
    .map(
      (cell) =>
        `Cell ${cellName(cell)}, ${quoted(cell.text)}, was read as ${numberOf(cell.text, "point")}. If that is wrong, choose the decimal comma (--decimal comma).`,
    );
  return { mark: "point", notices };
}

export function valueReader(cells: readonly Cell[], delimiter: string, decimal: ChartValues["decimal"]): ValueReader {
  const { mark, notices } = decimal === "auto" ? detectDecimalMark(cells, delimiter) : { mark: decimal, notices: [] };
  const valueOf = (cell: Cell): number | undefined => {
    if (isMissing(cell.text)) return undefined;
    const value = numberOf(cell.text, mark);
    const other = value ?? numberOf(cell.text, mark === "point" ? "comma" : "point");
    if (other === undefined) throw cellError(cell, "which is not a number");
    if (value === undefined && decimal !== "auto") throw cellError(cell, `which is no number with a decimal ${mark}`);
    if (Math.abs(other) > MAX_MAGNITUDE || (other !== 0 && Math.abs(other) < MIN_MAGNITUDE))
      throw cellError(cell, "but a value's size must be between 1e-15 and 1e15");
    return other;
  };
  return { valueOf, notices };
}
