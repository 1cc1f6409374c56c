import { defineReader } from "../reader.js";
import { unreadNotices } from "../stream/extent.js";
import { undoResaving } from "../stream/resaved.js";
import { screenfulsOfText } from "../text/from-text.js";
import { checkTextLength, readingOfText, textOptions } from "../text/source.js";
import { plainTextOf } from "./plain-text.js";
import { hasHeader, isWordStar } from "./recognise.js";

/** An editor may have taken the top bits for accents, and saved them as Unicode. */
function beforeResaving(file: Uint8Array): Uint8Array | undefined {
  const resaved = undoResaving(file);
  return resaved?.isComplete && isWordStar(resaved.original) ? resaved.original : undefined;
}

export const wordStarReader = defineReader({
  id: "wordstar",
  label: "WordStar document",
  extensions: ["ws", "doc"],
  evidence: "text",
  options: textOptions,
  recognises: ({ bytes }) => isWordStar(bytes) || beforeResaving(bytes) !== undefined,
  read({ bytes: file }, { codePage, boxes }) {
    checkTextLength(file.length);
    const bytes = beforeResaving(file) ?? file;
    const { text, notices } = plainTextOf(bytes, codePage === "guess" ? "cp437" : codePage);
    // From release 5 on, the document's styles follow its end.
    return readingOfText(screenfulsOfText(text, boxes), notices, hasHeader(bytes) ? [] : unreadNotices(bytes));
  },
});
