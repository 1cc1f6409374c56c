// The tactics compete: each is carried through to real bytes, and the shortest stream wins.
import type { Screen } from "../machine/screen/screen.js";
import { assemble, type Assembly } from "./assemble.js";
import { Candidates } from "./candidates.js";
import { ALONG_A_ROUTE, ROW_BY_ROW } from "./forecast.js";
import { Goal } from "./goal.js";
import { Job, type Rules } from "./job.js";
import { findLines } from "./line-finder.js";
import { Rng } from "./rng.js";
import { improveRoute, cheapestPens } from "./route.js";
import { StrokeSearch } from "./stroke-search.js";
import type { Stroke } from "./strokes.js";

// Searches stop after so many steps, never by the clock, so that a screen always gives the same bytes.
// `tracingWork` is in pixels tried for slanted lines; `beamWidth` is the drafts that the print pass keeps at each cell.
const QUICK = { candidates: 600, tracingWork: 100_000, beamWidth: 3 };
const BEST = { candidates: 1500, tracingWork: 1_000_000, beamWidth: 12 };
const TRIAL_ANNEALING_WORK = 1_200_000;
const FINAL_ANNEALING_WORK = 3_000_000;
const MERGING_WORK = 400_000;
const ROUTING_WORK = 4_000_000;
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

function shortest(assemblies: readonly Assembly[]): Assembly {
  return assemblies.reduce((best, next) => (next.bytes.length < best.bytes.length ? next : best));
}

function candidatesFor(goal: Goal, rules: Rules, { candidates, tracingWork }: typeof QUICK): Candidates {
  return new Candidates(rules.portable ? [] : findLines(goal, candidates, tracingWork, []));
}

function quickSearch(goal: Goal, rules: Rules): Assembly {
  const candidates = candidatesFor(goal, rules, QUICK);
  const assembled = ({ strokes }: StrokeSearch): Assembly => {
    const job = new Job(goal, strokes, rules);
    return assemble(job, job.cells, QUICK.beamWidth);
  };
  const search = new StrokeSearch(goal, ALONG_A_ROUTE, candidates).addGreedily(UNCOVERED_PENALTIES[0]).addGreedily(0);
  const first = assembled(search);
  if (candidates.all.length === 0) return first;
  const second = new StrokeSearch(goal, ROW_BY_ROW, candidates, search.strokes).addGreedily(0);
  const results = [first, assembled(second)];
  if (first.bytes.length <= SHORT_STREAM_BYTES)
    results.push(assembled(new StrokeSearch(goal, ROW_BY_ROW, candidates).addGreedily(LINES_ONLY_PENALTY)));
  return shortest(results);
}

/** Anneals from several starts, keeps the best part of each, and anneals that again with more candidates. */
function bestStrokes(goal: Goal, candidates: Candidates, rng: Rng): Stroke[] {
  if (candidates.all.length === 0) return [];
  const share = Math.min(1, goal.patterns.filter((pattern) => pattern !== 0).length / CELLS_FOR_FULL_WORK);
  const [search, ...others] = UNCOVERED_PENALTIES.map((uncoveredPenalty) =>
    new StrokeSearch(goal, ALONG_A_ROUTE, candidates)
      .addGreedily(uncoveredPenalty)
      .anneal(share * TRIAL_ANNEALING_WORK, uncoveredPenalty, rng),
  );
  for (const { strokes } of others) search.mergeBest(strokes, share * MERGING_WORK, rng);
  // Near copies of the longest lines crowd the first candidates, so a second look is taken at what they left undrawn.
  const missed = findLines(goal, BEST.candidates / 2, BEST.tracingWork / 2, search.strokes);
  const wider = new Candidates([...missed, ...candidates.all]);
  return new StrokeSearch(goal, ALONG_A_ROUTE, wider, search.strokes)
    .addGreedily(UNCOVERED_PENALTIES[0])
    .anneal(share * FINAL_ANNEALING_WORK, 0, rng)
    .mergeBest(search.strokes, share * MERGING_WORK, rng).strokes;
}

function fullSearch(goal: Goal, rules: Rules): Assembly {
  const rng = new Rng(0);
  const job = new Job(goal, bestStrokes(goal, candidatesFor(goal, rules, BEST), rng), rules);
  const rerouted = ({ route, pens }: Pick<Assembly, "route" | "pens">): Assembly =>
    assemble(job, improveRoute(job, route, pens, ROUTING_WORK, rng), BEST.beamWidth);

  const rowByRow = assemble(job, job.cells, BEST.beamWidth);
  const routed = shortest([rerouted({ route: job.cells, pens: cheapestPens(job) }), rerouted(rowByRow)]);
  const results = [rowByRow, routed, rerouted(routed), quickSearch(goal, rules)];
  // The estimate can be wrong about strokes, so printing with no strokes at all is tried too.
  if (job.strokes.length > 0) {
    const bare = new Job(goal, [], rules);
    results.push(assemble(bare, bare.cells, BEST.beamWidth));
  }
  return shortest(results);
}

/** The shortest stream that the search finds for a screen, without its closing 1Ah. */
export function shortestStream(screen: Screen, rules: Rules, effort: "quick" | "best"): Uint8Array {
  return (effort === "quick" ? quickSearch : fullSearch)(new Goal(screen), rules).bytes;
}
