import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { isUtf16 } from "../../base/unicode.js";
import { counted, megabytes } from "../../base/wording.js";
import { ATTRIBUTE_BITS, ATTRIBUTE_NAMES, INVERSE } from "../../machine/screen/cell.js";
import { newDocument, newDrawing } from "../../model/document/document.js";
import { NO_GLYPH, type Planes } from "../../model/document/planes.js";
import { defineReader } from "../reader.js";
import { bytesAfterEnd, unreadNotices } from "../stream/extent.js";
import { streamReader } from "../stream/read.js";
import { defineWriter } from "../writer.js";
import { codePageOption, countIn, decodeText } from "./decode.js";
import { ANSI_SEQUENCE, boxesOption, screenfulsOfText } from "./from-text.js";
import { blocksOption, textOfPlanes } from "./to-text.js";

const SAMPLE_BYTES = 64 * 1024;
const ODD_CONTROL = /(?![\t\n\r\f\x85])\p{Cc}/gu;
/** Documents have the odd bell or print code; other data has one control character in eight. */
const CHARACTERS_PER_ODD_CONTROL = 50;

function isText(bytes: Uint8Array): boolean {
  const { text, codePage } = decodeText(bytes.subarray(0, SAMPLE_BYTES));
  // Binary data soon has a 1Ah by chance, and the few bytes before it may look like text.
  const isDoubtful = codePage !== undefined || !/[\n\r]/.test(text);
  if (isDoubtful && !isUtf16(bytes) && bytesAfterEnd(bytes) > text.length) return false;
  const plain = text.replace(ANSI_SEQUENCE, "");
  return plain !== "" && countIn(plain, ODD_CONTROL) <= Math.round(plain.length / CHARACTERS_PER_ODD_CONTROL);
}

export const textReader = defineReader({
  id: "text",
  label: "Text",
  extensions: ["txt", "asc", "nfo"],
  evidence: "text",
  options: {
    codePage: codePageOption,
    boxes: boxesOption,
  },
  recognises: ({ bytes }) => isText(bytes),
  read({ bytes }, { codePage: wanted, boxes }) {
    if (bytes.length > LIMITS.textBytes)
      throw new InputError(`the text is over the limit of ${megabytes(LIMITS.textBytes)}`);
    const { text, notice } = decodeText(bytes, wanted);
    const { screenfuls, notices } = screenfulsOfText(text, boxes);
    const document = newDocument(screenfuls.map((planes) => newDrawing(planes)));
    if (!isUtf16(bytes)) notices.push(...unreadNotices(bytes));
    if (!notice) return { document, notices };
    return { document, notices: [notice, ...notices], offer: streamReader.id };
  },
});

function lostEffects(planes: Planes): string[] {
  const lostAt = (cell: number): number =>
    planes.glyphs[cell] === NO_GLYPH ? planes.attributes[cell] & ~INVERSE : planes.attributes[cell];
  const lost = Array.from(planes.attributes, (_, cell) => lostAt(cell)).filter(Boolean);
  const names = ATTRIBUTE_NAMES.filter((name) => lost.some((attributes) => attributes & ATTRIBUTE_BITS[name]));
  return lost.length > 0
    ? [`Plain text cannot hold effects, so ${counted(lost.length, "cell")} lost them (${names.join(", ")}).`]
    : [];
}

export const unicodeWriter = defineWriter({
  id: "unicode",
  label: "Unicode text",
  help: "The screen as UTF-8 text, for a message, a web page or a modern terminal",
  extensions: ["txt"],
  onlyByName: true,
  holds: "screen",
  forCpm: false,
  options: { blocks: blocksOption },
  write: ({ screens: [drawing] }, { blocks }) => ({
    bytes: new TextEncoder().encode(`${textOfPlanes(drawing, blocks)}\n`),
    notices: lostEffects(drawing),
  }),
});
