// The Kaypro's two floppy formats.
import { RECORD_BYTES } from "../../base/bytes.js";
import { upTo } from "../../base/numbers.js";
import { choiceOption } from "../../base/options.js";

export const CYLINDERS = 40;
export const SECTORS_PER_TRACK = 10;
export const SECTOR_BYTES = 512;
/** How a sector's header gives that size. */
export const SIZE_CODE = 2;
export const INTERLEAVE = 3;
/** What formatting fills a sector with. In the directory it marks a free entry. */
export const BLANK = 0xe5;
/** Block 0, which begins with the directory, follows the one system track. */
export const FIRST_BLOCK_OFFSET = SECTORS_PER_TRACK * SECTOR_BYTES;

export const floppyFormatOption = choiceOption({
  label: "Disk",
  help: "The kind of floppy that your Kaypro's drive takes",
  choices: { dsdd: "Double-sided, 390 KB", ssdd: "Single-sided, 191 KB" },
  initial: "dsdd",
});
export type FloppyFormat = typeof floppyFormatOption.initial;

export interface Geometry {
  readonly description: string;
  readonly sides: number;
  readonly blockBytes: number;
  readonly blocks: number;
  /** The directory, and spare room that the system uses. */
  readonly reservedBlocks: number;
}

export const GEOMETRIES: Readonly<Record<FloppyFormat, Geometry>> = {
  ssdd: { description: "single-sided", sides: 1, blockBytes: 1024, blocks: 195, reservedBlocks: 4 },
  dsdd: { description: "double-sided", sides: 2, blockBytes: 2048, blocks: 197, reservedBlocks: 2 },
};

/**
 * What is wrong with a sector: a bad checksum in its header or data, or it is missing from its track or cut off the end
 * of the image, or its track has two copies of it that differ. With a `badCopy` beside a good one, it can still be read.
 */
export type Fault = "header" | "data" | "missing" | "cutOff" | "twoCopies" | "badCopy";

/** A floppy's sectors, whatever kind of image they came from. */
export interface Disk {
  readonly geometry: Geometry;
  /** Every sector in order, sides alternating. */
  readonly bytes: Uint8Array;
  /** By the sector's number in that order. The bytes of a sector that cannot be read are not to be trusted. */
  readonly faults: ReadonlyMap<number, Fault>;
  /** What else is odd about the image. */
  readonly notices: readonly string[];
}

export function sizeOfCode(sizeCode: number): number {
  return RECORD_BYTES << sizeCode;
}

export function diskBytes({ sides }: Geometry): number {
  return CYLINDERS * sides * SECTORS_PER_TRACK * SECTOR_BYTES;
}

export function blankDisk(geometry: Geometry): Disk {
  return { geometry, bytes: new Uint8Array(diskBytes(geometry)).fill(BLANK), faults: new Map(), notices: [] };
}

export function blockOffset({ blockBytes }: Geometry, block: number): number {
  return FIRST_BLOCK_OFFSET + block * blockBytes;
}

/** The numbers of the sectors that hold these bytes, which begin a sector. */
export function sectorsAt(offset: number, length: number): number[] {
  return upTo(Math.ceil(length / SECTOR_BYTES)).map((index) => offset / SECTOR_BYTES + index);
}

/** A view, so that writing to it writes to the disk. */
export function sectorBytes({ bytes }: Disk, sector: number): Uint8Array {
  return bytes.subarray(sector * SECTOR_BYTES, (sector + 1) * SECTOR_BYTES);
}

/** The ids of the second side carry on from those of the first. */
export function placeOf(sector: number, { sides }: Geometry): { cylinder: number; side: number; id: number } {
  const id = sector % (sides * SECTORS_PER_TRACK);
  return { cylinder: Math.floor(sector / (sides * SECTORS_PER_TRACK)), side: Math.floor(id / SECTORS_PER_TRACK), id };
}

export function isReadable({ faults }: Disk, sector: number): boolean {
  return !faults.has(sector) || faults.get(sector) === "badCopy";
}
