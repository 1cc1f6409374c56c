// The Kaypro's two floppy formats.
import { choiceOption } from "../../base/options.js";

export const CYLINDERS = 40;
export const SECTORS_PER_TRACK = 10;
export const SECTOR_BYTES = 512;
export const INTERLEAVE = 3;
/** What formatting fills a sector with. In the directory it marks a free entry. */
export const BLANK = 0xe5;
/** Block 0, which begins with the directory, follows the one system track. */
export const FIRST_BLOCK_OFFSET = SECTORS_PER_TRACK * SECTOR_BYTES;

export const floppyFormatOption = choiceOption({
  label: "Disk",
  help: "The kind of floppy that your Kaypro's drive takes; a raw .img also gets an IMG.CFG file, which describes it to a Gotek",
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

/** A floppy's sectors, whatever kind of image they came from. */
export interface Disk {
  readonly geometry: Geometry;
  /** Every sector in order, sides alternating. */
  readonly bytes: Uint8Array;
  /** The numbers of the sectors that the image lacks, or marks as bad. */
  readonly unreadable: ReadonlySet<number>;
}

export function diskBytes({ sides }: Geometry): number {
  return CYLINDERS * sides * SECTORS_PER_TRACK * SECTOR_BYTES;
}

export function blankDisk(geometry: Geometry): Disk {
  return { geometry, bytes: new Uint8Array(diskBytes(geometry)).fill(BLANK), unreadable: new Set() };
}

export function blockOffset({ blockBytes }: Geometry, block: number): number {
  return FIRST_BLOCK_OFFSET + block * blockBytes;
}

export function isReadable({ unreadable }: Disk, offset: number, length: number): boolean {
  for (let at = offset; at < offset + length; at += SECTOR_BYTES) if (unreadable.has(at / SECTOR_BYTES)) return false;
  return true;
}
