import { isUtf16 } from "../../base/unicode.js";
import { counted } from "../../base/wording.js";
import { ATTRIBUTE_BITS, ATTRIBUTE_NAMES, INVERSE } from "../../machine/screen/cell.js";
import { NO_GLYPH, type Planes } from "../../model/document/planes.js";
import { defineReader } from "../reader.js";
import { readsAsWords } from "../stream/evidence.js";
import { unreadNotices } from "../stream/extent.js";
import { streamReader } from "../stream/read.js";
import { defineWriter } from "../writer.js";
import { decodeText } from "./decode.js";
import { BLOCK, hasDosDrawing, withDosSigns } from "./dos.js";
import { screenfulsOfText } from "./from-text.js";
import { splitSauce } from "./sauce.js";
import { checkTextLength, isText, readingOfText, textOptions } from "./source.js";
import { blocksOption, textOfPlanes } from "./to-text.js";

export const textReader = defineReader({
  id: "text",
  label: "Text",
  extensions: ["txt", "asc", "nfo", "diz"],
  evidence: "text",
  options: textOptions,
  recognises: ({ bytes }) => isText(bytes),
  read({ bytes }, { codePage, boxes }) {
    checkTextLength(bytes.length);
    const { body, sauce } = splitSauce(bytes);
    const { text, notice, codePage: used } = decodeText(body, codePage);
    const isDosArt = sauce !== undefined || (used ? hasDosDrawing(body) : BLOCK.test(text));
    const screenfuls = screenfulsOfText(isDosArt ? withDosSigns(text) : text, boxes);
    const reading = readingOfText(screenfuls, notice ? [notice] : [], isUtf16(body) ? [] : unreadNotices(body));
    return notice && !isDosArt && !readsAsWords(text) ? { ...reading, offer: streamReader.id } : reading;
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
