// A CP/M 2.2 directory: 64 entries, each naming a file and up to 16 of its blocks.
import { latin1Bytes, RECORD_BYTES } from "../../base/bytes.js";
import { upTo } from "../../base/numbers.js";
import { EXTENSION_BYTES, isPrintableName, nameInEntry, STEM_BYTES } from "../archives/fields.js";
import { BLANK, FIRST_BLOCK_OFFSET, type Geometry, SECTOR_BYTES, sectorsAt } from "./disk.js";

export const DIRECTORY_ENTRIES = 64;
export const BLOCKS_PER_ENTRY = 16;
const ENTRY_BYTES = 32;
const DIRECTORY_BYTES = DIRECTORY_ENTRIES * ENTRY_BYTES;
export const DIRECTORY_SECTORS: readonly number[] = sectorsAt(FIRST_BLOCK_OFFSET, DIRECTORY_BYTES);

const FIELD = { user: 0, name: 1, extent: 12, lastRecordBytes: 13, module: 14, records: 15, blocks: 16 } as const;
/** Higher numbers mark labels and date stamps. */
const LAST_USER = 31;
const LAST_SPECIAL_USER = 0x21;
const RECORDS_PER_EXTENT = 128;
const EXTENTS_PER_MODULE = 32;
const MODULE_BITS = 0x0f;

/** What one entry says of its file. */
export interface FilePart {
  readonly user: number;
  readonly name: string;
  /** Which 16 KB of the file this part ends in, counting from 0. */
  readonly extent: number;
  /** How long the file is, up to the end of this part. */
  readonly end: number;
  /** Zero where the file has no block. */
  readonly blocks: readonly number[];
}

/** Views of the entries, so that writing to one writes to the disk. */
export function directoryEntries(disk: Uint8Array): Uint8Array[] {
  return upTo(DIRECTORY_ENTRIES).map((index) =>
    disk.subarray(FIRST_BLOCK_OFFSET + index * ENTRY_BYTES).subarray(0, ENTRY_BYTES),
  );
}

export function sectorOfEntry(index: number): number {
  return DIRECTORY_SECTORS[Math.floor((index * ENTRY_BYTES) / SECTOR_BYTES)];
}

export function isFree(entry: Uint8Array): boolean {
  return entry[FIELD.user] === BLANK;
}

export function blocksOf(entry: Uint8Array): number[] {
  return Array.from(entry.subarray(FIELD.blocks));
}

/** Nothing, for an entry that is free, is not a file's, or is garbled. */
export function filePart(entry: Uint8Array): FilePart | undefined {
  const [user, extent, records] = [entry[FIELD.user], entry[FIELD.extent], entry[FIELD.records]];
  if (!(user <= LAST_USER && extent < EXTENTS_PER_MODULE && records <= RECORDS_PER_EXTENT)) return undefined;
  const name = nameInEntry(entry);
  if (!isPrintableName(name)) return undefined;
  const extents = (entry[FIELD.module] & MODULE_BITS) * EXTENTS_PER_MODULE + extent;
  // CP/M 2.2 ignores the count of bytes in the last record, but CP/M 3 and cpmtools keep it.
  const lastBytes = entry[FIELD.lastRecordBytes];
  const unused = records > 0 && lastBytes > 0 && lastBytes < RECORD_BYTES ? RECORD_BYTES - lastBytes : 0;
  return {
    user,
    name,
    extent: extents,
    end: (extents * RECORDS_PER_EXTENT + records) * RECORD_BYTES - unused,
    blocks: blocksOf(entry),
  };
}

export function writeEntry(entry: Uint8Array, { user, name, end, blocks }: Omit<FilePart, "extent">): void {
  const [stem, extension = ""] = name.split(".");
  const records = Math.ceil(end / RECORD_BYTES);
  const extent = Math.max(0, Math.ceil(records / RECORDS_PER_EXTENT) - 1);
  entry.fill(0);
  entry[FIELD.user] = user;
  entry.set(latin1Bytes(stem.padEnd(STEM_BYTES) + extension.padEnd(EXTENSION_BYTES)), FIELD.name);
  entry[FIELD.extent] = extent;
  entry[FIELD.lastRecordBytes] = end % RECORD_BYTES;
  entry[FIELD.records] = records - extent * RECORDS_PER_EXTENT;
  entry.set(blocks, FIELD.blocks);
}

/** Where in its file a part begins. */
export function partStart({ end }: FilePart, { blockBytes }: Geometry): number {
  const entrySpan = BLOCKS_PER_ENTRY * blockBytes;
  return Math.max(0, Math.ceil(end / entrySpan) - 1) * entrySpan;
}

export function countInvalidEntries(disk: Uint8Array): number {
  const isSpecial = (entry: Uint8Array): boolean =>
    entry[FIELD.user] > LAST_USER && entry[FIELD.user] <= LAST_SPECIAL_USER;
  return directoryEntries(disk).filter((entry) => !isFree(entry) && !isSpecial(entry) && !filePart(entry)).length;
}

/** Whether a Kaypro's directory is where it belongs. A real one may have some garbled entries. */
export function hasDirectory(disk: Uint8Array): boolean {
  if (disk.length < FIRST_BLOCK_OFFSET + DIRECTORY_BYTES) return false;
  const entries = directoryEntries(disk);
  const valid = entries.filter((entry) => isFree(entry) || filePart(entry)).length;
  return valid >= DIRECTORY_ENTRIES / 2 && countInvalidEntries(disk) <= DIRECTORY_ENTRIES / 4;
}

/** How many entries have just the blocks that their length needs in this geometry. */
export function countMatchingEntries(disk: Uint8Array, geometry: Geometry): number {
  return directoryEntries(disk).filter((entry) => {
    const part = filePart(entry);
    const blocks = blocksOf(entry).filter((block) => block >= geometry.reservedBlocks);
    return part && blocks.length === Math.ceil((part.end - partStart(part, geometry)) / geometry.blockBytes);
  }).length;
}
