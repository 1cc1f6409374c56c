import { counted } from "../../base/wording.js";
import { type Collection, defineReader } from "../reader.js";
import { countInvalidEntries } from "./cpm-directory.js";
import { filesOnDisk } from "./cpm-files.js";
import { type Disk, GEOMETRIES } from "./disk.js";
import { faultNotices } from "./faults.js";
import { containerOf } from "./floppy.js";
import { isHfe } from "./hfe-tracks.js";
import { readHfe } from "./hfe.js";
import { isImd, readImd } from "./imd.js";
import { isRawImage, readRawImage } from "./raw-image.js";

export const RAW_IMAGE = { id: "img", label: "Floppy image, raw", extensions: ["img", "ima", "dsk"] };
export const IMAGE_DISK = { id: "imd", label: "Floppy image, ImageDisk", extensions: ["imd"] };
export const HFE_IMAGE = { id: "hfe", label: "Floppy image, HFE", extensions: ["hfe"] };

function collectionOf(disk: Disk): Collection {
  const garbled = countInvalidEntries(disk.bytes);
  const members = filesOnDisk(disk);
  const notices = [...disk.notices, ...faultNotices(disk, members)];
  if (garbled > 0) notices.push(`The directory has ${counted(garbled, "garbled entry", "garbled entries")}, left out.`);
  return { members, notices };
}

export const imgReader = defineReader({
  ...RAW_IMAGE,
  evidence: "layout",
  container: "library",
  options: {},
  recognises: ({ bytes }) => containerOf(bytes) === "img" && isRawImage(bytes),
  // A double-sided disk's files start at block 2, which is easy to detect. So a short image with no such sign is
  // single-sided.
  read: ({ bytes }) => collectionOf(readRawImage(bytes, GEOMETRIES.ssdd)),
});

export const imdReader = defineReader({
  ...IMAGE_DISK,
  evidence: "signature",
  container: "library",
  options: {},
  recognises: ({ bytes }) => isImd(bytes),
  read: ({ bytes }) => collectionOf(readImd(bytes)),
});

export const hfeReader = defineReader({
  ...HFE_IMAGE,
  evidence: "signature",
  container: "library",
  options: {},
  recognises: ({ bytes }) => isHfe(bytes),
  read: ({ bytes }) => collectionOf(readHfe(bytes)),
});
