// One picture, on a screen that is cleared first.
import { concatBytes } from "../base/bytes.js";
import { STATUS_ROW } from "../machine/screen/geometry.js";
import type { Screen } from "../machine/screen/screen.js";
import { ERASE_ROW_END, ERASE_SCREEN_END, HOME } from "../machine/terminal/codes.js";
import type { LineCommand } from "../machine/terminal/parser.js";
import { lineSequence, moveSequence } from "../machine/terminal/sequences.js";
import { Goal } from "./goal.js";
import { CORNER, type Rules } from "./job.js";
import { lineSetsFor } from "./line-drawing/line-sets.js";
import { CLEARED, stateAfter } from "./machine-state.js";
import { type Effort, fullSearch, quickSearch } from "./search.js";

function clearingBytes({ portable }: Rules): number[] {
  // Some firmware preserves the status line.
  return [...(portable ? [...moveSequence(STATUS_ROW, 0), ERASE_ROW_END] : []), HOME, ERASE_SCREEN_END];
}

/** The shortest stream that the search finds for a screen, without its closing 1Ah. */
export function shortestStream(
  screen: Screen,
  rules: Rules,
  effort: Effort,
  hints: readonly LineCommand[],
): Uint8Array {
  const lineSets = rules.portable ? [] : lineSetsFor(screen, hints, effort);
  const streams = [[], ...lineSets].flatMap((lines) => {
    const opening = [...clearingBytes(rules), ...lines.flatMap(({ from, to, lit }) => lineSequence(from, to, lit))];
    const goal = new Goal(screen, stateAfter(CLEARED, opening));
    // Once there are lines on the screen, the corner cannot be printed.
    if (!goal.startsBlank && !goal.canGoUnprinted(CORNER)) return [];
    const printings = [...(effort === "best" ? fullSearch(goal, rules, 1) : []), ...quickSearch(goal, rules)];
    return printings.map(({ bytes }) => concatBytes(opening, bytes));
  });
  return streams.reduce((best, next) => (next.length < best.length ? next : best));
}
