// An editor that opens a stream takes its blocks for accented letters, and may save each as two or three bytes.
import { sameBytes } from "../../base/bytes.js";
import { LIMITS } from "../../base/limits.js";
import { decodeUnicode, isUtf16 } from "../../base/unicode.js";
import { encodeCodePage, type OneBytePage } from "../text/code-pages.js";
import { UNDECODABLE } from "../text/decode.js";
import { streamIn } from "./extent.js";

const EDITORS_PAGES: readonly OneBytePage[] = ["windows-1252", "cp437", "macintosh"];

export interface Resaved {
  readonly encoding: "UTF-8" | "UTF-16";
  /** What the editor took the bytes for. */
  readonly codePage: OneBytePage;
  /** The file as it was, with "?" for each byte that the editor could not read and threw away. */
  readonly original: Uint8Array;
  readonly isComplete: boolean;
}

/** Nothing, unless the file is Unicode that some code page turns back into other bytes. */
export function undoResaving(file: Uint8Array): Resaved | undefined {
  if (file.length > LIMITS.textBytes) return undefined;
  const text = decodeUnicode(file) ?? decodeUnicode(streamIn(file));
  if (text === undefined) return undefined;
  for (const codePage of EDITORS_PAGES) {
    const original = encodeCodePage(text.replaceAll(UNDECODABLE, "?"), codePage);
    if (!original) continue;
    if (sameBytes(streamIn(original), streamIn(file))) return undefined;
    const isComplete = !text.includes(UNDECODABLE);
    return { encoding: isUtf16(file) ? "UTF-16" : "UTF-8", codePage, original, isComplete };
  }
  return undefined;
}
