// The words that name sums and start notes, in the languages that tables most often come in.

const TOTAL_WORDS =
  "(?:grand |sub-?|sous-)?total(?:s|e|es|t|en)?|totaal|totaux|total (?:général|general|geral)|sum|(?:gesamt|zwischen|end)?summe|" +
  "(?:ins)?gesamt|gesamtergebnis|eindtotaal|somme|summa|i ?alt|yhteensä|samtals|razem|ogółem|łącznie|celkem|spolu|" +
  "összesen|ukupno|skupaj|(?:genel )?toplam|kokku|kopā|iš viso|итого?|всего|сумма|усього|всього|разом|общо|укупно|" +
  'σύνολο|σύνολα|合計|合计|総計|总计|總計|小計|小计|합계|총계|소계|المجموع|סה"כ|jumlah|tổng cộng';
export const TOTAL = new RegExp(`^(?:${TOTAL_WORDS}) ?[:：]?$`, "iu");
/** "Total sales" and "Soma" may be labels like any other, so their numbers must add up. */
export const MAYBE_TOTAL = new RegExp(
  `(?<!\\p{L})(?:${TOTAL_WORDS}|suma|soma|somma|som|součet|all|alle|overall|together|zusammen|ensemble|viso|計|계|σ|∑)(?!\\p{L})`,
  "iu",
);

const NOTE_WORDS =
  "(?:data )?sources?|(?:foot)?notes?|n\\.?b\\.?|remarks?|references?|credits?|(?:last )?updated|(?:daten)?quellen?|stand|hinweise?|" +
  "anmerkung(?:en)?|fuentes?|font[ei]s?|notas?|remarque|bron|källa|kilde|lähde|źródło|uwag[ai]|zdroj|forrás|sursa|izvor|kaynak|" +
  "источники?|примечани[ея]|джерело|πηγή|出典|出所|資料|注|(?:资料|数据|資料)?[来來]源|출처|자료";
export const NOTE = new RegExp(
  `^(?:(?:${NOTE_WORDS})(?:\\(s\\)| \\d)?(?: ?[:：]| [-–—] )|©|\\(c\\) |copyright |as of |(?:adapted|taken|compiled|retrieved|data|figures) (?:from|by) |based on |according to |n ?= ?\\d|https?://)`,
  "iu",
);
export const NOTE_WORD = new RegExp(`^(?:${NOTE_WORDS})(?!\\p{L})`, "iu");
