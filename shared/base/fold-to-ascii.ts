// The Kaypro's characters are ASCII, so other letters and marks give way to the nearest that it has.
import { transliterate } from "./transliterate.js";

/** Each ASCII spelling, with the characters that Unicode's own decomposition does not reduce to it. */
// prettier-ignore
const SPELLINGS: Readonly<Record<string, string>> = {
  "'": "‘’‚‛′´ʼ", '"': "“”„‟″«»¨", "-": "‐‑‒–—―−¬¯⌐↔", "*": "•◦∙★☆¤♥♦♣♠", ".": "·", "/": "⁄÷∕", "|": "¦↕↨⌠⌡",
  "<": "‹◄◀←", ">": "›►▶→", "^": "↑▲⌂", v: "↓▼√✓✔", x: "×✗✘", "!": "¡", "?": "¿", ",": "¸", "~": "≈", "=": "≡", "+": "†‡♂♀",
  "+-": "±", "<=": "≤", ">=": "≥", "<>": "≠", "(c)": "©", "(R)": "®", EUR: "€", GBP: "£", JPY: "¥", c: "¢",
  ss: "ß", SS: "ẞ", ae: "æ", AE: "Æ", oe: "œ", OE: "Œ", o: "ø°○●", O: "Ø", d: "đð", D: "ĐÐ", l: "ł", L: "Ł∟",
  th: "þ", Th: "Þ", i: "ı", h: "ħ", H: "Ħ", u: "µ", f: "ƒ", S: "§", P: "¶",
  "@": "☺☻☼", "&": "♪♫", "#": "◘◙", _: "▬",
};

const SPELLING_OF: ReadonlyMap<string, string> = new Map(
  Object.entries(SPELLINGS).flatMap(([ascii, characters]) => [...characters].map((one) => [one, ascii] as const)),
);

/** Accents, and characters that take no room, such as joiners and soft hyphens. */
const UNSEEN = /[\p{M}\p{Cf}]/gu;
const BEYOND_ASCII = /[^\0-\x7f]/gu;

/** The ASCII that is most like one character, which may be none or several; nothing when there is no likeness. */
export function asciiLike(character: string): string | undefined {
  const plain =
    SPELLING_OF.get(character) ??
    transliterate(character) ??
    character
      .normalize("NFKD")
      .replace(UNSEEN, "")
      .replace(BEYOND_ASCII, (part) => SPELLING_OF.get(part) ?? transliterate(part) ?? part);
  return plain.search(BEYOND_ASCII) < 0 ? plain : undefined;
}

/** "Café – 5 €" as "Cafe - 5 EUR". A character with no likeness becomes "?"; ASCII, controls included, is kept. */
export function foldToAscii(text: string): { text: string; changed: boolean } {
  const folded = text.replace(BEYOND_ASCII, (character) => asciiLike(character) ?? "?");
  return { text: folded, changed: folded !== text };
}
