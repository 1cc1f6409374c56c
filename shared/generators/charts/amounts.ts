// Numbers with a currency or a unit beside them. Only money goes in front, so "Q1" and "Room 12" are no amounts.
import { isNumber, PLAIN_NUMBER } from "./numbers.js";

/** A "word" may be a unit ("12 apples") or part of a label. A "multiplier" changes the number's size. */
export type UnitKind = "none" | "money" | "measure" | "word" | "multiplier";

export interface Amount {
  /** With its sign, and without its unit. */
  readonly number: string;
  readonly unit: string;
  readonly kind: UnitKind;
}

function anyOf(words: string): RegExp {
  return new RegExp(`^(?:${words.trim().replace(/\s+/g, "|")})\\.?$`, "iu");
}

const CURRENCY_SIGN = /^(?:(?:[A-Z]{1,3}|Mex|Can) ?)?\p{Sc}(?: ?[A-Z]{1,3})?$/u;
const CURRENCY_NAME = anyOf(`
  [dins]?kr kr[oó]n(?:er|or|ur|a) zł zl kč kc ft lei leu kn din дин лв руб р грн тг сом tl s?frs? dm ös fl hfl pts ptas? lit mk
  rs rp rm tk ksh bs s/ b/ gs fcfa cfa rmb euros? dollars? pounds? francs? pesos? reais rupees? yen yuan won baht
  円 元 원 บาท đ ש"ח ريال`);
const MEASURE = anyOf(`
  % ‰ °\\s?[cf]? [kcmμn]?m[23]? [kmμ]?g t [mcdh]?l ha mi ft in yd lbs? oz gal mph km/h m/s rpm mpg sq\\s(?:mi|km|ft|m)
  [mμn]?s secs? mins? h hrs? [kmgt]i?b bytes? [kmg]?hz [km]?bps baud [kmg]?wh? [km]?v m?ah k?j k?cal [hk]?pa psi db hp ppm px
  pcs? stk stück st ks szt шт кг г км м т л 個 个 人 件 台 명 개`);
const MULTIPLIER = anyOf(`
  k m b g t mm mn mln mld mil mill mio mia mrd md mdr mds bn bln bil tn trn tsd tys tis thousands? tausend mille
  (?:m|b|tr)i(?:ll?|lh|lj)(?:i?[oóõa]|ão).* lakhs? lacs? crores? cr тыс млн млрд трлн 千 万 萬 百万 億 亿 천 만 억`);
/** Dates, times, ordinals, decades and ranges. */
const NO_UNIT = anyOf(`
  st nd rd th er re e ème o a [ap]\\.?m uhr ad bc bce ce q h\\d q\\d 年 月 日 년 월 일
  jan.* feb.* mar mar[cz].? mär.* apr.* ma[yi] jun[ei]? jul[yi]? aug.* sept?(?:ember)? o[ck]t(?:ober)? nov.* de[cz](?:ember)?`);
/** A round, an ordinal, a seat or a class, and a decade. */
const LABEL = /^(?:R\d|\d+(?:st|[AC-FH-JN-SUX-Z])|\d\d\d0s|[2-9]0s)$/;
const MAX_AMOUNT_LENGTH = 60;
const MAX_WORD_LENGTH = 12;
const SIGN = "[-+−–]";
const PARTS = new RegExp(
  `^(?<open>\\(?${SIGN}? ?)(?<before>[^\\d()+−–-]*?) ?(?<digits>\\(?${SIGN}? ?(?:(?<![\\p{L}/])[.,])?\\d` +
    `(?:[\\d.,'’_ ]*\\d)?(?:e${SIGN}?\\d+)?(?:[.,:][-–—]{1,2}|[.,])?\\)?) ?(?<after>[^\\d()-]*?(?:(?<=m)[23])?)(?<close>[-)]?)$`,
  "iu",
);

let currencyCodes: ReadonlySet<string> | undefined;

