import { InputError } from "../../base/errors.js";
import { extensionOf, stemOf } from "../../base/file-names.js";
import { upTo } from "../../base/numbers.js";
import { counted } from "../../base/wording.js";
import { FIRST_BLOCK, SPACE } from "../../machine/screen/cell.js";
import { CELLS, columnOf, COLUMNS, rowOf, ROWS } from "../../machine/screen/geometry.js";
import { documentOfStamps, type Stamp } from "../../model/document/document.js";
import { blankCells, blankPlanes, setCell } from "../../model/document/planes.js";
import { defineReader, readingOf } from "../reader.js";
import { ROW_STRIDE, SCREEN_BYTES, TEXT_PLANE } from "./layout.js";

/** Transfers pad files, to a kilobyte at most. */
const MAX_PADDING = 1024;

/** Whether the first rows of a plane each end in two zeros. */
function hasRowGaps(bytes: Uint8Array, plane: number, rows: number): boolean {
  return upTo(rows).every((row) => [0, 1].every((gap) => bytes[plane + row * ROW_STRIDE + COLUMNS + gap] === 0));
}

function hasTextPlane(bytes: Uint8Array): boolean {
  // A cut-short file is known by the rows it still has, so that it can be named.
  const rows = Math.min(ROWS - 1, Math.floor((bytes.length - TEXT_PLANE) / ROW_STRIDE));
  const startsWithText = (row: number): boolean => bytes[TEXT_PLANE + row * ROW_STRIDE] >= SPACE;
  return rows > 1 && hasRowGaps(bytes, TEXT_PLANE, rows) && upTo(rows).every(startsWithText);
}

export const ddrawScreenReader = defineReader({
  id: "ddraw",
  label: "DDRAW screen",
  extensions: ["pic", "ddr"],
  evidence: "layout",
  options: {},
  recognises: ({ bytes }) => bytes.length <= SCREEN_BYTES + MAX_PADDING && hasTextPlane(bytes),
  read({ bytes }) {
    if (bytes.length < SCREEN_BYTES)
      throw new InputError(`this DDRAW screen is cut short: it has ${counted(bytes.length, "byte")} of 4,096`);
    const planes = blankPlanes();
    for (let cell = 0; cell < CELLS; cell++) {
      const at = rowOf(cell) * ROW_STRIDE + columnOf(cell);
      const text = bytes[TEXT_PLANE + at];
      setCell(planes, cell, text, 0);
      if (text < FIRST_BLOCK) planes.patterns[cell] = bytes[at];
    }
    return readingOf(planes);
  },
});

const SUBPICTURE_FILE_BYTES = 3584;
const SLOT_OFFSETS = [0, 286, 572];
const SLOT_MARK = 2;
const SLOT_STRIDE = 11;
const MAX_SIDE_CELLS = 10;

function hasSlots(bytes: Uint8Array): boolean {
  return SLOT_OFFSETS.every(
    (slot) => bytes[slot] === SLOT_MARK && bytes[slot + 1] <= MAX_SIDE_CELLS && bytes[slot + 2] <= MAX_SIDE_CELLS,
  );
}

function subpicture(slot: Uint8Array, name: string): Stamp {
  const [, rows, columns] = slot;
  const planes = blankCells(columns, rows);
  for (let row = 0; row < rows; row++) {
    const start = SLOT_STRIDE * (row + 1) + 1;
    planes.patterns.set(slot.subarray(start, start + columns), row * columns);
  }
  return { ...planes, name };
}

export const ddrawSubpicturesReader = defineReader({
  id: "ddraw-subpictures",
  label: "DDRAW subpictures",
  extensions: ["blk"],
  evidence: "layout",
  options: {},
  recognises: ({ name, bytes }) =>
    hasSlots(bytes) && (bytes.length === SUBPICTURE_FILE_BYTES || extensionOf(name) === "blk"),
  read({ name, bytes }) {
    if (!hasSlots(bytes)) throw new InputError("this is not a file of DDRAW subpictures");
    if (bytes.length < SUBPICTURE_FILE_BYTES)
      throw new InputError(
        `these DDRAW subpictures are cut short: the file has ${counted(bytes.length, "byte")} of 3,584`,
      );
    const stamps = SLOT_OFFSETS.map((slot, index) =>
      subpicture(bytes.subarray(slot), `${stemOf(name)} ${index + 1}`),
    ).filter(({ patterns }) => patterns.length > 0);
    if (stamps.length === 0) throw new InputError("all three DDRAW subpictures are unused");
    return { document: documentOfStamps(stamps), notices: [] };
  },
});
