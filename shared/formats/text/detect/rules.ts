// What holds in every language. Each rule is a pattern, and the bits that each match of it costs; what is likelier than
// chance costs less than nothing.

export type Rules<Value = number> = readonly (readonly [RegExp, Value])[];

/** Each character's kind, as one letter, so that `SHAPES` can be short. */
export const KINDS: Rules<string> = [
  [/[a-z]/, "a"],
  [/[A-Z]/, "A"],
  [/\d/, "0"],
  [/\p{ASCII}/u, " "],
  [/[ß-öø-ÿ]|(?=[Ā-ž])\p{Ll}/u, "e"], // Latin with an accent
  [/[À-ÖØ-ž]/, "E"],
  [/[ΐά-ώа-џґא-תء-ي]/, "g"], // Greek, Cyrillic, Hebrew or Arabic
  [/[ΆΈ-ΫЀ-ЯҐ]/, "G"],
  [/[ｦ-ﾟぁ-ヿ一-鿿가-힣]/, "H"], // East Asian
  [/[─-■]/, "#"], // boxes and blocks
  [/[’´·–—\xad\xa0]/, "'"], // may stand inside a word
  [/[‘“„«‹¿¡‚]/, "("], // opens a word
];
export const OTHER_SYMBOL = "$";

/** For a text's kinds. */
export const SHAPES: Rules = [
  [/[eE]/g, 2], // an accent
  [/(?<=[eE])[eE]/g, 1.5], // a second in a row
  [/(?<=[eE]{2})[eE]/g, 3], // a third
  [/(?<![aAeE])[eE]+(?![aAeE])/g, 2.5], // a word of nothing else
  [/(?<![gG])[gG]/g, 1.5], // a word in another alphabet
  [/(?<![gG])[gG](?![gG])/g, 4], // of one letter
  [/[aAeE](?=[gG])|[gG](?=[aAeE])/g, 11], // two alphabets in one word
  [/[aA](?=H)|H(?=[aA])/g, 4], // East Asian against Latin
  [/[aA]H(?!H)|(?<!H)H[aA]/g, 5], // and alone there
  [/[aA] (?=[gGH])|[gGH] (?=[aA])/g, 1.5], // a change of script between words
  [/0(?=[eEgG])|[eEgG](?=0)/g, 4], // a letter against a digit
  [/(?<![AEG])[EG]/g, 2], // a capital
  [/(?<![AEG])(?:[EG][AEG]|A[EG])/g, 2], // a word in capitals
  [/[aeg](?=[EG])|[eg](?=A)/g, 9], // a capital after a small letter
  [/[AEG]{2}(?=[eg])|(?:[EG][AEG]|A[EG])(?=a)/g, 7], // a small letter after two capitals
  [/(?<=[aAeEgG])[$(#]/g, 3], // a symbol after a letter
  [/[$#](?=[aAeEgG])/g, 5], // before one
  [/(?<=[aAeEgG])[$(#]+(?=[aAeEgG])/g, 8], // between two
  [/'(?=[aAeEgG])/g, 4], // an apostrophe or a dash before a letter
  [/(?<=[$('])[$(']|[$('](?=#)|#(?=[$('])/g, 3], // symbols in a row
  [/(?<!#)#/g, 3], // the start of a drawing
  [/#(?=[eEgG])|[eEgG](?=#)/g, 4], // a letter past ASCII against it
];

const CONSONANT = "[бвгджзклмнпрстфхцчшщβγδζθκλμνξπρστφχψ]";
const VOWEL = "[аеёиоуыэюяіїєαεηιουωάέήίόύώ]";
/** Short English words that neither start nor end a Spanish word at its "á". */
const ENGLISH_WORD = "(?:the|of|and|to|on|at|for|with|you|we|by|was|are|this|that)";

/** For the text itself, in small letters. */
export const SPELLINGS: Rules = [
  [new RegExp(`${CONSONANT}(?=${VOWEL})|${VOWEL}(?=${CONSONANT})`, "g"), -0.6], // syllables
  [new RegExp(`${CONSONANT}(?=${CONSONANT}{2})|${VOWEL}(?=${VOWEL})`, "g"), 1.5], // clusters
  [/([À-ÖØ-öø-ۿ぀-힣ｦ-ﾟ])(?=\1\1)/g, 6], // one letter three times
  [/(?<!\S)(?![àáåèéíóøô])[ß-öø-ž](?!\S)/g, 6], // a lone letter that is no word
  [/(?<![ｦ-ﾟ])(?:[ｦ-ｰﾞﾟ]|[ｱ-ﾝ](?![ｦ-ﾟ]))/g, 9], // a narrow kana that starts no word
  [/áe|(?:ei|[aou])á(?![a-z])/g, 6], // DOS's ß, as Windows shows it
  [/(?<=[a-z])[–—\xa0](?=[\s,.]|;\S)/g, 6], // a last ó, ù or á of DOS or the Mac, likewise

  [/([•·¯¤×])(?=\1)/g, -11], // a rule made of one sign
  [/([—–…°±])(?=\1)/g, -8],
  [/([─-■])(?=\1)/g, -6], // a line that runs on
  [/[┌└├┬┴┼╓╙╟╥╨╫](?=─)|─(?=[┐┘┤┬┴┼╖╜╢╥╨╫])/g, -8], // and meets its corners
  [/[╔╚╠╦╩╬╒╘╞╤╧╪](?=═)|═(?=[╗╝╣╦╩╬╕╛╡╤╧╪])/g, -8],
  [/([▀-▓])(?!\1)(?=[▀-▓])/g, -4], // shades and blocks together
  [/(?<!\S)[│║■█](?!\S)/g, -4], // a divider or a bullet

  [/(?<=[a-z])[’´](?=(?:s|t|d|m|ll|re|ve)\b)/g, -8], // it’s
  [/(?<=\b(?:[cdjlmnost]|qu|[a-z]*ll))’(?=[a-zà-ü])/g, -8], // l’eau
  [/\xa0(?=[:!?»]|;\s)|«(?=\xa0)|»(?=[a-z][^«»]*«)/g, -7], // French spacing, and German quotes
  [new RegExp(`(?<=\\b${ENGLISH_WORD})\xa0|\xa0(?=${ENGLISH_WORD}\\b)`, "g"), -8], // a space copied from a web page
  [/(?<=[\d.,:])\xa0(?=[a-z])/g, -8], // Mr. Smith, 10 km
  [/(?<=[a-z](?:[egkowxy]|[^ei]s|[ahou]t|ait|nd))…/g, -4], // an ellipsis where no word has DOS's à
  [/(?<=^ *)[·•](?=\s)/gm, -4], // a list's bullet
  [/(?<=\d ?)[×÷](?= ?\d)/g, -9], // 24 × 80
  [/«(?=[^«»]*»)|“(?=[^“”]*”)|„(?=[^„]*[“”])|‘(?=[^‘’]*’)|(?<!\S)”(?=[^”]+”)/g, -4], // quotes in pairs
  [/(?<!\S)[‘“](?=[a-z])|(?<![a-z])[¿¡](?=[a-z])/g, -4], // an opening mark
  [/(?<=[\wà-ü.!?])[®™](?![a-zà-ž])|©(?= )/g, -4], // Kaypro®
  [/(?<=\d\s?)[€£¥°¢½¼¾]|[€£¥§±№](?=\s?\d)|(?<=\d)\xa0(?=\d)/g, -5], // 5 €
  [/°(?=[cf]\b)|(?<=\d\.?|\bn)[ºª]/g, -5], // °C, 1º
  [/µ(?=[gmsl]\b)|(?:(?<=\d)[†‡¹²³]|(?<=m)[²³])(?![a-zà-ž])/g, -9], // µm, m², and a footnote mark
  [/(?<=\d ?)(?:[年月日円元人년월일원명]|руб|грн|лв)/g, -7], // a date or a price
];

/** People list their alphabet's accents to try them out, and such a list would make a fine word in another script. */
export const ACCENT_LIST =
  /(?<![à-ÿ])(?:ä ?ö ?ü|öäü|üöä|äüö|æ ?ø ?å|å ?ä ?ö|éè[êàç]|àéè|àâ[çä]|àáâã|[à-ä][è-ë][ì-ï][ò-ö][ù-ü])[ß-öø-ÿ]*(?: [ßñ](?!\S))?/gi;

/** For a character that is no letter. */
export const SYMBOLS: Rules = [
  [/[\p{Cc}\p{Co}]/u, 30],
  [/[’“”–—…«»€\xa0─│═║█▀▄░▒▓]/, 7],
  [/[‘„•°£©®·¿¡§™№†،؟]/, 9],
  [/[─-■]/, 10],
  [/[½¼¾²³±×÷¢¥µ´ºª]/, 11],
];
