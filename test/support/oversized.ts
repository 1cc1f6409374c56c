// Files just past each stated limit, with the refusal that each must get.
import { concatBytes, latin1Bytes } from "../../shared/base/bytes.js";
import { LIMITS } from "../../shared/base/limits.js";
import { upTo } from "../../shared/base/numbers.js";
import { encodeDocument } from "../../shared/formats/kaypaint/kaypaint.js";
import { newDocument } from "../../shared/model/document/document.js";
import { streamOf, utf8 } from "./made-files.js";
import { crunched, library } from "./packers.js";

const letters = (count: number) => new Uint8Array(count).fill(0x41);

export function documentWith(screens: number, stamps: number) {
  const stored = JSON.parse(new TextDecoder().decode(encodeDocument(newDocument())));
  const stamp = { name: "", width: 1, height: 1, pixels: [], text: [], attributes: [] };
  const lists = { screens: Array(screens).fill(stored.screens[0]), stamps: Array(stamps).fill(stamp) };
  return utf8(JSON.stringify({ ...stored, ...lists }));
}

export function nestedLibraries(depth: number) {
  return upTo(depth).reduce((inner) => library({ "IN.LBR": inner }), streamOf("Deep"));
}

export const OVERSIZED: readonly [name: string, refusal: string, make: () => Uint8Array][] = [
  ["FILE.TXT", "limit of 64 MB", () => letters(LIMITS.fileBytes + 1)],
  ["STREAM.TXT", "limit of 1 MB", () => concatBytes(latin1Bytes("\x1bB0"), letters(LIMITS.streamBytes))],
  ["TEXT.TXT", "limit of 2 MB", () => letters(LIMITS.textBytes + 1)],
  ["PAGES.TXT", "limit of 2,000 screens", () => utf8("Page\f".repeat(LIMITS.screens + 1))],
  ["screens.kaypaint", "limit of 2,000 screens", () => documentWith(LIMITS.screens + 1, 0)],
  ["stamps.kaypaint", "limit of 2,000 stamps", () => documentWith(1, LIMITS.stamps + 1)],
  ["lists.kaypaint", "limit of 400,000 lists", () => utf8("[".repeat(1_000_000))],
  ["NESTED.LBR", "limit of 4 deep", () => nestedLibraries(LIMITS.archiveNesting + 1)],
  [
    "MANY.LBR",
    "limit of 2,000 entries",
    () => library(Object.fromEntries(upTo(LIMITS.archiveEntries + 1).map((index) => [`F${index}`, letters(1)]))),
  ],
  ["LARGE.TZT", "limit of 8 MB", () => crunched("LARGE.TXT", letters(LIMITS.unpackedBytes + 1))],
];
