// Planes as rows of text, so that a change to a picture is a small, readable diff.
import { latin1Bytes, latin1Text } from "../../base/bytes.js";
import { upTo } from "../../base/numbers.js";
import { cellOfPixel, pixelBit, type Size, wholeCells } from "../../machine/screen/geometry.js";
import { boundsOf } from "../../machine/screen/rectangles.js";
import { blankPlanes, columnsOf, type Planes, rowsOf, withDark, withoutDark } from "../../model/document/planes.js";

/** Trailing blanks are left out of each row, and trailing empty rows out of each list. */
export interface PlaneRows {
  /** "#" is lit, "o" is dark and "." is clear. */
  readonly pixels: readonly string[];
  /** A space is no glyph. */
  readonly text: readonly string[];
  /** A hexadecimal digit for each cell, or "." for none. */
  readonly attributes: readonly string[];
}

const ATTRIBUTE_DIGITS = ".123456789abcdef";
const [LIT, DARK, CLEAR] = ["#", "o", "."];

/** Planes hold whole cells, and a screen shows all of each, even where the size ends inside one. */
function inWholeCells(size: Size): Size {
  return wholeCells(boundsOf(size));
}

function trimmed(rows: readonly string[], blank: string): string[] {
  const short = rows.map((row) => {
    let end = row.length;
    while (row[end - 1] === blank) end--;
    return row.slice(0, end);
  });
  return short.slice(0, short.findLastIndex((row) => row !== "") + 1);
}

function pixelRows({ patterns, dark, ...size }: Planes): string[] {
  const [columns, { width, height }] = [columnsOf(size), inWholeCells(size)];
  const [row, decoder] = [new Uint8Array(width), new TextDecoder()];
  const [lit, covered, clear] = latin1Bytes(LIT + DARK + CLEAR);
  return upTo(height).map((y) => {
    for (let x = 0; x < width; x++) {
      const cell = cellOfPixel(x, y, columns);
      const bit = pixelBit(x, y);
      row[x] = patterns[cell] & bit ? lit : dark && dark[cell] & bit ? covered : clear;
    }
    return decoder.decode(row);
  });
}

export function rowsOfPlanes(planes: Planes): PlaneRows {
  const columns = columnsOf(planes);
  const cellRows = (plane: Uint8Array): Uint8Array[] =>
    upTo(rowsOf(planes)).map((row) => plane.subarray(row * columns, (row + 1) * columns));
  // A byte that has no digit must fail the schema, and not shorten its row.
  const attributeRow = (row: Uint8Array): string => Array.from(row, (bits) => ATTRIBUTE_DIGITS[bits] ?? "?").join("");
  return {
    pixels: trimmed(pixelRows(planes), CLEAR),
    text: trimmed(cellRows(planes.glyphs).map(latin1Text), " "),
    attributes: trimmed(cellRows(planes.attributes).map(attributeRow), "."),
  };
}

export function rowsFit(rows: PlaneRows, size: Size): boolean {
  const fit = (list: readonly string[], { width, height }: Size): boolean =>
    list.length <= height && list.every((row) => row.length <= width);
  const cells = { width: columnsOf(size), height: rowsOf(size) };
  return fit(rows.pixels, inWholeCells(size)) && fit(rows.text, cells) && fit(rows.attributes, cells);
}

/** The planes have `dark` only if a pixel is dark. */
export function planesOfRows(rows: PlaneRows, size: Size): Planes {
  const planes = withDark(blankPlanes(size));
  const columns = columnsOf(size);
  rows.pixels.forEach((row, y) => {
    for (let x = 0; x < row.length; x++)
      if (row[x] !== CLEAR)
        (row[x] === LIT ? planes.patterns : planes.dark)[cellOfPixel(x, y, columns)] |= pixelBit(x, y);
  });
  rows.text.forEach((row, y) =>
    planes.glyphs.set(
      Array.from(row, (glyph) => glyph.charCodeAt(0)),
      y * columns,
    ),
  );
  rows.attributes.forEach((row, y) =>
    planes.attributes.set(
      Array.from(row, (digit) => ATTRIBUTE_DIGITS.indexOf(digit)),
      y * columns,
    ),
  );
  return rows.pixels.some((row) => row.includes(DARK)) ? planes : withoutDark(planes);
}
