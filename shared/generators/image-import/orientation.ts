// A camera stores its sensor's rows as they came, and an EXIF tag says which way is up.
import { hasSignature } from "../../base/bytes.js";
import type { Size } from "../../machine/screen/geometry.js";
import { viewOf } from "./source.js";

export const UPRIGHT = 1;
const LAST_ORIENTATION = 8;
const ORIENTATION_TAG = 0x0112;
const HEADER_BYTES = 8;
const ENTRY_BYTES = 12;
const VALUE_OFFSET = 8;

const TRANSPOSED = [5, 6, 7, 8];
const STORED_RIGHT_TO_LEFT = [2, 3, 7, 8];
const STORED_BOTTOM_UP = [3, 4, 6, 7];

/** The orientation in EXIF data, which begins "II" or "MM". Damaged data means upright, as it does to viewers. */
export function orientationOfExif(exif: Uint8Array): number {
  if (exif.length < HEADER_BYTES) return UPRIGHT;
  const view = viewOf(exif);
  const littleEndian = hasSignature(exif, "II");
  const directory = view.getUint32(4, littleEndian);
  if (directory + 2 > exif.length) return UPRIGHT;
  const end = Math.min(exif.length, directory + 2 + view.getUint16(directory, littleEndian) * ENTRY_BYTES);
  for (let entry = directory + 2; entry + ENTRY_BYTES <= end; entry += ENTRY_BYTES) {
    if (view.getUint16(entry, littleEndian) !== ORIENTATION_TAG) continue;
    const orientation = view.getUint16(entry + VALUE_OFFSET, littleEndian);
    if (orientation >= UPRIGHT && orientation <= LAST_ORIENTATION) return orientation;
  }
  return UPRIGHT;
}

export function uprightSize({ width, height }: Size, orientation: number): Size {
  return TRANSPOSED.includes(orientation) ? { width: height, height: width } : { width, height };
}

export function turnUpright(tones: Float32Array, { width, height }: Size, orientation: number): Float32Array {
  const [transposed, backwards, upwards] = [TRANSPOSED, STORED_RIGHT_TO_LEFT, STORED_BOTTOM_UP].map((orientations) =>
    orientations.includes(orientation),
  );
  const turned = new Float32Array(tones.length);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const from = (upwards ? height - 1 - y : y) * width + (backwards ? width - 1 - x : x);
      turned[transposed ? x * height + y : y * width + x] = tones[from];
    }
  }
  return turned;
}
