// Not fast-png's decoder, which inflates without a bound and misreads interlaced pictures of under 8 bits.
// This one holds two rows at a time.
import { Unzlib } from "fflate";
import type { Size } from "../../machine/screen/geometry.js";
import { orientationOfExif } from "./orientation.js";
import { readChunks } from "./png-chunks.js";
import { checkSize, damaged, OPAQUE, type PixelRow, RGBA_BYTES, type Source, viewOf } from "./source.js";

interface Header extends Size {
  readonly depth: number;
  readonly channels: number;
  readonly indexed: boolean;
  readonly interlaced: boolean;
}

const HEADER_BYTES = 13;
const INDEXED = 3;
const COLOUR_TYPES: Readonly<Partial<Record<number, { channels: number; depths: number[] }>>> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  [INDEXED]: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};

/** For each pass: its left, its top, and its steps across and down. */
const ONE_PASS = [[0, 0, 1, 1]];
// prettier-ignore
const ADAM7_PASSES = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]];

const FILTER = { none: 0, left: 1, up: 2, average: 3, paeth: 4 } as const;

/** Deflate grows at most about 1,000 times, so this bounds what one step can inflate to. */
const PACKED_STEP = 16 * 1024;
/** More than the largest stored block, after which no output means that the stream has ended. */
const MAX_IDLE_STEPS = 8;

function parseHeader(chunk: Uint8Array | undefined): Header {
  if (chunk?.length !== HEADER_BYTES) throw damaged("PNG", "it has no header");
  const size = { width: viewOf(chunk).getUint32(0), height: viewOf(chunk).getUint32(4) };
  checkSize("PNG", size);
  const [depth, colourType, , , interlace] = chunk.subarray(8);
  const type = COLOUR_TYPES[colourType];
  if (!type?.depths.includes(depth)) throw damaged("PNG", `there is no colour type ${colourType} of ${depth} bits`);
  return { ...size, depth, channels: type.channels, indexed: colourType === INDEXED, interlaced: interlace !== 0 };
}

/** Returns a function that fills a buffer with the next inflated bytes, inflating little more than is asked for. */
function inflater(packed: Uint8Array): (buffer: Uint8Array) => void {
  let ready: Uint8Array = new Uint8Array(0);
  let taken = 0;
  const stream = new Unzlib((bytes) => (ready = bytes));
  const refill = (): void => {
    for (let idle = 0; ready.length === 0; idle++) {
      if (taken >= packed.length || idle > MAX_IDLE_STEPS) throw damaged("PNG", "its pixels end too soon");
      try {
        stream.push(packed.subarray(taken, (taken += PACKED_STEP)), taken >= packed.length);
      } catch {
        throw damaged("PNG", "its pixels cannot be unpacked");
      }
    }
  };
  return (buffer) => {
    for (let filled = 0; filled < buffer.length;) {
      refill();
      const part = ready.subarray(0, buffer.length - filled);
      buffer.set(part, filled);
      filled += part.length;
      ready = ready.subarray(part.length);
    }
  };
}

function paeth(left: number, up: number, corner: number): number {
  const toLeft = Math.abs(up - corner);
  const toUp = Math.abs(left - corner);
  const toCorner = Math.abs(left + up - 2 * corner);
  if (toLeft <= toUp && toLeft <= toCorner) return left;
  return toUp <= toCorner ? up : corner;
}

function unfilter(filter: number, line: Uint8Array, above: Uint8Array, pixelBytes: number): void {
  if (filter > FILTER.paeth) throw damaged("PNG", `there is no filter ${filter}`);
  if (filter === FILTER.none) return;
  for (let at = 0; at < line.length; at++) {
    const left = at < pixelBytes ? 0 : line[at - pixelBytes];
    if (filter === FILTER.left) line[at] += left;
    else if (filter === FILTER.up) line[at] += above[at];
    else if (filter === FILTER.average) line[at] += (left + above[at]) >> 1;
    else line[at] += paeth(left, above[at], at < pixelBytes ? 0 : above[at - pixelBytes]);
  }
}

