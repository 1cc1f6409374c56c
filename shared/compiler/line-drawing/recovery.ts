// Works out, from a picture's pixels alone, the lines that drew it.
import { lineLength } from "../../machine/screen/firmware-line.js";
import type { LineCommand } from "../../machine/terminal/parser.js";
import type { Effort } from "../search.js";
import { type CoverWork, LineCover } from "./cover.js";
import { withCrossings } from "./crossings.js";
import { type Colour, isSlanted, LIT, type Segment } from "./grid.js";

const QUICK_WORK: CoverWork = { rounds: 1, tracing: 150_000, choosing: 0 };
const FIRST_ROUND: CoverWork = { rounds: 1, tracing: 3_000_000, choosing: 500 };
const LATER_ROUNDS: CoverWork = { rounds: 3, tracing: 4_000_000, choosing: 1000 };
const WORK_WITH_GAPS: CoverWork = { rounds: 4, tracing: 2_500_000, choosing: 1000 };

/** So many lines, and so short on average, are probably the pieces of fewer that have been crossed. */
const MIN_PIECES = 24;
const MAX_MEAN_PIECE = 30;
/** A curve falls into short pieces too, but has no long ones. */
const LONG_PIECE = 20;
const MIN_LONG_PIECES = 6;

/** So few pixels are solved in about the time that judging them would take. */
const FEW_PIXELS = 600;
/** A line drawing has a share of its weight on long slanted lines, or else a great deal of weight on them. */
const FIRST_LOOK = { work: 60_000, share: 0.3, weight: 450 };
/** In a dense one the first look finds only a trace of them. */
const SECOND_LOOK = { work: 400_000, trace: 30, weight: 750 };

function isWorthSolving(cover: LineCover, effort: Effort): boolean {
  if (cover.pixelCount <= FEW_PIXELS) return true;
  const { all, onLongSlantedLines } = cover.probe(FIRST_LOOK.work);
  if (onLongSlantedLines >= Math.min(FIRST_LOOK.share * all, FIRST_LOOK.weight)) return true;
  if (effort === "quick" || onLongSlantedLines < SECOND_LOOK.trace) return false;
  return cover.probe(SECOND_LOOK.work).onLongSlantedLines >= SECOND_LOOK.weight;
}

function lengthOf({ from, to }: Segment): number {
  return lineLength(from, to);
}

function arePieces(segments: readonly Segment[]): boolean {
  const total = segments.reduce((sum, segment) => sum + lengthOf(segment), 0);
  const long = segments.filter((segment) => isSlanted(segment) && lengthOf(segment) >= LONG_PIECE);
  return segments.length >= MIN_PIECES && total <= MAX_MEAN_PIECE * segments.length && long.length >= MIN_LONG_PIECES;
}

/** Pruning gives up the last lines first. */
function longestFirst(segments: readonly Segment[], colour: Colour): LineCommand[] {
  return segments
    .toSorted((a, b) => lengthOf(b) - lengthOf(a))
    .map(({ from, to }) => ({ from, to, lit: colour === LIT }));
}

/** Lists of lines that draw the pixels of a colour; none, if the picture is no line drawing. */
export function recoverLines(grid: Uint8Array, colour: Colour, effort: Effort): LineCommand[][] {
  const cover = new LineCover(grid, colour, false);
  if (!isWorthSolving(cover, effort)) return [];
  if (effort === "quick") return [longestFirst(cover.solve(QUICK_WORK), colour)];
  const first = cover.solve(FIRST_ROUND);
  if (!arePieces(first)) return [longestFirst(cover.solve(LATER_ROUNDS), colour)];
  const withGaps = new LineCover(grid, colour, true).solve(WORK_WITH_GAPS);
  return [longestFirst(first, colour), withCrossings(withGaps, grid, colour)];
}
