// Tells a column that only numbers the rows from one of values.
import { isMissing, numberOf } from "./numbers.js";

/** Whatever numbers stand under these, they are no values. */
const RANK_NAME =
  /^(?:|unnamed: ?0|id|rank(?:ing)?|rk|rang|rango|platz(?:ierung)?|puesto|posto|plaats|plats|miejsce|pořadí|sija|sıra|место|順位|排名|名次|순위)\.?$/i;
/** "2020 rank" and "Rank (men)" may be values too, beside another year's. */
const QUALIFIED_RANK_NAME = /\b(?:rank(?:ing)?|rang|platz|position)\b/i;
const ROMAN_RANK = /^(?=[IVX])X{0,3}(?:I[XV]|V?I{0,3})\.?$/;
/** These may head values too: "No" beside "Yes", or a price index. */
const NUMBER_NAME =
  /^(?:#|№|n[or°º.]?|n\.º|num(?:ber|ero|mer)?|núm(?:ero)?|s[lr]?[./ ]*no?|lfd\.? ?nr|l\.?p|index|idx|row|line|item|order|place|pos(?:ition|ición|izione|ição)?|№ ?п\/п|番号|序号|번호)\.?$/i;
/** "3", "3.", "3rd", "#3", and ties such as "=3", "T3" and "3-4". */
const RANK =
  /^(?:[#=№]|T-?|No\.)? ?(\d{1,9})(?:[-–]\d{1,4}|st|nd|rd|th|er|e|ème|\.?[ºª°]|[.)]|位|위)?(?: ?(?:=|T|\(tied?\)))?$/i;
/** Under any other name, a shorter count may be chance. */
const MIN_PLAIN_COUNT = 6;

export function isRank(text: string): boolean {
  return RANK.test(text);
}

/** A data tool may write 3 as "3.0". */
function rankOf(text: string): number | undefined {
  const rank = numberOf(RANK.exec(text)?.[1] ?? text, "point");
  return Number.isInteger(rank) ? rank : undefined;
}

export function isRankName(text: string): boolean {
  return RANK_NAME.test(text) || NUMBER_NAME.test(text);
}

/** Each is the one before, the next, or the next after those that tie. */
function countsUp(ranks: readonly (number | undefined)[]): boolean {
  const first = ranks[0] ?? NaN;
  let last = first;
  return ranks.every((rank, index) => {
    const follows = rank === undefined || [last, last + 1, first + index].includes(rank);
    last = rank ?? last;
    return follows;
  });
}

/** `name` is nothing in a table without a header. */
export function isRankColumn(name: string | undefined, cells: readonly string[]): boolean {
  if (name && isRankName(name) && cells.every((text) => ROMAN_RANK.test(text))) return true;
  const ranks = cells.map(rankOf);
  const strays = cells.filter((text, index) => ranks[index] === undefined && !isMissing(text)).length;
  if (name !== undefined && RANK_NAME.test(name)) return name === "" ? strays === 0 : strays * 2 < cells.length;
  if (strays > 0) return false;
  if (new Set(ranks).size < Math.min(2, ranks.length)) return false;
  if (name !== undefined && (NUMBER_NAME.test(name) || QUALIFIED_RANK_NAME.test(name)))
    return countsUp(ranks) || countsUp(ranks.toSorted((a = 0, b = 0) => a - b));
  if ((ranks[0] !== 0 && ranks[0] !== 1) || !countsUp(ranks)) return false;
  if (name === undefined || cells.some((text) => /\d(?:\.|st|nd|rd)$|^#/.test(text))) return ranks.length > 1;
  return ranks.length >= MIN_PLAIN_COUNT && new Set(ranks).size === ranks.length;
}
