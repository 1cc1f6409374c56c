// Hints are the firmware lines that drew a layer, in order. The compiler tries them, and they never change the look.
import { LIMITS } from "../../base/limits.js";
import { lineLength } from "../../machine/screen/firmware-line.js";
import type { Point } from "../../machine/screen/geometry.js";
import { minus, ORIGIN, samePoint } from "../../machine/screen/rectangles.js";
import type { LineCommand } from "../../machine/terminal/parser.js";
import type { Drawing } from "./document.js";
import type { Layer, Placement } from "./layer.js";

/** Hints are packed, since each undo step holds a copy: x and y of the start, x and y of the end, and 1 for lit. */
const NUMBERS_PER_LINE = 5;

function isNearLayer({ x, y }: Point): boolean {
  return Math.min(x, y) >= -LIMITS.layerSide && Math.max(x, y) < 2 * LIMITS.layerSide;
}

/** Past the limit the shortest lines go, as they save least. */
function withinLimit(lines: LineCommand[]): LineCommand[] {
  if (lines.length <= LIMITS.layerHints) return lines;
  const byLength = lines.toSorted((a, b) => lineLength(a.from, a.to) - lineLength(b.from, b.to));
  const kept = new Set(byLength.slice(-LIMITS.layerHints));
  return lines.filter((line) => kept.has(line));
}

/** A layer's hints, when its top left corner is `at`. */
export function hintsOfLayer({ hints }: Layer, at: Point = ORIGIN): LineCommand[] {
  const lines: LineCommand[] = [];
  for (let first = 0; hints && first + NUMBERS_PER_LINE <= hints.length; first += NUMBERS_PER_LINE) {
    const from = { x: at.x + hints[first], y: at.y + hints[first + 1] };
    const to = { x: at.x + hints[first + 2], y: at.y + hints[first + 3] };
    lines.push({ from, to, lit: hints[first + 4] === 1 });
  }
  return lines;
}

/** The layer with `lines` in place of its hints, when its top left corner is `at`. */
export function withHints(layer: Layer, lines: readonly LineCommand[], at: Point = ORIGIN): Layer {
  if (lines.length === 0 && !layer.hints) return layer;
  const inLayer = lines.map(({ from, to, lit }) => ({ from: minus(from, at), to: minus(to, at), lit }));
  const kept = withinLimit(inLayer.filter(({ from, to }) => isNearLayer(from) && isNearLayer(to)));
  const numbers = kept.flatMap(({ from, to, lit }) => [from.x, from.y, to.x, to.y, Number(lit)]);
  return { ...layer, hints: numbers.length > 0 ? Int16Array.from(numbers) : undefined };
}

/** For a layer whose top left corner moves by `shift` as it grows. That can happen at each move of a drag. */
export function withHintsShifted(layer: Layer, shift: Point): Layer {
  if (!layer.hints || samePoint(shift, ORIGIN)) return layer;
  const shifts = [shift.x, shift.y, shift.x, shift.y, 0];
  return { ...layer, hints: layer.hints.map((value, index) => value - shifts[index % NUMBERS_PER_LINE]) };
}

/** The hints of the layers that are shown, from the bottom up, in the screen's pixels. */
export function hintsOfLayers(layers: readonly Placement[]): LineCommand[] {
  return layers.flatMap((placement) => (placement.shown ? hintsOfLayer(placement.layer, placement) : []));
}

/** The lines that drew a screen, as far as they are known, for `compile`. */
export function hintsOf({ layers = [] }: Drawing): LineCommand[] {
  return withinLimit(hintsOfLayers(layers));
}
