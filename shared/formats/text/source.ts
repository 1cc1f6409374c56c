// What the readers of text, ANSI art and WordStar documents have in common.
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { isUtf16 } from "../../base/unicode.js";
import { megabytes } from "../../base/wording.js";
import { newDocument, newDrawing } from "../../model/document/document.js";
import { withoutSequences } from "../ansi/sequences.js";
import type { Reading } from "../reader.js";
import { bytesAfterEnd } from "../stream/extent.js";
import { codePageOption, countIn, decodeText } from "./decode.js";
import { BLOCK, hasDosDrawing, withDosSigns } from "./dos.js";
import type { Screenfuls } from "./rows.js";
import { splitSauce } from "./sauce.js";
import { boxesOption } from "./stand-ins.js";

export const textOptions = { codePage: codePageOption, boxes: boxesOption };

export const SAMPLE_BYTES = 64 * 1024;
/** A backspace between two characters strikes one over the other. */
// eslint-disable-next-line no-control-regex
const OVERSTRIKE = /(?<=\P{Cc})\x08+(?=\P{Cc})/gu;
const ODD_CONTROL = /(?![\t\n\r\f\x85])\p{Cc}/gu;
/** Documents have the odd bell or print code; other data has one control character in eight. */
const CHARACTERS_PER_ODD_CONTROL = 50;

export function checkTextLength(length: number): void {
  if (length > LIMITS.textBytes) throw new InputError(`the text is over the limit of ${megabytes(LIMITS.textBytes)}`);
}

export function isText(file: Uint8Array): boolean {
  const { body, sauce } = splitSauce(file);
  const sample = body.subarray(0, SAMPLE_BYTES);
  const { text, codePage } = decodeText(sample, "windows-1252");
  // Binary data soon has a 1Ah by chance, and the few bytes before it may look like text.
  const isDoubtful = codePage !== undefined || !/[\n\r]/.test(text);
  if (isDoubtful && !isUtf16(body) && bytesAfterEnd(body) > text.length) return false;
  const shown = codePage ? withoutSequences(text).replace(/[\x80-\x9f]/g, "?") : withoutSequences(text);
  const isDrawn = !text.includes("\0") && (hasDosDrawing(sample) || BLOCK.test(text));
  const isArt = sauce?.columns !== undefined || isDrawn;
  const plain = (isArt ? withDosSigns(shown) : shown).replace(OVERSTRIKE, "");
  return text !== "" && countIn(plain, ODD_CONTROL) <= Math.round(plain.length / CHARACTERS_PER_ODD_CONTROL);
}

export function readingOfText({ screenfuls, notices }: Screenfuls, before: string[], after: string[]): Reading {
  return {
    document: newDocument(screenfuls.map((planes) => newDrawing(planes))),
    notices: [...before, ...notices, ...after],
  };
}
