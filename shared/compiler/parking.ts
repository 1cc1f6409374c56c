import { choiceOption } from "../base/options.js";
import { clamp } from "../base/numbers.js";
import { BOTTOM_ROW, cellAt, rowOf, STATUS_ROW } from "../machine/screen/geometry.js";
import { isBlankAt, type Screen } from "../machine/screen/screen.js";
import { PROMPT } from "../machine/terminal/cpm.js";

export const promptOption = choiceOption({
  label: "Prompt",
  help: "Where CP/M's prompt lands after the picture",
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

/** CP/M sends CR and LF before its prompt, so the cursor waits a row above it, except on the status line. */
export function parkingFor(screen: Screen, place: PromptPlace): Parking {
  let lastUsed = cellAt(STATUS_ROW, 0) - 1;
  while (lastUsed > 0 && isBlankAt(screen, lastUsed)) lastUsed--;
  const promptRow = place === "status-line" ? STATUS_ROW : clamp(rowOf(lastUsed) + 1, 1, BOTTOM_ROW);
  const covers = Array.from(PROMPT).some((_, column) => !isBlankAt(screen, cellAt(promptRow, column)));
  const advice = place === "below" ? " Put it on the status line to keep the picture whole." : "";
  return {
    row: promptRow === STATUS_ROW ? STATUS_ROW : promptRow - 1,
    promptRow,
    notices: covers ? [`The ${PROMPT} prompt will cover the start of row ${promptRow}.${advice}`] : [],
  };
}
