// Sweeps over a mosaic, giving each cell the look that suits the photo and its neighbours best.
import { upTo } from "../../../base/numbers.js";
import { Rng } from "../../../compiler/rng.js";
import type { Allowed, Mosaic, Trial } from "./mosaic.js";

/** Settling nearly always ends by itself, well before this. */
const MAX_SETTLING_SWEEPS = 40;

/** While annealing, a cell tries this many of the looks nearest to its own. */
const ANNEALING_REACH = 96;
/** As shares of a cell's error before annealing. Hotter melts the picture, and colder moves nothing. */
const FIRST_HEAT = 0.3;
const LAST_HEAT = 0.08;
/** A cell with less error than this is as good as exact, as in a plain background. */
const NO_ERROR = 1e-5;

let trials: readonly Trial[] | undefined;

function annealingTrials(): Trial[] {
  const rng = new Rng(0);
  // Gumbel's noise: with it, the chance of each look falls exponentially with its error, as annealing wants.
  const luck = new Float32Array(8192).map(() => -Math.log(rng.allowance(1)));
  return upTo(luck.length - ANNEALING_REACH).map((at) => ({ reach: ANNEALING_REACH, luck: luck.subarray(at) }));
}

export interface Settling {
  readonly maxSweeps?: number;
  /** A cell keeps its look unless another gains this share of its error. */
  readonly reluctance?: number;
}

/** Sweeps until no cell can do better. `allowed` has an item for each cell. */
export function settle(
  mosaic: Mosaic,
  allowed: readonly Allowed[],
  { maxSweeps = MAX_SETTLING_SWEEPS, reluctance = 0 }: Settling = {},
): void {
  const { columns } = mosaic.grid;
  const trial = { reach: allowed[0].length, luck: new Float32Array(allowed[0].length).fill(1, 0, 1) };
  const unsettled = new Uint8Array(allowed.length).fill(1);
  for (let sweep = 0; sweep < maxSweeps && unsettled.includes(1); sweep++) {
    for (let cell = 0; cell < allowed.length; cell++) {
      if (!unsettled[cell]) continue;
      // Without a little reluctance, rounding could swap two equal looks for ever.
      const heat = reluctance * mosaic.errorAt(cell) + NO_ERROR / 100;
      if (mosaic.improve(cell, allowed[cell], trial, heat))
        for (const middle of [cell - columns, cell, cell + columns])
          unsettled.fill(1, Math.max(0, middle - 1), Math.max(0, middle + 2));
      unsettled[cell] = 0;
    }
  }
}

/** Lets cells take worse looks, ever more rarely, so that groups of them find patterns that no one change reaches. */
function anneal(mosaic: Mosaic, allowed: readonly Allowed[], sweeps: number): void {
  const errors = Float32Array.from(mosaic.cells, (_, cell) => mosaic.errorAt(cell));
  const open = upTo(errors.length).filter((cell) => errors[cell] > NO_ERROR && !isFixed(allowed[cell]));
  const random = new Rng(1);
  trials ??= annealingTrials();
  for (let sweep = 0; sweep < sweeps; sweep++) {
    const heat = FIRST_HEAT * (LAST_HEAT / FIRST_HEAT) ** (sweep / sweeps);
    for (const cell of open) mosaic.improve(cell, allowed[cell], random.pick(trials), heat * errors[cell]);
  }
}

function isFixed(allowed: Allowed): boolean {
  return allowed.indexOf(1) === allowed.lastIndexOf(1);
}

/** The whole search. `onRough` is called once the mosaic is worth showing. */
export function search(
  mosaic: Mosaic,
  allowed: readonly Allowed[],
  annealingSweeps: number,
  onRough?: () => void,
): void {
  settle(mosaic, allowed, { maxSweeps: 3 });
  onRough?.();
  anneal(mosaic, allowed, Math.floor(annealingSweeps));
  settle(mosaic, allowed);
}
