// The one-byte encodings that text had before Unicode.
import { upTo } from "../../base/numbers.js";

export const CODE_PAGES = { "windows-1252": "Windows (1252)", cp437: "DOS (437)", macintosh: "Mac Roman" } as const;
export type CodePage = keyof typeof CODE_PAGES;

const FIRST_HIGH_BYTE = 0x80;
const HIGH_BYTES = Uint8Array.from(upTo(0x80), (index) => FIRST_HIGH_BYTE + index);
/** From 80h to 9Fh. It is spelt out because some releases of Node decode this page as Latin-1. */
const WINDOWS_MARKS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const DOS_CHARACTERS =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0";

/** The characters of the bytes from 80h up. */
function upperHalf(page: CodePage): string {
  if (page === "cp437") return DOS_CHARACTERS;
  if (page === "macintosh") return new TextDecoder(page).decode(HIGH_BYTES);
  return WINDOWS_MARKS + String.fromCharCode(...HIGH_BYTES.subarray(WINDOWS_MARKS.length));
}

export function decodeCodePage(bytes: Uint8Array, page: CodePage): string {
  const upper = upperHalf(page);
  const units = new Uint16Array(bytes.length);
  bytes.forEach((byte, at) => (units[at] = byte < FIRST_HIGH_BYTE ? byte : upper.charCodeAt(byte - FIRST_HIGH_BYTE)));
  return new TextDecoder("utf-16le").decode(new Uint8Array(units.buffer));
}

/** The bytes that decode to `text`, if the page has all its characters. Latin-1 passes for Windows's page. */
export function encodeCodePage(text: string, page: CodePage): Uint8Array | undefined {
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
