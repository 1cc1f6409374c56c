// Numbers as spreadsheets and people write them.

export type DecimalMark = "point" | "comma";

const MAX_NUMBER_LENGTH = 40;
export const PLAIN_NUMBER = /^-?\d+(?:\.\d+)?$/;
const UNIT = /\p{Sc}|%|\b(?:USD|EUR|GBP|JPY|CHF|kr)\b/gu;
const SIGNED = /^(?:\((?<bracketed>.+)\)|(?<trailed>.+)-|(?<sign>[-+]?) ?(?<plain>.+))$/;
/** "12,-" is twelve and no cents. */
const NO_CENTS = /(?<=\d)(?:([.,])|:)[-–—]{1,2}(?=\)?$)/;
/** "12€50" and "10³" would run together into other numbers. */
const BROKEN_DIGITS = /\d ?[\p{Sc}%] ?\d|[⁰¹²³⁴-⁹]/u;
const YEAR = /^(?:19|20)\d\d(?:\.0)?$/;
const MISSING = /^(?:|[-–—.?]+|#?n\/?a|nan|null|none|\\N)$/i;

function digitsPattern(thousands: string, point: string): RegExp {
  // Groups of two before the last are India's.
  const whole = `\\d*|[1-9]\\d{0,2}(?<mark>[${thousands} '’_])(?:(?:\\d{3}\\k<mark>)*|(?:\\d{2}\\k<mark>)+)\\d{3}`;
  return new RegExp(`^(?=[${point}]?\\d)(?<whole>${whole})(?:[${point}](?<fraction>\\d*))?(?<power>e[-+]?\\d+)?$`, "i");
}

const DIGITS: Readonly<Record<DecimalMark, RegExp>> = {
  point: digitsPattern(",", "."),
  comma: digitsPattern(".", ","),
};

/** The value of "1,234.5", "(12)", "$ 5" or "7%"; nothing when the text is no number with this decimal mark. */
export function numberOf(text: string, mark: DecimalMark): number | undefined {
  if (text.length > MAX_NUMBER_LENGTH || !/\p{Nd}/u.test(text) || BROKEN_DIGITS.test(text)) return undefined;
  const bare = text.normalize("NFKC").replace(/^'/, "").replace(/[−–]/g, "-").replace(UNIT, "").trim();
  const signed: Partial<Record<string, string>> = SIGNED.exec(bare.replace(NO_CENTS, "$1"))?.groups ?? {};
  const digits = DIGITS[mark].exec((signed.bracketed ?? signed.trailed ?? signed.plain ?? "").trim())?.groups;
  if (!digits || (digits.mark && digits.power)) return undefined;
  const size = Number(`${digits.whole.replace(/\D/g, "")}.${digits.fraction ?? ""}0${digits.power ?? ""}`);
  return size > 0 && (signed.plain === undefined || signed.sign === "-") ? -size : size;
}

export function isNumber(text: string): boolean {
  if (text.length <= MAX_NUMBER_LENGTH && PLAIN_NUMBER.test(text)) return true;
  return (numberOf(text, "point") ?? numberOf(text, "comma")) !== undefined;
}

export function isYear(text: string): boolean {
  return YEAR.test(text);
}

/** Whether the text is one of the usual ways to say that there is no value. */
export function isMissing(text: string): boolean {
  return MISSING.test(text);
}

/** Without the noise that binary fractions leave: 0.30000000000000004 is 0.3. */
export function numberText(value: number): string {
  return String(Number(value.toPrecision(12)));
}
