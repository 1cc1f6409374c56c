// Naming a disk's bad sectors, and what they spoil.
import { upTo } from "../../base/numbers.js";
import { counted, printable, someOf } from "../../base/wording.js";
import { DIRECTORY_SECTORS } from "./cpm-directory.js";
import { type Disk, type Fault, FIRST_BLOCK_OFFSET, placeOf, SECTOR_BYTES, SECTORS_PER_TRACK } from "./disk.js";

const FAULT_WORDING: Readonly<Record<Fault, string>> = {
  data: "has a bad checksum in its data",
  header: "has a bad checksum in its header",
  missing: "is missing",
  twoCopies: "is on its track twice, with different contents",
  badCopy: "is on its track twice, and one copy is bad",
  cutOff: "lies past the end of the image",
};
const MAX_FAULTS_NAMED = 20;

interface NamedSectors {
  readonly name: string;
  readonly sectors: readonly number[];
}

/** Sectors with a fault. Those of a track that is missing altogether go together. */
function faultGroups({ faults }: Disk, sectors: readonly number[]): number[][] {
  const groups = new Map<number, number[]>();
  for (const number of sectors.filter((sector) => faults.has(sector))) {
    const first = number - (number % SECTORS_PER_TRACK);
    const track = upTo(SECTORS_PER_TRACK).map((index) => first + index);
    if (track.every((sector) => faults.get(sector) === "missing")) groups.set(first, track);
    else groups.set(number, [number]);
  }
  return [...groups.values()];
}

function describeGroup({ faults, geometry }: Disk, group: readonly number[]): string {
  const { cylinder, side, id } = placeOf(group[0], geometry);
  const what = group.length > 1 ? "has no sectors" : `sector ${id} ${FAULT_WORDING[faults.get(group[0]) ?? "missing"]}`;
  return `cylinder ${cylinder}, side ${side}${group.length > 1 ? "" : ","} ${what}`;
}

/** "cylinder 3, side 1, sector 12 has a bad checksum in its data", for those of the sectors that have a fault. */
export function describeFaults(disk: Disk, sectors: readonly number[]): string {
  const descriptions = faultGroups(disk, sectors).map((group) => describeGroup(disk, group));
  return someOf(descriptions, 4, "; ");
}

function describeLoss(disk: Disk, group: readonly number[], files: readonly NamedSectors[]): string {
  if (disk.faults.get(group[0]) === "badCopy") return "The good copy is read";
  if (group.some((number) => DIRECTORY_SECTORS.includes(number)))
    return "It holds part of the directory, so files may be missing from the list";
  const spoilt = files.filter(({ sectors }) => group.some((number) => sectors.includes(number)));
  if (spoilt.length > 0) return `That spoils ${someOf(spoilt.map(({ name }) => printable(name)))}`;
  const isSystem =
    group[0] * SECTOR_BYTES < FIRST_BLOCK_OFFSET + disk.geometry.reservedBlocks * disk.geometry.blockBytes;
  return isSystem ? "That is where CP/M is kept, so the disk may not boot" : "No file lies there";
}

/** An image that stops early is not at fault where no file lies. */
export function badSectors({ faults }: Disk): number[] {
  return [...faults].flatMap(([number, fault]) => (fault === "cutOff" ? [] : number));
}

/** A notice for each fault, bad checksums first. */
export function faultNotices(disk: Disk, files: readonly NamedSectors[]): string[] {
  const isMissing = ([number]: readonly number[]): number => Number(disk.faults.get(number) === "missing");
  const groups = faultGroups(disk, badSectors(disk)).sort((a, b) => isMissing(a) - isMissing(b));
  const notices = groups.slice(0, MAX_FAULTS_NAMED).map((group) => {
    const description = describeGroup(disk, group);
    return `${description[0].toUpperCase()}${description.slice(1)}. ${describeLoss(disk, group, files)}.`;
  });
  const unnamed = groups.slice(MAX_FAULTS_NAMED).flat().length;
  return unnamed > 0 ? [...notices, `The disk has ${counted(unnamed, "more bad or missing sector")}.`] : notices;
}
