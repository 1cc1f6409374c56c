// The last round of the search: the route and the strokes are annealed together, and judged by nearly true costs.
import { clamp, minBy, upTo } from "../base/numbers.js";
import { assemble, type Assembly } from "./assemble.js";
import { COST } from "./costs.js";
import { Job } from "./job.js";
import type { Rng } from "./rng.js";
import { RouteSearch, startingRoutes } from "./route.js";
import type { StrokeSearch } from "./stroke-search.js";

const TRIAL_ROUTING_WORK = 600_000;
const REFINING_WORK = 11_000_000;
/** A stream shorter than this gets proportionally less work. */
const BYTES_FOR_FULL_WORK = 250;
/** A stream longer than this gets less too, because all the other steps take longer over it. */
const LONG_STREAM_BYTES = 1200;
const LONG_STREAM_SHARE = 0.65;

/** Annealing cools in stages between these temperatures, which are in bytes. */
const START_TEMPERATURE = 0.33;
const END_TEMPERATURE = 0.12;
const STAGE_WORK = 150_000;
const MIN_STAGES = 6;

/** The print pass finds luck that the search cannot see, so it gets several routes, of about this many cells in all. */
const PRINTED_CELLS = 4000;
const MAX_PRINTINGS = 10;

interface Stage {
  readonly work: number;
  readonly temperature: number;
}

function stagesOf(work: number): Stage[] {
  const count = Math.max(MIN_STAGES, Math.round(work / STAGE_WORK));
  const cooling = (START_TEMPERATURE - END_TEMPERATURE) / (count - 1);
  return upTo(count).map((stage) => ({ work: work / count, temperature: START_TEMPERATURE - stage * cooling }));
}

/** Anneals each starting route briefly, and returns the best. */
function bestRouting(job: Job, workShare: number, rng: Rng): RouteSearch {
  const routings = startingRoutes(job).map((route) => new RouteSearch(job, route, rng));
  for (const routing of routings)
    for (const { work, temperature } of stagesOf(workShare * TRIAL_ROUTING_WORK)) routing.anneal(work, temperature);
  return minBy(routings, ({ tour }) => tour.cost);
}

function shareForLength(bytes: number): number {
  return bytes > LONG_STREAM_BYTES ? LONG_STREAM_SHARE : Math.min(1, bytes / BYTES_FOR_FULL_WORK);
}

/** The more of a stream is lines, the more of the work goes to them; the route always keeps some. */
function strokeShareOf({ job, bytes }: Assembly): number {
  if (job.strokes.length === 0) return 0;
  return Math.min(0.85, 0.1 + (1.3 * COST.line * job.strokes.length) / bytes.length);
}

/** Goes on from a search's strokes and their printing row by row, and carries the last few states through to bytes. */
export function refine(
  search: StrokeSearch,
  rowByRow: Assembly,
  workShare: number,
  beamWidth: number,
  rng: Rng,
): Assembly[] {
  const { job, bytes } = rowByRow;
  const share = workShare * shareForLength(bytes.length);
  const routing = bestRouting(job, share, rng);
  const strokeShare = strokeShareOf(rowByRow);
  const printings = clamp(Math.floor((share * PRINTED_CELLS) / (job.cells.length + 1)), 1, MAX_PRINTINGS);
  const stages = stagesOf(share * REFINING_WORK);
  return stages.flatMap(({ work, temperature }, stage) => {
    // With exact tab columns, one change can upset every later tab, so the larger choices are made without them.
    routing.tour.model.countsJumps = stage >= stages.length / 2;
    search.annealOnRoute(routing, work * strokeShare, temperature, rng);
    routing.anneal(work * (1 - strokeShare), temperature);
    if (stage < stages.length - printings) return [];
    return assemble(new Job(job.goal, [...search.strokes], job.rules), routing.tour.toRoute(), beamWidth);
  });
}
