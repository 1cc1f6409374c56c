// Spelling out ß, € or … makes a line longer. Blanks nearby make up for it, so that boxes and columns stay straight.
import { SPACE } from "../../machine/screen/cell.js";
import { BLANK, type CharacterMapper, PIXELS, type StandIn } from "./stand-ins.js";

/** The blanks that a tab gives. However few they are, a column starts after them. */
export const TAB_BLANK: StandIn = { character: "\t", cell: SPACE };

const BOX_DRAWING = /[\u2500-\u257f]/;
/** These frame a box only where the next line has one of them too. */
const ASCII_FRAME = /[|+*#]/;
/** A run of one of these can be a little shorter without harm. */
const FILLER = /^[-=._─━═]$/;

interface Spelled {
  readonly cells: number[];
  /** The column of the line that each cell comes from, where any has moved. */
  readonly sources?: number[];
}

interface Surroundings {
  /** The lines above and below, which show where the columns are. */
  readonly neighbours: readonly (readonly StandIn[])[];
  /** The width that the line must stay within, if it cannot wrap. */
  readonly width?: number;
}

function isBlank(standIn: StandIn | undefined): boolean {
  return standIn?.cell === SPACE;
}

function isDrawn({ cell, character }: StandIn): boolean {
  return cell >= PIXELS || BOX_DRAWING.test(character);
}

function isFrame(line: readonly StandIn[], at: number, { neighbours }: Surroundings): boolean {
  const { character } = line[at];
  if (isDrawn(line[at])) return !FILLER.test(character) || at === line.length - 1;
  return ASCII_FRAME.test(character) && neighbours.some((other) => ASCII_FRAME.test(other[at]?.character ?? ""));
}

function followsGap(line: readonly StandIn[], at: number): boolean {
  return !isBlank(line[at]) && isBlank(line[at - 1]) && (isBlank(line[at - 2]) || line[at - 1] === TAB_BLANK);
}

/** Whether a neighbour has a field that starts here too. Two blanks in prose do not make a column. */
function startsColumn(at: number, { neighbours }: Surroundings): boolean {
  return neighbours.some((other) => at < other.length && !isBlank(other[at]) && isBlank(other[at - 1]));
}

/** The columns from `start` up to `end` that can go, the least missed first. A frame may be the first of them. */
function spareColumns(line: readonly StandIn[], start: number, end: number, around: Surroundings): number[] {
  const isFramed = end < line.length && isFrame(line, end, around);
  const spare = new Set<number>();
  const repeats = (at: number, count: number): boolean =>
    at - count >= start && line.slice(at - count, at).every(({ cell }) => cell === line[at].cell);
  const addWhere = (isSpare: (at: number) => boolean): void => {
    for (let at = end - 1; at >= start; at--) if (isSpare(at)) spare.add(at);
  };
  // Prose keeps its indent, and all its spaces but the widest gaps.
  const first = isFramed ? start : start + line.slice(start, end).findIndex((standIn) => !isBlank(standIn));
  const last = start + line.slice(start, end).findLastIndex((standIn) => !isBlank(standIn));
  addWhere((at) => at > last && repeats(at, 1));
  addWhere((at) => at > first && isBlank(line[at]) && repeats(at, isFramed ? 1 : 2));
  addWhere((at) => FILLER.test(line[at].character) && repeats(at, 3));
  if (isFramed)
    addWhere((at) => isBlank(line[at]) && (at === end - 1 || (at === start + 1 && isFrame(line, start, around))));
  return [...spare];
}

/** The line's cells. A spelling gives way to its short form only where a frame or a column would move. */
export function spelledOut(given: readonly StandIn[], around: Surroundings, mapper: CharacterMapper): Spelled {
  if (!given.some(({ spelling }) => spelling)) return { cells: given.map(({ cell }) => cell) };
  const { width } = around;
  const line = width === undefined ? given : Array.from({ length: width }, (_, at) => given[at] ?? BLANK);
  const [cells, sources]: number[][] = [[], []];

  /** Adds the columns from `start` up to `end`. If the end `isFixed`, they come to no more cells than that. */
  const addField = (start: number, end: number, isFixed: boolean): void => {
    const grows = line.slice(start, end).some(({ spelling }) => spelling);
    const spare = grows ? spareColumns(line, start, end, around) : [];
    let excess = 0;
    const spellings = line.slice(start, end).map((standIn) => {
      const growth = (standIn.spelling?.length ?? 1) - 1;
      if (growth === 0) return undefined;
      if (isFixed && excess + growth > spare.length) return mapper.noteShortened(standIn);
      excess += growth;
      return standIn.spelling;
    });
    const dropped = new Set(spare.slice(0, excess));
    for (let at = start; at < end; at++) {
      for (const cell of dropped.has(at) ? [] : (spellings[at - start] ?? [line[at].cell])) {
        cells.push(cell);
        sources.push(at);
      }
    }
  };

  let start = 0;
  let hasText = false;
  for (let at = 0; at < line.length; at++) {
    const isFramed = isFrame(line, at, around);
    if (isFramed || (hasText && followsGap(line, at) && startsColumn(at, around))) {
      addField(start, at, true);
      [start, hasText] = [at, false];
    }
    hasText ||= !isFramed && !isBlank(line[at]);
  }
  addField(start, line.length, width !== undefined);
  return { cells, sources };
}
