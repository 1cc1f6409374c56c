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

function numberIn({ amount, text }: Cell): string {
  return amount?.number ?? text;
}

function isPrice({ amount }: Cell): boolean {
  return amount?.kind === "money";
}

function endsInZero(cell: Cell): boolean {
  return /0\D*$/.test(numberIn(cell));
}

/** The decimal mark under which the cell's one mark separates thousands. */
function asThousands(cell: Cell): DecimalMark {
  return numberIn(cell).includes(",") ? "point" : "comma";
}

function readAsNotice(cell: Cell, mark: DecimalMark): string {
  const other = mark === "point" ? "comma" : "point";
  return `Cell ${cellName(cell)}, ${quoted(cell.text)}, was read as ${numberOf(numberIn(cell), mark)}. If that is wrong, choose the decimal ${other} (--decimal ${other}).`;
}

function detectDecimalMark(cells: readonly Cell[], delimiter: string): { mark: DecimalMark; notices: string[] } {
  const proven = new Set<DecimalMark>();
  const ambiguous: Cell[] = [];
  for (const cell of cells.filter((each) => /[.,]/.test(numberIn(each)))) {
    const [point, comma] = [numberOf(numberIn(cell), "point"), numberOf(numberIn(cell), "comma")];
    if (point === comma) continue;
    if (point !== undefined && comma !== undefined) ambiguous.push(cell);
    else proven.add(point === undefined ? "comma" : "point");
  }
  // A sheet that writes 950 would not pad a fraction with zeros, so in the same column 1,200 is thousands.
  const columnsWith = (pattern: RegExp): Set<number> =>
    new Set(cells.filter((cell) => pattern.test(numberIn(cell))).map(({ column }) => column));
  const [plainColumns, hundredsColumns] = [columnsWith(/^-?[1-9]\d{0,2}$/), columnsWith(/^-?[1-9]\d\d$/)];
  const isPadded = (cell: Cell): boolean =>
    plainColumns.has(cell.column) && endsInZero(cell) && (delimiter !== "," || asThousands(cell) === "point");
  // Nor would one that has 950 € have a price with three decimals.
  const thousands = ambiguous.find((cell) => isPadded(cell) || (isPrice(cell) && hundredsColumns.has(cell.column)));
  if (thousands && proven.size === 0) proven.add(asThousands(thousands));
  if (proven.size === 1 || ambiguous.length === 0) return { mark: [...proven][0] ?? "point", notices: [] };
  const [first] = ambiguous;
  if (delimiter !== "," || proven.size > 1) {
    // Prices seldom have three decimals, and hardly ever a zero for the third of each.
    const isRoundPrice = (cell: Cell): boolean =>
      isPrice(cell) && endsInZero(cell) && asThousands(cell) === asThousands(first);
    if (proven.size === 0 && ambiguous.every(isRoundPrice))
      return { mark: asThousands(first), notices: [readAsNotice(first, asThousands(first))] };
    const text = numberIn(first);
    const readings = `${numberOf(text, "point")} or ${numberOf(text, "comma")}`;
    throw cellError(first, `which could be ${readings}; choose the decimal mark (--decimal point or comma)`);
  }
  // Comma-separated files nearly always use a decimal point.
  const doubtful = ambiguous.find((cell) => cell.text.includes(",") || isPrice(cell));
  return { mark: "point", notices: doubtful ? [readAsNotice(doubtful, "point")] : [] };
}

export function valueReader(cells: readonly Cell[], delimiter: string, decimal: ChartValues["decimal"]): ValueReader {
  const { mark, notices } = decimal === "auto" ? detectDecimalMark(cells, delimiter) : { mark: decimal, notices: [] };
  const valueOf = (cell: Cell): number | undefined => {
    if (isMissing(cell.text)) return undefined;
    const value = numberOf(numberIn(cell), mark);
    const other = value ?? numberOf(numberIn(cell), mark === "point" ? "comma" : "point");
    if (other === undefined) throw cellError(cell, "which is not a number");
    if (value === undefined && decimal !== "auto") throw cellError(cell, `which is no number with a decimal ${mark}`);
    if (Math.abs(other) > MAX_MAGNITUDE || (other !== 0 && Math.abs(other) < MIN_MAGNITUDE))
      throw cellError(cell, "but a value's size must be between 1e-15 and 1e15");
    return other;
  };
  return { valueOf, notices };
}
