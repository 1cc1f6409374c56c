// Which lines drew a screen: from its hints, or worked out from its pixels.
import { SOLID } from "../../machine/screen/cell.js";
import type { Screen } from "../../machine/screen/screen.js";
import type { LineCommand } from "../../machine/terminal/parser.js";
import { planesOfScreen } from "../../model/document/planes.js";
import { visibleLines } from "../../model/document/visible-lines.js";
import type { Effort } from "../search.js";
import { type Colour, DARK, gridOf, LIT } from "./grid.js";
import { type Picture, pictureOf } from "./picture.js";
import { closingWith, isLineDrawing, isPromising, type LinePlan, openingsWith } from "./plans.js";
import { type DrawnLine, drawnLine } from "./pruning.js";
import { recoverLines } from "./recovery.js";
import { sendableLines } from "./sendable.js";

/** With fewer solid cells than this there is no ground for dark lines. */
const MIN_GROUND_CELLS = 100;

function hasLitGround({ patterns }: Picture): boolean {
  return patterns.filter((pattern) => pattern === SOLID).length >= MIN_GROUND_CELLS;
}

function plansFromHints(screen: Screen, picture: Picture, hints: readonly LineCommand[]): LinePlan[] {
  if (hints.length === 0) return [];
  const lines = visibleLines(hints.flatMap(sendableLines), planesOfScreen(screen)).map(drawnLine);
  const closings = lines.some(({ lit }) => !lit) && hasLitGround(picture) ? [closingWith(lines, picture, screen)] : [];
  return [...openingsWith(lines, picture), ...closings];
}

function plansFromPixels(screen: Screen, picture: Picture, effort: Effort): LinePlan[] {
  const grid = gridOf(picture);
  const listsOf = (colour: Colour): DrawnLine[][] =>
    recoverLines(grid, colour, effort).map((lines) => lines.map(drawnLine));
  const openings = listsOf(LIT).flatMap((lines) => openingsWith(lines, picture));
  const darkLists = hasLitGround(picture) && !openings.some(isLineDrawing) ? listsOf(DARK) : [];
  return [...openings, ...darkLists.map((lines) => closingWith(lines, picture, screen))];
}

function smallest(plans: readonly LinePlan[]): LinePlan[] {
  return plans.toSorted((a, b) => a.bytes - b.bytes).slice(0, 1);
}

/** The most promising plan, if there is one. Hints that draw all the pixels are a known size, so they always count too. */
export function linePlansFor(screen: Screen, hints: readonly LineCommand[], effort: Effort): LinePlan[] {
  const picture = pictureOf(screen);
  const hinted = plansFromHints(screen, picture, hints);
  const isKnown = hinted.some(({ isComplete }) => isComplete);
  const all = isKnown && effort === "quick" ? hinted : [...hinted, ...plansFromPixels(screen, picture, effort)];
  const promising = smallest(all.filter(isPromising));
  const known = isKnown ? smallest(all.filter(({ isComplete }) => isComplete)) : [];
  return [...new Set([...promising, ...known])].filter(({ lines }) => lines.length > 0);
}

/** Lists of lines that are worth drawing, in order, before the search corrects what is still wrong. */
export function lineSetsFor(screen: Screen, hints: readonly LineCommand[], effort: Effort): LineCommand[][] {
  return linePlansFor(screen, hints, effort).flatMap(({ lines, ground }) => (ground ? [] : [[...lines]]));
}