function sampleAt(line: Uint8Array, index: number, depth: number): number {
  if (depth === 8) return line[index];
  if (depth === 16) return (line[2 * index] << 8) | line[2 * index + 1];
  const bit = index * depth;
  return (line[bit >> 3] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

type Colouring = (line: Uint8Array, rgba: Uint8Array) => void;

function paletteColouring({ depth }: Header, palette?: Uint8Array, opacities?: Uint8Array): Colouring {
  if (!palette) throw damaged("PNG", "it has no palette");
  return (line, rgba) => {
    for (let at = 0; at < rgba.length; at += RGBA_BYTES) {
      const index = sampleAt(line, at / RGBA_BYTES, depth);
      for (let channel = 0; channel < 3; channel++) rgba[at + channel] = palette[3 * index + channel] ?? 0;
      rgba[at + 3] = opacities?.[index] ?? OPAQUE;
    }
  };
}

/** `key` is the one colour that is transparent, in a picture without an opacity channel. */
function directColouring({ depth, channels }: Header, key: Uint8Array = new Uint8Array(0)): Colouring {
  const toByte = OPAQUE / (2 ** depth - 1);
  const channelStep = channels >= 3 ? 1 : 0;
  const hasOpacity = channels % 2 === 0;
  const [keyRed, keyGreen, keyBlue] = [0, channelStep, 2 * channelStep].map((channel) =>
    key.length === 2 * channels ? sampleAt(key, channel, 16) : -1,
  );
  return (line, rgba) => {
    for (let at = 0, sample = 0; at < rgba.length; at += RGBA_BYTES, sample += channels) {
      const red = sampleAt(line, sample, depth);
      const green = sampleAt(line, sample + channelStep, depth);
      const blue = sampleAt(line, sample + 2 * channelStep, depth);
      // Storing drops the fraction, so adding a half rounds.
      rgba[at] = red * toByte + 0.5;
      rgba[at + 1] = green * toByte + 0.5;
      rgba[at + 2] = blue * toByte + 0.5;
      if (hasOpacity) rgba[at + 3] = sampleAt(line, sample + channels - 1, depth) * toByte + 0.5;
      else rgba[at + 3] = red === keyRed && green === keyGreen && blue === keyBlue ? 0 : OPAQUE;
    }
  };
}

function* rowsOf(header: Header, packed: Uint8Array, colour: Colouring): Generator<PixelRow> {
  const inflate = inflater(packed);
  const pixelBits = header.depth * header.channels;
  const filter = new Uint8Array(1);
  for (const [left, top, step, stepDown] of header.interlaced ? ADAM7_PASSES : ONE_PASS) {
    const pixels = Math.ceil((header.width - left) / step);
    if (pixels <= 0) continue;
    const rgba = new Uint8Array(pixels * RGBA_BYTES);
    let line = new Uint8Array(Math.ceil((pixels * pixelBits) / 8));
    let above = line.slice();
    for (let y = top; y < header.height; y += stepDown) {
      inflate(filter);
      inflate(line);
      unfilter(filter[0], line, above, Math.ceil(pixelBits / 8));
      colour(line, rgba);
      yield { y, left, step, rgba };
      [line, above] = [above, line];
    }
  }
}

export function openPng(bytes: Uint8Array): Source {
  const chunks = readChunks(bytes);
  const dataOf = (type: string): Uint8Array => chunks.get(type) ?? new Uint8Array(0);
  const header = parseHeader(chunks.get("IHDR"));
  const colour = header.indexed
    ? paletteColouring(header, chunks.get("PLTE"), chunks.get("tRNS"))
    : directColouring(header, chunks.get("tRNS"));
  return {
    width: header.width,
    height: header.height,
    orientation: orientationOfExif(dataOf("eXIf")),
    notices: chunks.has("acTL") ? ["This PNG is animated; only its still picture was taken."] : [],
    rows: () => rowsOf(header, dataOf("IDAT"), colour),
  };
}
