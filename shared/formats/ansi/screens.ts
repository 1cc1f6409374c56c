// Text with ANSI sequences as screens.
import { upTo } from "../../base/numbers.js";
import { counted, grouped, someOf } from "../../base/wording.js";
import { SPACE } from "../../machine/screen/cell.js";
import { COLUMNS, ROWS } from "../../machine/screen/geometry.js";
import { CUT_SHORT_NOTICE } from "../stream/extent.js";
import { spelledOut } from "../text/columns.js";
import { BLOCK } from "../text/dos.js";
import { ATTRIBUTES, planesOfRows, type Row, runsOnNotice, type Screenfuls } from "../text/rows.js";
import type { Sauce } from "../text/sauce.js";
import { BLANK, type Boxes, CharacterMapper, type StandIn } from "../text/stand-ins.js";
import type { CanvasRow } from "./canvas.js";
import { isHidden, lookOf } from "./cells.js";
import { withoutSequences } from "./sequences.js";
import { AnsiTerminal, type Setup } from "./terminal.js";
import { paletteFor } from "./tones.js";

export interface Origin {
  readonly sauce?: Sauce | undefined;
  /** Whether the file's name or encoding says that it is art from DOS. */
  readonly isFromDos?: boolean;
}

/* eslint-disable no-control-regex */
/** A progress bar goes back over its line, and erases it. */
const REDRAWN_LINE = /\r\x1b\[[02]?K|\x1b\[2K\r/;
const BEYOND_COLOURS = /\x1b\[[\d;]*[A-Hfsu]/;
const UNFINISHED_SEQUENCE = /\x1b(\[[0-?]*)?$/;
/* eslint-enable no-control-regex */
const MIN_PICTURE_ROWS = 3;
const MAX_PICTURE_COLUMNS = 400;

/** A picture that a program made for a wide terminal has no record of its width, but all its lines are that long. */
function widthOfPicture(text: string): number | undefined {
  if (BEYOND_COLOURS.test(text)) return undefined;
  const lines = withoutSequences(text)
    .split(/[\r\n]+/)
    .filter((line) => line !== "");
  const width = [...(lines[0] ?? "")].length;
  const isPicture = lines.length >= MIN_PICTURE_ROWS && lines.every((line) => [...line].length === width);
  const isDrawn = lines.some((line) => BLOCK.test(line) || line.trim() === "");
  return isPicture && isDrawn && width > COLUMNS && width <= MAX_PICTURE_COLUMNS ? width : undefined;
}

function played(text: string, { sauce, isFromDos = false }: Origin, mapper: CharacterMapper): AnsiTerminal {
  const isArt = isFromDos || sauce !== undefined || BLOCK.test(text);
  const setup: Setup = {
    columns: sauce?.columns ?? widthOfPicture(text) ?? COLUMNS,
    wrapsAtOnce: false,
    isOnePage: sauce !== undefined,
    isArt,
    hasIceColours: sauce?.hasIceColours ?? false,
  };
  const modern = new AnsiTerminal(setup, mapper);
  modern.write(text);
  // ANSI.SYS would put a blank row between full rows that have line ends, so such art was not made for it.
  if (!isArt || !modern.hasFullRow || (modern.endsFullRows && !modern.runsOn)) return modern;
  const dos = new AnsiTerminal({ ...setup, wrapsAtOnce: true }, mapper);
  dos.write(text);
  return dos;
}

function standInsOf(row: CanvasRow = []): StandIn[] {
  return row.map((mark) => mark?.standIn ?? BLANK);
}

function withoutBlankEnd<Item>(items: Item[], isBlank: (item: Item) => boolean): Item[] {
  return items.slice(0, items.findLastIndex((item) => !isBlank(item)) + 1);
}

function rowsOf(marks: readonly (CanvasRow | undefined)[], terminal: AnsiTerminal, mapper: CharacterMapper): Row[] {
  const palette = paletteFor(marks, terminal.hasIceColours);
  const lines = marks.map((row) => standInsOf(row));
  const rows = lines.map((line, y) => {
    const around = { neighbours: [lines[y - 1] ?? [], lines[y + 1] ?? []], width: terminal.canvas.width };
    const { cells, sources } = spelledOut(line, around, mapper);
    const row = cells.map((cell, x) => {
      const mark = marks[y]?.[sources?.[x] ?? x];
      if (!mark) return SPACE;
      const look = lookOf(mark.standIn.character, cell, mark.pen, palette);
      return look.cell + look.attributes * ATTRIBUTES;
    });
    return withoutBlankEnd(row, (cell) => cell === SPACE);
  });
  return withoutBlankEnd(rows, (row) => row.length === 0);
}

function lossNotices({ canvas, hasIceColours, unknown }: AnsiTerminal): string[] {
  let [hidden, hasColours] = [0, false];
  for (const row of canvas.rows) {
    for (const mark of row ?? []) {
      if (!mark) continue;
      hasColours ||= mark.pen.foreground !== undefined || mark.pen.background !== undefined;
      if (/\w/.test(mark.standIn.character) && isHidden(mark.pen, hasIceColours)) hidden++;
    }
  }
  const notices: string[] = [];
  if (hasColours) notices.push("The Kaypro has no colours, so they are shown as bright, dim or inverse.");
  if (hidden > 0) notices.push(`The text conceals ${counted(hidden, "character")}, and so does the screen.`);
  if (unknown.size > 0) notices.push(`Escape sequences that we cannot show are left out (${someOf([...unknown])}).`);
  return notices;
}

/** Screenfuls from left to right, and then downwards. */
export function screenfulsOfAnsi(given: string, boxes: Boxes, origin: Origin = {}): Screenfuls {
  const endsLinesWithReturns = !given.includes("\n") && !REDRAWN_LINE.test(given);
  const text = given.replace(UNFINISHED_SEQUENCE, "");
  const mapper = new CharacterMapper(boxes);
  const terminal = played(endsLinesWithReturns ? text.replaceAll("\r", "\n") : text, origin, mapper);
  const notices = lossNotices(terminal);
  if (text !== given) notices.push(CUT_SHORT_NOTICE);

  let rows = rowsOf(terminal.canvas.rows, terminal, mapper);
  if (terminal.cleared && rows.length === 0) {
    rows = rowsOf(terminal.cleared, terminal, mapper);
    notices.push("The text ends by clearing the screen; this is what it showed before that.");
  } else if (terminal.cleared) notices.push("The text clears the screen on its way; what it erased is not shown.");
  if (rows.length === 0) notices.push("The text leaves the screen blank.");

  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
  const [across, down] = [Math.ceil(width / COLUMNS), Math.ceil(rows.length / ROWS) || 1];
  if (across > 1)
    notices.push(
      `The art is ${grouped(width)} columns wide, and is spread over ${grouped(across * down)} screens, ${across} across and ${grouped(down)} down.`,
    );
  else if (down > 1) notices.push(runsOnNotice(down));
  const screenfuls = upTo(across * down).map((index) => {
    const [left, top] = [(index % across) * COLUMNS, Math.floor(index / across) * ROWS];
    return planesOfRows(rows.slice(top, top + ROWS).map((row) => row.slice(left, left + COLUMNS)));
  });
  return { screenfuls, notices: [...mapper.notices, ...notices] };
}
