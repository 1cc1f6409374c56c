// Reading the files on a disk, and adding to them.
import { concatBytes, type NamedBytes } from "../../base/bytes.js";
import { InputError } from "../../base/errors.js";
import { cpmNameProblem } from "../../base/file-names.js";
import { upTo } from "../../base/numbers.js";
import { counted, grouped } from "../../base/wording.js";
import { END_OF_FILE } from "../../machine/terminal/codes.js";
import type { Allowance } from "../archives/allowance.js";
import {
  BLOCKS_PER_ENTRY,
  blocksOf,
  DIRECTORY_SECTORS,
  directoryEntries,
  type FilePart,
  filePart,
  isFree,
  partStart,
  sectorOfEntry,
  writeEntry,
} from "./cpm-directory.js";
import { blockOffset, type Disk, type Geometry, isReadable, SECTOR_BYTES, sectorsAt } from "./disk.js";
import { describeFaults } from "./faults.js";

export interface DiskFile {
  readonly name: string;
  readonly user: number;
  /** The numbers of those that it lies on. */
  readonly sectors: readonly number[];
  unpack(allowance: Allowance): Uint8Array;
}

/** The user area that CP/M starts in. */
const DEFAULT_USER = 0;
const KILOBYTE = 1024;

/** A part of a file, and the sector of the directory that lists it. */
type ListedPart = FilePart & { readonly listedIn: number };

interface Span {
  readonly offset: number;
  readonly length: number;
}

/** Where a file's bytes lie on the disk, in order; nothing, if the directory does not give all its blocks. */
function spansOf(parts: readonly FilePart[], geometry: Geometry): Span[] | undefined {
  const { blockBytes } = geometry;
  const blocks: number[] = [];
  for (const part of parts)
    part.blocks.forEach((block, index) => (blocks[partStart(part, geometry) / blockBytes + index] ||= block));
  const fileBytes = Math.max(...parts.map(({ end }) => end));
  const spans: Span[] = [];
  for (let at = 0; at < fileBytes; at += blockBytes) {
    const block = blocks[at / blockBytes];
    if (!(block > 0 && block < geometry.blocks)) return undefined;
    spans.push({ offset: blockOffset(geometry, block), length: Math.min(blockBytes, fileBytes - at) });
  }
  return spans;
}

function unreadableAmong(disk: Disk, sectors: readonly number[]): number[] {
  return sectors.filter((sector) => !isReadable(disk, sector));
}

function checkEntries(disk: Disk, parts: readonly ListedPart[]): void {
  const listedIn = parts.map((part) => part.listedIn);
  const bad = unreadableAmong(disk, listedIn);
  if (bad.length > 0) throw new InputError(`this file is listed in a bad sector: ${describeFaults(disk, bad)}`);
  const lost = unreadableAmong(disk, DIRECTORY_SECTORS);
  const end = Math.max(...parts.map((part) => part.end));
  const fillsLastEntry = end > 0 && end % (BLOCKS_PER_ENTRY * disk.geometry.blockBytes) === 0;
  if (lost.length > 0 && fillsLastEntry)
    throw new InputError(`more of this file may be listed in a bad sector: ${describeFaults(disk, lost)}`);
}

function diskFile(disk: Disk, parts: readonly ListedPart[]): DiskFile {
  const spans = spansOf(parts, disk.geometry);
  const sectors = spans?.flatMap(({ offset, length }) => sectorsAt(offset, length)) ?? [];
  return {
    name: parts[0].name,
    user: parts[0].user,
    sectors,
    unpack(allowance): Uint8Array {
      checkEntries(disk, parts);
      if (!spans) throw new InputError("this file is damaged: the directory does not give all its blocks");
      const bad = unreadableAmong(disk, sectors);
      if (bad.some((sector) => disk.faults.get(sector) === "cutOff"))
        throw new InputError("part of this file is missing: the image is cut short");
      if (bad.length > 0) throw new InputError(`this file lies on a bad sector: ${describeFaults(disk, bad)}`);
      allowance.spend(spans.length * disk.geometry.blockBytes);
      return concatBytes(...spans.map(({ offset, length }) => disk.bytes.subarray(offset, offset + length)));
    },
  };
}

