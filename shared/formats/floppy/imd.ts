// ImageDisk files: a comment up to 1Ah, then each track as a header, its sectors' ids, and a record for each sector.
import { concatBytes, latin1Bytes, latin1Text } from "../../base/bytes.js";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { upTo } from "../../base/numbers.js";
import { END_OF_FILE } from "../../machine/terminal/codes.js";
import {
  BLANK,
  CYLINDERS,
  type Disk,
  type Geometry,
  INTERLEAVE,
  SECTOR_BYTES,
  SECTORS_PER_TRACK,
  SIZE_CODE,
  sizeOfCode,
} from "./disk.js";
import { SINGLE_DENSITY } from "./other-disks.js";
import { changedContents, diskOfSectors, type Sector } from "./sectors.js";

const KIND = "ImageDisk file";
/** The date is fixed so that the same files always give the same image. */
const HEADER = "IMD 1.18: 01/01/1984 00:00:00\r\nKaypro CP/M disk, made by KayPaint\r\n\x1a";
/** ImageDisk gives its version here, and libdsk its own name as well. */
const SIGNATURE = /^IMD (\d|[ -~]*\d: )/;
const SIGNATURE_SEARCH_BYTES = 48;
const TRACK_HEADER_BYTES = 5;
/** A track's mode gives its density and speed. */
const MODE = { firstMfm: 3, mfm250Kilobits: 5 } as const;
const LARGEST_SIZE_CODE = 6;
const HEAD_BITS = { side: 0x01, hasHeadMap: 0x40, hasCylinderMap: 0x80 } as const;
/** Odd kinds hold the whole sector and even ones a byte that fills it. Kinds past `lastGood` were read with errors. */
const RECORD = { missing: 0, whole: 1, filled: 2, lastGood: 4, last: 8 } as const;

interface ImdSector extends Sector {
  readonly isMfm: boolean;
  /** Where its record lies in the file. */
  readonly start: number;
  readonly end: number;
}

export function isImd(image: Uint8Array): boolean {
  return SIGNATURE.test(latin1Text(image.subarray(0, SIGNATURE_SEARCH_BYTES))) && image.includes(END_OF_FILE);
}

function contentsOf(record: Uint8Array): Uint8Array {
  return record.length === 1 ? new Uint8Array(SECTOR_BYTES).fill(record[0]) : record;
}

function sectorsOf(image: Uint8Array): ImdSector[] {
  const sectors: ImdSector[] = [];
  const damaged = (): InputError => new InputError("this ImageDisk file is damaged: its tracks make no sense");
  let at = image.indexOf(END_OF_FILE) + 1;
  const take = (count: number): Uint8Array => {
    if (at + count > image.length) throw new InputError("this ImageDisk file is cut short");
    return image.subarray(at, (at += count));
  };
  // No track begins with 1Ah, but a transfer's padding does.
  for (let tracks = 0; at < image.length && image[at] !== END_OF_FILE; tracks++) {
    const [mode, cylinder, head, count, sizeCode] = take(TRACK_HEADER_BYTES);
    if (mode > MODE.mfm250Kilobits || sizeCode > LARGEST_SIZE_CODE) throw damaged();
    if (tracks === LIMITS.imdTracks)
      throw new InputError(`this ${KIND} has more than the limit of ${LIMITS.imdTracks} tracks`);
    if (count > LIMITS.trackSectors)
      throw new InputError(`a track has more than the limit of ${LIMITS.trackSectors} sectors`);
    const ids = take(count);
    const cylinders = head & HEAD_BITS.hasCylinderMap ? take(count) : undefined;
    if (head & HEAD_BITS.hasHeadMap) take(count);
    ids.forEach((id, index) => {
      const start = at;
      const [kind] = take(1);
      if (kind > RECORD.last) throw damaged();
      const size = sizeOfCode(sizeCode);
      const record = kind === RECORD.missing ? undefined : take(kind % 2 === RECORD.whole ? size : 1);
      sectors.push({
        cylinder: cylinders?.[index] ?? cylinder,
        side: head & HEAD_BITS.side,
        id,
        size,
        fault: !record ? "missing" : kind > RECORD.lastGood ? "data" : undefined,
        data: record && size === SECTOR_BYTES ? contentsOf(record) : undefined,
        isMfm: mode >= MODE.firstMfm,
        start,
        end: at,
      });
    });
  }
  return sectors;
}

export function readImd(image: Uint8Array): Disk {
  if (!isImd(image)) throw new InputError("this is not an ImageDisk file");
  const sectors = sectorsOf(image);
  if (sectors.length > 0 && sectors.every(({ isMfm, size }) => !isMfm && size !== SECTOR_BYTES))
    throw new InputError(`this ${KIND} is of ${SINGLE_DENSITY}`);
  return diskOfSectors(sectors, KIND);
}

/** The image with the records of the sectors that changed replaced, and every other byte kept. */
export function updatedImd(image: Uint8Array, before: Disk, after: Disk): Uint8Array {
  const parts: ArrayLike<number>[] = [];
  let copied = 0;
  for (const sector of sectorsOf(image)) {
    const data = changedContents(sector, before, after);
    if (!data) continue;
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
    ...[MODE.mfm250Kilobits, cylinder, side && side | HEAD_BITS.hasHeadMap, SECTORS_PER_TRACK, SIZE_CODE],
    ...order.map((id) => id + side * SECTORS_PER_TRACK),
    // The second side's sectors claim to be on head 0.
    ...(side ? order.map(() => 0) : []),
    ...order.flatMap(() => [RECORD.filled, BLANK]),
  ];
  const tracks = upTo(CYLINDERS * sides).map((index) => track(Math.floor(index / sides), index % sides));
  return concatBytes(latin1Bytes(HEADER), ...tracks);
}
