// How the eye takes in the tube: light mixes in a blur, and only then is it judged as a tone.
import { upTo } from "../../../base/numbers.js";
import { DOTS_ACROSS_CELL, DOTS_DOWN_CELL, type Size } from "../../../machine/screen/geometry.js";

const GAMMA = 2.2;

export function lightOfTone(tone: number): number {
  return tone ** GAMMA;
}

export function toneOfLight(light: number): number {
  return light ** (1 / GAMMA);
}

/** The editor shows dim at half the tone, which is about a fifth of the light. */
export const DIM_LIGHT = lightOfTone(0.5);

/** The tube from one distance. It is sampled every `step` dots, which is as fine as its `blur` needs. */
interface View {
  /** The Gaussian's deviation, in dots. */
  readonly blur: number;
  readonly step: number;
  /** What an error in one sample counts for. */
  readonly weight: number;
}

/** From near and from far. The far view has fewer samples and smaller errors, so each counts for more. */
const VIEWS: readonly View[] = [
  { blur: 3, step: 4, weight: 1 },
  { blur: 5, step: 8, weight: 10 },
];
/** A cell's light reaches this many samples past its edges. */
const MARGIN = 2;

export interface CellGrid {
  readonly columns: number;
  readonly rows: number;
}

function samplesOf({ step }: View, { columns, rows }: CellGrid): Size {
  return {
    width: (columns * DOTS_ACROSS_CELL) / step + 2 * MARGIN,
    height: (rows * DOTS_DOWN_CELL) / step + 2 * MARGIN,
  };
}

/** Blurs and samples each row of `values`, whose items are `dots` wide. The rows become the result's columns. */
function sampleRows(values: Float32Array, length: number, dots: number, { blur, step }: View): Float32Array {
  const rows = values.length / length;
  const count = (length * dots) / step + 2 * MARGIN;
  // The first item within reach of a sample lies MARGIN steps before it.
  const bell = Float32Array.from(upTo(((2 * MARGIN + 1) * step) / dots), (item) => {
    const distance = (item + 0.5) * dots - (MARGIN + 0.5) * step;
    return Math.exp(-(distance ** 2) / (2 * blur ** 2));
  });
  const total = bell.reduce((sum, share) => sum + share);
  const samples = new Float32Array(count * rows);
  for (let row = 0; row < rows; row++) {
    for (let sample = 0; sample < count; sample++) {
      const first = ((sample - 2 * MARGIN) * step) / dots;
      let sum = 0;
      for (let at = Math.max(0, -first); at < bell.length && first + at < length; at++)
        sum += bell[at] * values[row * length + first + at];
      samples[sample * rows + row] = sum / total;
    }
  }
  return samples;
}

/** What both views see of light that covers `grid`, given row by row in squares of `dots` a side. */
export function seenLight(light: Float32Array, grid: CellGrid, dots: number): Float32Array {
  const [across, down] = [(grid.columns * DOTS_ACROSS_CELL) / dots, (grid.rows * DOTS_DOWN_CELL) / dots];
  const [near, far] = VIEWS.map((view) => sampleRows(sampleRows(light, across, dots, view), down, dots, view));
  const seen = new Float32Array(near.length + far.length);
  seen.set(near);
  seen.set(far, near.length);
  return seen;
}

export const ONE_CELL: CellGrid = { columns: 1, rows: 1 };

/** A cell's footprint is the samples that its light reaches: what is seen of a grid of that one cell. */
const FOOTPRINT = VIEWS.flatMap((view) => {
  const { width, height } = samplesOf(view, ONE_CELL);
  return upTo(width * height).map((at) => ({
    view,
    isInside: [
      [at % width, width],
      [Math.floor(at / width), height],
    ].every(([place, length]) => place >= MARGIN && place < length - MARGIN),
  }));
});
export const FOOTPRINT_SIZE = FOOTPRINT.length;
export const FOOTPRINT_WEIGHTS = Float32Array.from(FOOTPRINT, ({ view }) => view.weight);
/** The samples of a footprint that lie on the cell itself. */
export const INSIDE_FOOTPRINT = upTo(FOOTPRINT_SIZE).filter((at) => FOOTPRINT[at].isInside);

/** Gives a function that finds a cell's footprint among the samples of `grid`. Its result lasts until the next call. */
export function footprintFinder(grid: CellGrid): (cell: number) => Int32Array {
  const samples = new Int32Array(FOOTPRINT_SIZE);
  const layouts = VIEWS.map((view) => ({
    step: view.step,
    all: samplesOf(view, grid),
    one: samplesOf(view, ONE_CELL),
  }));
  return (cell) => {
    const left = (cell % grid.columns) * DOTS_ACROSS_CELL;
    const top = Math.floor(cell / grid.columns) * DOTS_DOWN_CELL;
    let [at, viewStart] = [0, 0];
    for (const { step, all, one } of layouts) {
      const corner = (viewStart + (top / step) * all.width + left / step) | 0;
      for (let y = 0; y < one.height; y++)
        for (let x = 0; x < one.width; x++) samples[at++] = corner + y * all.width + x;
      viewStart += all.width * all.height;
    }
    return samples;
  };
}
