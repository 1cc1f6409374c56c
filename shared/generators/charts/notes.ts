// Rows that look like data and are not: sums, and the sources and notes under a table.
import { MAYBE_TOTAL, NOTE, NOTE_WORD, TOTAL } from "./keywords.js";
import { STARTS_WITH_MARK } from "./marks.js";
import { isMissing, isYear, numberOf } from "./numbers.js";
import { type Cell, filledCells, quoted, type Row } from "./table.js";

/** The parts of a sum may be rounded. */
const SUM_TOLERANCE = 0.005;

const MIN_SENTENCE_WORDS = 3;
const NUMBERED_NOTE = /^\d\.? \p{L}/u;

function valuesOf(row: Row): Cell[] {
  return row.slice(1).filter(({ amount }) => amount);
}

function addsUp(row: Row, others: readonly Row[]): boolean {
  const sumsIn = (mark: "point" | "comma", { column }: Cell): boolean => {
    const valueIn = (cells: Row): number => numberOf(cells.at(column)?.amount?.number ?? "", mark) ?? 0;
    const sum = others.reduce((total, cells) => total + valueIn(cells), 0);
    return sum !== 0 && Math.abs(sum - valueIn(row)) <= SUM_TOLERANCE * Math.abs(sum);
  };
  return others.length > 1 && row.some((cell) => sumsIn("point", cell) || sumsIn("comma", cell));
}

/** A sum's name stands first, or after an empty rank. */
function nameOf(row: Row): string {
  return row.find(({ text }) => !isMissing(text))?.text ?? "";
}

/** Labels may also stand after the values. */
function labelOf(row: Row): string {
  return nameOf(row.filter(({ amount }) => !amount));
}

export function withoutTotals(rows: readonly Row[]): Row[] {
  const parts = rows.filter((row) => !TOTAL.test(nameOf(row)));
  const isSum = (row: Row | undefined, others: readonly Row[]): boolean =>
    row !== undefined && MAYBE_TOTAL.test(labelOf(row)) && addsUp(row, others);
  if (isSum(parts.at(-1), parts.slice(0, -1))) return parts.slice(0, -1);
  return isSum(parts[0], parts.slice(1)) ? parts.slice(1) : parts;
}

function wordsIn(text: string): number {
  return text.split(" ").length;
}

/** How a row differs from the table's first, and from the last row of data above it. */
function odditiesOf(
  row: Row,
  above: Row,
  first: Row,
): Record<"isSetOff" | "hasWords" | "hasProse" | "isDated", boolean> {
  const words = valuesOf(first)
    .flatMap(({ column }) => row.at(column) ?? [])
    .filter(({ text, amount }) => !amount && !isMissing(text));
  const [value, ...others] = valuesOf(row);
  return {
    isSetOff: row[0].row > above[0].row + 1,
    hasWords: words.length > 0 || (row.length > first.length && row.some(({ text }) => wordsIn(text) > 1)),
    hasProse: words.some(({ text }) => wordsIn(text) > 1),
    isDated:
      value !== undefined && others.length === 0 && isYear(value.text) && !isYear(above.at(value.column)?.text ?? ""),
  };
}

/** Whether a row is a source or a note, though its commas may have given it a number. */
function isNote(row: Row, above: Row, first: Row, followsNote: boolean): boolean {
  const [start, aboveStart, firstStart] = [row, above, first].map((cells) => filledCells(cells)[0].written);
  const aloneStartsWith = (pattern: RegExp): boolean => pattern.test(start) && !pattern.test(firstStart);
  if (aloneStartsWith(NOTE) || (followsNote && aloneStartsWith(NUMBERED_NOTE))) return true;
  const { isSetOff, hasWords, hasProse, isDated } = odditiesOf(row, above, first);
  if (aloneStartsWith(STARTS_WITH_MARK) && /\p{L}/u.test(start))
    return isSetOff || hasWords || isDated || wordsIn(start) > MIN_SENTENCE_WORDS;
  if (followsNote && (hasWords || isDated)) return true;
  if (aloneStartsWith(NOTE_WORD) && (hasWords || (isDated && (isSetOff || wordsIn(start) > 1)))) return true;
  const extraWords = wordsIn(start) - Math.max(wordsIn(firstStart), wordsIn(aboveStart));
  if (isSetOff) return (extraWords > 0 || start.includes(": ")) && (isDated || hasWords || row.length < first.length);
  // With no gap above it, a long title with a value near 2,000 is data, unless the values above are far from that.
  const isFarFromYears = valuesOf(above).every(({ text }) => !/^[12]\d{3}$/.test(text));
  return extraWords >= MIN_SENTENCE_WORDS && (hasProse || (isDated && isFarFromYears));
}

/** The rows, which start with one of data, less the notes. */
export function withoutNotes(rows: readonly Row[]): Row[] {
  const kept = rows.slice(0, 1);
  for (let index = 1; index < rows.length; index++) {
    const above = kept[kept.length - 1];
    if (!isNote(rows[index], above, rows[0], above !== rows[index - 1])) kept.push(rows[index]);
  }
  return kept;
}

/** "Ledger, 1984" after a blank line may be a note as well as a value. */
export function lastRowNotices(rows: readonly Row[]): string[] {
  if (rows.length < 2) return [];
  const [above, last] = rows.slice(-2);
  const { isSetOff, isDated } = odditiesOf(last, above, rows[0]);
  const isOnlyGap = above[0].row - rows[0][0].row === rows.length - 2;
  return isSetOff && isDated && isOnlyGap
    ? [`Line ${last[0].row + 1} (${quoted(last[0].text)}) was read as data. If it is a note, start it with "Note:".`]
    : [];
}
