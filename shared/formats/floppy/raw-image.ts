// A raw image is the sectors and nothing else, so its format has to be inferred, and told to a Gotek.
import { concatBytes, hasSignature, latin1Bytes, type NamedBytes, RECORD_BYTES } from "../../base/bytes.js";
import { InputError } from "../../base/errors.js";
import { upTo } from "../../base/numbers.js";
import { countMatchingEntries, directoryEntries, filePart, hasDirectory } from "./cpm-directory.js";
import {
  blankDisk,
  CYLINDERS,
  type Disk,
  diskBytes,
  FIRST_BLOCK_OFFSET,
  GEOMETRIES,
  type Geometry,
  INTERLEAVE,
  SECTOR_BYTES,
  SECTORS_PER_TRACK,
} from "./disk.js";
import { describeOtherImage } from "./other-disks.js";

const { ssdd, dsdd } = GEOMETRIES;
/** Images may end with a note on their geometry, or with a spare cylinder or two. */
const MAX_EXTRA_CYLINDERS = 2;
/** A Kaypro's boot sector begins with a jump to itself, which no program does. */
const BOOT_SECTOR = "\x18\xfe";

function maxImageBytes(geometry: Geometry): number {
  return diskBytes(geometry) + (diskBytes(geometry) / CYLINDERS) * MAX_EXTRA_CYLINDERS;
}

/** A run of E5h in any file looks like an empty directory, so what is shorter than a disk must show more than that. */
function beginsLikeDisk(image: Uint8Array): boolean {
  const systemTrack = image.subarray(0, FIRST_BLOCK_OFFSET);
  if (hasSignature(image, BOOT_SECTOR) || systemTrack.every((byte) => byte === image[0])) return true;
  const hasData = directoryEntries(image).some((entry) => filePart(entry)?.end);
  return hasData && [ssdd, dsdd].some((geometry) => countMatchingEntries(image, geometry) > 0);
}

export function isRawImage(image: Uint8Array): boolean {
  if (image.length > maxImageBytes(dsdd) || !hasDirectory(image) || describeOtherImage(image)) return false;
  return image.length >= diskBytes(ssdd) || beginsLikeDisk(image);
}

/**
 * A large image is double-sided. A smaller one may be truncated, so its directory decides, and failing that its size.
 */
function geometryOf(image: Uint8Array, fallback: Geometry): Geometry {
  if (image.length > maxImageBytes(ssdd)) return dsdd;
  const ssddMargin = countMatchingEntries(image, ssdd) - countMatchingEntries(image, dsdd);
  if (ssddMargin !== 0) return ssddMargin > 0 ? ssdd : dsdd;
  return image.length >= diskBytes(ssdd) ? ssdd : fallback;
}

export function readRawImage(image: Uint8Array, fallback: Geometry): Disk {
  if (!isRawImage(image))
    throw new InputError(
      describeOtherImage(image) ??
        "this is not an image of a Kaypro floppy, or is cut short: no CP/M directory is in its place",
    );
  const disk = blankDisk(geometryOf(image, fallback));
  disk.bytes.set(image.subarray(0, disk.bytes.length));
  const missing = upTo(disk.bytes.length / SECTOR_BYTES).slice(Math.floor(image.length / SECTOR_BYTES));
  return { ...disk, faults: new Map(missing.map((sector) => [sector, "cutOff"])) };
}

/** The image with its sectors replaced by the disk's, keeping whatever followed them. */
export function updatedRawImage(image: Uint8Array, disk: Disk): Uint8Array {
  return concatBytes(disk.bytes, image.subarray(disk.bytes.length));
}

/** How IMG.CFG heads the section for images of a size. */
export function configHeading(imageBytes: number): string {
  return `[::${imageBytes}]`;
}

function configSection(imageBytes: number): string[] {
  const { sides, description } = imageBytes > maxImageBytes(ssdd) ? dsdd : ssdd;
  const track = { secs: SECTORS_PER_TRACK, bps: SECTOR_BYTES, interleave: INTERLEAVE, h: 0 };
  return [
    "",
    `# Kaypro, ${description}`,
    configHeading(imageBytes),
    ...Object.entries({ cyls: CYLINDERS, heads: sides, ...track }).map(([key, value]) => `${key} = ${value}`),
    ...upTo(sides).flatMap((side) => [`tracks = 0-${CYLINDERS - 1}.${side}`, `  id = ${side * SECTORS_PER_TRACK}`]),
  ];
}

/** One file serves a whole USB stick, so it covers the usual sizes as well as this image's. */
export function flashFloppyConfig(imageBytes: number): NamedBytes {
  const usual = [dsdd, ssdd].flatMap((geometry) => [diskBytes(geometry), diskBytes(geometry) + RECORD_BYTES]);
  const lines = [
    "# For FlashFloppy. Keep this in the root of the USB stick, or in its FF folder if it has one.",
    ...[...new Set([...usual, imageBytes])].flatMap(configSection),
  ];
  return { name: "IMG.CFG", bytes: latin1Bytes(`${lines.join("\r\n")}\r\n`) };
}
