// Picture files made from nothing, in every form that the readers take.
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { encode as encodeJpeg } from "jpeg-js";
import { concatBytes, latin1Bytes } from "../../shared/base/bytes.js";
import { upTo } from "../../shared/base/numbers.js";
import { GIF_END, gifFrame, gifHeader } from "../../shared/formats/gif/file.js";
import type { Source } from "../../shared/generators/image-import/source.js";

/** Red, green, blue and opacity for each pixel. */
export function pixelsOf(source: Source, rows = source.rows()) {
  const pixels: number[][] = [];
  for (const { y, left, step, rgba } of rows)
    for (let at = 0; at < rgba.length / 4; at++)
      pixels[y * source.width + left + at * step] = [...rgba.subarray(4 * at, 4 * at + 4)];
  return pixels;
}

function crc32(bytes: Uint8Array) {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

const word = (value: number) => [value >> 8, value & 0xff];
const long = (value: number) => [...word(value >>> 16), ...word(value & 0xffff)];

function pngChunk(type: string, data: ArrayLike<number>) {
  const checked = Buffer.concat([Buffer.from(type), Uint8Array.from(data)]);
  return Buffer.concat([Buffer.from(long(data.length)), checked, Buffer.from(long(crc32(checked)))]);
}

/** Mends the checksums of a PNG that has been altered, so that the change reaches the decoder. */
export function withPngChecksums(bytes: Uint8Array) {
  const png = Buffer.from(bytes);
  for (let at = 8, end; at + 12 <= png.length && (end = at + 8 + png.readUInt32BE(at)) + 4 <= png.length; at = end + 4)
    png.writeUInt32BE(crc32(png.subarray(at + 4, end)), end);
  return Uint8Array.from(png);
}

export interface PngSpec {
  width: number;
  height: number;
  /** 0 grey, 2 colour, 3 palette, 4 grey and opacity, 6 colour and opacity. */
  type?: number;
  depth?: number;
  interlaced?: boolean;
  chunks?: Record<string, ArrayLike<number>>;
}

function packed(samples: number[], depth: number) {
  if (depth >= 8) return depth === 8 ? samples : samples.flatMap(word);
  const bytes = Array<number>(Math.ceil((samples.length * depth) / 8)).fill(0);
  samples.forEach((sample, at) => (bytes[(at * depth) >> 3] |= sample << (8 - depth - ((at * depth) & 7))));
  return bytes;
}

function filtered(filter: number, line: number[], above: number[], step: number) {
  return line.map((byte, at) => {
    const [left, up, corner] = [line[at - step] ?? 0, above[at] ?? 0, above[at - step] ?? 0];
    const miss = (value: number) => Math.abs(left + up - corner - value);
    const nearest = [up, corner].reduce((best, value) => (miss(value) < miss(best) ? value : best), left);
    return (byte - [0, left, up, (left + up) >> 1, nearest][filter]) & 0xff;
  });
}

export function pngOfPackedRows(
  { width, height, type = 0, depth = 8, interlaced, chunks = {} }: PngSpec,
  rows: Uint8Array,
) {
  return Uint8Array.from(
    Buffer.concat([
      Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
      pngChunk("IHDR", [...long(width), ...long(height), depth, type, 0, 0, interlaced ? 1 : 0]),
      ...Object.entries(chunks).map(([name, data]) => pngChunk(name, data)),
      pngChunk("IDAT", rows.subarray(0, 5)),
      pngChunk("IDAT", rows.subarray(5)),
      pngChunk("IEND", []),
    ]),
  );
}

/** Its rows take the five filters by turns. */
export function png(spec: PngSpec, samplesAt: (x: number, y: number) => number[]) {
  const { width, height, depth = 8 } = spec;
  // prettier-ignore
  const passes = spec.interlaced ? [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]] : [[0, 0, 1, 1]];
  const step = Math.ceil((samplesAt(0, 0).length * depth) / 8);
  const rows: Uint8Array[] = [];
  for (const [left, top, across, down] of passes) {
    const columns = upTo(width).filter((x) => x % across === left);
    let above: number[] = [];
    for (let y = top; y < height && columns.length > 0; y += down) {
      const line = packed(
        columns.flatMap((x) => samplesAt(x, y)),
        depth,
      );
      rows.push(Uint8Array.from([rows.length % 5, ...filtered(rows.length % 5, line, above, step)]));
      above = line;
    }
  }
  return pngOfPackedRows(spec, deflateSync(Buffer.concat(rows)));
}

