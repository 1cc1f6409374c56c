// What it costs a movie to change one screen into another: measured in a worker, and kept for as long as both exist.
import { create } from "zustand";
import type { ChangeCost } from "../../shared/compiler/movie/movie.js";
import type { Drawing } from "../../shared/model/document/document.js";
import type { Placement } from "../../shared/model/document/layer.js";
import { layersOf } from "../../shared/model/document/stack.js";
import { gestureOf } from "../store/activity.js";
import { shown } from "../store/editor.js";
import { timelineWorker } from "./background.js";
import type { CostOptions } from "./jobs.js";
import { useProgress } from "./progress.js";
import { stackedScreen } from "./stacked-screen.js";

/** With no `from`, it is drawn on a cleared screen. */
export interface Change {
  readonly from: Drawing | undefined;
  readonly to: Drawing;
}

const BUSY_WAIT_MS = 300;

/** Screens are told apart by their lists of layers, which a new name or place leaves as they are. */
type Stack = readonly Placement[];
type CostsByOptions = Map<string, ChangeCost>;

const CLEARED: Stack = [];
const costs = new WeakMap<Stack, WeakMap<Stack, CostsByOptions>>();

/** Goes up with each cost that comes in, for what shows them. */
export const useCostsMeasured = create<number>(() => 0);

function costsOf({ from, to }: Change): CostsByOptions {
  const [before, after] = [from ? layersOf(from) : CLEARED, layersOf(to)];
  const byBefore = costs.get(after) ?? new WeakMap<Stack, CostsByOptions>();
  const byOptions = byBefore.get(before) ?? new Map<string, ChangeCost>();
  costs.set(after, byBefore.set(before, byOptions));
  return byOptions;
}

/** With little time for a change, the compiler takes a quicker way over a smaller one. */
function keyOf({ from }: Change, { target, effort }: CostOptions): string {
  return `${target} ${effort} ${from?.seconds}`;
}

export function changeInto(screens: readonly Drawing[], index: number): Change {
  return { from: index > 0 ? screens[index - 1] : undefined, to: screens[index] };
}

export function knownCost(change: Change, options: CostOptions): ChangeCost | undefined {
  return costsOf(change).get(keyOf(change, options));
}

async function measure(change: Change, options: CostOptions): Promise<void> {
  const [from, to] = [change.from && stackedScreen(change.from), stackedScreen(change.to)];
  costsOf(change).set(keyOf(change, options), await timelineWorker.run((jobs) => jobs.costOfChange(from, to, options)));
  useCostsMeasured.setState((count) => count + 1);
}

/** A stroke or an export has more need of the processor. */
function isBusy(): boolean {
  return gestureOf(shown()) !== null || useProgress.getState() !== null;
}

/** The worker has one job at a time, so that none are left queued for screens that have since gone out of view. */
let lastRun: Promise<unknown> = Promise.resolve();

/** Measures those of `changes` that are not known, in order, until `signal` aborts. */
export function measureChanges(changes: readonly Change[], options: CostOptions, signal: AbortSignal): Promise<void> {
  const run = lastRun.then(async () => {
    for (const change of changes) {
      while (isBusy() && !signal.aborted) await new Promise((later) => setTimeout(later, BUSY_WAIT_MS));
      if (signal.aborted) return;
      if (!knownCost(change, options)) await measure(change, options);
    }
  });
  lastRun = run.catch(() => undefined);
  return run;
}
