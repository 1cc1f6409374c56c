import { latin1Bytes, latin1Text, type NamedBytes } from "../../base/bytes.js";
import { extensionOf } from "../../base/file-names.js";
import { LIMITS } from "../../base/limits.js";
import { isUtf16 } from "../../base/unicode.js";
import { COLUMNS } from "../../machine/screen/geometry.js";
import { defineReader } from "../reader.js";
import { unreadNotices } from "../stream/extent.js";
import { CODE_PAGES, type CodePage } from "../text/code-pages.js";
import { countIn, decodeText } from "../text/decode.js";
import { hasDosDrawing } from "../text/dos.js";
import { type Sauce, splitSauce } from "../text/sauce.js";
import { checkTextLength, isText, readingOfText, SAMPLE_BYTES, textOptions } from "../text/source.js";
import { screenfulsOfAnsi } from "./screens.js";
import { ANSI_SIGN, hasAnsi, withoutSequences } from "./sequences.js";

const EXTENSIONS = ["ans", "ansi", "ice"];
/** Other data has an ESC in every 256 bytes, and seldom a bracket after it. */
const MIN_SEQUENCES_IN_ART = 8;

function isNamedAsArt(name: string): boolean {
  return EXTENSIONS.includes(extensionOf(name));
}

function isAnsi({ name, bytes }: NamedBytes): boolean {
  const { body, sauce } = splitSauce(bytes);
  const { text, codePage } = decodeText(body.subarray(0, LIMITS.textBytes), "cp437");
  if (codePage === "iso-2022-jp") return false;
  const hasOwnWidth = (sauce?.columns ?? COLUMNS) !== COLUMNS;
  if (!hasAnsi(text)) return (hasOwnWidth || isNamedAsArt(name)) && isText(bytes);
  // Art may be full of the signs that a PC shows for control codes.
  return isNamedAsArt(name) || countIn(text.slice(0, SAMPLE_BYTES), ANSI_SIGN) >= MIN_SEQUENCES_IN_ART || isText(bytes);
}

/** The code page that the record's font, the name or the drawing gives away, as most art does. */
function codePageOfArt(name: string, body: Uint8Array, sauce: Sauce | undefined): CodePage | undefined {
  if (sauce?.font.startsWith("Amiga")) return "windows-1252";
  const named = `cp${/^IBM \S+ (\d+)/.exec(sauce?.font ?? "")?.[1]}`;
  if (named in CODE_PAGES) return named as CodePage;
  const plain = latin1Bytes(withoutSequences(latin1Text(body.subarray(0, SAMPLE_BYTES))));
  if (!sauce && !isNamedAsArt(name) && !hasDosDrawing(plain)) return undefined;
  // Russian art has the same boxes and shades.
  return decodeText(plain).codePage === "cp866" ? undefined : "cp437";
}

export const ansiReader = defineReader({
  id: "ansi",
  label: "ANSI art or terminal log",
  extensions: EXTENSIONS,
  evidence: "text",
  options: textOptions,
  recognises: isAnsi,
  read({ name, bytes }, { codePage: wanted, boxes }) {
    checkTextLength(bytes.length);
    const { body, sauce } = splitSauce(bytes);
    const likely = wanted === "guess" ? codePageOfArt(name, body, sauce) : undefined;
    const { text, codePage, notice } = decodeText(body, likely ?? wanted);
    const isFromDos = isNamedAsArt(name) || codePage?.startsWith("cp");
    const screenfuls = screenfulsOfAnsi(text, boxes, { sauce, isFromDos: isFromDos === true });
    return readingOfText(screenfuls, notice ? [notice] : [], isUtf16(body) ? [] : unreadNotices(body));
  },
});
