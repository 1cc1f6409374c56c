// Planes as rows of text, so that a change to a picture is a small, readable diff.
import { latin1Text } from "../../base/bytes.js";
import { upTo } from "../../base/numbers.js";
import { cellOfPixel, pixelBit, type Size } from "../../machine/screen/geometry.js";
import { blankPlanes, columnsOf, type Planes, rowsOf } from "../../model/document/planes.js";

/** Trailing blanks are left out of each row, and trailing empty rows out of each list. */
export interface PlaneRows {
  /** "#" is lit and "." is not. */
  readonly pixels: readonly string[];
  /** A space is no glyph. */
  readonly text: readonly string[];
  /** A hexadecimal digit for each cell, or "." for none. */
  readonly attributes: readonly string[];
}

const ATTRIBUTE_DIGITS = ".123456789abcdef";
const [LIT, UNLIT] = ["#", "."];

function trimmed(rows: readonly string[], blank: string): string[] {
  const short = rows.map((row) => {
    let end = row.length;
    while (row[end - 1] === blank) end--;
    return row.slice(0, end);
  });
  return short.slice(0, short.findLastIndex((row) => row !== "") + 1);
}

export function rowsOfPlanes(planes: Planes): PlaneRows {
  const columns = columnsOf(planes);
  const across = upTo(planes.width);
  const cellRows = (plane: Uint8Array): Uint8Array[] =>
    upTo(rowsOf(planes)).map((row) => plane.subarray(row * columns, (row + 1) * columns));
  const pixelRow = (y: number): string =>
    across.map((x) => (planes.patterns[cellOfPixel(x, y, columns)] & pixelBit(x, y) ? LIT : UNLIT)).join("");
  const attributeRow = (row: Uint8Array): string => Array.from(row, (bits) => ATTRIBUTE_DIGITS[bits]).join("");
  return {
    pixels: trimmed(upTo(planes.height).map(pixelRow), UNLIT),
    text: trimmed(cellRows(planes.glyphs).map(latin1Text), " "),
    attributes: trimmed(cellRows(planes.attributes).map(attributeRow), "."),
  };
}

export function rowsFit(rows: PlaneRows, size: Size): boolean {
  const fit = (list: readonly string[], across: number, down: number): boolean =>
    list.length <= down && list.every((row) => row.length <= across);
  return (
    fit(rows.pixels, size.width, size.height) &&
    [rows.text, rows.attributes].every((list) => fit(list, columnsOf(size), rowsOf(size)))
  );
}

export function planesOfRows(rows: PlaneRows, size: Size): Planes {
  const planes = blankPlanes(size);
  const columns = columnsOf(size);
  rows.pixels.forEach((row, y) => {
    for (let x = 0; x < row.length; x++)
      if (row[x] === LIT) planes.patterns[cellOfPixel(x, y, columns)] |= pixelBit(x, y);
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
  return planes;
}
