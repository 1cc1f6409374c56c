// Text as DOS's programs save it.
import { readFileSync } from "node:fs";
import { concatBytes, latin1Bytes } from "../../shared/base/bytes.js";
import { encodeCodePage } from "../../shared/formats/text/code-pages.js";
import { open } from "./made-files.js";

export const dos = (text: string) => encodeCodePage(text, "cp437")!;

export function openFixture(name: string, as = name) {
  return open(as, Uint8Array.from(readFileSync(`test/fixtures/inputs/${name}`)));
}

/** A SAUCE record with its comments, without the 1Ah before them. */
export function sauce({ columns = 80, flags = 0, comments = [] as string[], font = "" } = {}) {
  const record = new Uint8Array(128);
  record.set(latin1Bytes(`${"SAUCE00The title".padEnd(82)}19960401`));
  record.set([1, 1, columns & 0xff, columns >> 8], 94);
  record.set([comments.length, flags, ...latin1Bytes(font)], 104);
  const block = comments.length > 0 ? `COMNT${comments.map((line) => line.padEnd(64)).join("")}` : "";
  return concatBytes(latin1Bytes(block), record);
}

/** A symmetrical sequence of WordStar 5. */
export function symmetrical(type: number, data: string) {
  const length = String.fromCharCode((data.length + 4) & 0xff, (data.length + 4) >> 8);
  return `\x1d${length}${String.fromCharCode(type)}${data}${length}\x1d`;
}

export const WORDSTAR_HEADER = symmetrical(0, "\x55DRAFT".padEnd(121, "\0"));
