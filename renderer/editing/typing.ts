import { foldToAscii } from "../../shared/base/fold-to-ascii.js";
import { clamp } from "../../shared/base/numbers.js";
import { choiceOption } from "../../shared/base/options.js";
import { SPACE } from "../../shared/machine/screen/cell.js";
import {
  cellAt,
  cellOfPixel,
  cellRectangle,
  CELLS,
  columnOf,
  COLUMNS,
  onScreen,
  rowOf,
  ROWS,
} from "../../shared/machine/screen/geometry.js";
import { TAB_WIDTH } from "../../shared/machine/terminal/cpm.js";
import { copyPlanes, NO_GLYPH, type Planes } from "../../shared/model/document/planes.js";
import { centreRow, closeGap, openGap, putText } from "../../shared/model/drawing/typing.js";
import { caretOf } from "../store/activity.js";
import { useCursor } from "../store/cursor.js";
import { changeScreen, finishGesture, goIdle, placeCaret, settle, shown } from "../store/editor.js";
import { planesOf } from "../store/layers.js";
import { showInfo } from "../store/notices.js";
import { storeToolValues, useToolbox } from "../store/toolbox.js";

export const typingOptions = {
  typing: choiceOption({
    label: "Typing",
    help: "Insert moves the rest of the phrase along; the Insert key switches",
    choices: { overwrite: "Overwrite", insert: "Insert" },
    initial: "overwrite",
  }),
};

function inserting(): boolean {
  return useToolbox.getState().valuesByTool.text?.typing === "insert";
}

/** The cell that row and column commands act on: the caret's, or else the cursor's. */
export function workingCell(): number {
  const { at, movedBy, lastCell } = useCursor.getState();
  return caretOf(shown())?.cell ?? (movedBy && onScreen(at.x, at.y) ? cellOfPixel(at.x, at.y) : lastCell);
}

/** Leaves the editor idle, with the keyboard's cursor where the caret was. */
export function stopTyping(): void {
  const caret = caretOf(finishGesture());
  goIdle();
  if (!caret) return;
  const { x, y } = cellRectangle(caret.cell);
  useCursor.setState(({ at, movedBy }) => ({ lastCell: caret.cell, at: movedBy === "mouse" ? at : { x, y } }));
}

/** Lets `edit` change a copy of the screen at the working cell. It returns where the caret goes. */
export function editAtCursor(edit: (planes: Planes, cell: number) => number, undoGroup: string | null = null): void {
  const planes = copyPlanes(planesOf(finishGesture()));
  const caret = clamp(edit(planes, workingCell()), 0, CELLS - 1);
  changeScreen({ planes, caret }, undoGroup);
}

function typeCode(code: number): void {
  editAtCursor((planes, cell) => {
    if (inserting() && !openGap(planes, cell)) {
      showInfo("The row is full. Make room, or switch to Overwrite.");
      return cell;
    }
    putText(planes, cell, code, useToolbox.getState().attributes);
    return cell + 1;
  }, "typing");
  // Undo takes back a word at a time.
  if (code === SPACE) settle();
}

export function centreLine(): void {
  editAtCursor((planes, cell) =>
    cellAt(rowOf(cell), clamp(columnOf(cell) + centreRow(planes, rowOf(cell)), 0, COLUMNS - 1)),
  );
}

export function typeText(text: string): void {
  const { text: ascii, changed } = foldToAscii(text);
  if (changed) showInfo(`The Kaypro has only ASCII, so ${text} became ${ascii}`);
  for (const character of ascii) if (/[ -~]/.test(character)) typeCode(character.charCodeAt(0));
}

function moveCaret(across: number, down: number): void {
  const cell = workingCell();
  placeCaret(cellAt(clamp(rowOf(cell) + down, 0, ROWS - 1), clamp(columnOf(cell) + across, 0, COLUMNS - 1)));
}

function newLine(): void {
  const margin = caretOf(shown())?.margin ?? 0;
  placeCaret(cellAt(Math.min(rowOf(workingCell()) + 1, ROWS - 1), margin));
}

function moveToTabStop(stop: number): void {
  placeCaret(clamp(stop * TAB_WIDTH, 0, CELLS - 1), caretOf(shown())?.margin);
}

function backspace(planes: Planes, cell: number): number {
  if (cell === 0) return cell;
  if (inserting()) closeGap(planes, cell - 1);
  else putText(planes, cell - 1, NO_GLYPH, 0);
  return cell - 1;
}

function deleteForwards(planes: Planes, cell: number): number {
  closeGap(planes, cell);
  return cell;
}

/** What the keys that type nothing do at the caret. */
export const CARET_KEYS: Readonly<Record<string, () => void>> = {
  ArrowLeft: () => moveCaret(-1, 0),
  ArrowRight: () => moveCaret(1, 0),
  ArrowUp: () => moveCaret(0, -1),
  ArrowDown: () => moveCaret(0, 1),
  Home: () => moveCaret(-COLUMNS, 0),
  End: () => moveCaret(COLUMNS, 0),
  Enter: newLine,
  Tab: () => moveToTabStop(Math.floor(workingCell() / TAB_WIDTH) + 1),
  "Shift+Tab": () => moveToTabStop(Math.ceil(workingCell() / TAB_WIDTH) - 1),
  Backspace: () => editAtCursor(backspace, "deleting"),
  Delete: () => editAtCursor(deleteForwards, "deleting"),
  Insert: () => storeToolValues("text", { typing: inserting() ? "overwrite" : "insert" }),
  Escape: stopTyping,
};
