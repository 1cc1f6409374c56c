import { clamp } from "../base/numbers.js";
import { choiceOption } from "../base/options.js";
import { BOTTOM_ROW, cellAt, rowOf, STATUS_ROW } from "../machine/screen/geometry.js";
import { isBlankAt, type Screen } from "../machine/screen/screen.js";
import { PROMPT } from "../machine/terminal/cpm.js";

export const promptOption = choiceOption({
  label: "CP/M prompt",
  help: `Where CP/M's ${PROMPT} prompt appears after the picture; the status line is the screen's bottom row`,
  choices: { below: "Below the picture", "status-line": "On the status line" },
  initial: "below",
});
export type PromptPlace = typeof promptOption.initial;

export interface Parking {
  /** The row on which the stream must leave the cursor; any column will do. */
  readonly row: number;
  readonly promptRow: number;
  readonly notices: readonly string[];
}

const MOVE_ADVICE: Readonly<Record<PromptPlace, string>> = {
  below: "put the prompt below the picture (--prompt below)",
  "status-line": "put the prompt on the status line (--prompt status-line)",
};
const PROGRAM_ADVICE = "export a .COM program, which shows it without a prompt";

function promptRowFor(screen: Screen, place: PromptPlace): number {
  if (place === "status-line") return STATUS_ROW;
  let lastUsed = cellAt(STATUS_ROW, 0) - 1;
  while (lastUsed > 0 && isBlankAt(screen, lastUsed)) lastUsed--;
  return clamp(rowOf(lastUsed) + 1, 1, BOTTOM_ROW);
}

function promptCoversPicture(screen: Screen, place: PromptPlace): boolean {
  const row = promptRowFor(screen, place);
  return Array.from(PROMPT).some((_, column) => !isBlankAt(screen, cellAt(row, column)));
}

/** The prompt's other place is suggested only if the picture leaves that free. */
function adviceFor(screen: Screen, place: PromptPlace, fullScreenAdvice: string): string {
  const otherPlace = place === "below" ? "status-line" : "below";
  return promptCoversPicture(screen, otherPlace)
    ? `The picture uses both row ${BOTTOM_ROW} and the status line, so to see all of it, ${fullScreenAdvice}.`
    : `To see all of the picture, ${MOVE_ADVICE[otherPlace]}.`;
}

/**
 * CP/M sends CR and LF before its prompt, so the cursor waits a row above it, except on the status line.
 * `fullScreenAdvice` tells the user what to do when the prompt would cover the picture in either place.
 */
export function parkingFor(screen: Screen, place: PromptPlace, fullScreenAdvice = PROGRAM_ADVICE): Parking {
  const promptRow = promptRowFor(screen, place);
  const warning = `The ${PROMPT} prompt will cover the start of row ${promptRow}.`;
  return {
    row: promptRow === STATUS_ROW ? STATUS_ROW : promptRow - 1,
    promptRow,
    notices: promptCoversPicture(screen, place) ? [`${warning} ${adviceFor(screen, place, fullScreenAdvice)}`] : [],
  };
}
