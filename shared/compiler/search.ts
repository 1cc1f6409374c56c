// The ways of printing compete: each is carried through to real bytes.
import { clamp, upTo } from "../base/numbers.js";
import { assemble, type Assembly } from "./assemble.js";
import { Candidates } from "./candidates.js";
import { COST } from "./costs.js";
import { ALONG_A_ROUTE, ROW_BY_ROW } from "./forecast.js";
import type { Goal } from "./goal.js";
import { Job, type Rules } from "./job.js";
import { findLines } from "./line-finder.js";
import type { MachineState } from "./machine-state.js";
import { Rng } from "./rng.js";
import { RouteSearch, startingRoutes } from "./route.js";
import { StrokeSearch } from "./stroke-search.js";

export type Effort = "quick" | "best";

// Searches stop after so many steps, never by the clock, so that a screen always gives the same bytes.
// `tracingWork` is in pixels tried for slanted lines; `beamWidth` is the drafts that the print pass keeps at each cell.
const QUICK = { candidates: 600, tracingWork: 100_000, beamWidth: 3 };
const BEST = { candidates: 1500, tracingWork: 1_000_000, beamWidth: 12 };
const TRIAL_ANNEALING_WORK = 1_200_000;
const FINAL_ANNEALING_WORK = 3_000_000;
const MERGING_WORK = 400_000;
const TRIAL_ROUTING_WORK = 1_000_000;
const REFINING_WORK = 16_000_000;
const BYTES_FOR_FULL_WORK = 250;
/** The print pass finds luck that the search cannot see, so it gets several routes, of about this many cells in all. */
const PRINTED_CELLS = 4000;
const MAX_PRINTINGS = 10;
/** The route's annealing cools in stages between these temperatures, which are in bytes. */
const START_TEMPERATURE = 0.33;
const END_TEMPERATURE = 0.12;
const STAGE_WORK = 150_000;
/** For this share of the stages, jumps are taken to reset the tab column. Otherwise each change upsets many tabs. */
const ROUGH_SHARE = 0.5;
const MIN_STAGES = 6;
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

function stagesOf(work: number): { work: number; temperature: number }[] {
  const count = Math.max(MIN_STAGES, Math.round(work / STAGE_WORK));
  const cooling = (START_TEMPERATURE - END_TEMPERATURE) / (count - 1);
  return upTo(count).map((stage) => ({ work: work / count, temperature: START_TEMPERATURE - stage * cooling }));
}

/** Anneals each starting route briefly, and returns the best. */
function bestRouting(job: Job, workShare: number, rng: Rng): RouteSearch {
  const routings = startingRoutes(job).map((route) => {
    const routing = new RouteSearch(job, route, rng);
    for (const { work, temperature } of stagesOf(workShare * TRIAL_ROUTING_WORK)) routing.anneal(work, temperature);
    return routing;
  });
  return routings.reduce((best, next) => (next.tour.cost < best.tour.cost ? next : best));
}

/** Anneals the strokes and the route together, and carries the last few states through to bytes. */
function refined(search: StrokeSearch, { job, bytes }: Assembly, workShare: number, rng: Rng): Assembly[] {
  const share = workShare * Math.min(1, bytes.length / BYTES_FOR_FULL_WORK);
  const routing = bestRouting(job, share, rng);
  const lineShare = (COST.line * job.strokes.length) / bytes.length;
  const strokeShare = job.strokes.length === 0 ? 0 : clamp(1.3 * lineShare + 0.1, 0, 0.85);
  const printings = clamp(Math.floor((share * PRINTED_CELLS) / job.cells.length), 1, MAX_PRINTINGS);
  const results: Assembly[] = [];
  stagesOf(share * REFINING_WORK).forEach(({ work, temperature }, stage, { length }) => {
    routing.tour.model.countsJumps = stage >= length * ROUGH_SHARE;
    search.annealOnRoute(routing, work * strokeShare, temperature, rng);
    routing.anneal(work * (1 - strokeShare), temperature);
    if (stage >= length - printings)
      results.push(assemble(new Job(job.goal, [...search.strokes], job.rules), routing.tour.toRoute(), BEST.beamWidth));
  });
  return results;
}

/** `workShare` is 1 for a still picture, and less for each of a movie's many changes. */
export function fullSearch(goal: Goal, rules: Rules, workShare: number): Assembly[] {
  const rng = new Rng(0);
  const search = bestStrokes(goal, rules, workShare, rng);
  const rowByRow = assemble(new Job(goal, [...search.strokes], rules), undefined, BEST.beamWidth);
  // The estimate can be wrong about strokes, so printing with no strokes at all is tried too.
  const bare = search.strokes.length > 0 ? [printWithoutLines(goal, rules)] : [];
  return [rowByRow, ...bare, ...refined(search, rowByRow, workShare, rng)];
}

/** It touches only the cells that must change. */
export function printWithoutLines(goal: Goal, rules: Rules): Assembly {
  const job = new Job(goal, [], rules);
  return assemble(job, undefined, BEST.beamWidth);
}

/** The same printing on the same screen, from another cursor, pen or tab column. */
export function reassemble({ job, route }: Assembly, start: MachineState): Assembly {
  return assemble(job, route, BEST.beamWidth, start);
}
