import { patternOf } from "../machine/screen/cell.js";
import { BOTTOM_ROW, cellRectangle, COLUMNS, pixelBit, STATUS_ROW } from "../machine/screen/geometry.js";
import { differingCells } from "../machine/screen/screen.js";
import { ERASE_ROW_END, ERASE_SCREEN_END, ESC, ESCAPE, HOME } from "../machine/terminal/codes.js";
import { typeFile } from "../machine/terminal/cpm.js";
import { attributeSequences, moveSequence, pixelSequence } from "../machine/terminal/sequences.js";
import { chainOf, columnAfter, type Draft } from "./draft.js";
import { BY_PIXEL_COMMAND, BY_SKIPPING } from "./goal.js";
import { CORNER, type Job } from "./job.js";
import { printAlong } from "./print-pass.js";
import { lineBytes, UNDER } from "./strokes.js";

export interface Assembly {
  /** The whole stream except its closing 1Ah. */
  readonly bytes: Uint8Array;
  readonly route: readonly number[];
  /** The pen with which each cell of the route was printed. */
  readonly pens: readonly number[];
}

/** Clears the screen, prints the corner cell, and draws the lines that go under the printing. */
function preamble({ goal, rules, strokes, ways }: Job): Draft {
  // Some firmware preserves the status line.
  const bytes = [...(rules.portable ? [...moveSequence(STATUS_ROW, 0), ERASE_ROW_END] : []), HOME, ERASE_SCREEN_END];
  let pen = 0;
  if (!(ways[CORNER] & (rules.portable ? BY_SKIPPING : BY_SKIPPING | BY_PIXEL_COMMAND))) {
    // Printed a row too high, then pushed down by inserting a row.
    pen = goal.screen.attributes[CORNER];
    bytes.push(...moveSequence(BOTTOM_ROW - 1, COLUMNS - 1), ...attributeSequences(0, pen), goal.screen.codes[CORNER]);
    bytes.push(HOME, ESC, ESCAPE.insertRow);
  }
  bytes.push(...strokes.filter(({ layer }) => layer === UNDER).flatMap(lineBytes));
  const column = bytes.reduce(columnAfter, 0);
  return { parent: undefined, bytes, cost: 0, cursor: 0, pen, column, cellsDone: 0, linesSent: 0 };
}

/** The pixel commands that correct the pixels that a stream leaves wrong. */
function pixelCorrections({ goal }: Job, stream: readonly number[]): number[] {
  const shown = typeFile(Uint8Array.from(stream)).screen;
  const bytes: number[] = [];
  for (const cell of differingCells(shown, goal.screen)) {
    const pattern = goal.patterns[cell];
    const wrong = pattern ^ patternOf(shown.codes[cell], shown.attributes[cell]);
    const area = cellRectangle(cell);
    for (let y = area.y; y < area.y + area.height; y++)
      for (let x = area.x; x < area.x + area.width; x++)
        if (wrong & pixelBit(x, y)) bytes.push(...pixelSequence({ x, y }, (pattern & pixelBit(x, y)) !== 0));
  }
  return bytes;
}

/** The stream for a job, printing its cells in the order of `route`. */
export function assemble(job: Job, route: readonly number[], beamWidth: number): Assembly {
  const bytes: number[] = [];
  const pens: number[] = [];
  for (const draft of chainOf(printAlong(job, route, preamble(job), beamWidth))) {
    for (const byte of draft.bytes) bytes.push(byte);
    while (pens.length < draft.cellsDone) pens.push(draft.pen);
  }
  const corrections = job.rules.portable ? [] : pixelCorrections(job, bytes);
  return { route, pens, bytes: Uint8Array.from(bytes.concat(corrections)) };
}
