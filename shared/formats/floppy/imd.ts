// ImageDisk files: a comment up to 1Ah, then each track as a header, its sectors' ids, and a record for each sector.
import { concatBytes, latin1Bytes, latin1Text, sameBytes } from "../../base/bytes.js";
import { InputError } from "../../base/errors.js";
import { upTo } from "../../base/numbers.js";
import { END_OF_FILE } from "../../machine/terminal/codes.js";
import { DIRECTORY_BYTES, hasDirectory } from "./cpm-directory.js";
import {
  BLANK,
  blankDisk,
  CYLINDERS,
  type Disk,
  FIRST_BLOCK_OFFSET,
  GEOMETRIES,
  type Geometry,
  INTERLEAVE,
  isReadable,
  SECTOR_BYTES,
  SECTORS_PER_TRACK,
} from "./disk.js";

/** The date is fixed so that the same files always give the same image. */
const HEADER = "IMD 1.18: 01/01/1984 00:00:00\r\nKaypro CP/M disk, made by KayPaint\r\n\x1a";
/** ImageDisk gives its version here, and libdsk its own name as well. */
const SIGNATURE = /^IMD (\d|[ -~]*\d: )/;
const SIGNATURE_SEARCH_BYTES = 48;
const TRACK_HEADER_BYTES = 5;
const MFM_250_KBIT = 5;
/** A sector has 128 bytes shifted left by its size code. */
const SIZE_CODE = { kaypro: 2, largest: 6 } as const;
const HEAD_BITS = { side: 0x01, hasHeadMap: 0x40, hasCylinderMap: 0x80 } as const;
/** Odd kinds hold the whole sector and even ones a byte that fills it. Kinds past `lastGood` were read with errors. */
const RECORD = { missing: 0, whole: 1, filled: 2, lastGood: 4, last: 8 } as const;
/** Far more than any floppy has. */
const MAX_TRACKS = 512;

interface Sector {
  readonly cylinder: number;
  readonly side: number;
  readonly id: number;
  /** Where its record lies in the file. */
  readonly start: number;
  readonly end: number;
}

export function isImd(image: Uint8Array): boolean {
  return SIGNATURE.test(latin1Text(image.subarray(0, SIGNATURE_SEARCH_BYTES))) && image.includes(END_OF_FILE);
}

/** The sectors of a Kaypro's size that were read without error. */
function goodSectors(image: Uint8Array): Sector[] {
  const sectors: Sector[] = [];
  const damaged = (): InputError => new InputError("this ImageDisk file is damaged: its tracks make no sense");
  let at = image.indexOf(END_OF_FILE) + 1;
  const take = (count: number): Uint8Array => {
    if (at + count > image.length) throw new InputError("this ImageDisk file is cut short");
    return image.subarray(at, (at += count));
  };
  // No track begins with 1Ah, but a transfer's padding does.
  for (let tracks = 0; at < image.length && image[at] !== END_OF_FILE; tracks++) {
    const [mode, cylinder, head, count, sizeCode] = take(TRACK_HEADER_BYTES);
    if (mode > MFM_250_KBIT || sizeCode > SIZE_CODE.largest || tracks === MAX_TRACKS) throw damaged();
    const ids = take(count);
    const cylinders = head & HEAD_BITS.hasCylinderMap ? take(count) : undefined;
    if (head & HEAD_BITS.hasHeadMap) take(count);
    ids.forEach((id, index) => {
      const start = at;
      const [kind] = take(1);
      if (kind > RECORD.last) throw damaged();
      if (kind === RECORD.missing) return;
      take(kind % 2 === RECORD.whole ? 128 << sizeCode : 1);
      if (kind <= RECORD.lastGood && sizeCode === SIZE_CODE.kaypro)
        sectors.push({ cylinder: cylinders?.[index] ?? cylinder, side: head & HEAD_BITS.side, id, start, end: at });
    });
  }
  return sectors;
}

/** Where a sector belongs in a Disk's bytes; nothing, if a Kaypro would never ask for it. */
function offsetOf({ cylinder, side, id }: Sector, { sides }: Geometry): number | undefined {
  if (cylinder >= CYLINDERS || side >= sides || Math.floor(id / SECTORS_PER_TRACK) !== side) return undefined;
  return (cylinder * sides * SECTORS_PER_TRACK + id) * SECTOR_BYTES;
}

function contentsOf(image: Uint8Array, { start, end }: Sector): Uint8Array {
  const data = image.subarray(start + 1, end);
  return data.length === 1 ? new Uint8Array(SECTOR_BYTES).fill(data[0]) : data;
}

export function readImd(image: Uint8Array): Disk {
  if (!isImd(image)) throw new InputError("this is not an ImageDisk file");
  const sectors = goodSectors(image);
  // The ROM, too, knows a double-sided disk by the ids on its second side.
  const twoSided = sectors.some(({ cylinder, side, id }) => cylinder === 0 && side === 1 && id >= SECTORS_PER_TRACK);
  const { geometry, bytes } = blankDisk(twoSided ? GEOMETRIES.dsdd : GEOMETRIES.ssdd);
  const unreadable = new Set(upTo(bytes.length / SECTOR_BYTES));
  for (const sector of sectors) {
    const offset = offsetOf(sector, geometry);
    if (offset !== undefined && unreadable.delete(offset / SECTOR_BYTES)) bytes.set(contentsOf(image, sector), offset);
  }
  const disk = { geometry, bytes, unreadable };
  if (!isReadable(disk, FIRST_BLOCK_OFFSET, DIRECTORY_BYTES) || !hasDirectory(bytes))
    throw new InputError("this ImageDisk file is not of a Kaypro floppy, or its directory could not be read");
  return disk;
}

/** The image with the records of the sectors that changed replaced, and every other byte kept. */
export function updatedImd(image: Uint8Array, before: Disk, after: Disk): Uint8Array {
  const parts: ArrayLike<number>[] = [];
  let copied = 0;
  for (const sector of goodSectors(image)) {
    const offset = offsetOf(sector, after.geometry);
    if (offset === undefined) continue;
    const [old, data] = [before, after].map(({ bytes }) => bytes.subarray(offset, offset + SECTOR_BYTES));
    if (sameBytes(old, data)) continue;
    parts.push(image.subarray(copied, sector.start), [RECORD.whole, ...data]);
    copied = sector.end;
  }
  return concatBytes(...parts, image.subarray(copied));
}

/** A freshly formatted disk. */
export function blankImd({ sides }: Geometry): Uint8Array {
  const order: number[] = [];
  for (let id = 0; id < SECTORS_PER_TRACK; id++) order[(id * INTERLEAVE) % SECTORS_PER_TRACK] = id;
  const track = (cylinder: number, side: number): number[] => [
    ...[MFM_250_KBIT, cylinder, side && side | HEAD_BITS.hasHeadMap, SECTORS_PER_TRACK, SIZE_CODE.kaypro],
    ...order.map((id) => id + side * SECTORS_PER_TRACK),
    // The second side's sectors claim to be on head 0.
    ...(side ? order.map(() => 0) : []),
    ...order.flatMap(() => [RECORD.filled, BLANK]),
  ];
  const tracks = upTo(CYLINDERS * sides).map((index) => track(Math.floor(index / sides), index % sides));
  return concatBytes(latin1Bytes(HEADER), ...tracks);
}
