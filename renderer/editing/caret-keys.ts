import { clamp } from "../../shared/base/numbers.js";
import type { Point } from "../../shared/machine/screen/geometry.js";
import { TAB_WIDTH } from "../../shared/machine/terminal/cpm.js";
import { columnsOf, copyPlanes, rowsOf } from "../../shared/model/document/planes.js";
import { endOfText, marginIn, nextRow, placeBefore, removeCharacter } from "../../shared/model/drawing/typing.js";
import type { Caret } from "../store/activity.js";
import { placeCaret, shown } from "../store/editor.js";
import { showInfo } from "../store/notices.js";
import { storeToolValues, useToolbox } from "../store/toolbox.js";
import {
  caretAt,
  changeText,
  missesText,
  placeOfCell,
  stopTyping,
  type TextPlace,
  textPlace,
  workingCell,
} from "./caret.js";
import { inserting, WHY_FULL } from "./typing.js";

function moveInBox({ box, margin }: TextPlace, to: Point, stage: Caret["stage"]): void {
  const { cell, pastEnd } = caretAt(box, to);
  placeCaret(cell, { pastEnd, margin, stage });
}

/** The arrows may leave the box. */
function step(across: number, down: number): void {
  const [{ at, margin, stage }, { area }] = [textPlace(), shown()];
  const from = across < 0 ? at : placeOfCell(shown(), workingCell());
  const [x, y] = [clamp(from.x + across, 0, columnsOf(area) - 1), clamp(from.y + down, 0, rowsOf(area) - 1)];
  placeCaret(y * columnsOf(area) + x, stage === "placed" ? {} : { margin, stage: "moved" });
}

function home(): void {
  const { box, at } = textPlace();
  step(box.x - at.x, 0);
}

function end(): void {
  const place = textPlace();
  const { planes, box, at, margin } = place;
  if (!box.closed) return step(box.x + box.width - 1 - at.x, 0);
  moveInBox(place, { x: endOfText(planes, box, at) ?? marginIn(box, margin), y: at.y }, "moved");
}

function newLine(): void {
  const place = textPlace();
  const { box, at, margin } = place;
  const next = nextRow(box, at, margin);
  if (!next && box.closed) showInfo(WHY_FULL.box);
  else moveInBox(place, next ?? { x: marginIn(box, margin), y: at.y }, "begun");
}

/** Stops count from the box's left. On the open screen they run on from row to row. */
function tab(direction: number): void {
  const place = textPlace();
  const { box, at, stage } = place;
  const [offset, round] = [at.x - box.x, direction > 0 ? Math.floor : Math.ceil];
  const stop = (round(offset / TAB_WIDTH) + direction) * TAB_WIDTH;
  let to = { x: box.x + clamp(stop, 0, box.width - 1), y: at.y };
  if (box.closed && stop >= box.width) to = nextRow(box, at, place.margin) ?? at;
  else if (stop >= box.width) to = nextRow(box, at, box.x) ?? to;
  else if (!box.closed && stop < 0 && at.y > box.y)
    to = { x: box.x + Math.floor((box.width - 1) / TAB_WIDTH) * TAB_WIDTH, y: at.y - 1 };
  moveInBox(place, to, stage);
}

function remove(place: TextPlace, at: Point, closesGap: boolean): void {
  const planes = copyPlanes(place.planes);
  removeCharacter(planes, place.box, at, closesGap, useToolbox.getState().attributes);
  if (!missesText(planes, { ...place.box, y: place.at.y, height: 1 }))
    changeText(planes, caretAt(place.box, at), "deleting");
}

function backspace(): void {
  const place = textPlace();
  const before = placeBefore(place.planes, place.box, place.at, place.margin);
  if (before) remove(place, before, inserting());
}

function deleteForwards(): void {
  const place = textPlace();
  remove(place, place.at, true);
}

/** What the keys that type nothing do at the caret. */
export const CARET_KEYS: Readonly<Record<string, () => void>> = {
  ArrowLeft: () => step(-1, 0),
  ArrowRight: () => step(1, 0),
  ArrowUp: () => step(0, -1),
  ArrowDown: () => step(0, 1),
  Home: home,
  End: end,
  Enter: newLine,
  Tab: () => tab(1),
  "Shift+Tab": () => tab(-1),
  Backspace: backspace,
  Delete: deleteForwards,
  Insert: () => storeToolValues("text", { typing: inserting() ? "overwrite" : "insert" }),
  Escape: stopTyping,
};
