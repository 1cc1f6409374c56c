// Every format. File dialogs, "Open as", the export dialog and the command line's flags are made from these lists.
import { ansiReader } from "./ansi/read.js";
import { lbrReader, packedReader } from "./archives/read.js";
import { artieDetailReader, artieScreenReader } from "./artie/read.js";
import { artieDetailWriter, artieScreenWriter } from "./artie/write.js";
import { ddrawScreenReader, ddrawSubpicturesReader } from "./ddraw/read.js";
import { ddrawWriter } from "./ddraw/write.js";
import { electricEaselReader } from "./electric-easel.js";
import { hfeReader, imdReader, imgReader } from "./floppy/read.js";
import { FLOPPY_WRITERS } from "./floppy/write.js";
import { gifWriter } from "./gif/write.js";
import { kaypaintReader, kaypaintWriter } from "./kaypaint/kaypaint.js";
import { listingWriters } from "./listings/write.js";
import { cpt8000Reader, pcwReader } from "./other-terminals/read.js";
import { bmpReader, gifReader, jpegReader, pngReader, rleReader, webpReader } from "./pictures.js";
import { comWriter, hexWriter } from "./player/write.js";
import { pngWriter } from "./png.js";
import type { Reader } from "./reader.js";
import { scsDrawReader } from "./scs-draw/read.js";
import { movieWriter } from "./stream/movie.js";
import { resavedStreamReader, streamReader } from "./stream/read.js";
import { streamWriter } from "./stream/write.js";
import { textReader, unicodeWriter } from "./text/text.js";
import { vramReader, vramWriter } from "./vram.js";
import { wordStarReader } from "./wordstar/read.js";
import type { Writer } from "./writer.js";

export const READERS: readonly Reader[] = [
  kaypaintReader,
  streamReader,
  artieScreenReader,
  artieDetailReader,
  ddrawScreenReader,
  ddrawSubpicturesReader,
  scsDrawReader,
  electricEaselReader,
  vramReader,
  pngReader,
  jpegReader,
  gifReader,
  bmpReader,
  webpReader,
  lbrReader,
  packedReader,
  imgReader,
  imdReader,
  hfeReader,
  // After the libraries, since it may follow junk, as it does inside one.
  rleReader,
  wordStarReader,
  ansiReader,
  textReader,
  resavedStreamReader,
  pcwReader,
  cpt8000Reader,
];

export const WRITERS: readonly Writer[] = [
  streamWriter,
  movieWriter,
  comWriter,
  hexWriter,
  ...FLOPPY_WRITERS,
  pngWriter,
  gifWriter,
  unicodeWriter,
  ...listingWriters,
  artieScreenWriter,
  artieDetailWriter,
  ddrawWriter,
  vramWriter,
  kaypaintWriter,
];