/** Quicker than `png`, for a large picture. */
export function pngOfGreys(width: number, height: number, greyAt: (x: number, y: number) => number) {
  const rows = new Uint8Array((width + 1) * height);
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) rows[y * (width + 1) + x + 1] = greyAt(x, y);
  return pngOfPackedRows({ width, height }, deflateSync(rows, { level: 1 }));
}

export function exif(orientation: number, order: "II" | "MM" = "MM") {
  const fields = [word(42), long(8), word(1), word(0x0112), word(3), long(1), word(orientation), word(0), long(0)];
  return [...Buffer.from(order), ...fields.flatMap((field) => (order === "II" ? field.toReversed() : field))];
}

export function jpeg(width: number, height: number, greyAt: (x: number, y: number) => number, exifData?: number[]) {
  const data = new Uint8Array(width * height * 4).map((_, at) => greyAt((at >> 2) % width, Math.floor(at / 4 / width)));
  const plain = encodeJpeg({ width, height, data }, 90).data;
  const segment = exifData ? [0xff, 0xe1, ...word(exifData.length + 8), ...Buffer.from("Exif\0\0"), ...exifData] : [];
  return Uint8Array.from([...plain.subarray(0, 2), ...segment, ...plain.subarray(2)]);
}

export function gif(
  width: number,
  height: number,
  palette: number[],
  indexAt: (x: number, y: number) => number,
  { frames = 1, transparent }: { frames?: number; transparent?: number } = {},
) {
  const patch: GifPatch = { area: [0, 0, width, height], indexAt, transparent };
  return gifOfPatches(width, height, Array(frames).fill(patch), palette);
}

export interface GifPatch {
  area: [x: number, y: number, width: number, height: number];
  indexAt: (x: number, y: number) => number;
  /** In hundredths of a second. */
  delay?: number;
  disposal?: number;
  transparent?: number;
  palette?: number[];
}

export function gifOfPatches(width: number, height: number, patches: GifPatch[], palette = [0, 0xffffff]) {
  const frames = patches.map(({ area: [x, y, across, down], indexAt, ...options }) => {
    const indexes = new Uint8Array(across * down).map((_, at) => indexAt(at % across, Math.floor(at / across)));
    return gifFrame({ x, y, width: across, height: down, indexes, ...options }, palette);
  });
  return concatBytes(gifHeader({ width, height }, palette, false), ...frames, GIF_END);
}

/** A file in test/fixtures. Those in pictures/ were saved by other programs; its README says how. */
export const fixture = (path: string) => Uint8Array.from(readFileSync(`test/fixtures/${path}`));

const FUZZED_FIXTURES = [
  "colour-24.bmp",
  "colour-565.bmp",
  "sixteen-os2.bmp",
  "sixteen-runs.bmp",
  "lossy-opaque.webp",
  "sixteen-lossless.webp",
  "colour-lossless.webp",
  "misty-lossy.webp",
  "moving-lossless.webp",
];

export const smallRle = latin1Bytes(`\x1bGM${"~!(%\r\n".repeat(40)}\x1bGN`);

const SIZE = { width: 11, height: 9 };
const ramp = (x: number, y: number) => (x * 23 + y * 7) & 0xff;

/** A small file of each form. */
export function smallPictures() {
  const palette = { PLTE: [0, 0, 0, 255, 0, 0, 0, 255, 0, 255, 255, 255], tRNS: [0, 128] };
  return Object.entries({
    "grey.png": png({ ...SIZE, chunks: { eXIf: exif(6) } }, (x, y) => [ramp(x, y)]),
    "two-tone.png": png({ ...SIZE, depth: 1, interlaced: true }, (x, y) => [(x ^ y) & 1]),
    "palette.png": png({ ...SIZE, type: 3, depth: 2, chunks: palette }, (x, y) => [(x + y) & 3]),
    "deep.png": png({ ...SIZE, type: 6, depth: 16 }, (x, y) => [x, y, 9, x + y].map((sample) => sample * 3000)),
    "plain.jpg": jpeg(16, 9, ramp),
    "turned.jpg": jpeg(9, 16, ramp, exif(8, "II")),
    "still.gif": gif(11, 9, [0, 0xffffff], (x, y) => (x ^ y) & 1),
    "moving.gif": gif(11, 9, [0, 0xff0000, 0xff00, 0xffffff], (x, y) => (x + y) & 3, { frames: 2, transparent: 0 }),
    ...Object.fromEntries(FUZZED_FIXTURES.map((name) => [name, fixture(`pictures/${name}`)])),
  }).map(([name, bytes]) => ({ name, bytes }));
}