export function isCurrencyCode(unit: string): boolean {
  return /^[A-Z]{3}$/.test(unit) && (currencyCodes ??= new Set(Intl.supportedValuesOf("currency"))).has(unit);
}

export function isMoney(unit: string): boolean {
  const isThousands = /^[kKmMTB] ?[€£]$|^[kKM]\$$|^\p{Sc} ?(?:[KMB]|MM|BN)$/u.test(unit);
  return (CURRENCY_SIGN.test(unit) && !isThousands) || CURRENCY_NAME.test(unit) || isCurrencyCode(unit);
}

/** "Mio. €", "k€", "TEUR", "万円", or "m" in "£5m". */
function hasMultiplier(unit: string): boolean {
  const splitsAt = (at: number): boolean => MULTIPLIER.test(unit.slice(0, at)) && isMoney(unit.slice(at));
  return unit.split(" ").some((word) => MULTIPLIER.test(word)) || [1, 2, 3].some(splitsAt);
}

function kindOf(before: string, after: string): UnitKind | undefined {
  // The rand's sign also names rounds and rooms.
  if (before === "R" && after === "") return "word";
  if (before !== "" && !isMoney(before)) return undefined;
  if (after === "") return before === "" ? "none" : "money";
  if (isMoney(after)) return "money";
  if (before === "" && MEASURE.test(after) && !/^[MGT]$|^MM$/.test(after)) return "measure";
  if (hasMultiplier(after)) return "multiplier";
  const [each, per = ""] = after.split("/");
  if (/^\p{L}+$/u.test(per)) return kindOf(before, each) === "multiplier" ? "multiplier" : "word";
  const isWord = before === "" && /^\p{L}+\.?$/u.test(after) && after.length <= MAX_WORD_LENGTH;
  return isWord && !NO_UNIT.test(after) ? "word" : undefined;
}

/** "-€5", "R$ 12", "12,- Kč" or plain "12" in its parts. Nothing for any other text. */
export function amountOf(text: string): Amount | undefined {
  if (text.length > MAX_AMOUNT_LENGTH) return undefined;
  if (PLAIN_NUMBER.test(text)) return isNumber(text) ? { number: text, unit: "", kind: "none" } : undefined;
  // Superscripts would turn into digits.
  const parts = /\d[⁰¹²³⁴-⁹]/.test(text) ? undefined : PARTS.exec(text.normalize("NFKC").replace(/^'/, ""))?.groups;
  if (!parts) return undefined;
  const { open, before, digits, after, close } = parts;
  const number = `${open}${digits}${close}`.trim();
  const kind = LABEL.test(text) || !isNumber(number) ? undefined : kindOf(before, after);
  // "49ers" is a name.
  if (kind === "word" && /\d[a-z]{3,}$/i.test(text)) return undefined;
  return kind && { number, kind, unit: [before, after].filter(Boolean).join(" ") };
}

/** A unit in one spelling: "Days" as "day". */
export function unitKey(unit: string): string {
  return unit
    .toLowerCase()
    .replace(/[. ]/g, "")
    .replace(/(?<=\p{L}{2})s$/u, "");
}

function signsOf(unit: string): string[] {
  if (!isCurrencyCode(unit)) return [unit];
  const signs = (["symbol", "narrowSymbol"] as const).flatMap((currencyDisplay) =>
    new Intl.NumberFormat("en-GB", { style: "currency", currency: unit, currencyDisplay }).formatToParts(0),
  );
  return [unit, ...signs.filter(({ type }) => type === "currency").map(({ value }) => value)];
}

/** "kr." and "kr" are one unit, and so are "EUR" and "€". */
export function isSameUnit(a: string, b: string): boolean {
  const names = (unit: string, other: string): boolean => signsOf(unit).map(unitKey).includes(unitKey(other));
  return unitKey(a) === unitKey(b) || names(a, b) || names(b, a);
}
