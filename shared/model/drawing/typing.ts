// Editing text within a box, in place. Points and rectangles are in columns and rows.
import { clamp } from "../../base/numbers.js";
import { INVERSE, SPACE } from "../../machine/screen/cell.js";
import type { Point, Rectangle } from "../../machine/screen/geometry.js";
import { copyPlanes, PLANE_NAMES, type Planes } from "../document/planes.js";
import { insertStrip, isFull } from "./rows-and-columns.js";
import { BLANK, type Character, isBlank, readText, type TextBox, textRowAt, writeRow } from "./text-row.js";

export interface TypingMode {
  readonly inserting: boolean;
  /** The column to which Enter and wrapping return. */
  readonly margin: number;
}

/** What had no room for a character. */
export type Full = "row" | "box";

function textAt(planes: Planes, box: Rectangle, at: Point): Character[] {
  return readText(planes, textRowAt(planes, box, at));
}

/** One past the phrase that runs on from `start`. Two blanks end it, so that a menu's columns stay put. */
function phraseEnd(text: readonly Character[], start: number): number {
  let end = start;
  while (text.slice(end, end + 2).some((character) => !isBlank(character))) end++;
  return end;
}

export function marginIn(box: Rectangle, margin: number): number {
  return margin >= box.x && margin < box.x + box.width ? margin : box.x;
}

/** The start of the next row, if the box has one. */
export function nextRow(box: Rectangle, { y }: Point, margin: number): Point | undefined {
  return y + 1 < box.y + box.height ? { x: marginIn(box, margin), y: y + 1 } : undefined;
}

/** The column just after a row's text, if it has any. */
export function endOfText(planes: Planes, box: Rectangle, at: Point): number | undefined {
  const last = textAt(planes, box, at).findLastIndex(({ code }) => code !== SPACE);
  return last < 0 ? undefined : box.x + last + 1;
}

/** Whether typing here would carry on or correct a row that began at the margin. */
export function continuesText(planes: Planes, box: Rectangle, at: Point, margin: number): boolean {
  const start = Math.max(0, Math.min(margin, at.x - 1) - box.x);
  return !textAt(planes, box, at)
    .slice(start, at.x - box.x + 1)
    .every(isBlank);
}

/** The start of the next row, for text that runs on. When inserting, the text that is there moves down. */
export function openRow(planes: Planes, box: TextBox, at: Point, mode: TypingMode): Point | Full {
  const next = nextRow(box, at, mode.margin);
  if (!next) return "box";
  if (mode.inserting && endOfText(planes, box, next) !== undefined) {
    if (isFull(planes, box, "row")) return "box";
    insertStrip(planes, box, "row", next.y);
  }
  return next;
}

/** Takes the unfinished word at the end of a row down to `next`, and returns where it goes on. */
function wrapWord(planes: Planes, box: TextBox, at: Point, next: Point): Point {
  const row = textRowAt(planes, box, { x: at.x - 1, y: at.y });
  const text = readText(planes, row);
  const start = text.findLastIndex(({ code }) => code === SPACE) + 1;
  // A word as long as the row is broken where it is.
  if (box.x + start <= next.x) return next;
  const word = text.slice(start);
  writeRow(planes, row, text.fill(BLANK, start));
  const below = textRowAt(planes, box, next);
  writeRow(planes, below, readText(planes, below).toSpliced(next.x - box.x, word.length, ...word));
  return { x: next.x + word.length, y: next.y };
}

/**
 * Makes room in a full row by taking its last word down, and returns where the caret goes. The word joins the row
 * below if that starts in the middle of a sentence, and otherwise gets a row of its own.
 */
function pushWordDown(planes: Planes, box: TextBox, at: Point, mode: TypingMode): Point | Full {
  const [row, next] = [textRowAt(planes, box, at), nextRow(box, at, mode.margin)];
  const text = readText(planes, row);
  const start = text.findLastIndex(({ code }) => code === SPACE) + 1;
  if (!next || box.x + start <= next.x || start === text.length) return "row";
  const [trial, word] = [copyPlanes(planes), text.slice(start)];
  const joins = /[a-z]/.test(String.fromCharCode(textAt(planes, box, next)[next.x - box.x].code));
  let to = joins ? typeCharacter(trial, box, next, text[start - 1], mode) : openRow(trial, box, at, mode);
  writeRow(trial, row, text.fill(BLANK, start));
  for (const [offset, character] of word.entries())
    if (typeof to !== "string") to = typeCharacter(trial, box, { x: next.x + offset, y: next.y }, character, mode);
  if (typeof to === "string") return to;
  for (const name of PLANE_NAMES) planes[name]?.set(trial[name] ?? []);
  const intoWord = at.x - box.x - start;
  return intoWord > 0 ? { x: next.x + intoWord, y: next.y } : at;
}

