// How unlikely a text is, in bits. Text in the wrong code page has rare letters, capitals in the middle of words,
// words in two scripts, and symbols among their letters.
import { eastAsianCost, type Script } from "./east-asian.js";
import type { Language } from "./languages.js";
import { ACCENT_LIST, KINDS, OTHER_SYMBOL, type Rules, SHAPES, SPELLINGS, SYMBOLS } from "./rules.js";

const BITS = { ascii: 4.5, oddAscii: 9, foreignLetter: 12, misspelt: 5, typical: -2, rareSymbol: 13, invalid: 30 };
/** A language's last letter is e to this power times rarer than its first. */
const LETTER_FALLOFF = 3.5;

function matchesIn(text: string, pattern: RegExp | undefined): number {
  return (pattern && text.match(pattern)?.length) ?? 0;
}

function costOfRules(text: string, rules: Rules): number {
  return rules.reduce((sum, [pattern, bits]) => sum + bits * matchesIn(text, pattern), 0);
}

function lookUp<Value>(character: string, table: Rules<Value>): Value | undefined {
  return table.find(([pattern]) => pattern.test(character))?.[1];
}

function letterCost(letter: string, { letters }: Language): number {
  const rank = Math.max(letters.indexOf(letter), letters.indexOf(letter.toLowerCase()));
  const decay = LETTER_FALLOFF / letters.length;
  return rank < 0 ? BITS.foreignLetter : -Math.log2((1 - Math.exp(-decay)) * Math.exp(-decay * rank));
}

/** The cost of the text in the likeliest of these languages, or in this East Asian script. */
export function costOf(reading: string, writing: readonly Language[] | Script): number {
  const text = reading.replace(ACCENT_LIST, (list) => " ".repeat(list.length));
  const characters = [...text];
  const counts = new Map<string, number>();
  for (const character of characters) counts.set(character, (counts.get(character) ?? 0) + 1);
  const kinds = new Map([...counts.keys()].map((character) => [character, lookUp(character, KINDS) ?? OTHER_SYMBOL]));
  // In small letters, "İ" would be two characters.
  const small = text.replaceAll("İ", "i").toLowerCase();

  let cost = costOfRules(characters.map((character) => kinds.get(character)).join(""), SHAPES);
  cost += costOfRules(small, SPELLINGS);
  const letters: [letter: string, count: number][] = [];
  for (const [character, count] of counts) {
    // ASCII counts too, since an East Asian character may take a byte of it.
    if (character < "\x80") cost += count * (/[@[\\\]^`{|}~]/.test(character) ? BITS.oddAscii : BITS.ascii);
    else if (character === "\ufffd") cost += count * BITS.invalid;
    else if ("commonest" in writing) cost += count * eastAsianCost(character, writing);
    else if (/[eg]/i.test(kinds.get(character) ?? "")) letters.push([character, count]);
    else cost += count * (lookUp(character, SYMBOLS) ?? BITS.rareSymbol);
  }
  if ("commonest" in writing) return cost;

  // Words of plain ASCII say little: a table's may be English, whatever the rest is.
  const words = (small.match(/[a-zß-öø-žΐ-ۿ]+/g) ?? []).filter((word) => /[^a-z]/.test(word)).join("\n");
  const costIn = (language: Language): number =>
    language.rarity +
    letters.reduce((sum, [letter, count]) => sum + count * letterCost(letter, language), 0) +
    BITS.misspelt * matchesIn(words, language.misspelt) +
    BITS.typical * matchesIn(words, language.typical);
  return cost + Math.min(...writing.map(costIn));
}
