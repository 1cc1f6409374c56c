import { patternOf } from "../machine/screen/cell.js";
import { BOTTOM_ROW, cellRectangle, COLUMNS, CORNER, pixelBit } from "../machine/screen/geometry.js";
import { differingCells } from "../machine/screen/screen.js";
import { ESC, ESCAPE, HOME } from "../machine/terminal/codes.js";
import { moveSequence, pixelSequence } from "../machine/terminal/sequences.js";
import { chainOf, type Draft, extendDraft, firstDraft } from "./draft.js";
import { BY_PIXEL_COMMAND, BY_SKIPPING } from "./goal.js";
import type { Job } from "./job.js";
import { type MachineState, penSequences, stateAfter } from "./machine-state.js";
import { printAlong, type Route } from "./print-pass.js";
import { lineBytes, UNDER, WIPE } from "./strokes.js";

export interface Assembly {
  readonly job: Job;
  readonly bytes: Uint8Array;
  readonly route: Route | undefined;
}

/** Prints the corner cell of a blank screen, and draws the lines that go before the printing. */
function preamble({ goal, rules, strokes, ways }: Job, start: MachineState): Draft {
  let draft = firstDraft(start);
  if (goal.startsBlank && !(ways[CORNER] & (rules.portable ? BY_SKIPPING : BY_SKIPPING | BY_PIXEL_COMMAND))) {
    // Printed a row too high, then pushed down by inserting a row.
    const pen = goal.screen.attributes[CORNER];
    const print = [...moveSequence(BOTTOM_ROW - 1, COLUMNS - 1), ...penSequences(start.pen, pen)];
    draft = extendDraft(draft, [...print, goal.screen.codes[CORNER], HOME, ESC, ESCAPE.insertRow], 0, 0, pen);
  }
  const lines = [WIPE, UNDER].flatMap((first) => strokes.filter(({ layer }) => layer === first));
  return extendDraft(draft, lines.flatMap(lineBytes), 0);
}

/** The pixel commands that correct the pixels that a stream leaves wrong. */
function pixelCorrections({ goal }: Job, start: MachineState, stream: readonly number[]): number[] {
  const shown = stateAfter(start, stream).screen;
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

/** The bytes for a job, printed along a route or else row by row. Another `start` must show the goal's own. */
export function assemble(job: Job, route: Route | undefined, beamWidth: number, start = job.goal.start): Assembly {
  const bytes = chainOf(printAlong(job, route, preamble(job, start), beamWidth)).flatMap((draft) => draft.bytes);
  const corrections = job.rules.portable ? [] : pixelCorrections(job, start, bytes);
  return { job, route, bytes: Uint8Array.from(bytes.concat(corrections)) };
}
