// The Edit menu's commands on the row or column of the caret, or else of the cursor, within its box.
import { toCells } from "../../shared/machine/screen/geometry.js";
import { plus } from "../../shared/machine/screen/rectangles.js";
import { copyPlanes } from "../../shared/model/document/planes.js";
import { deleteStrip, insertStrip, isFull, type Strip } from "../../shared/model/drawing/rows-and-columns.js";
import { centreRow } from "../../shared/model/drawing/typing.js";
import { shown } from "../store/editor.js";
import { refuse, showInfo, warnOfLoss } from "../store/notices.js";
import { caretAt, changeText, missesText, placeOfCell, textPlace, workingCell } from "./caret.js";

/** Its index in the work area, and its name, which counts from the screen's corner. */
function stripAtCursor(strip: Strip): { index: number; name: string } {
  const [at, axis] = [placeOfCell(shown(), workingCell()), strip === "row" ? "y" : "x"] as const;
  return { index: at[axis], name: `${strip} ${plus(at, toCells(shown().area))[axis]}` };
}

export function insertAtCursor(strip: Strip): void {
  const [place, { index, name }] = [textPlace(), stripAtCursor(strip)];
  const [{ box }, planes] = [place, copyPlanes(place.planes)];
  const full = isFull(planes, box, strip);
  if (full && box.closed) return refuse(`The box is full: its last ${strip} is not empty. Delete a ${strip} first.`);
  insertStrip(planes, box, strip, index);
  if (missesText(planes, box) || !changeText(planes, {})) return;
  if (full) warnOfLoss(`The last ${strip} was not empty, and has gone off the screen. Undo brings it back.`);
  else showInfo(`Inserted ${name}.`);
}

export function deleteAtCursor(strip: Strip): void {
  const [place, { index, name }] = [textPlace(), stripAtCursor(strip)];
  const planes = copyPlanes(place.planes);
  deleteStrip(planes, place.box, strip, index);
  if (!missesText(planes, place.box) && changeText(planes, {})) showInfo(`Deleted ${name}.`);
}

export function centreLine(): void {
  const place = textPlace();
  const planes = copyPlanes(place.planes);
  const at = centreRow(planes, place.box, place.at);
  if (!missesText(planes, { ...place.box, y: at.y, height: 1 })) changeText(planes, caretAt(place.box, at));
}
