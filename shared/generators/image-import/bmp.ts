// image-in-browser decodes the pixels. It trusts the header, and knows neither OS/2's nor run lengths, so the file is
// checked here and handed over in one plain form.
import { concatBytes, hasSignature, latin1Bytes } from "../../base/bytes.js";
import { InputError } from "../../base/errors.js";
import type { Size } from "../../machine/screen/geometry.js";
import { expandRuns } from "./bmp-runs.js";
import { loadedDecoders } from "./loaded-decoders.js";
import { UPRIGHT } from "./orientation.js";
import { checkSize, cutShort, damaged, RGBA_BYTES, rowsOfPixels, type Source, viewOf } from "./source.js";

const FILE_HEADER_BYTES = 14;
/** The sizes of the header that follows, by which its kind is known. */
const HEADER = { os2: 12, shortOs2: 16, windows: 40, withMasks: 52, withOpacity: 56, longOs2: 64, v4: 108, v5: 124 };
const PACKING = { none: 0, runsOf8: 1, runsOf4: 2, masks: 3, masksWithOpacity: 6 };
const DEPTHS_BY_PACKING: Readonly<Partial<Record<number, readonly number[]>>> = {
  [PACKING.none]: [1, 4, 8, 16, 24, 32],
  [PACKING.runsOf8]: [8],
  [PACKING.runsOf4]: [4],
  [PACKING.masks]: [16, 32],
  [PACKING.masksWithOpacity]: [16, 32],
};
/** The bits of red, green, blue and opacity, where the file does not give them. */
const MASKS_OF_16 = [0x7c00, 0x03e0, 0x001f, 0];
const MASKS_OF_32 = [0xff0000, 0xff00, 0xff, 0xff000000];
const PALETTE_COLOURS = 256;

interface Header extends Size {
  readonly length: number;
  readonly topDown: boolean;
  readonly depth: number;
  readonly packing: number;
  readonly pixelsAt: number;
}

export function isBmp(bytes: Uint8Array): boolean {
  if (!hasSignature(bytes, "BM") || bytes.length < FILE_HEADER_BYTES + 4) return false;
  return Object.values(HEADER).includes(viewOf(bytes).getUint32(FILE_HEADER_BYTES, true));
}

function headerOf(bytes: Uint8Array): Header {
  const view = viewOf(bytes);
  const [pixelsAt, length] = [view.getUint32(10, true), view.getUint32(FILE_HEADER_BYTES, true)];
  if (bytes.length <= Math.max(pixelsAt, FILE_HEADER_BYTES + length)) throw cutShort("BMP");
  if (pixelsAt < FILE_HEADER_BYTES + length) throw damaged("BMP", "its pixels lie inside its header");
  const [width, height, depth] =
    length === HEADER.os2
      ? [view.getUint16(18, true), view.getUint16(20, true), view.getUint16(24, true)]
      : [view.getUint32(18, true), view.getInt32(22, true), view.getUint16(28, true)];
  const packing = length >= HEADER.windows ? view.getUint32(30, true) : PACKING.none;
  return { length, width, height: Math.abs(height), topDown: height < 0, depth, packing, pixelsAt };
}

/** Always in full, with four bytes a colour. */
function paletteOf(bytes: Uint8Array, { length, depth, pixelsAt }: Header): Uint8Array {
  const stored = bytes.subarray(FILE_HEADER_BYTES + length, pixelsAt);
  const step = length === HEADER.os2 ? 3 : 4;
  if (depth <= 8 && stored.length < step) throw damaged("BMP", "it has no palette");
  return new Uint8Array(4 * PALETTE_COLOURS).map((_, at) =>
    at % 4 === 3 ? 0xff : stored[(at >> 2) * step + (at % 4)],
  );
}

function masksOf(bytes: Uint8Array, { length, depth, packing, pixelsAt }: Header): number[] {
  if (packing !== PACKING.masks && packing !== PACKING.masksWithOpacity)
    return depth === 16 ? MASKS_OF_16 : MASKS_OF_32;
  const count = packing === PACKING.masksWithOpacity || length >= HEADER.withOpacity ? 4 : 3;
  const start = FILE_HEADER_BYTES + HEADER.windows;
  if (start + 4 * count > pixelsAt) throw damaged("BMP", "it does not say which bits hold which colour");
  return [0, 1, 2, 3].map((index) => (index < count ? viewOf(bytes).getUint32(start + 4 * index, true) : 0));
}

function rowBytesOf(width: number, depth: number): number {
  return 4 * Math.ceil((width * depth) / 32);
}

function plainFile(header: Header, masks: readonly number[], palette: Uint8Array, pixels: Uint8Array): Uint8Array {
  const { width, height, topDown, depth } = header;
  const pixelsAt = FILE_HEADER_BYTES + HEADER.withOpacity + palette.length;
  const packing = depth === 16 || depth === 32 ? PACKING.masks : PACKING.none;
  const onePlaneAndDepth = 1 | (depth << 16);
  const fields = [0, 0, pixelsAt, HEADER.withOpacity, width, topDown ? -height : height, onePlaneAndDepth, packing];
  const numbers = Uint32Array.from([...fields, 0, 0, 0, 0, 0, ...masks]);
  return concatBytes(latin1Bytes("BM"), new Uint8Array(numbers.buffer), palette, pixels);
}

/** Most programs leave the opacity at zero, and mean none by it. */
function withOpacity(rgba: Uint8Array): Uint8Array {
  for (let at = 3; at < rgba.length; at += RGBA_BYTES) if (rgba[at] !== 0) return rgba;
  for (let at = 3; at < rgba.length; at += RGBA_BYTES) rgba[at] = 0xff;
  return rgba;
}

export function openBmp(bytes: Uint8Array): Source {
  const header = headerOf(bytes);
  const { width, height, depth, packing } = header;
  checkSize("BMP", header);
  if (!DEPTHS_BY_PACKING[packing]?.includes(depth))
    throw new InputError(`this is a rare kind of BMP (${depth} bits, compression ${packing}); save it as a PNG`);
  const [masks, palette] = [masksOf(bytes, header), paletteOf(bytes, header)];
  const stored = bytes.subarray(header.pixelsAt);
  const hasRuns = packing === PACKING.runsOf8 || packing === PACKING.runsOf4;
  if (!hasRuns && stored.length < height * rowBytesOf(width, depth)) throw cutShort("BMP");
  const decode = (): Uint8Array => {
    const file = hasRuns
      ? plainFile({ ...header, depth: 8 }, masks, palette, expandRuns(stored, depth, rowBytesOf(width, 8), height))
      : plainFile(header, masks, palette, stored);
    const { BmpDecoder } = loadedDecoders();
    const picture = new BmpDecoder(true).decode({ bytes: file });
    if (!picture) throw damaged("BMP", "its pixels cannot be unpacked");
    return withOpacity(picture.toUint8Array());
  };
  return { width, height, orientation: UPRIGHT, notices: [], rows: () => rowsOfPixels(decode(), header) };
}
