// Chooses the cheapest sets that together hold every element. This is row-weighting local search (Gao, Yao, Weise and
// Li, 2015): it swaps sets while staying cheaper than the best cover, and elements grow heavier while they are left out.
import type { Rng } from "../rng.js";

export interface PricedSet {
  readonly elements: readonly number[];
  readonly cost: number;
}

/** A set that was added or removed stays so for this many steps. */
const TABU_STEPS = 2;
const DEMAND_DECAY = 0.85;

export class SetCover {
  readonly #sets: readonly PricedSet[];
  /** For each element: the sets that hold it, how many of them are chosen, and its weight. */
  readonly #holders: number[][];
  readonly #counts: Int32Array;
  readonly #weights: Int32Array;
  /** The sum of the chosen sets that hold each element, which is the set itself when there is just one. */
  readonly #owners: Int32Array;
  /** For each set, the weight that adding it would cover, or that removing it would uncover. */
  readonly #scores: Int32Array;
  readonly #changedAt: Int32Array;
  readonly #chosen: number[] = [];
  #uncovered: number[] = [];
  #cost = 0;
  #step = 0;
  #work = 0;

  /** Elements are numbers below `elementCount`. One that no set holds is passed over. */
  constructor(sets: readonly PricedSet[], elementCount: number) {
    this.#sets = sets;
    this.#holders = Array.from({ length: elementCount }, () => []);
    sets.forEach(({ elements }, set) => elements.forEach((element) => this.#holders[element].push(set)));
    this.#counts = new Int32Array(elementCount);
    this.#weights = new Int32Array(elementCount).fill(1);
    this.#owners = new Int32Array(elementCount);
    this.#scores = Int32Array.from(sets, ({ elements }) => elements.length);
    this.#changedAt = new Int32Array(sets.length).fill(-TABU_STEPS);
  }

  /** Completes `start` greedily, and improves on that for `work` updates of a score. Call it once. */
  solve(start: readonly number[], work: number, rng: Rng): number[] {
    for (const set of start) this.#add(set);
    this.#completeGreedily();
    let best = { sets: [...this.#chosen], cost: this.#cost };
    const end = this.#work + work;
    for (;;) {
      this.#step++;
      if (this.#uncovered.length > 0) this.#add(this.#pick(this.#holders[rng.pick(this.#uncovered)], 1));
      if (this.#uncovered.length === 0) {
        this.#removeRedundant();
        if (this.#cost <= best.cost) best = { sets: [...this.#chosen], cost: this.#cost };
      }
      if (this.#work >= end || this.#chosen.length === 0) return best.sets;
      while (this.#cost >= best.cost) this.#remove(this.#pick(this.#chosen, -1));
      for (const element of this.#uncovered) {
        this.#weights[element]++;
        this.#addToHolders(element, 1);
      }
    }
  }

  /** Sweeps through the sets with a falling demand, which is much faster than finding the best each time. */
  #completeGreedily(): void {
    const unused = new Set(this.#sets.keys());
    for (const set of this.#chosen) unused.delete(set);
    const highest = this.#scores.reduce((most, score) => Math.max(most, score), 0);
    for (let demand = highest; demand > 0; demand = Math.floor(demand * DEMAND_DECAY)) {
      for (const set of unused) {
        if (this.#scores[set] < demand) continue;
        unused.delete(set);
        this.#add(set);
      }
    }
  }

  #removeRedundant(): void {
    for (const set of this.#chosen.toReversed()) if (this.#scores[set] === 0) this.#remove(set);
  }

  /** The set with the highest score for its cost, or with a `sign` of -1 the lowest. Of equals, the longest unchanged. */
  #pick(sets: readonly number[], sign: 1 | -1): number {
    let [best, bestValue] = [sets[0], -Infinity];
    for (const set of sets) {
      if (this.#step - this.#changedAt[set] < TABU_STEPS) continue;
      const value = (sign * this.#scores[set]) / this.#sets[set].cost;
      if (value < bestValue || (value === bestValue && this.#changedAt[set] >= this.#changedAt[best])) continue;
      best = set;
      bestValue = value;
    }
    this.#work += sets.length;
    return best;
  }

  #add(set: number): void {
    const { elements, cost } = this.#sets[set];
    const score = this.#scores[set];
    for (const element of elements) {
      const count = ++this.#counts[element];
      if (count === 1) this.#addToHolders(element, -this.#weights[element]);
      else if (count === 2) this.#scores[this.#owners[element]] -= this.#weights[element];
      this.#owners[element] += set;
    }
    this.#uncovered = this.#uncovered.filter((element) => this.#counts[element] === 0);
    this.#chosen.push(set);
    this.#noteChange(set, score, cost);
  }

  #remove(set: number): void {
    const { elements, cost } = this.#sets[set];
    const score = this.#scores[set];
    for (const element of elements) {
      const count = --this.#counts[element];
      this.#owners[element] -= set;
      if (count === 1) this.#scores[this.#owners[element]] += this.#weights[element];
      if (count > 0) continue;
      this.#addToHolders(element, this.#weights[element]);
      this.#uncovered.push(element);
    }
    this.#chosen.splice(this.#chosen.indexOf(set), 1);
    this.#noteChange(set, score, -cost);
  }

  /** What a set has just covered is what it would uncover, so its own score stays. */
  #noteChange(set: number, score: number, costChange: number): void {
    this.#scores[set] = score;
    this.#cost += costChange;
    this.#changedAt[set] = this.#step;
    this.#work += this.#sets[set].elements.length;
  }

  #addToHolders(element: number, change: number): void {
    const holders = this.#holders[element];
    for (const set of holders) this.#scores[set] += change;
    this.#work += holders.length;
  }
}
