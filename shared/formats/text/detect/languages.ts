// Which letters each language uses. Costs are in bits: one more bit is half as likely.

export interface Language {
  /** What the language costs beside the commonest ones of its code page. */
  readonly rarity: number;
  /** Its small letters past ASCII, the commonest first. */
  readonly letters: string;
  /** Places where its spelling does not put them, in small letters. */
  readonly misspelt?: RegExp;
}

// prettier-ignore
export const WESTERN: readonly Language[] = [
  /* French */ { rarity: 0, letters: "éèàêçôîâùûœëï", misspelt: /[àù][a-z]|(?<![a-z])è(?!re)|[èêîôûâç](?![a-z])|ç[^aou]|[èêôûî][aeiou]|[aeo][èê]/g },
  /* German */ { rarity: 0, letters: "üäöß", misspelt: /(?<![aeiouäöü])ß|[äöü][aeio]/g },
  /* Spanish */ { rarity: 0, letters: "óáíéñúüºª", misspelt: /ñ(?![aeiouáéíóú])|(?<![aeiou])ñ/g },
  /* Portuguese */ { rarity: 1, letters: "ãçáéíóêõúâàôºª", misspelt: /ã[^oes\W]|õ(?!e)|ç(?![aouãõáú])|ê[aeio]|à[a-pt-z]/g },
  /* Italian */ { rarity: 1, letters: "èàùòéì", misspelt: /[èàùòéì][a-z]/g },
  /* Swedish, Finnish */ { rarity: 1, letters: "äöåé", misspelt: /å[aiou]/g },
  /* Danish, Norwegian */ { rarity: 1, letters: "åøæé", misspelt: /[øæå][aiouíáé]|[aeiou][æø]|æ(?![a-z])/g },
  /* Dutch */ { rarity: 2, letters: "ëéïèóö", misspelt: /(?<![aeiou])[ëï]|è[aeiou]/g },
  /* Catalan */ { rarity: 3, letters: "óéàèíòçúïü", misspelt: /[àèò][aeo]/g },
  /* Icelandic */ { rarity: 5, letters: "ðáíóþæéúöý", misspelt: /(?<![a-záíóæéúöý])ð|þ(?![aeiouyjrváíóæéúöý])/g },
  /* Names from anywhere */ { rarity: 3, letters: "éüöáäóíèñçøåãëúàôßâêæïšžîòûùìõœýðþÿ" },
];

// prettier-ignore
export const CENTRAL_EUROPEAN: readonly Language[] = [
  /* Polish */ { rarity: 0, letters: "łęążóśćńź", misspelt: /[ńćś][aeiouy]|(?<![a-złżśźć])[ąęń]/g },
  /* Czech */ { rarity: 0, letters: "íáěéřýžčšůúňťďó", misspelt: /(?<![bdfmnptv])ě/g },
  /* Slovak */ { rarity: 1, letters: "áíýčéžšúťľôňóďäĺŕ", misspelt: /(?<![a-z])[ŕĺ]|[aeiou][ŕĺ]|[ŕĺ](?![a-zčšž])/g },
  /* Hungarian */ { rarity: 1, letters: "áéóöőíüúű" },
  /* Croatian, Slovene */ { rarity: 1, letters: "čšžćđ" },
  /* Romanian */ { rarity: 1, letters: "ăţşîâ", misspelt: /ăo/g },
];

export const TURKISH: readonly Language[] = [{ rarity: 0, letters: "ıüşçğöİâ", misspelt: /(?<![aeiouıüö])ğ/g }];

export const BALTIC: readonly Language[] = [
  /* Lithuanian */ { rarity: 0, letters: "šėųžįąūčę" },
  /* Latvian */ { rarity: 0, letters: "āēīšūņļžķģč", misspelt: /[āēīū][aeo]/g },
];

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
