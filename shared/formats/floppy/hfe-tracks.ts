// The layout of an HFE file: a header, a table of cylinders, then each cylinder's cells in blocks of 512 bytes, of
// which each side has half. A byte holds eight cells, lowest bit first.
import { concatBytes, hasSignature, latin1Bytes } from "../../base/bytes.js";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { upTo } from "../../base/numbers.js";
import { wordAt } from "../archives/fields.js";
import { WEAK_CELL } from "./mfm.js";
import { DRIVETEC_DISK, isDrivetecGeometry } from "./other-disks.js";

const SIGNATURE = { version1: "HXCPICFE", version3: "HXCHFEV3" } as const;
const FIELD = { revision: 8, cylinders: 9, sides: 10, kilobits: 12, tableBlock: 18 } as const;
const BLOCK_BYTES = 512;
const SIDE_BYTES = BLOCK_BYTES / 2;
const TABLE_ENTRY_BYTES = 4;
const CELLS_PER_BYTE = 8;
/** In the header this also means that the disk may be written, and is stepped one track at a time. */
const UNUSED = 0xff;
const NEW_IMAGE = { revision: 0, mfm: 0, kilobits: 250, rpm: 300, shugart: 7, reserved: 1, tableBlock: 1 } as const;
/** In version 3, a byte that begins with four set cells, as no MFM does, is a command. These are as they are stored. */
const COMMAND = { mask: 0x0f, setRate: 0x4f, skipCells: 0xcf, weakCells: 0x2f } as const;

/** One side of a cylinder. */
export interface Track {
  readonly cylinder: number;
  readonly side: number;
  /** Where its cylinder begins in the file. */
  readonly start: number;
  /** In bytes, of this side alone. */
  readonly length: number;
}

export function isHfe(image: Uint8Array): boolean {
  return Object.values(SIGNATURE).some((signature) => hasSignature(image, signature));
}

/** Where one of a track's bytes lies in the file. */
function offsetOf({ start, side }: Track, index: number): number {
  return start + Math.floor(index / SIDE_BYTES) * BLOCK_BYTES + side * SIDE_BYTES + (index % SIDE_BYTES);
}

function endOf(track: Track): number {
  return offsetOf(track, track.length - 1) + 1;
}

function damaged(cause: string): InputError {
  return new InputError(`this HFE image is damaged: ${cause}`);
}

/** Otherwise writing to one track would change another, and a small file could take long to read. */
function checkNoOverlap(tracks: readonly Track[], tableStart: number, tableEnd: number): void {
  const cylinders = tracks.filter(({ side }) => side === 0).map((track) => [track.start, endOf(track)]);
  const parts = [[0, BLOCK_BYTES], [tableStart, tableEnd], ...cylinders].sort(([a], [b]) => a - b);
  if (parts.some(([start], index) => index > 0 && start < parts[index - 1][1]))
    throw damaged("its table of tracks puts two things in one place");
}

/** The tracks that the file has the whole of, and whether it lacks any. */
export function tracksOf(image: Uint8Array): { tracks: Track[]; isCutShort: boolean } {
  if (!isHfe(image)) throw new InputError("this is not an HFE image");
  const [revision, cylinders, sides] = [image[FIELD.revision], image[FIELD.cylinders], image[FIELD.sides]];
  if (image.length < BLOCK_BYTES) throw new InputError("this HFE image is cut short inside its header");
  if (revision > 1) throw new InputError(`this HFE image is of an unknown revision, ${revision}`);
  if (cylinders === 0) throw damaged("its header gives it no cylinders");
  if (sides !== 1 && sides !== 2) throw damaged(`its header gives it ${sides} sides`);
  if (cylinders > LIMITS.hfeCylinders)
    throw new InputError(`this HFE image has more than the limit of ${LIMITS.hfeCylinders} cylinders`);
  // Before the table is read, since Greaseweazle misplaces the tracks of so long a disk.
  if (isDrivetecGeometry(cylinders, wordAt(image, FIELD.kilobits)))
    throw new InputError(`this HFE image is of ${DRIVETEC_DISK}`);
  const tableStart = wordAt(image, FIELD.tableBlock) * BLOCK_BYTES;
  const tableEnd = tableStart + cylinders * TABLE_ENTRY_BYTES;
  if (tableEnd > image.length)
    throw new InputError("this HFE image is cut short before the end of its table of tracks");
  const listed = upTo(cylinders).flatMap((cylinder) => {
    const entry = tableStart + cylinder * TABLE_ENTRY_BYTES;
    const [start, length] = [wordAt(image, entry) * BLOCK_BYTES, wordAt(image, entry + 2) >> 1];
    return length > 0 ? upTo(sides).map((side) => ({ cylinder, side, start, length })) : [];
  });
  const tracks = listed.filter((track) => endOf(track) <= image.length);
  checkNoOverlap(tracks, tableStart, tableEnd);
  return { tracks, isCutShort: tracks.length < listed.length };
}

