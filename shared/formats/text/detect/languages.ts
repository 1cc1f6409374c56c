// Which letters each language uses. Costs are in bits: one more bit is half as likely.

export interface Language {
  /** What the language costs beside the commonest ones of its code page. */
  readonly rarity: number;
  /** Its small letters past ASCII, the commonest first. */
  readonly letters: string;
  /** What its words hardly ever have, in small letters. */
  readonly misspelt?: RegExp;
  /** What they often have. */
  readonly typical?: RegExp;
}

const FRENCH: Language = {
  rarity: 0,
  letters: "éèàêçôîâùûœëï",
  misspelt:
    /[àù][a-zà-ÿ]|(?<![a-zé])è(?!re)|[èêîôûâç](?![a-zé])|ç[^aou]|[êôûîâ][aeiou]|[aeo][èê]|œ(?![iu])|è(?![a-z]{1,2}e|s\b)|[kw]/g,
  typical: /ée|és\b|té\b|[dpr]é|è[glmstv]|[ilmpt]èr|^é|ê[mt]|ça|ô[lt]|aî|oû|où|^à$/gm,
};
const GERMAN: Language = {
  rarity: 0,
  letters: "üäöß",
  misspelt: /(?<![aeiouäöü])ß|[äöü][aeio]|[äöü](?![a-zß])|[äöü]{2}/g,
  typical: /sch|ch|ung|ü[bchnr]|ä[hnru]|ö[fgnrs]|(?:ei|ie|[aoöü])ß|en\b/g,
};
const SPANISH: Language = {
  rarity: 0,
  letters: "óáíéñúüºª",
  misspelt: /ñ(?![aeiouáéíóú])|(?<![aeiou])ñ|[áéíóú][a-zñ]*[áéíóú]|[aeiou]{2}[áéú]|[ou]áe|[kw]|sch|ss/g,
  typical: /ión|ía|ñ[ao]|á[lnrst]|ú[lmn]/g,
};
const PORTUGUESE: Language = {
  rarity: 1,
  letters: "ãçáéíóêõúâàôºª",
  misspelt: /ã[^oes\W]|õ(?!e)|ç(?![aouãõáú])|ê[aeio]|à[a-pt-z]|[aeiou]{2}[áéú]|â(?![mn])|[kwy]|sch/g,
  typical: /ão|ões|ç[aoãõ]|[êâ]n|[áó]ri|ível|ável/g,
};
const ITALIAN: Language = {
  rarity: 1,
  letters: "èàùòéì",
  misspelt: /[èàùòéì][a-zà-ÿ]|[jkwy]/g,
  typical: /tà|più|può|ì\b|hé|^è$/gm,
};
const SWEDISH: Language = { rarity: 1, letters: "äöåé", misspelt: /å[aiou]|[wz]/g, typical: /[äöå][rn]|på|ä[lt]/g };
const FINNISH: Language = { rarity: 2, letters: "äö", misspelt: /[bcfwz]/g, typical: /ää|äy|yö|[lst]ä/g };
const DANISH: Language = {
  rarity: 1,
  letters: "åøæé",
  misspelt: /[øæå][aiouíáéz]|æe|[aeiou][æø]|[æø](?![a-z])|[wz]/g,
  typical: /[øæå][rnl]|ø[gkjy]|øe[nr]$|på/gm,
};
const DUTCH: Language = {
  rarity: 2,
  letters: "ëéïèóö",
  misspelt: /(?<![aeiou])[ëï]|è(?!re)/g,
  typical: /[ie]ë|eï|één/g,
};
const CATALAN: Language = {
  rarity: 3,
  letters: "óéàèíòçúïü",
  misspelt: /[àèò][aeo]|[kw]|[àèòéíóú][a-z]*[àèòéíóú]/g,
  typical: /ió|ènc|à[lr]/g,
};
const ICELANDIC: Language = {
  rarity: 4,
  letters: "ðáíóþæéúöý",
  misspelt: /(?<![aeiouyrgfáíóæéúöý])ð|þ(?![aeiouyjrváíóæéúöý])|[cqwz]/g,
  typical: /[aiu]ð|^þ/gm,
};
const NAMES_FROM_ANYWHERE: Language = { rarity: 5, letters: "éüöáäóíèñçøšåãëúàôßâêæïžîòûùìõœýðþÿ" };
// prettier-ignore
export const WESTERN: readonly Language[] = [
  FRENCH, GERMAN, SPANISH, PORTUGUESE, ITALIAN, SWEDISH, FINNISH, DANISH, DUTCH, CATALAN, ICELANDIC, NAMES_FROM_ANYWHERE,
];

