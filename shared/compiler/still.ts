// One picture, on a screen that is cleared first.
import { minBy } from "../base/numbers.js";
import { concatBytes } from "../base/bytes.js";
import { CORNER, STATUS_ROW } from "../machine/screen/geometry.js";
import { samePoint } from "../machine/screen/rectangles.js";
import type { Screen } from "../machine/screen/screen.js";
import { ERASE_ROW_END, ERASE_SCREEN_END, HOME } from "../machine/terminal/codes.js";
import type { LineCommand } from "../machine/terminal/parser.js";
import { lineSequence, moveSequence, pixelSequence } from "../machine/terminal/sequences.js";
import type { Assembly } from "./assemble.js";
import { Goal } from "./goal.js";
import type { Rules } from "./job.js";
import { linePlansFor } from "./line-drawing/line-sets.js";
import { isLineDrawing, type LinePlan } from "./line-drawing/plans.js";
import { CLEARED, stateAfter } from "./machine-state.js";
import { type Effort, fullSearch, quickSearch } from "./search.js";

function clearingBytes({ portable }: Rules): number[] {
  // Some firmware preserves the status line.
  return [...(portable ? [...moveSequence(STATUS_ROW, 0), ERASE_ROW_END] : []), HOME, ERASE_SCREEN_END];
}

/** Lines that are sent before the search's own bytes, or after them. */
interface Attempt {
  readonly opening: readonly number[];
  readonly goal: Goal;
  readonly closing: readonly number[];
}

/** The full search gains more on a whole picture than on what lines leave, so lines must lead by this much to get it. */
const LEAD_FOR_FULL_SEARCH = 0.9;
/** Recovering a drawing's lines has used much of the time, and leaves less to search for. */
const WORK_SHARE_AFTER_LINES = 0.4;

function attemptFor(screen: Screen, rules: Rules, { lines, ground }: Pick<LinePlan, "lines" | "ground">): Attempt {
  const lineBytes = lines.flatMap(({ from, to, lit }) =>
    samePoint(from, to) ? pixelSequence(from, lit) : lineSequence(from, to, lit),
  );
  const opening = [...clearingBytes(rules), ...(ground ? [] : lineBytes)];
  // An effect that does not show on plain ground would show once a line has crossed it.
  const goal = new Goal(ground ?? screen, stateAfter(CLEARED, opening), ground !== undefined);
  return { opening, goal, closing: ground ? lineBytes : [] };
}

function shortest(streams: readonly Uint8Array[]): Uint8Array {
  return minBy(streams, ({ length }) => length);
}

function streamOf({ opening, closing }: Attempt, printings: readonly Assembly[]): Uint8Array {
  return concatBytes(opening, shortest(printings.map(({ bytes }) => bytes)), closing);
}

/** The shortest stream that the search finds for a screen, without its closing 1Ah. */
export function shortestStream(
  screen: Screen,
  rules: Rules,
  effort: Effort,
  hints: readonly LineCommand[],
): Uint8Array {
  const plansFor = (wanted: Effort): LinePlan[] => (rules.portable ? [] : linePlansFor(screen, hints, wanted));
  // The best effort tries the quick one's plans too, so that it is never larger.
  const quickPlans = plansFor("quick").filter((plan) => plan.isComplete || isLineDrawing(plan));
  const withLines = [...quickPlans, ...(effort === "best" ? plansFor("best") : [])]
    .map((plan) => attemptFor(screen, rules, plan))
    // Once there are lines on the screen, the corner cannot be printed.
    .filter(({ goal }) => goal.startsBlank || goal.canGoUnprinted(CORNER));
  const needsPlain = effort === "best" || withLines.length === 0 || !quickPlans.some(isLineDrawing);
  const attempts = [...(needsPlain ? [attemptFor(screen, rules, { lines: [] })] : []), ...withLines];

  const streams = attempts.map((attempt) => streamOf(attempt, quickSearch(attempt.goal, rules)));
  const leader = shortest(streams);
  if (effort === "quick") return leader;
  const chosen = attempts[leader.length < LEAD_FOR_FULL_SEARCH * streams[0].length ? streams.indexOf(leader) : 0];
  const workShare = chosen === attempts[0] ? 1 : WORK_SHARE_AFTER_LINES;
  return shortest([streamOf(chosen, fullSearch(chosen.goal, rules, workShare)), leader]);
}
