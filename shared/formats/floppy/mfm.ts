// A double-density track as a WD1793 reads and writes it. Each bit is two cells, a clock and then the bit itself.
import { concatBytes } from "../../base/bytes.js";
import { crc16 } from "../../base/crc16.js";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { BLANK, SECTOR_BYTES, SIZE_CODE, sizeOfCode } from "./disk.js";

/** A cell is 0, 1, or this, where it reads differently on each turn of the disk. */
export const WEAK_CELL = 2;
const CELLS_PER_BYTE = 16;
/** One turn, at 300 rpm and 250 kbit/s. */
const TRACK_BYTES = 6250;

/** Bytes that are written with one clock cell left out, so that no data looks like them. Three come before a mark. */
const SYNC = { byte: 0xa1, cells: 0x4489 } as const;
const INDEX_SYNC_CELLS = 0x5224;
const SYNC_BYTES = 3;
const MARK = { index: 0xfc, header: 0xfe, data: 0xfb, deletedData: 0xf8 } as const;
const HEADER = { cylinder: 0, id: 2, sizeCode: 3, length: 4 } as const;
const CRC_START = 0xffff;
const CRC_BYTES = 2;
/** The controller gives up on a sector whose data mark comes later than this after its header. */
const MAX_BYTES_TO_DATA_MARK = 43;
const GAP_BYTE = 0x4e;
/** In bytes. Zeros come before each mark, for the controller to lock on to. */
const GAP = { beforeIndex: 80, afterIndex: 50, afterHeader: 22, afterData: 30, zeros: 12 } as const;
/** The cells of a single-density header's mark, which HFE stores at twice their rate. */
const FM_HEADER_MARK = 0x55111554;

export interface TrackSector {
  /** As its header has them, which may be wrong if that has a fault. */
  readonly cylinder: number;
  readonly id: number;
  readonly size: number;
  readonly fault: "header" | "data" | "missing" | undefined;
  /** Only for a sector of the Kaypro's size. */
  readonly data?: Uint8Array;
  /** The first cell of its data mark. */
  readonly dataMarkAt?: number;
}

function cellAt(cells: Uint8Array, at: number): number {
  return cells[at < cells.length ? at : at % cells.length];
}

/** Where the 32 cells of a pattern end, in order. A track is a circle, so they may begin before the index. */
function endsOf(cells: Uint8Array, pattern: number): number[] {
  const ends: number[] = [];
  let recent = 0;
  for (const cell of cells.subarray(-32)) recent = (recent << 1) | (cell & 1);
  for (let at = 0; at < cells.length; at++) {
    recent = (recent << 1) | (cells[at] & 1);
    if (recent === pattern) ends.push(at + 1);
  }
  return ends;
}

/** Where each mark begins. */
function marksOf(cells: Uint8Array): number[] {
  const pairs = endsOf(cells, (SYNC.cells << CELLS_PER_BYTE) | SYNC.cells);
  const isPairEnd = new Set(pairs.map((at) => at % cells.length));
  return pairs.filter((at) => isPairEnd.has((at + cells.length - CELLS_PER_BYTE) % cells.length));
}

function byteAt(cells: Uint8Array, start: number): number {
  let byte = 0;
  for (let at = start + 1; at < start + CELLS_PER_BYTE; at += 2) byte = (byte << 1) | (cellAt(cells, at) & 1);
  return byte;
}

/** The checksum covers the sync bytes and the mark too. */
function checksumOf(field: Uint8Array): number {
  return crc16(concatBytes(new Uint8Array(SYNC_BYTES).fill(SYNC.byte), field), CRC_START);
}

/** A mark, the bytes that follow it, and their checksum. */
function fieldOf(mark: number, bytes: ArrayLike<number>): Uint8Array {
  const field = concatBytes([mark], bytes);
  const checksum = checksumOf(field);
  return concatBytes(field, [checksum >> 8, checksum & 0xff]);
}

function readField(cells: Uint8Array, markAt: number, length: number): { bytes: Uint8Array; isGood: boolean } {
  const field = new Uint8Array(1 + length + CRC_BYTES);
  for (let index = 0; index < field.length; index++) field[index] = byteAt(cells, markAt + index * CELLS_PER_BYTE);
  let isGood = checksumOf(field) === 0;
  for (let at = markAt; isGood && at < markAt + field.length * CELLS_PER_BYTE; at++)
    isGood = cellAt(cells, at) !== WEAK_CELL;
  return { bytes: field.subarray(1, -CRC_BYTES), isGood };
}

