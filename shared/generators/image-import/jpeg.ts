// jpeg-js decodes the pixels. It is old, but the decoder in image-in-browser rounds differently, which would change how
// photos come out. It trusts the header and reads on past the end, so the file's layout is checked first.
import { decode } from "jpeg-js";
import { hasSignature } from "../../base/bytes.js";
import { InputError } from "../../base/errors.js";
import type { Size } from "../../machine/screen/geometry.js";
import { orientationOfExif, UPRIGHT } from "./orientation.js";
import { checkSize, cutShort, damaged, rowsOfPixels, type Source, viewOf } from "./source.js";

const MARKER = 0xff;
const STUFFING = 0x00;
const [FIRST_RESTART, LAST_RESTART] = [0xd0, 0xd7];
const END_OF_IMAGE = 0xd9;
const SCAN = 0xda;
const EXIF = 0xe1;
const EXIF_SIGNATURE = "Exif\0\0";
const ADOBE = 0xee;
/** In Adobe's segment: 0 where the colours are stored as they are, and not as luma and chroma. */
const ADOBE_TRANSFORM_AT = 11;
/** Baseline, extended and progressive. */
const USUAL_FRAMES = [0xc0, 0xc1, 0xc2];
/** Lossless, hierarchical and arithmetic. */
const RARE_FRAMES = [0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf];
const FRAME_HEADER_BYTES = 6;
const COMPONENT_BYTES = 3;

/** Each scan is a pass over the whole picture; a progressive file has about ten. */
const MAX_SCANS = 64;
/** A block of 8 x 8 pixels takes at least a bit. */
const MAX_PIXELS_PER_BYTE = 64 * 8;
/** What jpeg-js may ask for: enough for four components at full resolution, and for its tables. */
const MEMORY_PER_PIXEL = 32;
const SPARE_MEGABYTES = 16;

interface Layout {
  readonly frame: Uint8Array;
  readonly orientation: number;
  readonly scanBytes: number;
  readonly isRgb: boolean;
}

function startsSegment(bytes: Uint8Array, at: number): boolean {
  if (bytes[at] !== MARKER) return false;
  const code = bytes[at + 1];
  return code !== STUFFING && code !== MARKER && !(code >= FIRST_RESTART && code <= LAST_RESTART);
}

function layoutOf(bytes: Uint8Array): Layout {
  let frame: Uint8Array | undefined;
  let transform: number | undefined;
  let [orientation, scans, scanBytes] = [UPRIGHT, 0, 0];
  for (let at = 2; ;) {
    for (; at < bytes.length && !startsSegment(bytes, at); at++) scanBytes++;
    const code = bytes[at + 1];
    if (code === END_OF_IMAGE) break;
    if (at + 4 > bytes.length) throw cutShort("JPEG");
    const end = at + 2 + ((bytes[at + 2] << 8) | bytes[at + 3]);
    const data = bytes.subarray(at + 4, end);
    if (RARE_FRAMES.includes(code) || (USUAL_FRAMES.includes(code) && data[0] > 8))
      throw new InputError("this is a lossless, arithmetic or 12-bit JPEG; save it as an ordinary JPEG or a PNG");
    if (USUAL_FRAMES.includes(code)) frame ??= data;
    if (code === SCAN && ++scans > MAX_SCANS) throw damaged("JPEG", `it has over ${MAX_SCANS} scans`);
    if (code === EXIF && orientation === UPRIGHT && hasSignature(data, EXIF_SIGNATURE))
      orientation = orientationOfExif(data.subarray(EXIF_SIGNATURE.length));
    if (code === ADOBE && hasSignature(data, "Adobe")) transform = data[ADOBE_TRANSFORM_AT];
    at = end;
  }
  if (!frame || frame.length < FRAME_HEADER_BYTES || scans === 0) throw damaged("JPEG", "it has no pixels");
  const componentNames = frame.subarray(FRAME_HEADER_BYTES).filter((_, at) => at % COMPONENT_BYTES === 0);
  return { frame, orientation, scanBytes, isRgb: transform === 0 || hasSignature(componentNames, "RGB") };
}

function decodePixels(bytes: Uint8Array, { width, height }: Size, isRgb: boolean): Uint8Array {
  try {
    const picture = decode(bytes, {
      useTArray: true,
      maxResolutionInMP: (width * height + 1) / 1e6,
      maxMemoryUsageInMB: (width * height * MEMORY_PER_PIXEL) / 2 ** 20 + SPARE_MEGABYTES,
      ...(isRgb && { colorTransform: false }),
    });
    if (picture.width === width && picture.height === height) return picture.data;
  } catch {
    // Its messages are for programmers.
  }
  throw damaged("JPEG", "its pixels cannot be unpacked");
}

export function openJpeg(bytes: Uint8Array): Source {
  const { frame, orientation, scanBytes, isRgb } = layoutOf(bytes);
  const size = { width: viewOf(frame).getUint16(3), height: viewOf(frame).getUint16(1) };
  checkSize("JPEG", size);
  if (size.width * size.height > scanBytes * MAX_PIXELS_PER_BYTE) throw damaged("JPEG", "its pixels end too soon");
  return {
    ...size,
    orientation,
    notices: [],
    isLossy: true,
    rows: () => rowsOfPixels(decodePixels(bytes, size, isRgb), size),
  };
}
