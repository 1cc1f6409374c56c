// A look for each cell of a photo, and how far the eye finds them from it.

import {
  type CellGrid,
  FOOTPRINT_SIZE,
  FOOTPRINT_WEIGHTS,
  footprintFinder,
  INSIDE_FOOTPRINT,
  toneOfLight,
} from "./eye.js";
import { lookOfBlock, type Looks, PIXELS_IN_CELL } from "./looks.js";

/** Powers are too slow for the inner loop. The table has room for light a little over 1. */
const TONE_STEPS = 16_384;
const TONES = new Float32Array(1.05 * TONE_STEPS);

/** Left until the first photo, to keep the start quick. */
function fillTones(): void {
  if (TONES[1] === 0) for (let step = 0; step < TONES.length; step++) TONES[step] = toneOfLight(step / TONE_STEPS);
}

/** Tone rises without bound in slope at black, so its slope is taken over this much light. */
const SLOPE_SPAN = 0.03;
/** A guess of a look's error leans this far towards hope, so that few good looks go untried. */
const HOPE = 0.8;

/** Which looks a cell may take: a byte for each look. */
export type Allowed = Uint8Array;

/** How a cell's next look is chosen. */
export interface Trial {
  /** How many of the looks nearest to its own are tried, its own first. */
  readonly reach: number;
  /** The error of each is lessened by its number here, times the cell's heat. */
  readonly luck: Float32Array;
}

export class Mosaic {
  /** Each cell's look. */
  readonly cells: Uint16Array;
  readonly grid: CellGrid;
  readonly #looks: Looks;
  readonly #findFootprint: (cell: number) => Int32Array;
  /** For each sample: the photo's tone, how fast tone follows light there, and the light of the cells. */
  readonly #wanted: Float32Array;
  readonly #slopes: Float32Array;
  readonly #seen: Float32Array;
  /** For the cell in hand, over its footprint: the photo's tone, and the light of all other cells. */
  readonly #wantedHere = new Float32Array(FOOTPRINT_SIZE);
  readonly #others = new Float32Array(FOOTPRINT_SIZE);
  readonly #gradient = new Float32Array(FOOTPRINT_SIZE);
  /** How the error follows the light of each of its pixels. */
  readonly #pixelGradient = new Float32Array(PIXELS_IN_CELL);

  /** `photo` is the light that the eye sees of it. Every cell starts dark. */
  constructor(photo: Float32Array, grid: CellGrid, looks: Looks) {
    this.cells = new Uint16Array(grid.columns * grid.rows);
    this.grid = grid;
    this.#looks = looks;
    this.#findFootprint = footprintFinder(grid);
    fillTones();
    this.#wanted = photo.map(toneOfLight);
    this.#slopes = photo.map((light, at) => (toneOfLight(light + SLOPE_SPAN) - this.#wanted[at]) / SLOPE_SPAN);
    this.#seen = new Float32Array(photo.length);
  }

  set(cell: number, look: number): void {
    const { footprints } = this.#looks;
    const samples = this.#findFootprint(cell);
    const [from, to] = [this.cells[cell] * FOOTPRINT_SIZE, look * FOOTPRINT_SIZE];
    for (let at = 0; at < FOOTPRINT_SIZE; at++) this.#seen[samples[at]] += footprints[to + at] - footprints[from + at];
    this.cells[cell] = look;
  }

  /** The error that lies on the cell itself. */
  errorAt(cell: number): number {
    const samples = this.#findFootprint(cell);
    let error = 0;
    for (const at of INSIDE_FOOTPRINT)
      error += FOOTPRINT_WEIGHTS[at] * (quickTone(this.#seen[samples[at]]) - this.#wanted[samples[at]]) ** 2;
    return error;
  }

  /** Gives the cell the look that wins the trial, and says whether that is another. */
  improve(cell: number, allowed: Allowed, { reach, luck }: Trial, heat: number): boolean {
    const { all, distances, nearest } = this.#looks;
    const own = this.cells[cell];
    const curvature = HOPE * this.#takeUp(cell);
    const ownError = this.#errorWith(own);
    const base = ownError - this.#linearError(own);
    const row = own * all.length;
    let best = own;
    let bestError = allowed[own] ? ownError - heat * luck[0] : Infinity;
    for (let rank = 1; rank < reach; rank++) {
      const look = nearest[row + rank];
      if (!allowed[look]) continue;
      const bonus = heat * luck[rank];
      // The guess takes a tenth of the time, and turns nearly all looks away.
      if (base + this.#linearError(look) + curvature * distances[row + look] - bonus >= bestError) continue;
      const error = this.#errorWith(look) - bonus;
      if (error >= bestError) continue;
      best = look;
      bestError = error;
    }
    if (best !== own) this.set(cell, best);
    return best !== own;
  }

  /** Prepares to judge looks for a cell. Gives the error of a change of look, for each unit of its distance. */
  #takeUp(cell: number): number {
    const { footprints } = this.#looks;
    const samples = this.#findFootprint(cell);
    const own = this.cells[cell] * FOOTPRINT_SIZE;
    const gradient = this.#gradient;
    for (let at = 0; at < FOOTPRINT_SIZE; at++) {
      const sample = samples[at];
      const light = this.#seen[sample];
      this.#wantedHere[at] = this.#wanted[sample];
      this.#others[at] = light - footprints[own + at];
      gradient[at] = 2 * FOOTPRINT_WEIGHTS[at] * (quickTone(light) - this.#wanted[sample]) * this.#slopes[sample];
    }
    for (let pixel = 0; pixel < PIXELS_IN_CELL; pixel++) {
      const start = lookOfBlock(1 << pixel, false) * FOOTPRINT_SIZE;
      let sum = 0;
      for (let at = 0; at < FOOTPRINT_SIZE; at++) sum += gradient[at] * footprints[start + at];
      this.#pixelGradient[pixel] = sum;
    }
    let slopes = 0;
    for (const at of INSIDE_FOOTPRINT) slopes += this.#slopes[samples[at]];
    return (slopes / INSIDE_FOOTPRINT.length) ** 2;
  }

  #linearError(look: number): number {
    const { pixelLights } = this.#looks;
    let sum = 0;
    for (let pixel = 0; pixel < PIXELS_IN_CELL; pixel++)
      sum += this.#pixelGradient[pixel] * pixelLights[look * PIXELS_IN_CELL + pixel];
    return sum;
  }

  #errorWith(look: number): number {
    const { footprints } = this.#looks;
    const others = this.#others;
    const wanted = this.#wantedHere;
    const start = look * FOOTPRINT_SIZE;
    let error = 0;
    for (let at = 0; at < FOOTPRINT_SIZE; at++) {
      const difference = quickTone(others[at] + footprints[start + at]) - wanted[at];
      error += FOOTPRINT_WEIGHTS[at] * difference * difference;
    }
    return error;
  }
}

/** Rounding can leave light a hair below zero, which this rounds back. */
function quickTone(light: number): number {
  return TONES[(light * TONE_STEPS + 0.5) | 0];
}
