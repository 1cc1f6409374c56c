// Our own decoder, since it must refuse a damaged file quickly, and say when one is cut short.
import { hasSignature } from "../../base/bytes.js";
import type { Rectangle } from "../../machine/screen/geometry.js";
import { checkPatchCount, type Patch, sourceOfPatches } from "./animation.js";
import { cutShort, damaged, OPAQUE, type PixelRow, RGBA_BYTES, type Source } from "./source.js";

/** What an extension says about the frame that follows it. */
interface Control extends Pick<Patch, "seconds" | "disposal"> {
  readonly transparent: number | undefined;
}

interface Frame extends Rectangle, Control {
  readonly interlaced: boolean;
  readonly palette: Uint8Array;
  readonly indexBits: number;
  readonly packed: Uint8Array;
}

const SIGNATURE_BYTES = 6;
export const BLOCK = { extension: 0x21, frame: 0x2c, end: 0x3b } as const;
export const FRAME_CONTROL = 0xf9;
export const HAS_TRANSPARENCY = 0x01;
const DISPOSALS: Readonly<Partial<Record<number, Patch["disposal"]>>> = { 2: "clear", 3: "restore" };
const NO_CONTROL: Control = { seconds: 0, disposal: "keep", transparent: undefined };
export const HAS_PALETTE = 0x80;
const INTERLACED = 0x40;
const PALETTE_SIZE_BITS = 0x07;
const MAX_CODE_BITS = 12;
export const MAX_CODES = 1 << MAX_CODE_BITS;

/** For each pass: its top, and its step down. */
const ONE_PASS = [[0, 1]];
// prettier-ignore
const INTERLACED_PASSES = [[0, 8], [4, 8], [2, 4], [1, 2]];

class Cursor {
  private at = SIGNATURE_BYTES;
  constructor(private readonly bytes: Uint8Array) {}

  get ended(): boolean {
    return this.at >= this.bytes.length;
  }

  byte(): number {
    if (this.ended) throw cutShort("GIF");
    return this.bytes[this.at++];
  }

  word(): number {
    return this.byte() | (this.byte() << 8);
  }

  palette(flags: number): Uint8Array | undefined {
    if (!(flags & HAS_PALETTE)) return undefined;
    return this.bytes.subarray(this.at, (this.at += 3 * (2 << (flags & PALETTE_SIZE_BITS))));
  }

  /** Data comes in sub-blocks, each after its length. Returns them still in that form. */
  subBlocks(): Uint8Array {
    const start = this.at;
    for (let length = this.byte(); length > 0; length = this.byte()) this.at += length;
    return this.bytes.subarray(start, this.at);
  }
}

function joinSubBlocks(subBlocks: Uint8Array): Uint8Array {
  const joined = new Uint8Array(subBlocks.length);
  let length = 0;
  for (let at = 0; subBlocks[at] > 0; length += subBlocks[at], at += subBlocks[at] + 1)
    joined.set(subBlocks.subarray(at + 1, at + 1 + subBlocks[at]), length);
  return joined.subarray(0, length);
}

function controlOf([, flags = 0, hundredths = 0, highByte = 0, index]: Uint8Array): Control {
  return {
    seconds: (hundredths | (highByte << 8)) / 100,
    disposal: DISPOSALS[(flags >> 2) & 0x07] ?? "keep",
    transparent: flags & HAS_TRANSPARENCY ? index : undefined,
  };
}

function* framesOf(cursor: Cursor, sharedPalette: Uint8Array | undefined): Generator<Frame> {
  let control = NO_CONTROL;
  while (!cursor.ended) {
    const block = cursor.byte();
    if (block === BLOCK.end) return;
    if (block === BLOCK.extension) {
      const [label, data] = [cursor.byte(), cursor.subBlocks()];
      if (label === FRAME_CONTROL) control = controlOf(data);
    } else if (block === BLOCK.frame) {
      const place = { x: cursor.word(), y: cursor.word(), width: cursor.word(), height: cursor.word() };
      const flags = cursor.byte();
      const palette = cursor.palette(flags) ?? sharedPalette;
      if (!palette) throw damaged("GIF", "it has no palette");
      const interlaced = (flags & INTERLACED) !== 0;
      yield { ...place, ...control, interlaced, palette, indexBits: cursor.byte(), packed: cursor.subBlocks() };
      control = NO_CONTROL;
    } else if (block !== 0) {
      throw damaged("GIF", "its blocks are out of step");
    }
  }
}

/** LZW. Each code stands for a run of earlier output, so the table holds only where the run starts and ends. */
function unpack({ packed, indexBits, width, height }: Frame): Uint8Array {
  if (indexBits < 1 || indexBits > 8) throw damaged("GIF", "its pixels cannot be unpacked");
  const data = joinSubBlocks(packed);
  const indexes = new Uint8Array(width * height);
  const [starts, ends] = [new Uint32Array(MAX_CODES), new Uint32Array(MAX_CODES)];
  const [clear, stop] = [1 << indexBits, (1 << indexBits) + 1];
  let [nextCode, codeBits] = [stop + 1, indexBits + 1];
  for (let bit = 0, length = 0; length < indexes.length;) {
    const at = bit >> 3;
    const code = ((data[at] | (data[at + 1] << 8) | (data[at + 2] << 16)) >> (bit & 7)) & ((1 << codeBits) - 1);
    bit += codeBits;
    if (code === stop || bit > 8 * data.length) throw damaged("GIF", "its pixels end too soon");
    if (code >= nextCode) throw damaged("GIF", "its pixels cannot be unpacked");
    if (code === clear) {
      [nextCode, codeBits] = [stop + 1, indexBits + 1];
      continue;
    }
    const start = length;
    if (code < clear) indexes[length++] = code;
    else for (let from = starts[code]; from < ends[code]; from++) indexes[length++] = indexes[from];
    if (nextCode === MAX_CODES) continue;
    if (nextCode >= 1 << codeBits) codeBits++;
    starts[nextCode] = start;
    ends[nextCode++] = length + 1;
  }
  return indexes;
}

function* rowsOf(frame: Frame): Generator<PixelRow> {
  const indexes = unpack(frame);
  const rgba = new Uint8Array(frame.width * RGBA_BYTES);
  let next = 0;
  for (const [top, stepDown] of frame.interlaced ? INTERLACED_PASSES : ONE_PASS) {
    for (let y = top; y < frame.height; y += stepDown) {
      for (let at = 0; at < rgba.length; at += RGBA_BYTES) {
        const index = indexes[next++];
        for (let channel = 0; channel < 3; channel++) rgba[at + channel] = frame.palette[3 * index + channel] ?? 0;
        rgba[at + 3] = index === frame.transparent ? 0 : OPAQUE;
      }
      yield { y, left: 0, step: 1, rgba };
    }
  }
}

export function isGif(bytes: Uint8Array): boolean {
  return hasSignature(bytes, "GIF87a") || hasSignature(bytes, "GIF89a");
}

export function openGif(bytes: Uint8Array): Source {
  const cursor = new Cursor(bytes);
  const [width, height, flags] = [cursor.word(), cursor.word(), cursor.byte()];
  // Viewers ignore the next two bytes too: a background colour and the pixels' shape.
  cursor.word();
  const patches: Patch[] = [];
  for (const frame of framesOf(cursor, cursor.palette(flags)))
    checkPatchCount("GIF", patches.push({ ...frame, blends: true, rows: () => rowsOf(frame) }));
  if (patches.length === 0) throw cutShort("GIF");
  return sourceOfPatches("GIF", { width, height }, patches);
}