/** It is given its header's mark, and the two that follow. */
function readSector(cells: Uint8Array, [headerAt, nextMarkAt, laterMarkAt]: readonly number[]): TrackSector {
  const header = readField(cells, headerAt, HEADER.length);
  const [cylinder, id] = [header.bytes[HEADER.cylinder], header.bytes[HEADER.id]];
  // The controller looks at only two bits of the size.
  const size = sizeOfCode(header.bytes[HEADER.sizeCode] & 3);
  if (!header.isGood) return { cylinder, id, size, fault: "header" };
  const gapBytes = (nextMarkAt - headerAt) / CELLS_PER_BYTE - (1 + HEADER.length + CRC_BYTES);
  const mark = byteAt(cells, nextMarkAt);
  if (gapBytes > MAX_BYTES_TO_DATA_MARK || mark < MARK.deletedData || mark > MARK.data)
    return { cylinder, id, size, fault: "missing" };
  if (size !== SECTOR_BYTES) return { cylinder, id, size, fault: undefined };
  // Where the next sector begins inside this one, writing to either would spoil the other.
  const room = (laterMarkAt - nextMarkAt) / CELLS_PER_BYTE - SYNC_BYTES;
  if (room < 1 + size + CRC_BYTES) return { cylinder, id, size, fault: "data" };
  const { bytes, isGood } = readField(cells, nextMarkAt, size);
  return { cylinder, id, size, fault: isGood ? undefined : "data", data: bytes, dataMarkAt: nextMarkAt };
}

/** Every sector that has a header, wherever its cells begin. */
export function sectorsOnTrack(cells: Uint8Array): TrackSector[] {
  const marks = marksOf(cells);
  const headers = marks.flatMap((at, index) => (byteAt(cells, at) === MARK.header ? index : []));
  if (headers.length > LIMITS.trackSectors)
    throw new InputError(`a track has more than the limit of ${LIMITS.trackSectors} sectors`);
  const markAt = (index: number): number =>
    marks[index % marks.length] + Math.floor(index / marks.length) * cells.length;
  return headers.map((index) => readSector(cells, [index, index + 1, index + 2].map(markAt)));
}

export function isSingleDensity(cells: Uint8Array): boolean {
  return endsOf(cells, FM_HEADER_MARK).length > 1;
}

/** A clock cell is set only between two zero bits. */
function clockBetween(before: number, after: number): number {
  return before || after ? 0 : 1;
}

/** Writes after the cell before `start`, and returns where it ended. */
function writeBytes(cells: Uint8Array, start: number, bytes: Iterable<number>): number {
  let at = start;
  let previous = cellAt(cells, start + cells.length - 1);
  for (const byte of bytes) {
    for (let shift = 7; shift >= 0; shift--) {
      const bit = (byte >> shift) & 1;
      cells[at++ % cells.length] = clockBetween(previous, bit);
      cells[at++ % cells.length] = previous = bit;
    }
  }
  return at;
}

/** Replaces a sector's data and checksum where they lie. Of the gap, only the clock cell next to them may change. */
export function rewriteSector(cells: Uint8Array, dataMarkAt: number, data: Uint8Array): void {
  const field = fieldOf(MARK.data, data);
  const end = dataMarkAt + field.length * CELLS_PER_BYTE;
  const oldLastBit = cellAt(cells, end - 1);
  writeBytes(cells, dataMarkAt, field);
  if (cellAt(cells, end - 1) !== oldLastBit)
    cells[end % cells.length] = clockBetween(cellAt(cells, end - 1), cellAt(cells, end + 1));
}

/** The cells of a freshly formatted track. On a Kaypro the headers of both sides say head 0. */
export function formattedTrack(cylinder: number, ids: readonly number[]): Uint8Array {
  const cells = new Uint8Array(TRACK_BYTES * CELLS_PER_BYTE);
  let at = 0;
  const writeRun = (byte: number, count: number): void => {
    at = writeBytes(cells, at, new Uint8Array(count).fill(byte));
  };
  const writeField = (syncCells: number, field: Iterable<number>, gapAfter: number): void => {
    writeRun(0, GAP.zeros);
    for (let cell = SYNC_BYTES * CELLS_PER_BYTE - 1; cell >= 0; cell--)
      cells[at++] = (syncCells >> (cell % CELLS_PER_BYTE)) & 1;
    at = writeBytes(cells, at, field);
    writeRun(GAP_BYTE, gapAfter);
  };
  const blankData = fieldOf(MARK.data, new Uint8Array(SECTOR_BYTES).fill(BLANK));
  writeRun(GAP_BYTE, GAP.beforeIndex);
  writeField(INDEX_SYNC_CELLS, [MARK.index], GAP.afterIndex);
  for (const id of ids) {
    writeField(SYNC.cells, fieldOf(MARK.header, [cylinder, 0, id, SIZE_CODE]), GAP.afterHeader);
    writeField(SYNC.cells, blankData, GAP.afterData);
  }
  writeRun(GAP_BYTE, TRACK_BYTES - at / CELLS_PER_BYTE);
  return cells;
}
