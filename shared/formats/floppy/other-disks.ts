// Floppies that KayPaint does not read, named for what they are.
import { hasSignature, RECORD_BYTES } from "../../base/bytes.js";
import { minBy, upTo } from "../../base/numbers.js";
import { counted, grouped } from "../../base/wording.js";
import { wordAt } from "../archives/fields.js";
import { countMatchingEntries, directoryEntries, filePart, hasDirectory } from "./cpm-directory.js";
import { diskBytes, FIRST_BLOCK_OFFSET, GEOMETRIES, SECTOR_BYTES, SECTORS_PER_TRACK } from "./disk.js";

const NOT_READ = "which KayPaint does not read; on the Kaypro, copy its files to an ordinary floppy first";
export const DRIVETEC_DISK = `a Drivetec disk (the 2.6 MB floppy of the Kaypro Robie and 4X), ${NOT_READ}`;
export const EIGHTY_TRACKS = `an 80-track disk, ${NOT_READ}`;
export const SINGLE_DENSITY = "another machine's disk: it is single-density (FM), and a Kaypro's is double-density";

/** From the disk parameters of Kaypro's Universal ROM. It has two sides, and a track is one side of a cylinder. */
const DRIVETEC = {
  cylinders: 160,
  kilobits: 500,
  sectors: 17,
  systemTracks: 2,
  blockBytes: 2048,
  firstBlock: 16,
  blocks: 1351,
} as const;
const DRIVETEC_TRACK_BYTES = DRIVETEC.sectors * SECTOR_BYTES;
/** A raw image may end with a note on its geometry. */
const TRAILER_BYTES = [0, RECORD_BYTES];
const TELEDISK = { flags: 7, hasComment: 0x80, headerBytes: 12, commentLength: 14, commentHeaderBytes: 10 } as const;

interface SectorHeader {
  readonly cylinder: number;
  readonly side: number;
  readonly id: number;
  readonly size: number;
}

/** The ids and size of the sectors that most tracks of the first side have. A boot track often differs. */
function usualTrack(sectors: readonly SectorHeader[]): { ids: number[]; size: number } {
  const tracks = [...new Set(sectors.map(({ cylinder }) => cylinder))].map((cylinder) => {
    const onTrack = sectors.filter((sector) => sector.cylinder === cylinder);
    return { ids: [...new Set(onTrack.map(({ id }) => id))], size: onTrack[0].size };
  });
  return minBy(
    tracks,
    ({ ids, size }) => -tracks.filter((other) => other.ids.length === ids.length && other.size === size).length,
  );
}

/** What a disk with these sectors is; nothing, if they are those of an ordinary Kaypro floppy. */
export function describeOtherDisk(sectors: readonly SectorHeader[]): string | undefined {
  const firstSide = sectors.filter(({ side }) => side === 0);
  if (firstSide.length === 0)
    return "an unformatted disk, or another machine's: it has no sectors that a Kaypro can read";
  const { ids, size } = usualTrack(firstSide);
  if (size === SECTOR_BYTES && ids.length === DRIVETEC.sectors) return DRIVETEC_DISK;
  const hasKayproIds = upTo(SECTORS_PER_TRACK).every((wanted) =>
    firstSide.some((sector) => sector.id === wanted && sector.size === SECTOR_BYTES),
  );
  if (hasKayproIds && ids.length <= SECTORS_PER_TRACK + 1) return undefined;
  const found = `${counted(ids.length, "sector")} of ${grouped(size)} bytes, numbered from ${Math.min(...ids)}`;
  return `a disk that is not in the Kaypro's standard format: a track has ${found}, not ${SECTORS_PER_TRACK} of ${SECTOR_BYTES} from 0`;
}

/** No other floppy has so many cylinders. */
export function isDrivetecGeometry(cylinders: number, kilobits: number): boolean {
  return cylinders >= DRIVETEC.cylinders && kilobits >= DRIVETEC.kilobits;
}

/** A Drivetec has so many blocks that an entry gives each a word. */
function isDrivetecEntry(entry: Uint8Array): boolean {
  const part = filePart(entry);
  if (!part) return false;
  const bytes = Uint8Array.from(part.blocks);
  const blocks = upTo(bytes.length / 2).flatMap((index) => wordAt(bytes, 2 * index) || []);
  const needed = Math.ceil((((part.end - 1) % (8 * DRIVETEC.blockBytes)) + 1) / DRIVETEC.blockBytes);
  const isInRange = (block: number): boolean => block >= DRIVETEC.firstBlock && block < DRIVETEC.blocks;
  return needed > 0 && blocks.length === needed && blocks.every(isInRange);
}

/** By its size; or, since an image may stop after its last file, by its directory. */
function isRawDrivetec(image: Uint8Array): boolean {
  const fromDirectory = image.subarray(DRIVETEC.systemTracks * DRIVETEC_TRACK_BYTES - FIRST_BLOCK_OFFSET);
  const extraBytes = image.length - 2 * DRIVETEC.cylinders * DRIVETEC_TRACK_BYTES;
  if (extraBytes >= 0) return TRAILER_BYTES.includes(extraBytes);
  if (!hasDirectory(fromDirectory)) return false;
  const isOrdinary =
    hasDirectory(image) && Object.values(GEOMETRIES).some((geometry) => countMatchingEntries(image, geometry) > 0);
  return !isOrdinary && directoryEntries(fromDirectory).some(isDrivetecEntry);
}

/** The first track's count of sectors can be seen, unless Teledisk's advanced compression hides it. */
function isTelediskDrivetec(image: Uint8Array): boolean {
  const hasComment = image[TELEDISK.flags] & TELEDISK.hasComment;
  const commentBytes = hasComment ? TELEDISK.commentHeaderBytes + wordAt(image, TELEDISK.commentLength) : 0;
  return hasSignature(image, "TD\0") && image[TELEDISK.headerBytes + commentBytes] === DRIVETEC.sectors;
}

/** What a file is, if it is an image of a Kaypro's larger floppies in a form that has no reader to say so. */
export function describeOtherImage(image: Uint8Array): string | undefined {
  if (isRawDrivetec(image) || isTelediskDrivetec(image)) return `this is an image of ${DRIVETEC_DISK}`;
  const isEightyTracks = TRAILER_BYTES.includes(image.length - 2 * diskBytes(GEOMETRIES.dsdd));
  const isCpm = (): boolean => hasDirectory(image) || hasDirectory(image.subarray(FIRST_BLOCK_OFFSET));
  return isEightyTracks && isCpm() ? `this is an image of ${EIGHTY_TRACKS}` : undefined;
}
