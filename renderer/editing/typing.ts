import { clamp } from "../../shared/base/numbers.js";
import { choiceOption } from "../../shared/base/options.js";
import type { Document } from "../../shared/model/document/document.js";
import { NO_GLYPH, type Planes } from "../../shared/model/document/planes.js";
import { centreRow, closeGap, openGap, putText } from "../../shared/model/drawing/typing.js";
import { SPACE } from "../../shared/machine/screen/cell.js";
import {
  cellAt,
  cellOfPixel,
  CELLS,
  columnOf,
  COLUMNS,
  onScreen,
  rowOf,
  ROWS,
} from "../../shared/machine/screen/geometry.js";
import { TAB_WIDTH } from "../../shared/machine/terminal/cpm.js";
import { foldToAscii } from "../../shared/base/fold-to-ascii.js";
import { useCursor } from "../store/cursor.js";
import { editPlanes, endRun, present, useDocument } from "../store/document.js";
import { tell } from "../store/notices.js";
import { setToolValues, useToolbox } from "../store/toolbox.js";

export const typingOptions = {
  typing: choiceOption({
    label: "Typing",
    help: "Insert moves the rest of the phrase along; the Insert key switches",
    choices: { overwrite: "Overwrite", insert: "Insert" },
    initial: "overwrite",
  }),
};

const RUN = "typing";

function inserting(): boolean {
  return useToolbox.getState().values.typing === "insert";
}

export function placeCaret(cell: number, margin: number = columnOf(cell)): void {
  endRun();
  useCursor.setState({ caret: { cell: clamp(cell, 0, CELLS - 1), margin } });
}

export function stopTyping(): void {
  endRun();
  useCursor.setState({ lastCell: workingCell(), caret: null });
}

/** The cell that row and column commands act on: the caret's, or else the cursor's. */
export function workingCell(): number {
  const { caret, at, movedBy, lastCell } = useCursor.getState();
  return caret?.cell ?? (movedBy && onScreen(at.x, at.y) ? cellOfPixel(at.x, at.y) : lastCell);
}

function setCaretCell(cell: number): void {
  useCursor.setState(({ caret }) => ({ caret: caret && { ...caret, cell: clamp(cell, 0, CELLS - 1) } }));
}

/** Where the caret was with each state of the document, so that undo and redo take it along. */
const caretCells = new WeakMap<Document, number>();

useDocument.subscribe(({ history }, before) => {
  const cell = caretCells.get(history.present.document);
  if (cell !== undefined && history.present.document !== before.history.present.document) setCaretCell(cell);
});

/** Makes an edit that returns where the caret goes. */
function editText(edit: (planes: Planes, cell: number) => number, run: string | null = RUN): void {
  const cell = workingCell();
  caretCells.set(present().document, cell);
  setCaretCell(editPlanes((planes) => edit(planes, cell), run));
  caretCells.set(present().document, workingCell());
}

function typeCode(code: number): void {
  editText((planes, cell) => {
    if (inserting() && !openGap(planes, cell)) {
      tell("The row is full. Make room, or switch to Overwrite.");
      return cell;
    }
    putText(planes, cell, code, useToolbox.getState().attributes);
    return cell + 1;
  });
  // Undo takes back a word at a time.
  if (code === SPACE) endRun();
}

export function centreLine(): void {
  editText(
    (planes, cell) => cellAt(rowOf(cell), clamp(columnOf(cell) + centreRow(planes, rowOf(cell)), 0, COLUMNS - 1)),
    null,
  );
}

export function typeText(text: string): void {
  const { text: ascii, changed } = foldToAscii(text);
  if (changed) tell(`The Kaypro has only ASCII, so ${text} became ${ascii}`);
  for (const character of ascii) if (/[ -~]/.test(character)) typeCode(character.charCodeAt(0));
}

function moveCaret(across: number, down: number): void {
  const cell = workingCell();
  placeCaret(cellAt(clamp(rowOf(cell) + down, 0, ROWS - 1), clamp(columnOf(cell) + across, 0, COLUMNS - 1)));
}

function newLine(): void {
  const margin = useCursor.getState().caret?.margin ?? 0;
  placeCaret(cellAt(Math.min(rowOf(workingCell()) + 1, ROWS - 1), margin));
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
  Tab: () => placeCaret(workingCell() + TAB_WIDTH - (workingCell() % TAB_WIDTH), useCursor.getState().caret?.margin),
  Backspace: () => editText(backspace),
  Delete: () => editText(deleteForwards),
  Insert: () => setToolValues({ typing: inserting() ? "overwrite" : "insert" }),
  Escape: stopTyping,
};
