// The ways of printing compete: each is carried through to real bytes.
import { assemble, type Assembly } from "./assemble.js";
import { Candidates } from "./candidates.js";
import { ALONG_A_ROUTE, ROW_BY_ROW } from "./forecast.js";
import type { Goal } from "./goal.js";
import { Job, type Rules } from "./job.js";
import { findLines } from "./line-finder.js";
import type { MachineState } from "./machine-state.js";
import { refine } from "./refine.js";
import { Rng } from "./rng.js";
import { StrokeSearch } from "./stroke-search.js";

export type Effort = "quick" | "best";

// Searches stop after so many steps, never by the clock, so that a screen always gives the same bytes.
// `tracingWork` is in pixels tried for slanted lines; `beamWidth` is the drafts that the print pass keeps at each cell.
const QUICK = { candidates: 600, tracingWork: 100_000, beamWidth: 3 };
const BEST = { candidates: 1500, tracingWork: 1_000_000, beamWidth: 12 };
const TRIAL_ANNEALING_WORK = 1_200_000;
const FINAL_ANNEALING_WORK = 1_500_000;
const MERGING_WORK = 400_000;
/** A picture with fewer cells of pixels than this gets proportionally less work. */
const CELLS_FOR_FULL_WORK = 300;

/**
 * Values of `Board.uncoveredPenalty` to try. Outlines do best with a low one, hatching and thick strokes with a high
 * one.
 */
const UNCOVERED_PENALTIES = [0.5, 1.5, 0];
/**
 * In a stream this short the estimate's error outweighs the differences, so drawing it all with lines is tried as well.
 */
const SHORT_STREAM_BYTES = 200;
const LINES_ONLY_PENALTY = 12;

function candidatesFor(goal: Goal, rules: Rules, count: number, tracingWork: number): Candidates {
  return new Candidates(rules.portable ? [] : findLines(goal, count, tracingWork, []));
}

/** Chooses lines greedily, and prints from top to bottom. */
export function quickSearch(goal: Goal, rules: Rules): Assembly[] {
  const candidates = candidatesFor(goal, rules, QUICK.candidates, QUICK.tracingWork);
  const assembled = ({ strokes }: StrokeSearch): Assembly => {
    const job = new Job(goal, strokes, rules);
    return assemble(job, undefined, QUICK.beamWidth);
  };
  const search = new StrokeSearch(goal, ALONG_A_ROUTE, candidates).addGreedily(UNCOVERED_PENALTIES[0]).addGreedily(0);
  const first = assembled(search);
  if (candidates.all.length === 0) return [first];
  const second = new StrokeSearch(goal, ROW_BY_ROW, candidates, search.strokes).addGreedily(0);
  const results = [first, assembled(second)];
  if (first.bytes.length <= SHORT_STREAM_BYTES)
    results.push(assembled(new StrokeSearch(goal, ROW_BY_ROW, candidates).addGreedily(LINES_ONLY_PENALTY)));
  return results;
}

/** Anneals from several starts, keeps the best part of each, and anneals that again with more candidates. */
function bestStrokes(goal: Goal, rules: Rules, workShare: number, rng: Rng): StrokeSearch {
  const candidates = candidatesFor(goal, rules, BEST.candidates, workShare * BEST.tracingWork);
  if (candidates.all.length === 0) return new StrokeSearch(goal, ALONG_A_ROUTE, candidates);
  const changing = goal.patterns.filter((pattern, cell) => pattern !== goal.startPatterns[cell]).length;
  const share = workShare * Math.min(1, changing / CELLS_FOR_FULL_WORK);
  const [search, ...others] = UNCOVERED_PENALTIES.map((uncoveredPenalty) =>
    new StrokeSearch(goal, ALONG_A_ROUTE, candidates)
      .addGreedily(uncoveredPenalty)
      .anneal(share * TRIAL_ANNEALING_WORK, uncoveredPenalty, rng),
  );
  for (const { strokes } of others) search.mergeBest(strokes, share * MERGING_WORK, rng);
  // Near copies of the longest lines crowd the first candidates, so a second look is taken at what they left undrawn.
  const missed = findLines(goal, BEST.candidates / 2, (workShare * BEST.tracingWork) / 2, search.strokes);
  const wider = new Candidates([...missed, ...candidates.all]);
  return new StrokeSearch(goal, ALONG_A_ROUTE, wider, search.strokes)
    .addGreedily(UNCOVERED_PENALTIES[0])
    .anneal(share * FINAL_ANNEALING_WORK, 0, rng)
    .mergeBest(search.strokes, share * MERGING_WORK, rng);
}

/** `workShare` is 1 for a still picture, and less for each of a movie's many changes. */
export function fullSearch(goal: Goal, rules: Rules, workShare: number): Assembly[] {
  const rng = new Rng(0);
  const search = bestStrokes(goal, rules, workShare, rng);
  const rowByRow = assemble(new Job(goal, [...search.strokes], rules), undefined, BEST.beamWidth);
  // The estimate can be wrong about strokes, so printing with no strokes at all is tried too.
  const bare = search.strokes.length > 0 ? [printWithoutLines(goal, rules, QUICK.beamWidth)] : [];
  return [rowByRow, ...bare, ...refine(search, rowByRow, workShare, BEST.beamWidth, rng)];
}

/** It touches only the cells that must change. */
export function printWithoutLines(goal: Goal, rules: Rules, beamWidth = BEST.beamWidth): Assembly {
  const job = new Job(goal, [], rules);
  return assemble(job, undefined, beamWidth);
}

/** The same printing on the same screen, from another cursor, pen or tab column. */
export function reassemble({ job, route }: Assembly, start: MachineState): Assembly {
  return assemble(job, route, BEST.beamWidth, start);
}
