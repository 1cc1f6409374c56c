// Putting files on a floppy image, new or the user's own.
import type { NamedBytes } from "../../base/bytes.js";
import { InputError } from "../../base/errors.js";
import { extensionOf } from "../../base/file-names.js";
import { someOf } from "../../base/wording.js";
import { filesOnDisk, withFiles } from "./cpm-files.js";
import { blankDisk, type Disk, type FloppyFormat, floppyFormatOption, GEOMETRIES } from "./disk.js";
import { blankImd, isImd, readImd, updatedImd } from "./imd.js";
import { flashFloppyConfig, readRawImage, updatedRawImage } from "./raw-image.js";

export type Container = "img" | "imd";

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
  return extensionOf(name) === "imd" ? "imd" : "img";
}

/** Padding a truncated image would make blank sectors look like the missing parts of its files. */
function checkNothingIsCutOff(disk: Disk): void {
  const cutOff = filesOnDisk(disk).flatMap(({ name, isReadable }) => (isReadable ? [] : name));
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
  const image = existing?.length ? existing : container === "imd" ? blankImd(wanted) : blankDisk(wanted).bytes;
  const disk = isImd(image) ? readImd(image) : readRawImage(image, wanted);
  const notices =
    format && disk.geometry !== wanted ? [`The existing image is ${disk.geometry.description}, and stays so.`] : [];
  if (isImd(image)) return { bytes: updatedImd(image, disk, withFiles(disk, files)), companions: [], notices };

  if (disk.unreadable.size > 0) {
    checkNothingIsCutOff(disk);
    notices.push(`The image was short, and is now filled out to a whole ${disk.geometry.description} disk.`);
  }
  const bytes = updatedRawImage(image, withFiles({ ...disk, unreadable: new Set() }, files));
  return { bytes, companions: [flashFloppyConfig(bytes.length)], notices };
}
