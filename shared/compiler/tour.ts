import { CELLS } from "../machine/screen/geometry.js";
import { TAB_WIDTH } from "../machine/terminal/cpm.js";
import { COST } from "./costs.js";
import { BY_PIXEL_COMMAND, BY_SKIPPING, BY_SOLID, BY_SPACE } from "./goal.js";
import type { Job } from "./job.js";
import { ENDS, type LinkedRoute, NOT_IN_ROUTE, PrintModel } from "./print-model.js";
import type { Route } from "./print-pass.js";
import { costIn, COVERS_CELLS, stateIn, type Step } from "./step.js";
import { Undoable } from "./undoable.js";

/** A jump, the cell, and inserting a row: the corner is never part of a route. */
const CORNER_COST = COST.jump + 4 * COST.byte;
/** This many cells are renumbered in the time of one step. */
const RANKS_PER_STEP = 4;

/** A route as a ring of linked cells, with a running count of its bytes. Keep or undo each change. */
export class Tour implements LinkedRoute {
  readonly #next = new Undoable(CELLS + 1);
  readonly #previous = new Undoable(CELLS + 1);
  readonly #steps = new Undoable(CELLS + 1);
  readonly #ways = new Undoable(CELLS + 1);
  readonly #fields = [this.#next, this.#previous, this.#steps, this.#ways];
  readonly next = this.#next.values;
  readonly previous = this.#previous.values;
  readonly ways = this.#ways.values;
  /** A change leaves these as they were until it is kept. */
  readonly ranks = new Int32Array(CELLS + 1);
  readonly model: PrintModel;
  #cost = 0;
  #keptCost = 0;

