// From the sectors that an image records, good and bad, to the disk that a Kaypro would see.
import { sameBytes } from "../../base/bytes.js";
import { InputError } from "../../base/errors.js";
import {
  countMatchingEntries,
  DIRECTORY_SECTORS,
  directoryEntries,
  filePart,
  hasDirectory,
  isFree,
  sectorOfEntry,
} from "./cpm-directory.js";
import {
  BLANK,
  blankDisk,
  CYLINDERS,
  type Disk,
  type Fault,
  GEOMETRIES,
  type Geometry,
  isReadable,
  placeOf,
  SECTOR_BYTES,
  sectorBytes,
  SECTORS_PER_TRACK,
} from "./disk.js";
import { describeFaults } from "./faults.js";
import { describeOtherDisk, EIGHTY_TRACKS } from "./other-disks.js";

const { ssdd, dsdd } = GEOMETRIES;
const EIGHTY_TRACK_BLOCK_BYTES = 4096;

export interface Sector {
  readonly cylinder: number;
  readonly side: number;
  readonly id: number;
  readonly size: number;
  readonly fault: Fault | undefined;
  /** What was read, even with a bad checksum. */
  readonly data?: Uint8Array | undefined;
}

/** Which of a Disk's sectors it is; nothing, if a Kaypro would never ask for it. */
function numberOf({ cylinder, side, id, size, fault }: Sector, { sides }: Geometry): number | undefined {
  const isAskedFor = cylinder < CYLINDERS && side < sides && Math.floor(id / SECTORS_PER_TRACK) === side;
  const hasSize = size === SECTOR_BYTES || fault === "header";
  return isAskedFor && hasSize ? cylinder * sides * SECTORS_PER_TRACK + id : undefined;
}

/** What to write in a sector, if it has changed. A bad one is never written, since that would make it look good. */
export function changedContents(sector: Sector, before: Disk, after: Disk): Uint8Array | undefined {
  const number = sector.fault ? undefined : numberOf(sector, after.geometry);
  if (number === undefined) return undefined;
  const data = sectorBytes(after, number);
  return sameBytes(sectorBytes(before, number), data) ? undefined : data;
}

/** A track may hold a sector twice, and the Kaypro then reads whichever copy comes round first. */
function faultOfCopies(copies: readonly Sector[]): Fault | undefined {
  const good = copies.flatMap(({ fault, data }) => (fault || !data ? [] : [data]));
  if (good.length === 0) return (copies.find(({ data }) => data) ?? copies[0]).fault;
  if (good.some((data) => !sameBytes(data, good[0]))) return "twoCopies";
  // A bad header may be another sector's, with a wrong id.
  return copies.some(({ fault }) => fault && fault !== "header") ? "badCopy" : undefined;
}

function assemble(sectors: readonly Sector[], geometry: Geometry, isCutShort: boolean): Disk {
  const disk = blankDisk(geometry);
  const faults = new Map<number, Fault>();
  for (let track = 0; track < CYLINDERS * geometry.sides; track++) {
    const first = track * SECTORS_PER_TRACK;
    const { cylinder, side } = placeOf(first, geometry);
    const onTrack = sectors.filter((sector) => sector.cylinder === cylinder && sector.side === side);
    // A bad header's id cannot be trusted. If a track has a header for every sector, the bad ones are the lost ones'.
    const hasAllHeaders = onTrack.length >= SECTORS_PER_TRACK && onTrack.some(({ fault }) => fault === "header");
    const absence = hasAllHeaders ? "header" : isCutShort && onTrack.length === 0 ? "cutOff" : "missing";
    for (let number = first; number < first + SECTORS_PER_TRACK; number++) {
      const copies = onTrack.filter((sector) => numberOf(sector, geometry) === number);
      const fault = copies.length > 0 ? faultOfCopies(copies) : absence;
      if (fault) faults.set(number, fault);
      const best = copies.find((copy) => !copy.fault) ?? copies.find(({ data }) => data);
      if (best?.data) sectorBytes(disk, number).set(best.data);
    }
  }
  const assembled = { ...disk, faults };
  // In a bad sector of the directory, the entries that still make sense are kept to name the files that are lost.
  directoryEntries(disk.bytes).forEach((entry, index) => {
    if (!isReadable(assembled, sectorOfEntry(index)) && !filePart(entry)) entry.fill(BLANK);
  });
  return assembled;
}

/** Whether the directory lists files, and nearly all have the blocks that this kind of disk would give them. */
function listsFiles({ bytes, geometry }: Disk): boolean {
  const used = directoryEntries(bytes).filter((entry) => !isFree(entry));
  const hasData = used.some((entry) => filePart(entry)?.end);
  return hasData && countMatchingEntries(bytes, geometry) >= (used.length * 3) / 4;
}

/**
 * Like the ROM, this knows a double-sided disk by the ids on its second side. But a single-sided drive leaves that side
 * as it was when it formats a disk again, and then the directory on the first side is the one in use.
 */
function chooseSides(sectors: readonly Sector[], isCutShort: boolean): Disk {
  const singleSided = assemble(sectors, ssdd, isCutShort);
  const second = sectors.filter((sector) => sector.side === 1 && sector.fault !== "header" && numberOf(sector, dsdd));
  const isFormatted =
    second.some(({ cylinder }) => cylinder === 0) || second.length > (CYLINDERS * SECTORS_PER_TRACK) / 2;
  if (!isFormatted) return singleSided;
  if (!listsFiles(singleSided)) return assemble(sectors, dsdd, isCutShort);
  const stale =
    "This is a single-sided disk with the remains of a double-sided one on side 1. A Kaypro with double-sided drives may read those instead.";
  return { ...singleSided, notices: [stale] };
}

/** `kind` is what to call the image in an error. */
export function diskOfSectors(sectors: readonly Sector[], kind: string, isCutShort = false): Disk {
  const known = sectors.filter(({ fault }) => fault !== "header");
  const cutBeforeDirectory = new InputError(`this ${kind} is cut short before its directory`);
  if (isCutShort && known.length === 0) throw cutBeforeDirectory;
  const other = describeOtherDisk(known);
  if (other) throw new InputError(`this ${kind} is of ${other}`);

  const disk = chooseSides(sectors, isCutShort);
  const { bytes, geometry, faults } = disk;
  if (DIRECTORY_SECTORS.some((number) => faults.get(number) === "cutOff")) throw cutBeforeDirectory;
  if (!DIRECTORY_SECTORS.some((number) => isReadable(disk, number)))
    throw new InputError(`the directory of this ${kind} cannot be read: ${describeFaults(disk, DIRECTORY_SECTORS)}`);
  const cylinders = new Set(known.map(({ cylinder }) => cylinder)).size;
  const isLong = cylinders > CYLINDERS * 1.5;
  const fitsLargeBlocks =
    countMatchingEntries(bytes, { ...geometry, blockBytes: EIGHTY_TRACK_BLOCK_BYTES }) >
    countMatchingEntries(bytes, geometry);
  if (isLong && (fitsLargeBlocks || !hasDirectory(bytes))) throw new InputError(`this ${kind} is of ${EIGHTY_TRACKS}`);
  if (!hasDirectory(bytes))
    throw new InputError(`this ${kind} has a Kaypro's sectors, but no CP/M directory where a Kaypro keeps it`);

  const notices = [...disk.notices];
  if (isLong) notices.push(`${cylinders} cylinders are formatted. Like a standard Kaypro, KayPaint uses ${CYLINDERS}.`);
  if (isCutShort) notices.push("The image is cut short.");
  return { ...disk, notices };
}
