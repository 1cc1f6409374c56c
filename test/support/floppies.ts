import { createHash } from "node:crypto";
import type { NamedBytes } from "../../shared/base/bytes.js";
import { Allowance } from "../../shared/formats/archives/allowance.js";
import { filesOnDisk } from "../../shared/formats/floppy/cpm-files.js";
import { GEOMETRIES } from "../../shared/formats/floppy/disk.js";
import { containerOf } from "../../shared/formats/floppy/floppy.js";
import { readHfe } from "../../shared/formats/floppy/hfe.js";
import { readImd } from "../../shared/formats/floppy/imd.js";
import { readRawImage } from "../../shared/formats/floppy/raw-image.js";
import { randomBytes } from "./random.js";

/** Sizes at the edges of a record, a block, an extent and a directory entry. */
export const AWKWARD_FILES: NamedBytes[] = [0, 1, 128, 1025, 2048, 16_384, 16_385, 32_768, 70_001].map((size) => ({
  name: `F${size}.BIN`,
  bytes: randomBytes(size),
}));

/** Each name with a hash of its bytes, which is quicker to compare and to print. */
export function digests(files: readonly NamedBytes[]) {
  return Object.fromEntries(files.map(({ name, bytes }) => [name, createHash("sha1").update(bytes).digest("hex")]));
}

export function diskOf(image: Uint8Array) {
  return { img: readRawImage, imd: readImd, hfe: readHfe }[containerOf(image)](image, GEOMETRIES.ssdd);
}

export function filesOnImage(image: Uint8Array) {
  const disk = diskOf(image);
  return digests(filesOnDisk(disk).map((file) => ({ name: file.name, bytes: file.unpack(new Allowance()) })));
}