/** Returns where the caret goes; or, with nothing changed, what is full. */
export function typeCharacter(
  planes: Planes,
  box: TextBox,
  at: Point,
  character: Character,
  mode: TypingMode,
): Point | Full {
  if (at.x === box.x + box.width) {
    const next = openRow(planes, box, at, mode);
    return typeof next === "string" || character.code === SPACE
      ? next
      : typeCharacter(planes, box, wrapWord(planes, box, at, next), character, mode);
  }
  const [row, index] = [textRowAt(planes, box, at), at.x - box.x];
  const text = readText(planes, row);
  const replaced = mode.inserting ? phraseEnd(text, index) : index;
  if (replaced === text.length) {
    const place = box.closed ? pushWordDown(planes, box, at, mode) : "row";
    return typeof place === "string" ? place : typeCharacter(planes, box, place, character, mode);
  }
  writeRow(planes, row, text.toSpliced(replaced, 1).toSpliced(index, 0, character));
  const after = { x: at.x + 1, y: at.y };
  return box.closed || after.x < box.x + box.width ? after : (nextRow(box, at, box.x) ?? at);
}

/** Removes a character. If `closesGap`, the rest of its phrase moves left. */
export function removeCharacter(planes: Planes, box: Rectangle, at: Point, closesGap: boolean, effects: number): void {
  if (at.x === box.x + box.width) return;
  const [found, index] = [textRowAt(planes, box, at), at.x - box.x];
  // What has just been typed in inverse looks like the end of a bar, and goes with its inverse.
  const row = effects & INVERSE && found.bar.at(-1) === found.cells[index] ? { ...found, bar: [] } : found;
  const text = readText(planes, row);
  const last = closesGap ? Math.max(index, phraseEnd(text, index) - 1) : index;
  // Typed spaces that lead on to another column still cover.
  const filler = closesGap && text.at(last + 1)?.covers && last > index ? { ...BLANK, covers: true } : BLANK;
  writeRow(planes, row, text.toSpliced(index, 1).toSpliced(last, 0, filler));
}

/** Where Backspace rubs out, if anywhere. From the start of a row it goes back to the row above. */
export function placeBefore(planes: Planes, box: TextBox, at: Point, margin: number): Point | undefined {
  const end = box.x + box.width;
  const startsRow = at.x === box.x || (box.closed && at.x === margin && textAt(planes, box, at).every(isBlank));
  if (!startsRow || at.y === box.y) return at.x > box.x ? { x: at.x - 1, y: at.y } : undefined;
  const above = { x: end - 1, y: at.y - 1 };
  return box.closed ? { ...above, x: endOfText(planes, box, above) ?? at.x } : above;
}

/** On the open screen, a pair of marks that stand apart at a row's two ends stay, and give the centre. */
function betweenMarks(planes: Planes, box: Rectangle, y: number): Rectangle {
  const text = readText(planes, { ...textRowAt(planes, box, { x: box.x, y }), bar: [] });
  const used = text.flatMap((character, index) => (isBlank(character) ? [] : index));
  const [first, last] = [used[0], used[used.length - 1]];
  const isMark = (index: number): boolean => !/[a-z0-9]/i.test(String.fromCharCode(text[index].code));
  const framed =
    used.length > 2 && isMark(first) && isMark(last) && (used[1] - first > 2 || last - used[used.length - 2] > 2);
  return framed ? { ...box, x: box.x + first + 1, width: last - first - 1 } : box;
}

/** Centres a row's text, and returns where the caret goes with it. */
export function centreRow(planes: Planes, box: TextBox, at: Point): Point {
  const span = box.closed ? box : betweenMarks(planes, box, at.y);
  const { cells, bar } = textRowAt(planes, span, { x: span.x + (span.width >> 1), y: at.y });
  // A bar from side to side stays. A shorter one goes with its text.
  const row = { cells, bar: bar.length >= cells.length - 2 ? bar : [] };
  const text = readText(planes, row);
  const [first, last] = [text.findIndex((each) => !isBlank(each)), text.findLastIndex((each) => !isBlank(each))];
  if (first < 0) return at;
  const shift = Math.floor((text.length - 1 - first - last) / 2);
  writeRow(
    planes,
    row,
    text.map((_, index) => text[index - shift] ?? BLANK),
  );
  return { x: clamp(at.x + shift, box.x, box.x + box.width - (box.closed ? 0 : 1)), y: at.y };
}
