// The bytes of a GIF. No well-kept package writes palette indexes and parts of frames without waiting on a promise.
import { concatBytes, latin1Bytes } from "../../base/bytes.js";
import { BLOCK, FRAME_CONTROL, HAS_PALETTE, HAS_TRANSPARENCY, MAX_CODES } from "../../generators/image-import/gif.js";
import type { Rectangle, Size } from "../../machine/screen/geometry.js";

/** Colours as 0xRRGGBB. There are 2, 4, 8 ... or 256 of them. */
export type Palette = readonly number[];

export interface GifFrame extends Rectangle {
  readonly indexes: Uint8Array;
  /** In hundredths of a second. */
  readonly delay?: number;
  /** What happens to the frame after its time: 1 keeps it, 2 clears it, and 3 restores what was there. */
  readonly disposal?: number;
  readonly transparent?: number | undefined;
  /** In place of the file's. */
  readonly palette?: Palette;
}

export const GIF_END = Uint8Array.of(BLOCK.end);

const APPLICATION = 0xff;
const MAX_SUB_BLOCK_BYTES = 255;
const MIN_INDEX_BITS = 2;

const word = (value: number): number[] => [value & 0xff, value >> 8];
const paletteFlags = ({ length }: Palette): number => HAS_PALETTE | (Math.log2(length) - 1);
const paletteBytes = (palette: Palette): number[] =>
  palette.flatMap((rgb) => [rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff]);

/** Data in pieces, each after its length, and then an empty one. */
function subBlocks(data: readonly number[]): number[] {
  const blocks: number[] = [];
  for (let at = 0; at < data.length; at += MAX_SUB_BLOCK_BYTES) {
    const piece = data.slice(at, at + MAX_SUB_BLOCK_BYTES);
    blocks.push(piece.length, ...piece);
  }
  return [...blocks, 0];
}

/** LZW: each code stands for the longest run of indexes that has been seen before. */
function compress(indexes: Uint8Array, indexBits: number): number[] {
  const [clearCode, endCode] = [1 << indexBits, (1 << indexBits) + 1];
  // For a run's code and one more index, the code of that longer run, or 0.
  const longerRuns = new Uint16Array(MAX_CODES << indexBits);
  const bytes: number[] = [];
  let [nextCode, codeBits, pending, pendingBits] = [endCode + 1, indexBits + 1, 0, 0];
  const write = (code: number): void => {
    pending |= code << pendingBits;
    for (pendingBits += codeBits; pendingBits >= 8; pendingBits -= 8, pending >>= 8) bytes.push(pending & 0xff);
    if (nextCode === 1 << codeBits && nextCode < MAX_CODES) codeBits++;
  };

  write(clearCode);
  let run = indexes[0];
  for (let at = 1; at < indexes.length; at++) {
    const longer = (run << indexBits) | indexes[at];
    if (longerRuns[longer]) {
      run = longerRuns[longer];
      continue;
    }
    write(run);
    run = indexes[at];
    if (nextCode < MAX_CODES) longerRuns[longer] = nextCode++;
    else {
      write(clearCode);
      longerRuns.fill(0);
      [nextCode, codeBits] = [endCode + 1, indexBits + 1];
    }
  }
  write(run);
  write(endCode);
  if (pendingBits > 0) bytes.push(pending);
  return bytes;
}

export function gifHeader({ width, height }: Size, palette: Palette, loops: boolean): Uint8Array {
  const [background, aspectRatio] = [0, 0];
  const loopForever = [BLOCK.extension, APPLICATION, ...latin1Bytes("\x0bNETSCAPE2.0"), ...subBlocks([1, ...word(0)])];
  return concatBytes(
    latin1Bytes("GIF89a"),
    [...word(width), ...word(height), paletteFlags(palette), background, aspectRatio],
    paletteBytes(palette),
    loops ? loopForever : [],
  );
}

export function gifFrame(frame: GifFrame, filePalette: Palette): Uint8Array {
  const { x, y, width, height, indexes, delay = 0, disposal = 0, transparent, palette } = frame;
  const flags = (disposal << 2) | (transparent === undefined ? 0 : HAS_TRANSPARENCY);
  const control = [BLOCK.extension, FRAME_CONTROL, ...subBlocks([flags, ...word(delay), transparent ?? 0])];
  const indexBits = Math.max(MIN_INDEX_BITS, Math.log2((palette ?? filePalette).length));
  return concatBytes(
    flags || delay ? control : [],
    [BLOCK.frame, ...[x, y, width, height].flatMap(word)],
    palette ? [paletteFlags(palette), ...paletteBytes(palette)] : [0],
    [indexBits],
    subBlocks(compress(indexes, indexBits)),
  );
}