/** The files of every user area, lowest area first. Two entries for the same part of a file make two files. */
export function filesOnDisk(disk: Disk): DiskFile[] {
  const files: ListedPart[][] = [];
  directoryEntries(disk.bytes).forEach((entry, index) => {
    const part = filePart(entry);
    if (!part) return;
    const listed = { ...part, listedIn: sectorOfEntry(index) };
    const file = files.find(
      (parts) =>
        parts[0].user === part.user &&
        parts[0].name === part.name &&
        parts.every(({ extent }) => extent !== part.extent),
    );
    if (file) file.push(listed);
    else files.push([listed]);
  });
  return files.map((parts) => diskFile(disk, parts)).sort((a, b) => a.user - b.user);
}

function checkNames(disk: Disk, files: readonly NamedBytes[]): void {
  const present = filesOnDisk(disk).flatMap(({ name, user }) => (user === DEFAULT_USER ? name.toUpperCase() : []));
  const added = new Set<string>();
  for (const { name } of files) {
    const problem = cpmNameProblem(name);
    if (problem) throw new InputError(problem);
    const cpmName = name.toUpperCase();
    if (present.includes(cpmName)) throw new InputError(`${cpmName} is already on the disk; use another name`);
    if (added.has(cpmName)) throw new InputError(`two of the files are named ${cpmName}`);
    added.add(cpmName);
  }
}

/** Like CP/M, this keeps clear of the blocks of every entry that is not free, even a garbled one. */
function freeBlocks(disk: Disk): number[] {
  const { geometry } = disk;
  const taken = new Set(directoryEntries(disk.bytes).flatMap((entry) => (isFree(entry) ? [] : blocksOf(entry))));
  const isSound = (block: number): boolean =>
    sectorsAt(blockOffset(geometry, block), geometry.blockBytes).every((sector) => !disk.faults.has(sector));
  return upTo(geometry.blocks)
    .slice(geometry.reservedBlocks)
    .filter((block) => !taken.has(block) && isSound(block));
}

/** Without the whole directory, there is no telling which blocks are free. */
function checkDirectory(disk: Disk): void {
  const lost = unreadableAmong(disk, DIRECTORY_SECTORS);
  if (lost.length > 0)
    throw new InputError(`the directory is damaged, so adding could overwrite a file: ${describeFaults(disk, lost)}`);
}

/** A copy of the disk with the files added to user area 0. Only free entries and the sectors that they need change. */
export function withFiles(disk: Disk, files: readonly NamedBytes[]): Disk {
  checkDirectory(disk);
  checkNames(disk, files);
  const { blockBytes } = disk.geometry;
  const entrySpan = BLOCKS_PER_ENTRY * blockBytes;
  const bytes = disk.bytes.slice();
  const [entries, blocks] = [directoryEntries(bytes).filter(isFree), freeBlocks(disk)];

  const blockCount = files.reduce((sum, file) => sum + Math.ceil(file.bytes.length / blockBytes), 0);
  const entryCount = files.reduce((sum, file) => sum + (Math.ceil(file.bytes.length / entrySpan) || 1), 0);
  const size = (count: number): string => `${grouped((count * blockBytes) / KILOBYTE)} KB`;
  if (blockCount > blocks.length)
    throw new InputError(`the disk is full: this needs ${size(blockCount)}, and it has ${size(blocks.length)} free`);
  if (entryCount > entries.length)
    throw new InputError(
      `the directory is full: this needs ${counted(entryCount, "entry", "entries")}, and it has ${entries.length} free`,
    );

  for (const file of files) {
    for (let start = 0; start === 0 || start < file.bytes.length; start += entrySpan) {
      const part = file.bytes.subarray(start, start + entrySpan);
      const own = blocks.splice(0, Math.ceil(part.length / blockBytes));
      own.forEach((block, index) => {
        const offset = blockOffset(disk.geometry, block);
        const data = part.subarray(index * blockBytes, (index + 1) * blockBytes);
        bytes.fill(END_OF_FILE, offset, offset + Math.ceil(data.length / SECTOR_BYTES) * SECTOR_BYTES);
        bytes.set(data, offset);
      });
      const [entry] = entries.splice(0, 1);
      writeEntry(entry, { user: DEFAULT_USER, name: file.name.toUpperCase(), end: start + part.length, blocks: own });
    }
  }
  return { ...disk, bytes };
}
