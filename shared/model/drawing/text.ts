import { cellAt, COLUMNS, ROWS } from "../../machine/screen/geometry.js";
import type { Planes } from "../document/planes.js";
import { putCode } from "./ink.js";

/** Writes ASCII text along a row of a whole screen, in place. What falls off the screen is passed over. */
export function writeText(planes: Planes, row: number, column: number, text: string, attributes = 0): void {
  if (row < 0 || row >= ROWS) return;
  for (let at = Math.max(0, -column); at < text.length && column + at < COLUMNS; at++) {
    putCode(planes, cellAt(row, column + at), text.charCodeAt(at), attributes);
  }
}
