// A few small, valid files for every reader.
import { readFileSync } from "node:fs";
import { concatBytes, latin1Bytes, type NamedBytes } from "../../shared/base/bytes.js";
import { extensionOf } from "../../shared/base/file-names.js";
import { addToFloppy } from "../../shared/formats/floppy/floppy.js";
import { encodeDocument } from "../../shared/formats/kaypaint/kaypaint.js";
import type { Reader } from "../../shared/formats/reader.js";
import { recognise } from "../../shared/formats/recognise.js";
import { hfeOfSectors, sectorsOfRaw } from "./hfe-images.js";
import * as made from "./made-files.js";
import { crunched, library, squeezed } from "./packers.js";
import { smallPictures, smallRle } from "./pictures.js";
import { randomBytes } from "./random.js";
import { smallLayeredDocument } from "./stored-layers.js";
import { dos, sauce, symmetrical, WORDSTAR_HEADER } from "./text-files.js";

const STREAM =
  "\x1e\x17\x1bB1Dim\x1bC1\tA\r\n\x1b=%%\x81\xe9\x1b*00\x1bL  ~~\x1bD !}~\x1bE\x1bR\x1bB5\x81\xff\x1bC5\x1a";
const PCW_STREAM =
  '\x1bE\x1bH\x1b0\x1bpA\x1bq\x1brB\x1bu\x1bY>xC\x1bj\x1bX"#%(\x1bwD\tE\x1bv\b\r\n\x1bI\x1bL\x1bM\x1bN\x1bk\x1bo\x1bd\x1bJ\x1b2!\x1bx\x1b1F\x1a';
const CPT_STREAM = "\x1b*A\x1b=T oB^\x12\x0b\x0c\b\x06\x15\x1bENote#\x14\x1b=Tn\tC\r\n\x18\x1eD\x1a";
const TEXT = "Café\tmenu\r\n┌─┐▄⣿\u{1cd00}\nB\bBold ß  €│\r_\n\fNext 猫\n";
const ANSI =
  "\x1b[2J\x1b[1;5;33;44m░▀█\x10\r\n\x1b[s\x1b[3;9H\x1b[38;5;99;48;2;1;2;3mß  │\x1b[K\x1b[u\x1b[2A\x1b[9C\x1b[L\x1b[2P\x1b[3b\x1b]0;T\x07\x1b[1J\x1a";
const WORDSTAR =
  ".he Top\r\nThi\xf3 \x02lette\xf2\x02 wa\xf3 \xa0hy\x1f\x8d\nphened \x1b\x81\x1c\r\n.pa\r\nEnd\r___\r\x8a";
const stream = latin1Bytes(STREAM);
const packedLibrary = library({ "A.TXT": stream, "B.TZT": crunched("B.TXT", stream) });
const floppy = (format: "ssdd" | "dsdd", container: "img" | "imd") =>
  addToFloppy(undefined, [{ name: "A.TXT", bytes: stream }], { format, container }).bytes;

export const VALID_FILES: NamedBytes[] = Object.entries({
  "a.kaypaint": encodeDocument(made.open("A.ARD", made.artieDetail(2, 3)).document),
  "layers.kaypaint": encodeDocument(smallLayeredDocument()),
  "version-1.kaypaint": Uint8Array.from(readFileSync("test/fixtures/released/documents/version-1.kaypaint")),
  "STREAM.TXT": stream,
  "PCW.TXT": latin1Bytes(PCW_STREAM),
  "CPT.TXT": latin1Bytes(CPT_STREAM),
  "RESAVED.TXT": made.utf8(STREAM),
  "UTF8.TXT": made.utf8(TEXT),
  // "Привет, мир" in KOI8-R, and "こんにちは世界" in Shift JIS and ISO-2022-JP.
  "KOI8.TXT": latin1Bytes("\xf0\xd2\xc9\xd7\xc5\xd4, \xcd\xc9\xd2\n"),
  "SJIS.TXT": latin1Bytes("\x82\xb1\x82\xf1\x82\xc9\x82\xbf\x82\xcd\x90\xa2\x8a\x45\r\n"),
  "JIS.TXT": latin1Bytes("\x1b$B$3$s$K$A$O@$3&\x1b(B\n"),
  "UTF16.TXT": made.utf16(`\ufeff${TEXT}`),
  "DOS.TXT": latin1Bytes("\xc9\xcd\xcd\xcd\xbb Title\r\n"),
  "DOS.ANS": concatBytes(dos(ANSI), sauce({ columns: 40, flags: 1, comments: ["Hello"] })),
  "UTF8.ANS": made.utf8(ANSI),
  "V3.WS": latin1Bytes(WORDSTAR),
  "V5.WS": latin1Bytes(WORDSTAR_HEADER + symmetrical(9, "\x84\x03") + symmetrical(3, "\0\0\0\0\0Note") + WORDSTAR),
  "A.ART": made.artieScreen(),
  "A.ARD": made.artieDetail(3, 27),
  "DDRAW.PIC": made.ddrawScreen(),
  "A.BLK": made.ddrawSubpictures(),
  "EASEL.PIC": made.easelPicture(),
  "A.DRW": made.scsLibrary([{ name: "Wide", width: 170, bands: 2, isInk: (x, y) => x % 3 === y }]),
  "A.RLE": smallRle,
  "A.VRAM": concatBytes(randomBytes(2000), new Uint8Array(2000).fill(2)),
  "A.LBR": packedLibrary,
  "V1.TZT": crunched("A.TXT", stream, 1),
  "V2.TZT": crunched("A.TXT", stream),
  "A.TQT": squeezed("A.TXT", stream),
  "A.LZR": crunched("A.LBR", packedLibrary),
  // Images that stop after their last file, as cpmtools writes them, so that a mutation is likely to matter.
  "SS.IMG": floppy("ssdd", "img").slice(0, 0x2800),
  "DS.IMG": floppy("dsdd", "img").slice(0, 0x2c00),
  "SS.IMD": floppy("ssdd", "imd"),
  "DS.IMD": floppy("dsdd", "imd"),
  "SS.HFE": hfeOfSectors(sectorsOfRaw(floppy("ssdd", "img"), 2)),
  "DS.HFE": hfeOfSectors(sectorsOfRaw(floppy("dsdd", "img"), 1)),
  "V3.HFE": hfeOfSectors(sectorsOfRaw(floppy("dsdd", "img"), 1), 3),
})
  .map(([name, bytes]) => ({ name, bytes }))
  .concat(smallPictures());

/** The files that a reader is chosen for, or those with its extensions if it is only ever chosen by name. */
export function validFilesFor(reader: Reader) {
  const named = VALID_FILES.filter(({ name }) => reader.extensions.includes(extensionOf(name)));
  const chosen = named.filter((file) => recognise(file) === reader);
  return chosen.length > 0 ? chosen : named;
}
