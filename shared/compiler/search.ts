// The tactics compete: each is carried through to real bytes, and the shortest stream wins.
import type { Screen } from "../machine/screen/screen.js";
import { assemble, type Assembly } from "./assemble.js";
import { Candidates } from "./candidates.js";
import { Chance } from "./chance.js";
import { ALONG_A_ROUTE, ROW_BY_ROW } from "./forecast.js";
import { Goal } from "./goal.js";
import { Job, type Rules } from "./job.js";
import { findLines } from "./line-finder.js";
import { improveRoute, naturalPens } from "./route.js";
import { StrokeSearch } from "./stroke-search.js";
import type { Stroke } from "./strokes.js";

// Searches stop after so many steps, never by the clock, so that a screen always gives the same bytes.
// `tracing` is in pixels tried for slanted lines; `breadth` is the drafts that the print pass keeps at each cell.
const QUICK = { candidates: 600, tracing: 100_000, breadth: 3 };
const BEST = { candidates: 1500, tracing: 1_000_000, breadth: 12 };
const TRIAL_ANNEALING = 1_200_000;
const FINAL_ANNEALING = 3_000_000;
const BORROWING = 400_000;
const ROUTING = 4_000_000;
/** A picture with fewer cells of pixels than this gets its share of the work. */
const FULL_PICTURE = 300;

/** Outlines do best with little eagerness, and hatching and thick strokes with much. */
const EAGERNESSES = [0.5, 1.5, 0];
/** In a stream this short the estimate's error decides, so drawing it all with lines is tried as well. */
const FEW_BYTES = 200;
const LINES_ONLY = 12;

function shortest(assemblies: readonly Assembly[]): Assembly {
  return assemblies.reduce((best, next) => (next.bytes.length < best.bytes.length ? next : best));
}

function candidatesFor(goal: Goal, rules: Rules, { candidates, tracing }: typeof QUICK): Candidates {
  return new Candidates(rules.portable ? [] : findLines(goal, candidates, tracing, []));
}

function quickly(goal: Goal, rules: Rules): Assembly {
  const candidates = candidatesFor(goal, rules, QUICK);
  const assembled = ({ strokes }: StrokeSearch): Assembly => {
    const job = new Job(goal, strokes, rules);
    return assemble(job, job.cells, QUICK.breadth);
  };
  const search = new StrokeSearch(goal, ALONG_A_ROUTE, candidates).takeGreedily(EAGERNESSES[0]).takeGreedily(0);
  const first = assembled(search);
  if (candidates.all.length === 0) return first;
  const second = new StrokeSearch(goal, ROW_BY_ROW, candidates, search.strokes).takeGreedily(0);
  const entrants = [first, assembled(second)];
  if (first.bytes.length <= FEW_BYTES)
    entrants.push(assembled(new StrokeSearch(goal, ROW_BY_ROW, candidates).takeGreedily(LINES_ONLY)));
  return shortest(entrants);
}

/** Anneals from several starts, keeps the best part of each, and anneals that again with more candidates. */
function bestStrokes(goal: Goal, candidates: Candidates, chance: Chance): Stroke[] {
  if (candidates.all.length === 0) return [];
  const share = Math.min(1, goal.patterns.filter((pattern) => pattern !== 0).length / FULL_PICTURE);
  const [search, ...others] = EAGERNESSES.map((eagerness) =>
    new StrokeSearch(goal, ALONG_A_ROUTE, candidates)
      .takeGreedily(eagerness)
      .anneal(share * TRIAL_ANNEALING, eagerness, chance),
  );
  for (const { strokes } of others) search.borrow(strokes, share * BORROWING, chance);
  // Near copies of the longest lines crowd the first candidates, so a second look is taken at what they left undrawn.
  const missed = findLines(goal, BEST.candidates / 2, BEST.tracing / 2, search.strokes);
  const wider = new Candidates([...missed, ...candidates.all]);
  return new StrokeSearch(goal, ALONG_A_ROUTE, wider, search.strokes)
    .takeGreedily(EAGERNESSES[0])
    .anneal(share * FINAL_ANNEALING, 0, chance)
    .borrow(search.strokes, share * BORROWING, chance).strokes;
}

function thoroughly(goal: Goal, rules: Rules): Assembly {
  const chance = new Chance(0);
  const job = new Job(goal, bestStrokes(goal, candidatesFor(goal, rules, BEST), chance), rules);
  const rerouted = ({ route, pens }: Pick<Assembly, "route" | "pens">): Assembly =>
    assemble(job, improveRoute(job, route, pens, ROUTING, chance), BEST.breadth);

  const rowByRow = assemble(job, job.cells, BEST.breadth);
  const routed = shortest([rerouted({ route: job.cells, pens: naturalPens(job) }), rerouted(rowByRow)]);
  const entrants = [rowByRow, routed, rerouted(routed), quickly(goal, rules)];
  // The estimate can be wrong about strokes, so printing everything always takes part.
  if (job.strokes.length > 0) {
    const bare = new Job(goal, [], rules);
    entrants.push(assemble(bare, bare.cells, BEST.breadth));
  }
  return shortest(entrants);
}

/** The shortest stream that the search finds for a screen, without its closing 1Ah. */
export function shortestStream(screen: Screen, rules: Rules, effort: "quick" | "best"): Uint8Array {
  return (effort === "quick" ? quickly : thoroughly)(new Goal(screen), rules).bytes;
}
