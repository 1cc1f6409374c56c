// What the decoders have in common.
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { grouped } from "../../base/wording.js";
import type { Size } from "../../machine/screen/geometry.js";

/** Red, green, blue and opacity. */
export const RGBA_BYTES = 4;
export const OPAQUE = 255;

/** Pixels of one row: the first is at `left`, and the rest follow `step` apart. */
export interface PixelRow {
  readonly y: number;
  readonly left: number;
  readonly step: number;
  readonly rgba: Uint8Array;
}

export interface Animation {
  readonly format: string;
  /** How long each frame is shown. */
  readonly seconds: readonly number[];
  /** In all frames together. */
  readonly pixels: number;
  /** Decodes the frames in turn. A frame's rows are valid only until the next is asked for. */
  frames(): Iterable<Iterable<PixelRow>>;
}

/** A picture file whose header has been read and checked, and whose pixels have not. */
export interface Source extends Size {
  /** As EXIF numbers it, 1 to 8. */
  readonly orientation: number;
  readonly notices: readonly string[];
  /** Set for a still picture whose compression has changed its colours a little. */
  readonly isLossy?: boolean;
  /** Decodes the pixels, in any order. A row's bytes are valid only until the next is asked for. */
  rows(): Iterable<PixelRow>;
  /** Set where there are several frames. `rows` gives the first. */
  readonly animation?: Animation;
}

export function* rowsOfPixels(rgba: Uint8Array, { width, height }: Size): Generator<PixelRow> {
  const rowBytes = width * RGBA_BYTES;
  for (let y = 0; y < height; y++) yield { y, left: 0, step: 1, rgba: rgba.subarray(y * rowBytes, (y + 1) * rowBytes) };
}

export function damaged(format: string, cause: string): InputError {
  return new InputError(`this ${format} picture is damaged: ${cause}`);
}

export function cutShort(format: string): InputError {
  return new InputError(`this ${format} picture is cut short`);
}

export function checkSize(format: string, { width, height }: Size): void {
  if (width === 0 || height === 0) throw damaged(format, "it has no width or no height");
  if (Math.max(width, height) > LIMITS.pictureSide || width * height > LIMITS.picturePixels) {
    throw new InputError(
      `this picture is ${grouped(width)} x ${grouped(height)}, over the limit of ${grouped(LIMITS.pictureSide)} a side and ${LIMITS.picturePixels / 1e6} megapixels`,
    );
  }
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
