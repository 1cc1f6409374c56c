// image-in-browser decodes the pixels, without the WebAssembly that the window's security policy forbids. It trusts the
// headers, so the chunks are read and checked here, and it is given one picture at a time.
import { concatBytes, hasSignature, latin1Bytes, latin1Text } from "../../base/bytes.js";
import type { Size } from "../../machine/screen/geometry.js";
import { checkPatchCount, type Patch, sourceOfPatches } from "./animation.js";
import { loadedDecoders } from "./loaded-decoders.js";
import { orientationOfExif } from "./orientation.js";
import { checkSize, cutShort, damaged, RGBA_BYTES, rowsOfPixels, type Source, viewOf } from "./source.js";

const RIFF_HEADER_BYTES = 12;
const CHUNK_HEADER_BYTES = 8;
const CANVAS_BYTES = 10;
const FRAME_HEADER_BYTES = 16;
const [CLEARS_AFTER, REPLACES] = [0x01, 0x02];
const SIDE_BITS = 14;
const SIDE_MASK = (1 << SIDE_BITS) - 1;

interface Chunk {
  readonly type: string;
  readonly data: Uint8Array;
  /** With its header. */
  readonly whole: Uint8Array;
}

export function isWebp(bytes: Uint8Array): boolean {
  return hasSignature(bytes, "RIFF") && hasSignature(bytes, "WEBP", 8);
}

function chunksOf(bytes: Uint8Array): Chunk[] {
  const chunks: Chunk[] = [];
  for (let at = 0; at + CHUNK_HEADER_BYTES <= bytes.length;) {
    const length = viewOf(bytes).getUint32(at + 4, true);
    const whole = bytes.subarray(at, at + CHUNK_HEADER_BYTES + length);
    if (whole.length < CHUNK_HEADER_BYTES + length) throw damaged("WebP", "its chunks are out of step");
    checkPatchCount("WebP", chunks.length);
    chunks.push({ type: latin1Text(whole.subarray(0, 4)), data: whole.subarray(CHUNK_HEADER_BYTES), whole });
    at += whole.length + (length % 2);
  }
  return chunks;
}

function threeBytesAt(data: Uint8Array, at: number): number {
  return data[at] | (data[at + 1] << 8) | (data[at + 2] << 16);
}

function sizeOf({ type, data }: Chunk): Size {
  if (data.length < (type === "VP8L" ? 5 : 10)) throw damaged("WebP", "it has no pixels");
  const view = viewOf(data);
  if (type !== "VP8L")
    return { width: view.getUint16(6, true) & SIDE_MASK, height: view.getUint16(8, true) & SIDE_MASK };
  const sides = view.getUint32(1, true);
  return { width: (sides & SIDE_MASK) + 1, height: ((sides >> SIDE_BITS) & SIDE_MASK) + 1 };
}

function decodePixels(chunks: readonly Chunk[], { width, height }: Size): Uint8Array {
  const padded = chunks.flatMap(({ whole }) => [whole, new Uint8Array(whole.length % 2)]);
  const { WebPDecoder } = loadedDecoders();
  try {
    const rgba = new WebPDecoder(concatBytes(latin1Bytes("RIFF\0\0\0\0WEBP"), ...padded))
      .decodeFrame(0)
      ?.toUint8Array();
    if (rgba?.length === width * height * RGBA_BYTES) return rgba;
  } catch {
    // Its messages are for programmers.
  }
  throw damaged("WebP", "its pixels cannot be unpacked");
}

/** The lossy or lossless picture among some chunks, with its opacity. */
function pictureIn(chunks: readonly Chunk[]): Pick<Source, keyof Size | "rows"> {
  const pixels = chunks.find(({ type }) => type === "VP8 " || type === "VP8L");
  if (!pixels) throw damaged("WebP", "it has no pixels");
  const size = sizeOf(pixels);
  checkSize("WebP", size);
  const opacity = chunks.find(({ type }) => type === "ALPH");
  return { ...size, rows: () => rowsOfPixels(decodePixels(opacity ? [opacity, pixels] : [pixels], size), size) };
}

function patchOf({ data }: Chunk): Patch {
  const flags = data[FRAME_HEADER_BYTES - 1];
  return {
    ...pictureIn(chunksOf(data.subarray(FRAME_HEADER_BYTES))),
    x: 2 * threeBytesAt(data, 0),
    y: 2 * threeBytesAt(data, 3),
    seconds: threeBytesAt(data, 12) / 1000,
    disposal: flags & CLEARS_AFTER ? "clear" : "keep",
    blends: !(flags & REPLACES),
  };
}

export function openWebp(bytes: Uint8Array): Source {
  const end = CHUNK_HEADER_BYTES + viewOf(bytes).getUint32(4, true);
  if (end > bytes.length) throw cutShort("WebP");
  const chunks = chunksOf(bytes.subarray(RIFF_HEADER_BYTES, end));
  const dataOf = (wanted: string): Uint8Array => chunks.find(({ type }) => type === wanted)?.data ?? new Uint8Array(0);
  const orientation = orientationOfExif(dataOf("EXIF"));
  const patches = chunks.filter(({ type }) => type === "ANMF").map(patchOf);
  const isLossy = chunks.some(({ type }) => type === "VP8 ");
  if (patches.length === 0) return { ...pictureIn(chunks), orientation, notices: [], isLossy };
  const canvas = dataOf("VP8X");
  if (canvas.length < CANVAS_BYTES) throw damaged("WebP", "it has no header");
  const size = { width: threeBytesAt(canvas, 4) + 1, height: threeBytesAt(canvas, 7) + 1 };
  return { ...sourceOfPatches("WebP", size, patches), orientation };
}
