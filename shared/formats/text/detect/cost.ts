// How unlikely a text is, in bits. Text in the wrong code page has rare letters, capitals in the middle of words,
// words in two scripts, and symbols among their letters.
import { eastAsianCost, type Script } from "./east-asian.js";
import type { Language } from "./languages.js";

const BITS = { ascii: 4.5, oddAscii: 9, foreignLetter: 12, misspelt: 5, typical: -2, rareSymbol: 13, invalid: 30 };
/** A language's last letter is e to this power times rarer than its first. */
const LETTER_FALLOFF = 3.5;

/** Each character's kind, as one letter, so that the rules below are short. */
// prettier-ignore
const KINDS: readonly (readonly [RegExp, string])[] = [
  [/[a-z]/, "a"], [/[A-Z]/, "A"], [/\d/, "0"], [/[\0-\x7f]/, " "],
  [/[ß-öø-ÿœ]|(?=[Ā-ž])\p{Ll}/u, "e"], [/[À-ÖØ-ž]/, "E"],
  [/[ΐά-ώа-џґא-תء-ي]/, "g"], [/[ΆΈ-ΫЀ-ЯҐ]/, "G"],
  [/[ｦ-ﾟぁ-ヿ一-鿿가-힣]/, "H"],
  [/[─-■]/, "#"],
  [/[’´·–—\xad\xa0]/, "'"], [/[‘“„«‹¿¡‚]/, "("],
];
const OTHER_SYMBOL = "$";

/**
 * Runs of kinds, with what each costs. `a` is an ASCII letter, `e` an accented one, and `g` a letter of another
 * alphabet, with capitals for capitals; `H` is East Asian; `#` draws a box; `'` may stand inside a word; `(` opens one.
 */