const POLISH: Language = {
  rarity: 0,
  letters: "łęążóśćńź",
  misspelt: /[ńćś][aeiouy]|ą[aeiouy]|(?<![a-złżśźć])[ąęń]|[qvx]/g,
  typical: /[crs]z|ść|[ij][ąę]|ów|ł[aoąy]|[aiy]ć|ż[enoy]/g,
};
const CZECH: Language = {
  rarity: 0,
  letters: "íáěéřýžčšůúňťďó",
  misspelt: /(?<![bdfmnptv])ě|[qw]|[aeiou]ň[aeiou]|ď[nm]|^ý/gm,
  typical: /[ptv]ř|ř[eií]|ní|[knv]ý|[nv]ě|č[eiíknt]|[eoi][čž]|š[eit]|ů\b/g,
};
const SLOVAK: Language = {
  rarity: 1,
  letters: "áíýčéžšúťľôňóďäĺŕ",
  misspelt: /(?<![a-z])[ŕĺ]|[aeiou][ŕĺ]|[ŕĺ](?![a-zčšž])|ďn|^ý|[qw]/gm,
  typical: /[ais]ť|[knv]ý|eľ|č[eiínt]|[oui]ž|š[eit]/g,
};
const HUNGARIAN: Language = { rarity: 1, letters: "áéóöőíüúű", misspelt: /[qw]/g, typical: /sz|gy|[áé]s|[lt]ő/g };
const CROATIAN: Language = {
  rarity: 1,
  letters: "čšžćđ",
  misspelt: /[qwxy]/g,
  typical: /[aeiou][čćžšđ]|[čćžšđ][aeiuk]/g,
};
const ROMANIAN: Language = {
  rarity: 1,
  letters: "ăţşîâ",
  misspelt: /ăo|[kqwy]|(?<=[b-df-hj-z])î/g,
  typical: /[şţ][ie]|în|ân|[rt]ă/g,
};
export const CENTRAL_EUROPEAN: readonly Language[] = [POLISH, CZECH, SLOVAK, HUNGARIAN, CROATIAN, ROMANIAN];

export const TURKISH: readonly Language[] = [
  {
    rarity: 0,
    letters: "ıüşçğöİâ",
    misspelt: /(?<![aeiouıüö])ğ|[qwx]|[eiöü][b-df-hj-np-tv-z]+ı|ı[aeiou]/g,
    typical: /[aeiuıü][şğ]|ı[lnr]|l[ae]r|[lrs]ı/g,
  },
];

const LITHUANIAN: Language = {
  rarity: 0,
  letters: "šėųžįąūčę",
  misspelt: /[qwx]|ų[a-z]/g,
  typical: /ų$|ės|iš|či|už|^į/gm,
};
const LATVIAN: Language = {
  rarity: 0,
  letters: "āēīšūņļžķģč",
  misspelt: /[āēīū][aeo]|[qwxy]/g,
  typical: /[āēī][jlmrst]|ša/g,
};
export const BALTIC: readonly Language[] = [LITHUANIAN, LATVIAN];

const RUSSIAN_MISSPELT = /(?<![бвгджзклмнпрстфхцчшщ])[ъыь]|[бвгджзклмнпрстфхцчшщ]й|[жшчщ][ыяюэ]|(?<![а-яё])й(?![ое])/g;
// prettier-ignore
export const CYRILLIC: readonly Language[] = [
  /* Russian */ { rarity: 0, letters: "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфёъ", misspelt: RUSSIAN_MISSPELT },
  /* Ukrainian */ { rarity: 2, letters: "оаниівтерскдлумпзяьгбчхйцжюїшєфщґ", misspelt: /(?<![дзлнрстц])ь|[бвгджзклмнпрстфхцчшщ][йї]/g },
  /* Bulgarian */ { rarity: 3, letters: "аеоинтрсвлкдпмзяъгубчцжйфхщшюь", misspelt: /ь(?!о)|ъ(?![а-я])|[бвгджзклмнпрстфхцчшщ]й/g },
  /* Serbian, Macedonian */ { rarity: 4, letters: "аиоенрстудквјмплзгбчшцћњжхљфђџќѓѕ" },
  /* Belarusian */ { rarity: 5, letters: "анірыселктдвмуязпоцьўбчгэйшхжюфё", misspelt: /(?<![бвгджзклмнпрстфхцчшщ])[ыь]/g },
];

export const GREEK: readonly Language[] = [
  {
    rarity: 0,
    letters: "αοτεινρσηκπμυλςίόάέδγήωύχθφώβξζψϊϋΐΰ",
    misspelt: /ς[ά-ώ]|[άέήίόύώ][α-ω]*[άέήίόύώ]|[ά-ώ][βγδζθκλμξπτφχψ](?![ά-ώ.])/g,
  },
];

export const HEBREW: readonly Language[] = [
  { rarity: 0, letters: "יוהלתאמרבשנעדקחפםכסןצגטזךףץ", misspelt: /[םןךףץ][א-ת]|[א-ת][מנכצ](?![א-ת])/g },
];

export const ARABIC: readonly Language[] = [
  { rarity: 0, letters: "اليمونرتةبدعفسكحقهأجصطخإشىزذضغثئءظآؤ", misspelt: /[ةى][ء-ي]/g },
];
