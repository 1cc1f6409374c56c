import { InputError } from "../../base/errors.js";
import { upTo } from "../../base/numbers.js";
import { fitToTarget } from "../../compiler/targets.js";
import { FIRST_BLOCK, SPACE } from "../../machine/screen/cell.js";
import {
  BOTTOM_ROW,
  cellAt,
  CELLS,
  columnOf,
  COLUMNS,
  type Rectangle,
  rowOf,
  spanning,
  STATUS_ROW,
} from "../../machine/screen/geometry.js";
import { isBlankAt, type Screen } from "../../machine/screen/screen.js";
import { END_OF_FILE, NUL } from "../../machine/terminal/codes.js";
import { attributeSequences } from "../../machine/terminal/sequences.js";
import { type Drawing, newDrawing, type Stamp } from "../../model/document/document.js";
import { columnsOf, flatten, rowsOf, samePlanes } from "../../model/document/planes.js";
import { lossNotice } from "../losses.js";
import { defineWriter } from "../writer.js";
import { DETAIL_SIZE_26 } from "./read.js";

const MARKER_COLUMN = COLUMNS - 1;
const ROW_MARKER = FIRST_BLOCK;
const LAST_CELL = cellAt(BOTTOM_ROW, MARKER_COLUMN);

function nonBlankCells(screen: Screen): number[] {
  return upTo(CELLS).filter((cell) => !isBlankAt(screen, cell));
}

/** The screen without the cells that are `outside`, and with stand-ins for the glyphs that are control codes. */
function fitToArtie(
  drawing: Drawing,
  outside: (cell: number) => boolean,
  loss: string,
): { shown: Screen; notices: string[] } {
  const whole = flatten(drawing);
  const lost = nonBlankCells(whole).filter(outside);
  // ARTIE treats only plain spaces as empty, when filling and when pasting.
  for (const cell of upTo(CELLS).filter((cell) => outside(cell) || isBlankAt(whole, cell))) {
    whole.codes[cell] = SPACE;
    whole.attributes[cell] = 0;
  }
  const { screen, changedCells } = fitToTarget(whole, "84");
  return {
    shown: screen,
    notices: [
      ...lossNotice(loss, lost),
      ...lossNotice("ARTIE cannot hold the glyphs that are control codes, so look-alikes replace them", changedCells),
    ],
  };
}

/** ARTIE takes `ESC C n` as a toggle, so an attribute is switched only where it changes. */
function cellRun(
  screen: Screen,
  cells: readonly number[],
  codeAt = (cell: number): number => screen.codes[cell],
): number[] {
  let current = 0;
  const bytes = cells.flatMap((cell) => {
    const switches = attributeSequences(current, screen.attributes[cell]);
    current = screen.attributes[cell];
    return [...switches, codeAt(cell)];
  });
  return [...bytes, ...attributeSequences(current, 0), END_OF_FILE];
}

const FORMAT = { holds: "screen", forCpm: true, options: {} } as const;

export const artieScreenWriter = defineWriter({
  ...FORMAT,
  id: "artie",
  label: "ARTIE 7 screen",
  help: "A screen of 24 rows for the drawing program ARTIE 7; CP/M's TYPE shows it too",
  extensions: ["art"],
  write({ screens: [drawing] }) {
    const loss = "ARTIE has no status line, nor the last cell of row 23, so these are left out";
    const { shown, notices } = fitToArtie(drawing, (cell) => cell >= LAST_CELL, loss);
    const codeAt = (cell: number): number => {
      if (cell === LAST_CELL) return NUL;
      return columnOf(cell) === MARKER_COLUMN && isBlankAt(shown, cell) ? ROW_MARKER : shown.codes[cell];
    };
    const uneditable = nonBlankCells(shown).filter((cell) => columnOf(cell) === MARKER_COLUMN);
    return {
      bytes: Uint8Array.from(cellRun(shown, upTo(LAST_CELL + 1), codeAt)),
      notices: [...notices, ...lossNotice("ARTIE cannot edit column 79", uneditable)],
      shown,
    };
  },
});

/** In cells: the bounds of what is drawn. If the screen shows just a stamp, the whole stamp with its margins. */
function detailArea(drawing: Drawing, stamps: readonly Stamp[], shown: Screen): Rectangle {
  const stamp = stamps.find((candidate) => samePlanes(newDrawing(candidate), drawing));
  if (stamp)
    return {
      x: 0,
      y: 0,
      width: Math.min(columnsOf(stamp), MARKER_COLUMN),
      height: Math.min(rowsOf(stamp), STATUS_ROW),
    };
  const cells = nonBlankCells(shown);
  if (cells.length === 0) throw new InputError("there is nothing in rows 0-23 and columns 0-78 to make a detail of");
  const [columns, rows] = [cells.map(columnOf), cells.map(rowOf)];
  return spanning({ x: Math.min(...columns), y: Math.min(...rows) }, { x: Math.max(...columns), y: Math.max(...rows) });
}

export const artieDetailWriter = defineWriter({
  ...FORMAT,
  id: "artie-detail",
  label: "ARTIE 7 detail",
  help: "The picture without its empty margins, for pasting into an ARTIE screen",
  extensions: ["ard"],
  write({ screens: [drawing], stamps }) {
    const outside = (cell: number): boolean => rowOf(cell) === STATUS_ROW || columnOf(cell) === MARKER_COLUMN;
    const loss = "A detail cannot reach the status line or column 79, so these are left out";
    const { shown, notices } = fitToArtie(drawing, outside, loss);
    const { x, y, width, height } = detailArea(drawing, stamps, shown);
    const cells = upTo(height).flatMap((row) => upTo(width).map((column) => cellAt(y + row, x + column)));
    const sizes = [height, width].map((size) => (size === END_OF_FILE ? DETAIL_SIZE_26 : size));
    return { bytes: Uint8Array.from([...sizes, ...cellRun(shown, cells)]), notices, shown };
  },
});
