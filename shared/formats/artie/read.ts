import type { NamedBytes } from "../../base/bytes.js";
import { InputError } from "../../base/errors.js";
import { extensionOf, stemOf } from "../../base/file-names.js";
import { counted } from "../../base/wording.js";
import { COLUMNS, ROWS } from "../../machine/screen/geometry.js";
import { ESC } from "../../machine/terminal/codes.js";
import { documentOfStamps } from "../../model/document/document.js";
import { blankCells, blankPlanes, type Planes, setCell } from "../../model/document/planes.js";
import { defineReader, type Reading, readingOf } from "../reader.js";
import { undoResaving } from "../stream/resaved.js";
import { unicodeText } from "../text/decode.js";
import { hasDosDrawing } from "../text/dos.js";
import { splitSauce } from "../text/sauce.js";
import { type CellRun, parseCellRun } from "./cell-run.js";

/** Version 5; version 7 and two linked screens; and whole screens of 24 or 25 rows. */
const SCREEN_CELL_COUNTS = [1600, 1919, 1920, 2000];
const SCREEN_EXTENSIONS = ["art", "arl"];

/** A size of 26 would be the end-of-file byte, so ARTIE stores 100 instead. */
export const DETAIL_SIZE_26 = 100;

function filled(planes: Planes, { codes, attributes }: CellRun): Planes {
  codes.forEach((code, cell) => setCell(planes, cell, code, attributes[cell]));
  return planes;
}

export function isArtieScreen({ name, bytes }: NamedBytes): boolean {
  const run = parseCellRun(bytes);
  if (!run?.codes.length) return false;
  const cells = bytes.subarray(0, run.byteCount);
  if (cells.includes(ESC)) return true;
  if (splitSauce(bytes).sauce || (hasDosDrawing(cells) && !SCREEN_CELL_COUNTS.includes(run.codes.length))) return false;
  if (SCREEN_EXTENSIONS.includes(extensionOf(name))) return true;
  // One long line of Unicode text may come to a screen's count of bytes.
  return SCREEN_CELL_COUNTS.includes(run.codes.length) && (unicodeText(cells)?.length ?? Infinity) >= run.codes.length;
}

export function readArtieScreen({ name, bytes }: NamedBytes): Reading {
  const run = parseCellRun(bytes);
  if (!run) throw new InputError("this is not an ARTIE screen, which is an unbroken run of at most 2,000 cells");
  const count = run.codes.length;
  const breaksOff = run.byteCount === bytes.length && count > COLUMNS;
  const cutShort = !SCREEN_CELL_COUNTS.includes(count) && (breaksOff || SCREEN_EXTENSIONS.includes(extensionOf(name)));
  const notices = cutShort
    ? [`The screen ends after ${counted(count, "cell")}; the file may have been cut short.`]
    : [];
  return { ...readingOf(filled(blankPlanes(), run), notices), stream: bytes.subarray(0, run.byteCount) };
}

export const artieScreenReader = defineReader({
  id: "artie",
  label: "ARTIE screen",
  extensions: SCREEN_EXTENSIONS,
  evidence: "cells",
  options: {},
  // The stream reader warns of a file that an editor has re-saved.
  recognises: (file) => isArtieScreen(file) && !undoResaving(file.bytes),
  read: readArtieScreen,
});

function parseDetail(bytes: Uint8Array): Planes | undefined {
  const [rows = 0, columns = 0] = Array.from(bytes.subarray(0, 2), (size) => (size === DETAIL_SIZE_26 ? 26 : size));
  const run = parseCellRun(bytes.subarray(2));
  const fits = rows > 0 && rows <= ROWS && columns > 0 && columns <= COLUMNS && run?.codes.length === rows * columns;
  return fits ? filled(blankCells(columns, rows), run) : undefined;
}

export const artieDetailReader = defineReader({
  id: "artie-detail",
  label: "ARTIE detail",
  extensions: ["ard"],
  evidence: "extension",
  options: {},
  // A damaged .ARD is claimed too, to give an error. Otherwise it would open as a stream of noise.
  recognises: ({ name, bytes }) =>
    (extensionOf(name) === "ard" && bytes[0] <= ROWS) || (bytes[0] > 1 && parseDetail(bytes) !== undefined),
  read({ name, bytes }) {
    const planes = parseDetail(bytes);
    if (!planes) throw new InputError("this ARTIE detail is damaged or cut short: its cells do not match its size");
    return { document: documentOfStamps([{ ...planes, name: stemOf(name) }]), notices: [] };
  },
});