  constructor({ goal, rules, ways }: Job, route: readonly number[]) {
    this.model = new PrintModel(goal, rules, this);
    ways.forEach((cellWays, cell) => {
      this.#ways.set(cell, cellWays);
      this.#next.set(cell, NOT_IN_ROUTE);
    });
    [...route, ENDS].forEach((cell, rank) => this.#link(route[rank - 1] ?? ENDS, cell));
    for (let cell = 0; cell < CELLS; cell++) if (!this.has(cell)) this.#cost += this.#unprintedCost(cell);
    this.recount();
  }

  /** The bytes for the route's cells, and for the pixel commands of the cells that it leaves out. */
  get cost(): number {
    return this.#cost;
  }

  get cells(): number[] {
    const cells: number[] = [];
    for (let cell = this.next[ENDS]; cell !== ENDS; cell = this.next[cell]) cells.push(cell);
    return cells;
  }

  toRoute(): Route {
    const coveredUntil = new Int16Array(CELLS);
    this.model.onCover = (start, end, rank): void => void coveredUntil.fill(rank + 1, start, end);
    this.recount();
    this.model.onCover = undefined;
    return { cells: this.cells, coveredUntil };
  }

  has(cell: number): boolean {
    return cell >= 0 && cell < CELLS && this.next[cell] !== NOT_IN_ROUTE;
  }

  stepOver(cell: number): Step {
    return cell === ENDS ? this.model.start : this.#steps.values[cell];
  }

  /** What it costs to get from a cell to the next, and to print that. */
  costAfter(cell: number): number {
    return costIn(this.#steps.values[this.next[cell]]);
  }

  /** The same, if `to` came next. */
  costOfLink(from: number, to: number): number {
    return costIn(this.model.stepAfter(this.stepOver(from), from, to, this.next[to]));
  }

  /** About what it would add to print a cell straight after another. */
  costOfInserting(cell: number, before: number): number {
    const after = this.next[before];
    const step = this.model.stepAfter(this.stepOver(before), before, cell, after);
    return costIn(step) + costIn(this.model.stepAfter(step, before, after, this.next[after])) - this.costAfter(before);
  }

  /** Cuts the ring after three cells, which must be in its order, and joins the pieces the other way. */
  swap(a: number, b: number, c: number): void {
    const afterA = this.next[a];
    const afterB = this.next[b];
    const afterC = this.next[c];
    this.#link(a, afterB);
    this.#link(c, afterA);
    this.#link(b, afterC);
    this.#updateAround(afterB);
    this.#updateAround(afterA);
    this.#updateAround(afterC);
  }

  insert(cell: number, before: number): void {
    const after = this.next[before];
    this.#cost -= this.#unprintedCost(cell);
    this.ranks[cell] = this.ranks[before] + 1;
    this.#link(before, cell);
    this.#link(cell, after);
    this.#updateAround(cell, after);
  }

  remove(cell: number): void {
    const after = this.next[cell];
    this.#cost += this.#unprintedCost(cell) - costIn(this.stepOver(cell));
    this.#link(this.previous[cell], after);
    this.#next.set(cell, NOT_IN_ROUTE);
    this.#steps.set(cell, 0);
    this.#updateAround(after);
  }

  /** A cell that no longer needs printing leaves the route. It is for the caller to insert one that now does. */
  setWays(cell: number, ways: number): void {
    const oldCost = this.#unprintedCost(cell);
    this.#ways.set(cell, ways);
    if (!this.has(cell)) this.#cost += this.#unprintedCost(cell) - oldCost;
    else if (ways & BY_SKIPPING) this.remove(cell);
    else this.#updateAround(cell);
  }

  /**
   * Keeps the changes if they add no more bytes than allowed, and otherwise undoes them. If they only reordered the
   * cells between two others, naming those saves time.
   */
  keepIfWithin(allowance: number, after = ENDS, until = ENDS): boolean {
    if (this.#cost - this.#keptCost > allowance) {
      this.#undo();
      return false;
    }
    // A tab anywhere may have crossed a cell that is now printed earlier, or not at all.
    this.#renumber(after, until);
    for (let cell = this.next[after]; cell !== until; cell = this.next[cell])
      if (this.#steps.values[cell] & COVERS_CELLS) this.#update(cell, cell);
    if (this.#cost - this.#keptCost > allowance) {
      this.#undo();
      this.#renumber(after, until);
      return false;
    }
    this.#keep();
    return true;
  }

  /** Works out every step afresh, which finds the tabs that changes elsewhere have made possible. */
  recount(): void {
    this.#renumber(ENDS, ENDS);
    this.#update(this.next[ENDS], ENDS);
    this.#keep();
  }

  #keep(): void {
    for (const field of this.#fields) field.commit();
    this.#keptCost = this.#cost;
  }

  #undo(): void {
    for (const field of this.#fields) field.rollBack();
    this.#cost = this.#keptCost;
  }

  #link(from: number, to: number): void {
    this.#next.set(from, to);
    this.#previous.set(to, from);
  }

  #renumber(after: number, until: number): void {
    const { next, ranks } = this;
    let rank = ranks[after];
    for (let cell = next[after]; cell !== until; cell = next[cell]) ranks[cell] = ++rank;
    this.model.work += Math.floor((rank - ranks[after]) / RANKS_PER_STEP);
  }

  #unprintedCost(cell: number): number {
    const ways = this.ways[cell];
    return ways & BY_SKIPPING ? 0 : ways & BY_PIXEL_COMMAND ? COST.pixel : CORNER_COST;
  }

  /** A tab or an erasure is chosen by what follows it, so the spaces just before a change may be affected too. */
  #updateAround(cell: number, through = cell): void {
    const { previous, ways } = this;
    const last = previous[cell];
    let first = cell;
    for (let space = last; ways[space] & (BY_SPACE | BY_SOLID); space = previous[space]) {
      if (space > last || space <= last - TAB_WIDTH) break;
      first = space;
    }
    this.#update(first, through);
  }

  /** Once a step leaves the machine as it did before, later ones cannot change. */
  #update(first: number, through: number): void {
    const { next, model } = this;
    let before = this.previous[first];
    let step = this.stepOver(before);
    let isThrough = false;
    for (let cell = first; ; before = cell, cell = next[cell]) {
      const old = this.#steps.values[cell];
      step = model.stepAfter(step, before, cell, next[cell]);
      if (step !== old) {
        this.#cost += costIn(step) - costIn(old);
        this.#steps.set(cell, step);
      }
      isThrough ||= cell === through;
      if (cell === ENDS || (isThrough && stateIn(step) === stateIn(old))) return;
    }
  }
}