// prettier-ignore
const SHAPES: readonly (readonly [RegExp, number])[] = [
  // An accent is a surprise among plain letters, and more so after another.
  [/[eE]/g, 2], [/(?<=[eE])[eE]/g, 1.5], [/(?<=[eE]{2})[eE]/g, 3], [/(?<![aAeE])[eE]+(?![aAeE])/g, 2.5],
  [/(?<![gG])[gG]/g, 1.5], [/(?<![gG])[gG](?![gG])/g, 4],
  [/[aAeE](?=[gG])|[gG](?=[aAeE])/g, 11], [/[aA](?=H)|H(?=[aA])/g, 4], [/[aA]H(?!H)|(?<!H)H[aA]/g, 5],
  [/[aA] (?=[gGH])|[gGH] (?=[aA])/g, 1.5], [/0(?=[eEgG])|[eEgG](?=0)/g, 4],
  // Capitals start a word, or fill it.
  [/[aeg](?=[EG])|[eg](?=A)/g, 9], [/[AEG]{2}(?=[eg])|(?:[EG][AEG]|A[EG])(?=a)/g, 7],
  [/(?<![AEG])[EG]/g, 2], [/(?<![AEG])(?:[EG][AEG]|A[EG])/g, 2],
  // Symbols stand beside words, and boxes beside boxes.
  [/(?<=[aAeEgG])[$(#]+(?=[aAeEgG])/g, 8], [/(?<=[aAeEgG])[$(#]/g, 3], [/[$#](?=[aAeEgG])/g, 5],
  [/'(?=[aAeEgG])/g, 4],
  [/(?<=[$('])[$(']|[$('](?=#)|#(?=[$('])/g, 3], [/(?<!#)#/g, 3], [/#(?=[eEgG])|[eEgG](?=#)/g, 4],
];

const CONSONANT = "[бвгджзклмнпрстфхцчшщβγδζθκλμνξπρστφχψ]";
const VOWEL = "[аеёиоуыэюяіїєαεηιουωάέήίόύώ]";
/** Runs of characters, in small letters, with what each costs. What is likelier than chance costs less than nothing. */
// prettier-ignore
const SPELLINGS: readonly (readonly [RegExp, number])[] = [
  [new RegExp(`${CONSONANT}(?=${VOWEL})|${VOWEL}(?=${CONSONANT})`, "g"), -0.6],
  [new RegExp(`${CONSONANT}(?=${CONSONANT}{2})|${VOWEL}(?=${VOWEL})`, "g"), 1.5],
  [/([À-ÖØ-öø-ۿ぀-힣ｦ-ﾟ])(?=\1\1)/g, 6],
  // Few accented letters are words by themselves, and DOS's ß is á in Windows.
  [/(?<!\S)(?![àáåèéíóøô])[ß-öø-ž](?!\S)|áe|(?:ei|[aou])á(?![a-z])/g, 6],
  [/(?<=[a-z])[–—](?=\s)/g, 4],
  // A box's lines run on, and meet its corners; shades and blocks keep together.
  [/([─-■])(?=\1)/g, -6], [/[┌└├┬┴┼╓╙╟╥╨╫](?=─)|─(?=[┐┘┤┬┴┼╖╜╢╥╨╫])|[╔╚╠╦╩╬╒╘╞╤╧╪](?=═)|═(?=[╗╝╣╦╩╬╕╛╡╤╧╪])/g, -8],
  [/([▀-▓])(?!\1)(?=[▀-▓])|(?<!\S)[│║■█](?!\S)/g, -4],
  [/(?<=[a-z])[’´](?=(?:s|t|d|m|ll|re|ve)\b)|(?<=\b(?:[cdjlmnost]|qu|[a-z]*ll))’(?=[a-zà-ü])/g, -8],
  [/µ(?=[gmsl]\b)|(?<=\d)[†‡¹²³](?![a-zà-ž])/g, -9],
  [/\xa0(?=[:;!?»])|«(?=\xa0)|»(?=[a-z][^«»]*«)/g, -7],
  [/(?<=\d\s?)[€£¥°¢½¼¾]|[€£¥§±№](?=\s?\d)|(?<=\d)\xa0(?=\d)|°(?=[cf]\b)|(?<=m)[²³](?![a-z])|(?<=\d\.?|\bn)[ºª]/g, -5],
  [/(?<=[\wà-ü.!?])[®™](?![a-zà-ž])|©(?= )|«(?=[^«»]*»)|“(?=[^“”]*”)|„(?=[^„]*[“”])|‘(?=[^‘’]*’)|(?<!\S)”(?=[^”]+”)|(?<!\S)[‘“](?=[a-z])|(?<![a-z])[¿¡](?=[a-z])/g, -4],
];

// prettier-ignore
const SYMBOL_BITS: readonly (readonly [RegExp, number])[] = [
  [/[\p{Cc}\p{Co}\ufffd]/u, BITS.invalid], [/[’“”–—…«»€\xa0]/, 7], [/[─│═║█▀▄░▒▓]/, 7], [/[‘„•°£©®·¿¡§™№†،؟]/, 9],
  [/[─-■]/, 10], [/[½¼¾²³±×÷¢¥µ´ºª]/, 11],
];

function matchesIn(text: string, pattern: RegExp | undefined): number {
  return (pattern && text.match(pattern)?.length) ?? 0;
}

function costOfRules(text: string, rules: readonly (readonly [RegExp, number])[]): number {
  return rules.reduce((sum, [pattern, bits]) => sum + bits * matchesIn(text, pattern), 0);
}

function lookUp<Value>(character: string, table: readonly (readonly [RegExp, Value])[]): Value | undefined {
  return table.find(([pattern]) => pattern.test(character))?.[1];
}

function letterCost(letter: string, { letters }: Language): number {
  const rank = Math.max(letters.indexOf(letter), letters.indexOf(letter.toLowerCase()));
  const decay = LETTER_FALLOFF / letters.length;
  return rank < 0 ? BITS.foreignLetter : -Math.log2((1 - Math.exp(-decay)) * Math.exp(-decay * rank));
}

/** The cost of the text in the likeliest of these languages, or in this East Asian script. */
export function costOf(text: string, writing: readonly Language[] | Script): number {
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
    else cost += count * (lookUp(character, SYMBOL_BITS) ?? BITS.rareSymbol);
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
