// Reads a sample in every code page, and takes the one in which it is likeliest. Detectors such as chardet know none of
// DOS's pages, and need far more text than a small table has.
import { latin1Bytes, latin1Text } from "../../../base/bytes.js";
import { foldToAscii } from "../../../base/fold-to-ascii.js";
import { RETURN, ESC, DOWN } from "../../../machine/terminal/codes.js";
import { type CodePage, decodeCodePage } from "../code-pages.js";
import { costOf } from "./cost.js";
import { JAPANESE, KOREAN, type Script, SIMPLIFIED_CHINESE, TRADITIONAL_CHINESE } from "./east-asian.js";
import {
  ARABIC,
  BALTIC,
  CENTRAL_EUROPEAN,
  CYRILLIC,
  GREEK,
  HEBREW,
  type Language,
  TURKISH,
  WESTERN,
} from "./languages.js";

export interface Guess {
  readonly codePage: CodePage;
  /** One that fits nearly as well, and would show something else. */
  readonly rival?: CodePage | undefined;
}

/** Each page with its rarity in bits, which is the evidence that it needs to win over Windows 1252. */
const CANDIDATES: readonly (readonly [CodePage, number, readonly Language[] | Script])[] = [
  ["windows-1252", 0, WESTERN],
  ["cp437", 2, WESTERN],
  ["cp850", 3, WESTERN],
  ["macintosh", 5, WESTERN],
  ["iso-8859-15", 5, WESTERN],
  ["windows-1250", 5, CENTRAL_EUROPEAN],
  ["iso-8859-2", 6, CENTRAL_EUROPEAN],
  ["cp852", 8, CENTRAL_EUROPEAN],
  ["windows-1254", 7, TURKISH],
  ["windows-1257", 10, BALTIC],
  ["windows-1251", 6, CYRILLIC],
  ["koi8-r", 7, CYRILLIC],
  ["koi8-u", 8, CYRILLIC],
  ["cp866", 7, CYRILLIC],
  ["cp855", 12, CYRILLIC],
  ["x-mac-cyrillic", 11, CYRILLIC],
  ["iso-8859-5", 9, CYRILLIC],
  ["windows-1253", 9, GREEK],
  ["iso-8859-7", 10, GREEK],
  ["windows-1255", 12, HEBREW],
  ["windows-1256", 12, ARABIC],
  ["shift-jis", 6, JAPANESE],
  ["euc-jp", 8, JAPANESE],
  ["gbk", 7, SIMPLIFIED_CHINESE],
  ["big5", 7, TRADITIONAL_CHINESE],
  ["euc-kr", 7, KOREAN],
];

const MAC_PAGES: readonly CodePage[] = ["macintosh", "x-mac-cyrillic"];

const SEARCH_BYTES = 64 * 1024;
const SAMPLE_BYTES = 2048;
/** How much ASCII is kept on each side of the other bytes. */
const CONTEXT_BYTES = 8;
/** A page within this many bits of the best is named as its rival. */
const DOUBT_BITS = 6;
const LINE_END_BITS = 7;
/** The switch to JIS X 0208, characters of it, and the switch back or the end of the sample. */
// eslint-disable-next-line no-control-regex
export const JIS_RUN = /\x1b\$[@B](?:[!-~]{2})+(?:\x1b\([BJ]|[!-~]?$)/g;

export function isIso2022Jp(bytes: Uint8Array): boolean {
  const start = bytes.indexOf(ESC);
  const sample = start < 0 ? "" : latin1Text(bytes.subarray(start, start + SAMPLE_BYTES));
  return sample.search(JIS_RUN) >= 0 && !/[\x80-\xff]/.test(sample);
}

/** The bytes past ASCII with their neighbours. A long run of one byte, as in a rule or a frame, is cut short. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const start = Math.max(0, bytes.findIndex((byte) => byte >= 0x80) - CONTEXT_BYTES);
  const sample = latin1Text(bytes.subarray(start, start + SEARCH_BYTES))
    .replace(/[^\x80-\xff]{18,}/g, (ascii) => `${ascii.slice(0, CONTEXT_BYTES)} ${ascii.slice(-CONTEXT_BYTES)}`)
    // Pairs are dropped, so that a character of two bytes stays whole.
    .replace(/([\x80-\xff])\1{7,}/g, (run) => run.slice(0, 6 + (run.length % 2)));
  return latin1Bytes(sample.slice(0, SAMPLE_BYTES));
}

/** The old Mac ended its lines with CR alone, and never with CR LF. */
function macLineEndBits(bytes: Uint8Array): number {
  const end = bytes.indexOf(RETURN);
  if (end < 0) return 0;
  return bytes.includes(DOWN, end) ? -LINE_END_BITS : LINE_END_BITS;
}

export function guessCodePage(bytes: Uint8Array): Guess {
  if (isIso2022Jp(bytes)) return { codePage: "iso-2022-jp" };
  const sample = sampleOf(bytes);
  const macBonus = macLineEndBits(bytes);
  const [best, ...others] = CANDIDATES.map(([codePage, rarity, writing]) => {
    // The sample may end in the middle of a character.
    const text = decodeCodePage(sample, codePage).slice(0, sample.length === SAMPLE_BYTES ? -1 : undefined);
    return {
      codePage,
      writing,
      text,
      cost: rarity + costOf(text, writing) - (MAC_PAGES.includes(codePage) ? macBonus : 0),
    };
  })
    // A few boxes or signs are no reason to leave the Western pages.
    .filter(({ text, writing }) => writing === WESTERN || /[^\P{L}\p{ASCII}]/u.test(text))
    .sort((a, b) => a.cost - b.cost);
  const shown = (text: string): string => foldToAscii(text).text;
  const rival = others.find(({ text, cost }) => cost < best.cost + DOUBT_BITS && shown(text) !== shown(best.text));
  return { codePage: best.codePage, rival: rival?.codePage };
}
