// What clings to a table that is copied from a web page or a terminal: footnote marks and colour escapes.
import { amountOf } from "./amounts.js";

const MAX_MARKED_LENGTH = 200;
const SIGN = "[*†‡§¶※]{1,4}";
const RAISED = "⁽?(?:[⁰¹²³⁴-⁹]{1,3}|(?<![ᵃ-ᶻʰ-ʸˡˢ])[ᵃᵇᶜᵈᵉᶠᵍʰ])[⁾)]?";
const BRACKETED =
  "\\[(?:\\^?\\d{1,3}(?:[,–-] ?\\d{1,3})*|[a-f]|[ivx]{2,4}|(?:[Nn]ote|nb|n|fn|Anm\\.|A|N) ?\\w{1,2}|[a-z ]+ needed)\\]";
/** After a space, "[m]" and "[s]" are units. */
const MARK = `(?: ?(?:${SIGN}|${BRACKETED}|${RAISED})|(?<! )\\[[A-Za-z]\\])`;
const LAST_MARK = new RegExp(`(?<=.)${MARK}$`, "u");
/** These are marks only on a number: "*90", "15 (a)", "15 1)", "15#" and "15[1] kg". */
const MARK_ON_NUMBER = new RegExp(
  `^${SIGN} ?|(?<=\\d) ?(?:\\([a-z\\d*]\\)$|(?<= )[a-z\\d]\\)$|#$|(?:${SIGN}|${BRACKETED})(?= ))`,
  "u",
);
/** "km²", "x²" and "10³". */
const POWER = /(?:(?<![\p{L}])(?:\p{L}|[kcdm]m|км|ft|in|mi|yd)[²³]|(?<![\d.,])10[²³⁴-⁹])$/u;
export const STARTS_WITH_MARK = new RegExp(`^(?:${SIGN}|${BRACKETED}|${RAISED}|\\(?[a-z\\d]\\))`, "u");

/** Control sequences and links, and colours whose ESC is spelt out. */
const ESCAPE =
  // eslint-disable-next-line no-control-regex
  /\x1b(?:\[[\d;:?]{0,60}[@-~]|\][^\x07\x1b\n]{0,2000}(?:\x07|\x1b\\)|\([B0])|(?:\\(?:e|033|x1[bB]|u001[bB])|\^\[|␛)\[[\d;]{0,60}m/g;

export function withoutEscapes(text: string): string {
  return text.replace(ESCAPE, "");
}

/** "15[1]" as "15". A cell that is nothing but marks stays as it is. */
export function withoutMarks(text: string): string {
  if (text.length > MAX_MARKED_LENGTH || /^[\w .,-]*$/.test(text)) return text;
  let bare = text.replace(/^\*\*(.+)\*\*$/, "$1");
  while (LAST_MARK.test(bare) && !POWER.test(bare)) bare = bare.replace(LAST_MARK, "");
  const number = bare.replace(MARK_ON_NUMBER, "");
  if (number !== bare && amountOf(number)) return number;
  return /^[*†‡§¶※ ]*$/.test(bare) ? text : bare;
}
