// Putting files on a floppy image, new or the user's own.
import type { NamedBytes } from "../../base/bytes.js";
import { InputError } from "../../base/errors.js";
import { extensionOf } from "../../base/file-names.js";
import { someOf } from "../../base/wording.js";
import { filesOnDisk, withFiles } from "./cpm-files.js";
import { blankDisk, type Disk, type FloppyFormat, floppyFormatOption, GEOMETRIES, type Geometry } from "./disk.js";
import { badSectors, describeFaults } from "./faults.js";
import { isHfe } from "./hfe-tracks.js";
import { blankHfe, readHfe, updatedHfe } from "./hfe.js";
import { blankImd, isImd, readImd, updatedImd } from "./imd.js";
import { flashFloppyConfig, readRawImage, updatedRawImage } from "./raw-image.js";

export type Container = "img" | "imd" | "hfe";

interface ImageFormat {
  blank(geometry: Geometry): Uint8Array;
  /** `fallback` is for a raw image that is too short to show its geometry. */
  read(image: Uint8Array, fallback: Geometry): Disk;
  updated(image: Uint8Array, before: Disk, after: Disk): Uint8Array;
}

const IMAGE_FORMATS: Readonly<Record<Container, ImageFormat>> = {
  img: {
    blank: (geometry) => blankDisk(geometry).bytes,
    read: readRawImage,
    updated: (image, _, after) => updatedRawImage(image, after),
  },
  imd: { blank: blankImd, read: readImd, updated: updatedImd },
  hfe: { blank: blankHfe, read: readHfe, updated: updatedHfe },
};

/** What a new image is to be. An existing one stays what it is. */
export interface FloppyOptions {
  readonly format?: FloppyFormat | undefined;
  readonly container?: Container | undefined;
}

export interface FloppyImage {
  readonly bytes: Uint8Array;
  /** IMG.CFG, for a raw image. */
  readonly companions: readonly NamedBytes[];
  readonly notices: readonly string[];
}

export function containerForName(name: string): Container {
  const extension = extensionOf(name);
  return extension === "imd" || extension === "hfe" ? extension : "img";
}

export function containerOf(image: Uint8Array): Container {
  return isHfe(image) ? "hfe" : isImd(image) ? "imd" : "img";
}

/** Padding a truncated image would make blank sectors look like the missing parts of its files. */
function checkNothingIsCutOff(disk: Disk): void {
  const cutOff = filesOnDisk(disk).flatMap(({ name, sectors }) =>
    sectors.some((sector) => disk.faults.has(sector)) ? name : [],
  );
  if (cutOff.length > 0)
    throw new InputError(`the image is cut short and lacks part of ${someOf(cutOff)}; use a whole copy or a new image`);
}

/**
 * The image with the files added to user area 0, or a new image of them. `existing` is not changed, and its files
 * and system tracks carry over. A full disk, a full directory, a name clash or a name that is not 8.3 is an InputError.
 */
export function addToFloppy(
  existing: Uint8Array | undefined,
  files: readonly NamedBytes[],
  { format, container = "img" }: FloppyOptions = {},
): FloppyImage {
  const wanted = GEOMETRIES[format ?? floppyFormatOption.initial];
  const image = existing?.length ? existing : IMAGE_FORMATS[container].blank(wanted);
  const kind = containerOf(image);
  let disk = IMAGE_FORMATS[kind].read(image, wanted);
  const notices = [...disk.notices];
  const bad = badSectors(disk);
  if (bad.length > 0)
    notices.push(`What is added keeps clear of the disk's bad sectors: ${describeFaults(disk, bad)}.`);
  if (format && disk.geometry !== wanted)
    notices.push(`The existing image is ${disk.geometry.description}, and stays so.`);
  if ([...disk.faults.values()].includes("cutOff")) {
    if (kind !== "img") throw new InputError("the image is cut short; use a whole copy or a new image");
    checkNothingIsCutOff(disk);
    notices.push(`The image was short, and is now filled out to a whole ${disk.geometry.description} disk.`);
    disk = { ...disk, faults: new Map() };
  }
  const bytes = IMAGE_FORMATS[kind].updated(image, disk, withFiles(disk, files));
  return { bytes, companions: kind === "img" ? [flashFloppyConfig(bytes.length)] : [], notices };
}
