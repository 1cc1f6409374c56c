import { defineReader } from "../reader.js";
import { unreadNotices } from "../stream/extent.js";
import { screenfulsOfText } from "../text/from-text.js";
import { checkTextLength, readingOfText, textOptions } from "../text/source.js";
import { plainTextOf } from "./plain-text.js";
import { hasHeader, isWordStar } from "./recognise.js";

export const wordStarReader = defineReader({
  id: "wordstar",
  label: "WordStar document",
  extensions: ["ws", "doc"],
  evidence: "text",
  options: textOptions,
  recognises: ({ bytes }) => isWordStar(bytes),
  read({ bytes }, { codePage, boxes }) {
    checkTextLength(bytes.length);
    const { text, notices } = plainTextOf(bytes, codePage === "guess" ? "cp437" : codePage);
    // From release 5 on, the document's styles follow its end.
    return readingOfText(screenfulsOfText(text, boxes), notices, hasHeader(bytes) ? [] : unreadNotices(bytes));
  },
});
