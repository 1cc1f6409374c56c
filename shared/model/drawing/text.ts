import { columnsOf, type Planes, rowsOf } from "../document/planes.js";
import { putCode } from "./ink.js";

/** Writes ASCII text along a row of the planes, in place. What falls outside them is passed over. */
export function writeText(planes: Planes, row: number, column: number, text: string, attributes = 0): void {
  const columns = columnsOf(planes);
  if (row < 0 || row >= rowsOf(planes)) return;
  for (let at = Math.max(0, -column); at < text.length && column + at < columns; at++) {
    putCode(planes, row * columns + column + at, text.charCodeAt(at), attributes);
  }
}
