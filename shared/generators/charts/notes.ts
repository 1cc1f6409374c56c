// Rows that look like data and are not: sums, and the sources and notes under a table.
import { STARTS_WITH_MARK } from "./marks.js";
import { isMissing, isYear, numberOf } from "./numbers.js";
import { type Cell, filledCells, type Row } from "./table.js";

const TOTAL_WORDS =
  "(?:grand |sub-?|sous-)?total(?:s|e|es|t|en)?|totaal|totaux|total (?:général|general|geral)|sum|(?:gesamt|zwischen|end)?summe|" +
  "(?:ins)?gesamt|gesamtergebnis|eindtotaal|somme|summa|i ?alt|yhteensä|samtals|razem|ogółem|łącznie|celkem|spolu|" +
  "összesen|ukupno|skupaj|(?:genel )?toplam|kokku|kopā|iš viso|итого?|всего|сумма|усього|всього|разом|общо|укупно|" +
  'σύνολο|σύνολα|合計|合计|総計|总计|總計|小計|小计|합계|총계|소계|المجموع|סה"כ|jumlah|tổng cộng';
const TOTAL = new RegExp(`^(?:${TOTAL_WORDS}) ?[:：]?$`, "iu");
/** "Total sales" and "Soma" may be labels like any other, so their numbers must add up. */
const MAYBE_TOTAL = new RegExp(
  `(?<!\\p{L})(?:${TOTAL_WORDS}|suma|soma|somma|som|součet|all|alle|overall|together|zusammen|ensemble|viso|計|계|σ|∑)(?!\\p{L})`,
  "iu",
);
/** The parts of a sum may be rounded. */
const SUM_TOLERANCE = 0.005;

const NOTE_WORDS =
  "(?:data )?sources?|(?:foot)?notes?|n\\.?b\\.?|remarks?|references?|credits?|(?:last )?updated|(?:daten)?quellen?|stand|hinweise?|" +
  "anmerkung(?:en)?|fuentes?|font[ei]s?|notas?|remarque|bron|källa|kilde|lähde|źródło|uwag[ai]|zdroj|forrás|sursa|izvor|kaynak|" +
  "источники?|примечани[ея]|джерело|πηγή|出典|出所|資料|注|(?:资料|数据|資料)?[来來]源|출처|자료";
const NOTE = new RegExp(
  `^(?:(?:${NOTE_WORDS})(?:\\(s\\)| \\d)?(?: ?[:：]| [-–—] )|©|\\(c\\) |copyright |as of |https?://)`,
  "iu",
);
const NOTE_WORD = new RegExp(`^(?:${NOTE_WORDS})(?!\\p{L})`, "iu");
const MIN_SENTENCE_WORDS = 3;

function valuesOf(row: Row): Cell[] {
  return row.slice(1).filter(({ amount }) => amount);
}

function addsUp(row: Row, others: readonly Row[]): boolean {
  const sumsIn = (mark: "point" | "comma", { column }: Cell): boolean => {
    const valueIn = (cells: Row): number => numberOf(cells.at(column)?.amount?.number ?? "", mark) ?? 0;
    const sum = others.reduce((total, cells) => total + valueIn(cells), 0);
    return sum !== 0 && Math.abs(sum - valueIn(row)) <= SUM_TOLERANCE * Math.abs(sum);
  };
  return others.length > 1 && valuesOf(row).some((cell) => sumsIn("point", cell) || sumsIn("comma", cell));
}

/** A sum's name stands first, or after an empty rank. */
function nameOf(row: Row): string {
  return row.find(({ text }) => !isMissing(text))?.text ?? "";
}

export function withoutTotals(rows: readonly Row[]): Row[] {
  const parts = rows.filter((row) => !TOTAL.test(nameOf(row)));
  const isSum = (row: Row | undefined, others: readonly Row[]): boolean =>
    row !== undefined && MAYBE_TOTAL.test(nameOf(row)) && addsUp(row, others);
  if (isSum(parts.at(-1), parts.slice(0, -1))) return parts.slice(0, -1);
  return isSum(parts[0], parts.slice(1)) ? parts.slice(1) : parts;
}

function wordsIn(text: string): number {
  return text.split(" ").length;
}

/** Whether a row under the table's first is a source or a note, though its commas may have given it a number. */
function isNote(row: Row, above: Row, first: Row): boolean {
  const [{ written: start }] = filledCells(row);
  const [{ written: firstStart }] = filledCells(first);
  if (NOTE.test(start)) return !NOTE.test(firstStart);
  const isSetOff = row[0].row > above[0].row + 1;
  const hasWordsForValues = valuesOf(first).some(
    ({ column }) => row.at(column) && !row[column].amount && !isMissing(row[column].text),
  );
  const isMisshapen = hasWordsForValues || (row.length > first.length && row.some(({ text }) => wordsIn(text) > 1));
  const values = valuesOf(row);
  const isDated = values.length === 1 && isYear(values[0].text) && !isYear(above.at(values[0].column)?.text ?? "");
  if (STARTS_WITH_MARK.test(start) && !STARTS_WITH_MARK.test(firstStart) && /\p{L}/u.test(start))
    return isSetOff || isMisshapen || isDated || wordsIn(start) > MIN_SENTENCE_WORDS;
  if (NOTE_WORD.test(start) && !NOTE_WORD.test(firstStart) && (hasWordsForValues || (isSetOff && isDated))) return true;
  const extraWords = wordsIn(start) - Math.max(wordsIn(firstStart), wordsIn(filledCells(above)[0].text));
  const isSentence = extraWords >= (isSetOff ? 1 : MIN_SENTENCE_WORDS) || (isSetOff && start.includes(": "));
  return isSentence && (isDated || (isSetOff && (isMisshapen || row.length < first.length)));
}

/** The rows, which start with one of data, less the notes. */
export function withoutNotes(rows: readonly Row[]): Row[] {
  const kept = rows.slice(0, 1);
  for (const row of rows.slice(1)) {
    const above = kept[kept.length - 1];
    if (!isNote(row, above, rows[0])) kept.push(row);
  }
  return kept;
}
