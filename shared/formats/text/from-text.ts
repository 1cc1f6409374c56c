// Unicode text as cells.
import { LIMITS } from "../../base/limits.js";
import { counted, grouped } from "../../base/wording.js";
import { SPACE } from "../../machine/screen/cell.js";
import { COLUMNS, ROWS } from "../../machine/screen/geometry.js";
import { TAB_WIDTH } from "../../machine/terminal/cpm.js";
import type { Planes } from "../../model/document/planes.js";
import { screenfulsOfAnsi } from "../ansi/screens.js";
import { hasAnsi, withoutSequences } from "../ansi/sequences.js";
import { spelledOut, TAB_BLANK } from "./columns.js";
import { withoutOverstrikes } from "./overstrike.js";
import { planesOfRows, type Row, runsOnNotice, type Screenfuls, tooManyScreens } from "./rows.js";
import { checkTextLength } from "./source.js";
import { type Boxes, boxesOption, CharacterMapper, type StandIn } from "./stand-ins.js";

const PAGE_BREAK = "\f";
/** A line and its end. CR CR LF is what a text-mode transfer makes of CR LF. */
const LINE = /([^\n\r\f\x85\u2028\u2029]*)(\r{0,2}\n|[\r\f\x85\u2028\u2029]|$)/g;
const MAX_CELLS = LIMITS.screens * ROWS * COLUMNS;

interface Line {
  readonly standIns: readonly StandIn[];
  /** Its line end, which the last line lacks. */
  readonly end: string;
}

function* linesOf(text: string, mapper: CharacterMapper): Generator<Line, undefined> {
  for (const [, line, end] of text.matchAll(LINE)) {
    const standIns: StandIn[] = [];
    const fields = line.trimEnd().split("\t");
    fields.forEach((field, index) => {
      for (const standIn of mapper.standInsOf(field)) standIns.push(standIn);
      if (standIns.length > MAX_CELLS) throw tooManyScreens();
      if (index === fields.length - 1) return;
      do standIns.push(TAB_BLANK);
      while (standIns.length % TAB_WIDTH !== 0);
    });
    yield { standIns, end };
    if (end === "") return;
  }
}

/** A line wraps at the screen's edge as on the terminal. One that only its spellings make too long wraps at a space. */
function rowsOfLine(given: Row, columns: number): Row[] {
  const cells = given.slice(0, given.findLastIndex((cell) => cell !== SPACE) + 1);
  const space = cells.length > COLUMNS && columns <= COLUMNS ? cells.lastIndexOf(SPACE, COLUMNS) : -1;
  const rows = space > 0 ? [cells.slice(0, space)] : [];
  for (let at = space > 0 ? space + 1 : 0; at < cells.length; at += COLUMNS) rows.push(cells.slice(at, at + COLUMNS));
  return rows.length > 0 ? rows : [[]];
}

/** At least one page, each of at most 25 rows. */
function layOut(text: string, boxes: Boxes): { pages: Row[][]; notices: string[] } {
  checkTextLength(text.length);
  const unescaped = withoutSequences(text);
  const plain = withoutOverstrikes(unescaped);
  const mapper = new CharacterMapper(boxes);
  const pages: Row[][] = [[]];
  // Blank rows take room only once something follows them.
  let nextRow = 0;
  let wrapped = 0;
  const lines = linesOf(plain.trimEnd(), mapper);
  let [above, line]: (Line | undefined)[] = [undefined, lines.next().value];
  while (line) {
    const below = lines.next().value;
    const neighbours = [above?.standIns ?? [], below?.standIns ?? []];
    const firstRow = nextRow;
    for (const row of rowsOfLine(spelledOut(line.standIns, { neighbours }, mapper).cells, line.standIns.length)) {
      const page = Math.floor(nextRow / ROWS);
      if (page >= LIMITS.screens) throw tooManyScreens();
      if (row.length > 0) {
        while (pages.length <= page) pages.push([]);
        pages[page][nextRow % ROWS] = row;
      }
      nextRow++;
    }
    if (nextRow > firstRow + 1) wrapped++;
    if (line.end === PAGE_BREAK) nextRow = Math.ceil((line.standIns.length === 0 ? firstRow : nextRow) / ROWS) * ROWS;
    [above, line] = [line, below];
  }
  const { notices } = mapper;
  if (unescaped.length < text.length) notices.push("Escape sequences in the text are left out.");
  if (plain !== unescaped)
    notices.push("The text strikes characters over others, as for bold or underline; one of each is shown.");
  if (wrapped > 0) notices.push(`${counted(wrapped, "line")} longer than ${COLUMNS} columns had to wrap.`);
  return { pages, notices };
}

/** Text as the screenfuls that it runs on to. A form feed starts a new one. */
export function screenfulsOfText(text: string, boxes: Boxes): Screenfuls {
  const { pages, notices } = layOut(text, boxes);
  if (pages.length > 1) notices.push(runsOnNotice(pages.length));
  return { screenfuls: pages.map(planesOfRows), notices };
}

/** Text to paste: planes just large enough for it, up to a screenful. */
export function planesOfText(text: string, boxes: Boxes = boxesOption.initial): { planes: Planes; notices: string[] } {
  checkTextLength(text.length);
  const { screenfuls, notices } = (hasAnsi(text) ? screenfulsOfAnsi : screenfulsOfText)(text, boxes);
  const count = screenfuls.length;
  if (count > 1)
    notices.push(`Only the first of the text's ${grouped(count)} screens fits; open it as a file to have all.`);
  return { planes: screenfuls[0], notices: notices.filter((notice) => notice !== runsOnNotice(count)) };
}
