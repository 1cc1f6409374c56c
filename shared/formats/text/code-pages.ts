// The encodings that text had before Unicode.
import { upTo } from "../../base/numbers.js";

const ONE_BYTE_PAGES = {
  "windows-1252": "Windows (1252)",
  cp437: "DOS (437)",
  macintosh: "Mac Roman",
  cp850: "Western DOS (850)",
  "iso-8859-15": "Western ISO 8859-15",
  "windows-1250": "Central European Windows (1250)",
  "iso-8859-2": "Central European ISO 8859-2",
  cp852: "Central European DOS (852)",
  "windows-1254": "Turkish Windows (1254)",
  "windows-1257": "Baltic Windows (1257)",
  "windows-1251": "Cyrillic Windows (1251)",
  "koi8-r": "Cyrillic KOI8-R",
  "koi8-u": "Ukrainian KOI8-U",
  cp866: "Cyrillic DOS (866)",
  cp855: "Cyrillic DOS (855)",
  "x-mac-cyrillic": "Mac Cyrillic",
  "iso-8859-5": "Cyrillic ISO 8859-5",
  "windows-1253": "Greek Windows (1253)",
  "iso-8859-7": "Greek ISO 8859-7",
  "windows-1255": "Hebrew Windows (1255)",
  "windows-1256": "Arabic Windows (1256)",
} as const;
const EAST_ASIAN_PAGES = {
  "shift-jis": "Japanese Shift JIS",
  "euc-jp": "Japanese EUC-JP",
  "iso-2022-jp": "Japanese ISO-2022-JP",
  gbk: "Simplified Chinese GBK",
  big5: "Traditional Chinese Big5",
  "euc-kr": "Korean EUC-KR",
} as const;

export const CODE_PAGES = { ...ONE_BYTE_PAGES, ...EAST_ASIAN_PAGES } as const;
export type CodePage = keyof typeof CODE_PAGES;
export type OneBytePage = keyof typeof ONE_BYTE_PAGES;

const FIRST_HIGH_BYTE = 0x80;
const HIGH_BYTES = Uint8Array.from(upTo(0x80), (index) => FIRST_HIGH_BYTE + index);
/** From 80h to 9Fh. It is spelt out because some releases of Node decode this page as Latin-1. */
const WINDOWS_MARKS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** The characters of the bytes from 80h up, for the pages that TextDecoder lacks. */
const UPPER_HALVES: Partial<Record<OneBytePage, string>> = {
  "windows-1252": WINDOWS_MARKS + String.fromCharCode(...HIGH_BYTES.subarray(WINDOWS_MARKS.length)),
  cp437:
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
    "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0",
  cp850:
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐" +
    "└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0",
  cp852:
    "ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐" +
    "└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\xad˝˛ˇ˘§÷¸°¨˙űŘř■\xa0",
  cp855:
    "ђЂѓЃёЁєЄѕЅіІїЇјЈљЉњЊћЋќЌўЎџЏюЮъЪаАбБцЦдДеЕфФгГ«»░▒▓│┤хХиИ╣║╗╝йЙ┐" +
    "└┴┬├─┼кК╚╔╩╦╠═╬¤лЛмМнНоОп┘┌█▄Пя▀ЯрРсСтТуУжЖвВьЬ№\xadыЫзЗшШэЭщЩчЧ§■\xa0",
};

function upperHalf(page: OneBytePage): string {
  return UPPER_HALVES[page] ?? new TextDecoder(page).decode(HIGH_BYTES);
}

function isOneByte(page: CodePage): page is OneBytePage {
  return page in ONE_BYTE_PAGES;
}

/** Bytes that are no character become U+FFFD. */
export function decodeCodePage(bytes: Uint8Array, page: CodePage): string {
  // GB 18030 holds all of GBK, and Node reads its four-byte characters only under that name.
  if (!isOneByte(page)) return new TextDecoder(page === "gbk" ? "gb18030" : page).decode(bytes);
  const upper = upperHalf(page);
  const units = new Uint16Array(bytes.length);
  bytes.forEach((byte, at) => (units[at] = byte < FIRST_HIGH_BYTE ? byte : upper.charCodeAt(byte - FIRST_HIGH_BYTE)));
  return new TextDecoder("utf-16le").decode(new Uint8Array(units.buffer));
}

/** The bytes that decode to `text`, if the page has all its characters. Latin-1 passes for Windows's page. */
export function encodeCodePage(text: string, page: OneBytePage): Uint8Array | undefined {
  const upper = upperHalf(page);
  const lastUnchanged = page === "windows-1252" ? 0xff : FIRST_HIGH_BYTE - 1;
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > lastUnchanged && !upper.includes(text[at])) return undefined;
    bytes[at] = code > lastUnchanged ? FIRST_HIGH_BYTE + upper.indexOf(text[at]) : code;
  }
  return bytes;
}
