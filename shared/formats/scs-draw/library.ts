// An SCS-Draw image library: pages of names and pointers, and images stored as bands of six rows.
import { hasSignature, RECORD_BYTES } from "../../base/bytes.js";
import { InputError } from "../../base/errors.js";
import { upTo } from "../../base/numbers.js";
import type { Size } from "../../machine/screen/geometry.js";
import { sevenBitText, wordAt } from "../archives/fields.js";

const SIGNATURE = "DMP Image Library";
const SIGNATURE_OFFSET = 0xc0;
const FIRST_PAGE = 2;
const NO_RECORD = 0;
const PAGE = { next: 0x00, count: 0x04, pointers: 0x14, names: 0x70, images: 20, nameBytes: 20, bytes: 512 } as const;
const IMAGE = { width: 0x00, bands: 0x02, pointers: 0x80, bytes: 256 } as const;
const BAND = { rows: 6, topPixel: 0x40, columnsInRecord: 122, next: 122 } as const;
/** As many pointers as fit in their record. */
const MAX_BANDS = 64;
/** Well past the 362 pixels of the widest known image. */
const MAX_WIDTH = 1024;
const MAX_PAGES = 64;

export interface InkImage extends Size {
  /** A byte for each pixel, row by row: 1 for ink. */
  readonly ink: Uint8Array;
}

export interface LibraryImage {
  readonly name: string;
  read(): InkImage;
}

export function isScsLibrary(bytes: Uint8Array): boolean {
  return hasSignature(bytes, SIGNATURE, SIGNATURE_OFFSET);
}

function recordsAt(library: Uint8Array, record: number, length: number): Uint8Array {
  const bytes = library.subarray(record * RECORD_BYTES, record * RECORD_BYTES + length);
  if (bytes.length < length) throw new InputError("this SCS-Draw library is damaged or cut short");
  return bytes;
}

function readImage(library: Uint8Array, record: number): InkImage {
  const header = recordsAt(library, record, IMAGE.bytes);
  const [width, bands] = [wordAt(header, IMAGE.width), wordAt(header, IMAGE.bands)];
  if (record === NO_RECORD || width === 0 || width > MAX_WIDTH || bands === 0 || bands > MAX_BANDS)
    throw new InputError("this SCS-Draw image is damaged: its size makes no sense");
  const ink = new Uint8Array(width * bands * BAND.rows);
  for (let band = 0; band < bands; band++) {
    let next = wordAt(header, IMAGE.pointers + 2 * band);
    for (let left = 0; left < width && next !== NO_RECORD; left += BAND.columnsInRecord) {
      const columns = recordsAt(library, next, RECORD_BYTES);
      for (let x = left; x < Math.min(width, left + BAND.columnsInRecord); x++)
        for (let row = 0; row < BAND.rows; row++)
          ink[(band * BAND.rows + row) * width + x] = columns[x - left] & (BAND.topPixel >> row) ? 1 : 0;
      next = wordAt(columns, BAND.next);
    }
  }
  return { width, height: bands * BAND.rows, ink };
}

export function imagesInLibrary(library: Uint8Array): LibraryImage[] {
  if (!isScsLibrary(library)) throw new InputError("this is not an SCS-Draw library");
  const images: LibraryImage[] = [];
  const visited = new Set<number>();
  for (let record = FIRST_PAGE; record !== NO_RECORD;) {
    const page = recordsAt(library, record, PAGE.bytes);
    const count = wordAt(page, PAGE.count);
    if (visited.has(record) || visited.size === MAX_PAGES || count > PAGE.images)
      throw new InputError("this SCS-Draw library is damaged: its pages make no sense");
    visited.add(record);
    for (const index of upTo(count)) {
      const stored = page.subarray(PAGE.names + index * PAGE.nameBytes).subarray(0, PAGE.nameBytes);
      const name = sevenBitText(stored).replaceAll("\0", " ").trim() || `Image ${images.length + 1}`;
      images.push({ name, read: () => readImage(library, wordAt(page, PAGE.pointers + 2 * index)) });
    }
    record = wordAt(page, PAGE.next);
  }
  return images;
}