/** Visits each byte that holds cells, with the first of its bits that is one. */
function forEachByte(
  image: Uint8Array,
  track: Track,
  visit: (offset: number, firstBit: number, isWeak: boolean) => void,
): void {
  const hasCommands = hasSignature(image, SIGNATURE.version3);
  let firstBit = 0;
  for (let index = 0; index < track.length; index++) {
    const offset = offsetOf(track, index);
    const byte = image[offset];
    const isCommand = hasCommands && firstBit === 0 && (byte & COMMAND.mask) === COMMAND.mask;
    if (!isCommand || byte === COMMAND.weakCells) {
      visit(offset, firstBit, hasCommands && byte === COMMAND.weakCells);
      firstBit = 0;
    } else if (byte === COMMAND.setRate) index++;
    else if (byte === COMMAND.skipCells) firstBit = skippedCells(image[offsetOf(track, ++index)]);
  }
}

/** The count is stored with its bits reversed, like every byte of a track. */
function skippedCells(stored: number): number {
  return ((stored >> 7) & 1) | ((stored >> 5) & 2) | ((stored >> 3) & 4);
}

export function readCells(image: Uint8Array, track: Track): Uint8Array {
  const cells = new Uint8Array(track.length * CELLS_PER_BYTE);
  let count = 0;
  forEachByte(image, track, (offset, firstBit, isWeak) => {
    const byte = image[offset];
    let at = count;
    for (let bit = firstBit; bit < CELLS_PER_BYTE; bit++) cells[at++] = isWeak ? WEAK_CELL : (byte >> bit) & 1;
    count = at;
  });
  return cells.subarray(0, count);
}

/** The opposite of `readCells`: each cell goes back to the bit that it came from. */
export function writeCells(image: Uint8Array, track: Track, cells: Uint8Array): void {
  let count = 0;
  forEachByte(image, track, (offset, firstBit, isWeak) => {
    let byte = image[offset] & ((1 << firstBit) - 1);
    for (let bit = firstBit; bit < CELLS_PER_BYTE; bit++) byte |= cells[count++] << bit;
    if (!isWeak) image[offset] = byte;
  });
}

/** A version 1 file. Its tracks must all be as long as each other. */
export function hfeOfTracks(
  cylinders: number,
  sides: number,
  cellsOf: (cylinder: number, side: number) => Uint8Array,
): Uint8Array {
  const word = (value: number): number[] => [value & 0xff, value >> 8];
  const { revision, mfm, kilobits, rpm, shugart, reserved, tableBlock } = NEW_IMAGE;
  const length = cellsOf(0, 0).length / CELLS_PER_BYTE;
  const firstBlock = tableBlock + Math.ceil((cylinders * TABLE_ENTRY_BYTES) / BLOCK_BYTES);
  const blockOf = (cylinder: number): number => firstBlock + cylinder * Math.ceil(length / SIDE_BYTES);
  const image = new Uint8Array(blockOf(cylinders) * BLOCK_BYTES).fill(UNUSED, 0, firstBlock * BLOCK_BYTES);
  image.set(
    concatBytes(
      latin1Bytes(SIGNATURE.version1),
      [revision, cylinders, sides, mfm, ...word(kilobits), ...word(rpm), shugart, reserved],
      word(tableBlock),
    ),
  );
  const table = upTo(cylinders).flatMap((cylinder) => [...word(blockOf(cylinder)), ...word(2 * length)]);
  image.set(table, tableBlock * BLOCK_BYTES);
  for (const track of tracksOf(image).tracks) writeCells(image, track, cellsOf(track.cylinder, track.side));
  return image;
}
