// Numbers and names as CP/M programs store them.
import { latin1Text } from "../../base/bytes.js";

/** CP/M keeps a file's flags in the top bits of its name. */
const NAME_BITS = 0x7f;
export const STEM_BYTES = 8;
export const EXTENSION_BYTES = 3;

/** A little-endian word. Bytes past the end count as zero. */
export function wordAt(bytes: Uint8Array, at: number): number {
  return bytes[at] | (bytes[at + 1] << 8);
}

export function sevenBitText(bytes: Uint8Array): string {
  return latin1Text(bytes.map((byte) => byte & NAME_BITS));
}

/** "NAME.EXT" from a directory entry, which has it at byte 1 on a disk and in a library alike. */
export function nameInEntry(entry: Uint8Array): string {
  const text = sevenBitText(entry.subarray(1, 1 + STEM_BYTES + EXTENSION_BYTES));
  const [stem, extension] = [text.slice(0, STEM_BYTES), text.slice(STEM_BYTES)].map((part) => part.replace(/ +$/, ""));
  return extension ? `${stem}.${extension}` : stem;
}

export function isPrintableName(name: string): boolean {
  return /^[ -~]+$/.test(name);
}
