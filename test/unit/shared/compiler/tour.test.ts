import { expect, test } from "vitest";
import { assemble } from "../../../../shared/compiler/assemble.js";
import { Goal } from "../../../../shared/compiler/goal.js";
import { Job } from "../../../../shared/compiler/job.js";
import { Rng } from "../../../../shared/compiler/rng.js";
import { RouteSearch } from "../../../../shared/compiler/route.js";
import { Tour } from "../../../../shared/compiler/tour.js";
import { ownDrawings } from "../../../support/drawings.js";

function annealed(screen) {
  const job = new Job(new Goal(screen), [], { portable: false, parkingRow: 22 });
  const routing = new RouteSearch(job, job.cells, new Rng(1));
  routing.tour.model.countsJumps = true;
  for (const temperature of [0.4, 0.3, 0.2, 0.1]) routing.anneal(100_000, temperature);
  return { job, tour: routing.tour, route: routing.tour.toRoute() };
}

test.each(ownDrawings())(
  "after many changes to a route for $name, its running count is still true",
  { tags: "slow" },
  ({ screen }) => {
    const { job, tour, route } = annealed(screen);
    const fresh = new Tour(job, route.cells);
    fresh.model.countsJumps = true;
    fresh.recount();
    expect(tour.cost).toBe(fresh.cost);
  },
);

test.each(ownDrawings())("printing $name takes at most 1% more bytes than its route counted", ({ screen }) => {
  const { job, tour, route } = annealed(screen);
  expect(assemble(job, route, 12).bytes.length).toBeLessThanOrEqual(1.01 * tour.cost);
});
