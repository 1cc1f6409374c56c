// The changes that annealing tries on a set of strokes.
import { clamp } from "../base/numbers.js";
import { firmwareLine } from "../machine/screen/firmware-line.js";
import { cellOfPixel, onScreen, pixelBit, type Point } from "../machine/screen/geometry.js";
import type { Candidates } from "./candidates.js";
import type { Goal } from "./goal.js";
import type { Rng } from "./rng.js";
import { ERASE, isLit, MAX_COORDINATE, OVER, type Stroke, strokeOf, UNDER, WIPE } from "./strokes.js";

export interface StrokeChange {
  readonly removed: readonly Stroke[];
  readonly added: readonly Stroke[];
}

/** A shorter piece of a line is left to the printing. */
const MIN_PIECE_LENGTH = 4;
const MAX_STRETCH = 8;
const OTHER_LAYER = { [UNDER]: OVER, [OVER]: UNDER, [WIPE]: ERASE } as const;

/** Adds a candidate, or drops, joins, splits or varies a stroke, or gives its place to candidates that cross it. */
export function randomChange(goal: Goal, strokes: readonly Stroke[], candidates: Candidates, rng: Rng): StrokeChange {
  const percent = rng.nextInt(100);
  if (percent < 25 || strokes.length === 0) return { removed: [], added: [rng.pickNearFront(candidates.all)] };
  const old = rng.pick(strokes);
  if (percent < 35) return { removed: [old], added: [] };
  if (percent < 45) return joining(old, strokes, rng);
  if (percent < 57 && old.layer === UNDER) return splitting(goal, old, rng);
  if (percent < 70) return { removed: [old], added: [mutate(old, rng)] };
  const added = [candidates.pickOverlapping(old, rng)];
  if (percent >= 90) added.push(candidates.pickOverlapping(old, rng));
  return { removed: [old], added };
}

/** One line in place of two that are in line. Printing, tabs or an erasure may clear the gap for less. */
function joining(stroke: Stroke, strokes: readonly Stroke[], rng: Rng): StrokeChange {
  const { from, to, layer } = stroke;
  const [across, down] = [to.x - from.x, to.y - from.y];
  const length = Math.max(Math.abs(across), Math.abs(down));
  const isInLine = ({ x, y }: Point): boolean => Math.abs((x - from.x) * down - (y - from.y) * across) < length;
  const partners = strokes.filter(
    (other) => other !== stroke && isLit(other.layer) === isLit(layer) && isInLine(other.from) && isInLine(other.to),
  );
  if (partners.length === 0) return { removed: [stroke], added: [mutate(stroke, rng)] };
  const other = rng.pick(partners);
  const [first, , , last] = [from, to, other.from, other.to].sort((a, b) => (a.x - b.x) * across + (a.y - b.y) * down);
  const joined = strokeOf({ from: first, to: last, layer: layer === OVER && rng.nextInt(2) ? UNDER : layer });
  return { removed: [stroke, other], added: [joined] };
}

/** The opposite of joining: a lit line is cut where it crosses dark pixels. */
function splitting(goal: Goal, stroke: Stroke, rng: Rng): StrokeChange {
  const runs: Point[][] = [[]];
  firmwareLine(stroke.from, stroke.to, (x, y) => {
    const run = runs[runs.length - 1];
    if (onScreen(x, y) && goal.patterns[cellOfPixel(x, y)] & pixelBit(x, y)) run.push({ x, y });
    else if (run.length > 0) runs.push([]);
  });
  const pieces = runs.filter((run) => run.length >= MIN_PIECE_LENGTH);
  // At every gap, or at just one.
  const cut = rng.nextInt(pieces.length + 1);
  const groups = rng.nextInt(2) ? pieces.map((piece) => [piece]) : [pieces.slice(0, cut), pieces.slice(cut)];
  const added = groups
    .filter((group) => group.length > 0)
    .map((group) => {
      const pixels = group.flat();
      return strokeOf({ from: pixels[0], to: pixels[pixels.length - 1], layer: group.length === 1 ? OVER : UNDER });
    });
  return { removed: [stroke], added };
}

/** The stroke in another layer, turned round, or with an end nudged or stretched. */
function mutate({ from, to, layer, cells, masks }: Stroke, rng: Rng): Stroke {
  const change = rng.nextInt(8);
  if (change === 0 && layer !== ERASE) return { from, to, layer: OTHER_LAYER[layer], cells, masks };
  if (change === 1) return strokeOf({ from: to, to: from, layer });
  const [end, other] = rng.nextInt(2) ? [from, to] : [to, from];
  const length = Math.max(1, Math.abs(end.x - other.x), Math.abs(end.y - other.y));
  const stretch = (rng.nextInt(2 * MAX_STRETCH + 1) - MAX_STRETCH) / length;
  const moved =
    change < 5
      ? shifted(end, rng.nextInt(3) - 1, rng.nextInt(3) - 1)
      : shifted(end, (end.x - other.x) * stretch, (end.y - other.y) * stretch);
  return strokeOf({
    from: end === from ? moved : from,
    to: end === from ? to : moved,
    layer: change === 7 && layer === OVER ? UNDER : layer,
  });
}

function shifted({ x, y }: Point, across: number, down: number): Point {
  return { x: clamp(x + Math.round(across), 0, MAX_COORDINATE), y: clamp(y + Math.round(down), 0, MAX_COORDINATE) };
}
